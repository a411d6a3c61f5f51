package io.ryry.transmitter.order;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.journal.StoredItem;
import io.ryry.transmitter.journal.WaitingItem;
import io.ryry.transmitter.text.FormatChoice;
import io.ryry.wire.Article;
import io.ryry.wire.AsRun;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import io.ryry.wire.config.PlayoutConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns frames and bulletins into items of the queue. */
public record QueueIntake(
        TransmitterConfig config, Journal journal, FormatChoice formats, Time time, ZoneId zone, Runnable wake) {
    private static final int TITLE_CHARS = 120;

    /** Queues a frame of this transmitter's channel, once. It outlives a power cut after the journal's next sync. */
    public void accept(Frame frame) throws IOException {
        if (!frame.channel().equals(config.channel().id()) || config.playout().news() == PlayoutConfig.News.OFF) {
            return;
        }
        // Refused here, unusable settings or codes become a dead letter rather than a record of the journal.
        if (LineFormat.from(Options.of(frame.settings())).seconds(frame.lines()) <= 0) {
            throw new BadInputException("the frame has no codes");
        }
        Heading article = frame.article();
        Instant now = time.now();
        Instant received = article.received().isBefore(now) ? article.received() : now;
        journal.accept(new StoredItem(
                frame.id(),
                AsRun.Kind.NEWS,
                Printable.shorten(article.id(), Article.MAX_ID_CHARS),
                title(article.title(), frame.text()),
                article.priority(),
                received,
                article.expires() == null ? expiry(received) : article.expires(),
                null,
                0,
                frame.settings(),
                frame.lines()));
        wake.run();
    }

    /** Queues the operator's text on this transmitter alone, without Kafka. */
    public QueuedView bulletin(Article article) throws IOException {
        LineFormat format = formats.current();
        Instant now = time.now().truncatedTo(ChronoUnit.MILLIS);
        String id = Ids.of(UUID.randomUUID().toString());
        Page page = format.typeset(new Story(
                id,
                article.title(),
                article.body(),
                article.byline(),
                now.atZone(zone),
                article.credit(),
                article.priority().bells(),
                article.preformatted()));
        List<byte[]> lines = format.encode(page);
        if (lines.isEmpty()) {
            throw new BadInputException("the bulletin has nothing that can be printed");
        }
        journal.accept(new StoredItem(
                id,
                AsRun.Kind.BULLETIN,
                null,
                title(article.title(), article.body()),
                article.priority(),
                now,
                article.expires() == null ? expiry(now) : article.expires(),
                null,
                0,
                format.toOptions(),
                lines));
        WaitingItem waiting = journal.get(id);
        if (waiting == null) {
            throw new BadInputException("the bulletin was dropped at once, as expired or surplus; the log says which");
        }
        journal.sync();
        wake.run();
        return QueuedView.of(waiting, formats);
    }

    private @Nullable Instant expiry(Instant received) {
        Duration maxWait = config.playout().maxWait();
        return maxWait == null ? null : received.plus(maxWait);
    }

    private static String title(String title, String text) {
        return Printable.line(Printable.shorten((title.isBlank() ? text : title).strip(), TITLE_CHARS));
    }
}
