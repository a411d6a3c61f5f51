package io.ryry.encoder;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.service.Publisher;
import io.ryry.service.Stage;
import io.ryry.teletype.Page;
import io.ryry.wire.FormattedPage;
import io.ryry.wire.Frame;
import io.ryry.wire.Topics;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

@Singleton
record PageConsumer(Stage stage, Publisher publisher) {
    private static final Logger LOG = Logger.getLogger(PageConsumer.class);

    @Incoming("in")
    @Blocking
    public void consume(ConsumerRecords<byte[], byte[]> batch) {
        stage.processUrgentFirst(batch, FormattedPage.class, (page, written) -> encode(page));
    }

    /** Uses the page's own settings, not station.yaml's, which may have changed since it was typeset. */
    private void encode(FormattedPage page) {
        LineFormat format = LineFormat.from(Options.of(page.settings()));
        List<byte[]> lines = format.encode(new Page(page.text()));
        Frame frame = new Frame(
                Frame.VERSION,
                page.id(),
                page.channel(),
                page.article(),
                page.settings(),
                page.text(),
                lines,
                format.seconds(lines),
                page.fullText(),
                page.weather());
        publisher.publish(Topics.FRAMES, page.article().id(), frame);
        LOG.infof(
                "article %s encoded for %s: %d lines, %d s",
                page.article().id(), page.channel(), lines.size(), Math.round(frame.seconds()));
    }
}
