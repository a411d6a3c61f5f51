package io.ryry.fetcher;

import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.fetch.FetchException;
import io.ryry.fetcher.SourceStats.Count;
import io.ryry.fetcher.source.FullText;
import io.ryry.fetcher.source.PollResult;
import io.ryry.fetcher.source.SourceFactory;
import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.versions.Deduplicator;
import io.ryry.fetcher.versions.Offer;
import io.ryry.fetcher.versions.Outcome;
import io.ryry.fetcher.versions.Poll;
import io.ryry.input.BadInputException;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import io.ryry.news.Selection;
import io.ryry.service.OutageException;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import io.ryry.wire.config.NewsOrder;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.TransmitterConfig;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Polls one source when it is due and publishes what is new. */
final class Poller {
    private static final Logger LOG = Logger.getLogger(Poller.class);

    private final SourceConfig config;
    private final SourceFactory.Opened opened;
    private final FetchState state;
    private final Deduplicator deduplicator;
    private final Clock clock;
    private final PollTimer timer;
    private final SourceStats stats;
    private final Supplier<Station> station;
    private final String bookmarkName;
    private final AtomicBoolean busy = new AtomicBoolean();
    private volatile boolean retired;

    Poller(
            SourceConfig config,
            SourceFactory.Opened opened,
            Supplier<Station> station,
            SourceFactory sources,
            Deduplicator deduplicator,
            MeterRegistry metrics) {
        this.config = config;
        this.station = station;
        this.opened = opened;
        this.state = sources.state();
        this.deduplicator = deduplicator;
        this.clock = sources.clock();
        timer = new PollTimer(config.every(), config.everyIsDefault());
        stats = new SourceStats(config, opened.off(), timer, clock, metrics);
        // With another filter, items that were passed over may be wanted, so the source is read afresh.
        bookmarkName = config.id() + "/"
                + Ids.of(
                        opened.address(),
                        config.filter().toString(),
                        config.details().toString());
    }

    SourceConfig config() {
        return config;
    }

    /** A poll that is under way publishes nothing more, and leaves the bookmark where it was. */
    void retire() {
        retired = true;
    }

    SourceStatus status() {
        return stats.status();
    }

    void request() {
        timer.request();
    }

    void pollIfDue(Executor threads, BooleanSupplier mayStart) {
        if (!opened.off() && busy.compareAndSet(false, true)) {
            if (timer.isDue(clock.instant()) && mayStart.getAsBoolean()) {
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
        timer.started(start);
        boolean asked = false;
        try {
            state.catchUp();
            asked = true;
            PollResult result = opened.source().poll(state.bookmark(bookmarkName));
            deliver(result);
            record(result, start);
        } catch (OutageException e) {
            // Readiness shows the outage. The bookmark has not moved, so nothing is lost.
            if (asked) {
                LOG.warnf("source %s is polled again later: %s", config.id(), e.getMessage());
                timer.interrupted(clock.instant());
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

    private void deliver(PollResult result) {
        Selection items = result.items();
        if (!items.equals(Selection.NONE)) {
            state.catchUp();
        }
        Poll poll = new Poll(config, result, opened.source().isForOnePlace(), clock.instant());
        List<Offer> offers = Stream.concat(
                        inOrder(items.chosen()).map(item -> new Offer(poll, item, false)),
                        items.followUps().stream().map(item -> new Offer(poll, item, true)))
                .toList();
        int filtered = result.listed();
        boolean held = false;
        for (Offer offer : offers) {
            if (retired) {
                return;
            }
            Outcome outcome = deduplicator.offer(offer, () -> prepare(offer.item()));
            held |= outcome == Outcome.HELD;
            if (outcome != Outcome.UNWANTED) {
                stats.add(outcome == Outcome.PUBLISHED ? Count.PUBLISHED : Count.KNOWN, 1);
                filtered--;
            }
        }
        state.setBookmark(bookmarkName, held ? result.bookmark().withoutValidators() : result.bookmark());
        stats.add(Count.LISTED, result.listed());
        stats.add(Count.FILTERED, filtered);
        opened.source().delivered();
    }

    private Stream<Item> inOrder(List<Item> freshestFirst) {
        return !isWantedOldestFirst(station.get())
                ? freshestFirst.stream()
                : freshestFirst.stream()
                        .sorted(Comparator.comparing(
                                        (Item item) -> item.article().priority())
                                .reversed()
                                .thenComparing(item -> ItemFilter.dateOf(item.article(), clock.instant())
                                        .orElse(Instant.MAX)));
    }

    /** Whatever sends in the order of arrival should get a poll's news in the order of its happening. */
    private boolean isWantedOldestFirst(Station now) {
        return Stream.concat(
                        now.channels().stream().filter(channel -> channel.order() == NewsOrder.ARRIVAL),
                        now.transmitters().stream()
                                .filter(transmitter -> transmitter.playout().order() == NewsOrder.ARRIVAL)
                                .map(TransmitterConfig::channel))
                .anyMatch(channel -> channel.carries(config.id()));
    }

    private Article prepare(Item item) {
        Article listed = item.article();
        Article.Builder article = completed(item).toBuilder();
        // Another fetcher may have published the story meanwhile.
        state.catchUp();
        if (!config.credit().isBlank()) {
            article.credit(config.credit());
        }
        if (!config.language().isEmpty()) {
            article.language(config.language());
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
            stats.add(Count.FULL_TEXTS, 1);
            return article;
        } catch (FetchException e) {
            stats.fellBack(e.reason());
        } catch (RuntimeException | StackOverflowError e) {
            // One page must not hold up the source's other stories for good.
            LOG.errorf(e, "the page of article %s could not be read", listed.id());
            stats.fellBack("the page could not be read; the fetcher's log has the cause");
        }
        return listed;
    }

    private void record(PollResult result, Instant start) {
        if (result.outcome() == PollResult.Outcome.READ) {
            timer.freshFor(result.ttl());
        }
        if (result.resumeIn() == null) {
            timer.succeeded(start);
        } else {
            timer.resume(clock.instant(), result.resumeIn());
        }
        if (result.outcome() != PollResult.Outcome.PUT_OFF) {
            stats.add(Count.UNCHANGED, result.outcome() == PollResult.Outcome.UNCHANGED ? 1 : 0);
            stats.succeeded(result.problem());
        }
    }

    private void fail(String reason, Duration retryAfter) {
        timer.failed(clock.instant(), retryAfter);
        stats.failed(reason);
    }
}
