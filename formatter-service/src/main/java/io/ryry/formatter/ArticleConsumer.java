package io.ryry.formatter;

import io.quarkus.runtime.Startup;
import io.ryry.service.Publisher;
import io.ryry.service.Stage;
import io.ryry.service.StationWatch;
import io.ryry.wire.Article;
import io.ryry.wire.FormattedPage;
import io.ryry.wire.Topics;
import io.ryry.wire.config.ChannelSettings;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** It is made before the channels are wired, so that a faulty station.yaml is reported in one line. */
@Singleton
@Startup(0)
record ArticleConsumer(Stage stage, StationWatch<ChannelSettings> station, Publisher publisher) {
    private static final Logger LOG = Logger.getLogger(ArticleConsumer.class);

    @Incoming("in")
    @Blocking
    public void consume(ConsumerRecords<byte[], byte[]> batch) {
        stage.processUrgentFirst(batch, Article.class, this::format);
    }

    private void format(Article article, Instant received) {
        List<FormattedPage> pages = new PageMaker(station.current()).pages(article, received);
        publisher.await(pages.stream()
                .map(page -> publisher.send(Topics.FORMATTED, article.id(), page))
                .toList());
        LOG.infof(
                "article %s typeset for %s",
                article.id(),
                pages.isEmpty()
                        ? "no channel, since none carries its source"
                        : pages.stream().map(FormattedPage::channel).toList());
    }
}
