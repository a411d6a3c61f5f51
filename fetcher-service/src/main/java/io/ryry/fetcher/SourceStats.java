package io.ryry.fetcher;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.fetcher.SourceStatus.State;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.wire.config.SourceConfig;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** How one source has fared, for the route, the metrics and the log. */
final class SourceStats {
    private static final Logger LOG = Logger.getLogger(SourceStats.class);

    enum Count {
        POLLS,
        FAILURES,
        UNCHANGED,
        LISTED,
        FILTERED,
        KNOWN,
        PUBLISHED,
        FULL_TEXTS,
        FULL_TEXT_FALLBACKS
    }

    private final SourceConfig config;
    private final PollTimer timer;
    private final Clock clock;
    private final Instant start;
    private final Map<Count, Counter> counts = new EnumMap<>(Count.class);
    private State state;
    private @Nullable Instant lastSuccess;
    private @Nullable String lastError;
    private @Nullable Instant lastErrorAt;
    private @Nullable String lastFallbackReason;

    SourceStats(SourceConfig config, boolean off, PollTimer timer, Clock clock, MeterRegistry metrics) {
        this.config = config;
        this.timer = timer;
        this.clock = clock;
        start = clock.instant();
        state = off ? State.OFF : State.WAITING;
        for (Count count : Count.values()) {
            counts.put(
                    count,
                    metrics.counter(
                            "ryry.source."
                                    + count.name().toLowerCase(Locale.ROOT).replace('_', '.'),
                            "source",
                            config.id()));
        }
        gauge(metrics, "failing", () -> status().state() == State.FAILING ? 1 : 0);
        gauge(metrics, "interval.seconds", () -> timer.interval().toSeconds());
        // A source that is off is not late.
        gauge(metrics, "age.seconds", () -> off ? 0 : ageSeconds());
    }

    void add(Count count, int amount) {
        Objects.requireNonNull(counts.get(count)).increment(amount);
    }

    /** @param problem what is wrong although the poll gave something */
    synchronized void succeeded(@Nullable String problem) {
        lastSuccess = clock.instant();
        if (problem != null) {
            failed(problem);
            return;
        }
        if (state == State.FAILING) {
            LOG.infof("source %s works again", config.id());
        }
        add(Count.POLLS, 1);
        state = State.OK;
    }

    synchronized void failed(String reason) {
        String line = Printable.line(reason);
        if (state != State.FAILING || !line.equals(lastError)) {
            LOG.warnf("source %s: %s", config.id(), line);
        }
        add(Count.POLLS, 1);
        add(Count.FAILURES, 1);
        state = State.FAILING;
        lastError = line;
        lastErrorAt = clock.instant();
    }

    synchronized void fellBack(String reason) {
        if (!reason.equals(lastFallbackReason)) {
            LOG.infof("source %s sends an abstract in place of the full text: %s", config.id(), reason);
        }
        add(Count.FULL_TEXT_FALLBACKS, 1);
        lastFallbackReason = reason;
    }

    synchronized SourceStatus status() {
        return new SourceStatus(
                config.id(),
                Options.name(config.type()),
                state,
                lastSuccess,
                lastError,
                lastErrorAt,
                timer.next(),
                timer.interval().toSeconds(),
                count(Count.POLLS),
                count(Count.FAILURES),
                count(Count.UNCHANGED),
                count(Count.LISTED),
                count(Count.FILTERED),
                count(Count.KNOWN),
                count(Count.PUBLISHED),
                count(Count.FULL_TEXTS),
                count(Count.FULL_TEXT_FALLBACKS),
                lastFallbackReason);
    }

    private synchronized long ageSeconds() {
        return Math.max(
                0,
                Duration.between(lastSuccess == null ? start : lastSuccess, clock.instant())
                        .toSeconds());
    }

    private long count(Count count) {
        return (long) Objects.requireNonNull(counts.get(count)).count();
    }

    private void gauge(MeterRegistry metrics, String name, Supplier<Number> value) {
        Gauge.builder("ryry.source." + name, value).tag("source", config.id()).register(metrics);
    }
}
