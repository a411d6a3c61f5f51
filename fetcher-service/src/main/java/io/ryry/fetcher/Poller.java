package io.ryry.fetcher;

import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.fetch.FetchException;
import io.ryry.fetcher.Tally.Count;
import io.ryry.fetcher.memory.Memory;
import io.ryry.fetcher.source.FullText;
import io.ryry.fetcher.source.Harvest;
import io.ryry.fetcher.source.Sources;
import io.ryry.input.BadInputException;
import io.ryry.news.Item;
import io.ryry.service.OutageException;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import io.ryry.wire.config.SourceConfig;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** Polls one source when it is due and takes what it gives to the desk. */
final class Poller {
    private static final Logger LOG = Logger.getLogger(Poller.class);

    private final SourceConfig config;
    private final Sources.Opened opened;
    private final Memory memory;
    private final Desk desk;
    private final Clock clock;
    private final Timetable timetable;
    private final Tally tally;
    private final String bookmarkName;
    private final AtomicBoolean busy = new AtomicBoolean();

    Poller(SourceConfig config, Sources sources, Desk desk, MeterRegistry metrics) throws FetchException {
        this.config = config;
        this.opened = sources.open(config);
        this.memory = sources.memory();
        this.desk = desk;
        this.clock = sources.clock();
        timetable = new Timetable(config.every(), config.everyIsDefault());
        tally = new Tally(config, opened.off(), timetable, clock, metrics);
        // With another filter, items that were passed over may be wanted, so the source is read afresh.
        bookmarkName = config.id() + "/"
                + Ids.of(
                        opened.address(),
                        config.filter().toString(),
                        config.details().toString());
    }

    SourceStatus status() {
        return tally.status();
    }

    void request() {
        timetable.request();
    }

    void pollIfDue(Executor threads) {
        if (!opened.off() && busy.compareAndSet(false, true)) {
            if (timetable.isDue(clock.instant())) {
                threads.execute(this::pollAndRelease);
            } else {
                busy.set(false);
            }
        }
    }

    private void pollAndRelease() {
        try {
            poll();
        } finally {
            busy.set(false);
        }
    }

    private void poll() {
        Instant start = clock.instant();
        timetable.started(start);
        boolean asked = false;
        try {
            memory.catchUp();
            asked = true;
            Harvest harvest = opened.source().poll(memory.bookmark(bookmarkName));
            deliver(harvest);
            record(harvest, start);
        } catch (OutageException e) {
            // Readiness shows the outage. The bookmark has not moved, so nothing is lost.
            if (asked) {
                LOG.warnf("source %s is polled again later: %s", config.id(), e.getMessage());
                timetable.interrupted(clock.instant());
            }
        } catch (FetchException e) {
            fail(e.reason(), e.retryAfter().orElse(Duration.ZERO));
        } catch (BadInputException e) {
            fail(e.reason(), Duration.ZERO);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            LOG.errorf(e, "source %s could not be polled", config.id());
            fail(
                    "the poll failed with " + e.getClass().getSimpleName() + "; the fetcher's log has the cause",
                    Duration.ZERO);
        }
    }

    private void deliver(Harvest harvest) {
        if (!harvest.items().isEmpty()) {
            memory.catchUp();
        }
        for (Item item : harvest.items()) {
            boolean published = !desk.knows(config.id(), item) && desk.publish(config.id(), item.with(prepare(item)));
            tally.add(published ? Count.PUBLISHED : Count.KNOWN, 1);
        }
        memory.setBookmark(bookmarkName, harvest.bookmark());
        opened.source().delivered();
    }

    private Article prepare(Item item) {
        Article listed = item.article();
        Article.Builder article = completed(item).toBuilder();
        // Another fetcher may have published the story meanwhile.
        memory.catchUp();
        if (!config.credit().isBlank()) {
            article.credit(config.credit());
        }
        return article.priority(
                        config.priority().compareTo(listed.priority()) > 0 ? config.priority() : listed.priority())
                .build();
    }

    private Article completed(Item item) {
        Article listed = item.article();
        FullText fullText = opened.fullText();
        if (fullText == null) {
            return listed;
        }
        try {
            Article article = fullText.complete(item);
            tally.add(Count.FULL_TEXTS, 1);
            return article;
        } catch (FetchException e) {
            tally.fellBack(e.reason());
        } catch (RuntimeException | StackOverflowError e) {
            // One page must not hold up the source's other stories for good.
            LOG.errorf(e, "the page of article %s could not be read", listed.id());
            tally.fellBack("the page could not be read; the fetcher's log has the cause");
        }
        return listed;
    }

    private void record(Harvest harvest, Instant start) {
        if (harvest.outcome() == Harvest.Outcome.READ) {
            timetable.freshFor(harvest.ttl());
        }
        if (harvest.resumeIn() == null) {
            timetable.succeeded(start);
        } else {
            timetable.resume(clock.instant(), harvest.resumeIn());
        }
        if (harvest.outcome() != Harvest.Outcome.PUT_OFF) {
            tally.add(Count.UNCHANGED, harvest.outcome() == Harvest.Outcome.UNCHANGED ? 1 : 0);
            tally.add(Count.LISTED, harvest.listed());
            tally.add(Count.FILTERED, harvest.listed() - harvest.items().size());
            tally.succeeded(harvest.problem());
        }
    }

    private void fail(String reason, Duration retryAfter) {
        timetable.failed(clock.instant(), retryAfter);
        tally.failed(reason);
    }
}
