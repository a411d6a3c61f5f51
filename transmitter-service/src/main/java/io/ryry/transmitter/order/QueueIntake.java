package io.ryry.transmitter.order;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.order.NewsOutlet;
import io.ryry.order.StoryVersions;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.transmitter.journal.ItemQueue;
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
        TransmitterConfig config,
        ItemQueue queue,
        StoryVersions versions,
        Backlog backlog,
        FormatChoice formats,
        Time time,
        ZoneId zone,
        Runnable wake)
        implements NewsOutlet {
    private static final int TITLE_CHARS = 120;

    /** The same queue, taking the news that edited settings ask for before those are on the air. */
    public QueueIntake wanting(TransmitterConfig latest) {
        return new QueueIntake(latest, queue, versions, backlog, formats, time, zone, wake);
    }

    /** Queues a frame of this transmitter's channel, once. That outlives a power cut after the journal's next sync. */
    @Override
    public void offer(Frame frame) throws IOException {
        if (queue.knows(frame.id())
                || !frame.channel().equals(config.channel().id())
                || config.playout().news() == PlayoutConfig.News.OFF) {
            return;
        }
        // Refused here, unusable settings or codes become a dead letter rather than a record of the journal.
        if (LineFormat.from(Options.of(frame.settings())).seconds(frame.lines()) <= 0) {
            throw new BadInputException("the frame has no codes");
        }
        Heading article = frame.article();
        Instant now = time.now();
        Instant received = article.received().isBefore(now) ? article.received() : now;
        String id = Printable.shorten(article.id(), Article.MAX_ID_CHARS);
        String title = title(article.title(), frame.text());
        Heading kept = new Heading(
                id,
                title,
                article.source() == null ? null : Printable.shorten(article.source(), TITLE_CHARS),
                null,
                null,
                null,
                article.published(),
                article.expires(),
                article.priority(),
                article.received(),
                article.language(),
                article.undated(),
                article.replaces(),
                article.cancellation());
        StoredItem item = new StoredItem(
                frame.id(),
                AsRun.Kind.NEWS,
                id,
                title,
                article.priority(),
                received,
                article.expires() == null ? expiry(received) : article.expires(),
                null,
                0,
                frame.settings(),
                frame.lines(),
                kept);
        String refusal =
                versions.refusal(article).or(() -> backlog.refusal(item, now)).orElse(null);
        if (refusal != null) {
            queue.skip(item.id(), item, refusal);
            return;
        }
        queue.accept(item);
        backlog.trim(item, now);
        wake.run();
    }

    /** What has started is left to the sender, which says on the paper why it stops. */
    @Override
    public void ended(List<String> articleIds) {
        for (WaitingItem waiting : queue.inOrder()) {
            String articleId = waiting.item().articleId();
            if (articleId != null && articleIds.contains(articleId)) {
                versions.ending(articleId)
                        .ifPresent(ending -> queue.dropUnstarted(waiting.item().id(), Options.name(ending)));
            }
        }
        wake.run();
    }

    /** Queues the operator's text on this transmitter alone, without Kafka. */
    public QueuedView bulletin(Article article) throws IOException {
        LineFormat format = formats.current();
        Instant now = time.now().truncatedTo(ChronoUnit.MILLIS);
        String id = Ids.of(UUID.randomUUID().toString());
        Page page = format.unabridged()
                .typeset(new Story(
                        id,
                        article.title(),
                        article.body(),
                        article.byline(),
                        now.atZone(zone),
                        article.credit(),
                        article.priority().bells(),
                        article.preformatted(),
                        article.language(),
                        now));
        List<byte[]> lines = format.encode(page);
        if (lines.isEmpty() || article.withdrawsOnly()) {
            throw new BadInputException("the bulletin has nothing that can be printed");
        }
        queue.accept(new StoredItem(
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
                lines,
                null));
        WaitingItem waiting = queue.get(id);
        if (waiting == null) {
            throw new BadInputException("the bulletin was dropped at once, as expired or surplus; the log says which");
        }
        wake.run();
        return QueuedView.of(waiting, formats, now);
    }

    private @Nullable Instant expiry(Instant received) {
        Duration maxWait = config.playout().maxWait();
        return maxWait == null ? null : received.plus(maxWait);
    }

    private static String title(String title, String text) {
        return Printable.line(Printable.shorten((title.isBlank() ? text : title).strip(), TITLE_CHARS));
    }
}
