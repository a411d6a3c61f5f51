package io.ryry.transmitter.journal;

import io.ryry.wire.AsRun;
import io.ryry.wire.AsRun.Kind;
import io.ryry.wire.AsRun.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the rows of the as-run log. Each ends now. */
record LogRows(String transmitter, LongSupplier sequence, Supplier<Instant> clock) {
    AsRun of(StoredItem item, Outcome outcome, @Nullable Instant started, double seconds, @Nullable String reason) {
        Instant planned = item.planned();
        return new AsRun(
                AsRun.VERSION,
                transmitter,
                sequence.getAsLong(),
                item.kind(),
                outcome,
                item.title(),
                item.articleId(),
                item.kind() == Kind.SCHEDULE ? null : item.priority(),
                planned,
                started,
                clock.get(),
                millis(seconds),
                planned == null || started == null ? null : millis(between(planned, started)),
                reason);
    }

    /** A transmission that was never an item, or an event. */
    AsRun of(Kind kind, String title, @Nullable Instant started, @Nullable String reason) {
        Instant now = clock.get();
        Outcome outcome = kind == Kind.EVENT ? Outcome.NOTED : Outcome.SENT;
        Instant from = started == null ? null : started.truncatedTo(ChronoUnit.MILLIS);
        double seconds = from == null ? 0 : Math.max(0, between(from, now));
        return new AsRun(
                AsRun.VERSION,
                transmitter,
                sequence.getAsLong(),
                kind,
                outcome,
                title,
                null,
                null,
                null,
                from,
                now,
                seconds,
                null,
                reason);
    }

    private static double between(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e9;
    }

    private static double millis(double seconds) {
        return Math.round(seconds * 1000) / 1000.0;
    }
}
