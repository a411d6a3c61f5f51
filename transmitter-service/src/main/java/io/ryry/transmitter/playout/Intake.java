package io.ryry.transmitter.playout;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.transmitter.journal.Item;
import io.ryry.transmitter.journal.Waiting;
import io.ryry.wire.Article;
import io.ryry.wire.AsRun;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import io.ryry.wire.config.PlayoutConfig;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns frames and bulletins into items of the queue. */
public final class Intake {
    private static final int TITLE_CHARS = 120;

    private final Parts parts;
    private final ZoneId zone;
    private final Runnable wake;

    Intake(Parts parts, ZoneId zone, Runnable wake) {
        this.parts = parts;
        this.zone = zone;
        this.wake = wake;
    }

    /** Queues a frame of this transmitter's channel, once. It outlives a power cut after the journal's next sync. */
    public void accept(Frame frame) throws IOException {
        if (!frame.channel().equals(parts.config().channel().id())
                || parts.config().playout().news() == PlayoutConfig.News.OFF) {
            return;
        }
        // Refused here, unusable settings or codes become a dead letter rather than a record of the journal.
        if (LineFormat.from(Options.of(frame.settings())).seconds(frame.lines()) <= 0) {
            throw new BadInputException("the frame has no codes");
        }
        Heading article = frame.article();
        Instant now = parts.time().now();
        Instant received = article.received().isBefore(now) ? article.received() : now;
        parts.journal()
                .accept(new Item(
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
    public Queued bulletin(Article article) throws IOException {
        LineFormat format = parts.formats().current();
        Instant now = parts.time().now().truncatedTo(ChronoUnit.MILLIS);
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
        parts.journal()
                .accept(new Item(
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
        Waiting waiting = parts.journal().get(id);
        if (waiting == null) {
            throw new BadInputException("the bulletin was dropped at once, as expired or surplus; the log says which");
        }
        parts.journal().sync();
        wake.run();
        return Queued.of(waiting, parts.formats());
    }

    private @Nullable Instant expiry(Instant received) {
        Duration maxWait = parts.config().playout().maxWait();
        return maxWait == null ? null : received.plus(maxWait);
    }

    private static String title(String title, String text) {
        return Printable.line(Printable.shorten((title.isBlank() ? text : title).strip(), TITLE_CHARS));
    }
}
