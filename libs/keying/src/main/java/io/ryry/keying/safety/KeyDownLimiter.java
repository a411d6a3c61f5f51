package io.ryry.keying.safety;

import io.ryry.wire.config.KeyLimits;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** When the transmitter was keyed, and what its limits still allow. Times are monotonic seconds. Thread-safe. */
public final class KeyDownLimiter {
    /** A long history is stored in about so many spans. */
    private static final int STORED_SPANS = 30;

    public record Span(double from, double to) {}

    /**
     * What the next run needs in order to keep the same limits. Times count from the moment when it was taken.
     *
     * @param changed when it was last keyed or unkeyed
     * @param sinceRest the keyed time between the last full rest and then
     */
    public record Past(boolean keyed, double changed, double sinceRest, List<Span> spans) {}

    private final double maxKeyDown;
    private final double rest;
    private final double window;
    private final double budget;
    private final Deque<Span> spans = new ArrayDeque<>();
    private boolean keyed;
    private double changed = Double.NEGATIVE_INFINITY;
    private double sinceRest;
    private double total;
    private long changes;

    KeyDownLimiter(KeyLimits limits) {
        Duration longest = limits.maxKeyDown();
        maxKeyDown = longest == null ? Double.POSITIVE_INFINITY : Time.seconds(longest);
        rest = Time.seconds(limits.rest());
        window = Time.seconds(limits.dutyWindow());
        budget = limits.dutyCycle() == 100 ? Double.POSITIVE_INFINITY : Time.seconds(limits.dutyBudget());
    }

    public synchronized void key(double now) {
        if (!keyed) {
            sinceRest = keyedSinceRest(now);
            keyed = true;
            changed = now;
            changes++;
        }
    }

    public synchronized void unkey(double now) {
        if (keyed) {
            spans.addLast(new Span(changed, now));
            spans.removeIf(span -> span.to() < now - window);
            sinceRest += now - changed;
            total += now - changed;
            keyed = false;
            changed = now;
            changes++;
        }
    }

    /** How often it has been keyed or unkeyed. */
    public synchronized long changes() {
        return changes;
    }

    /** Neighbouring spans are joined at the later one's end, which can only make the duty cycle stricter. */
    public synchronized Past past(double now) {
        Deque<Span> joined = new ArrayDeque<>();
        for (Span span : Double.isInfinite(budget) ? List.<Span>of() : spans) {
            double from = span.from() - now;
            double to = span.to() - now;
            if (!joined.isEmpty() && to - joined.getLast().from() <= window / STORED_SPANS) {
                Span earlier = joined.removeLast();
                from -= earlier.to() - earlier.from();
            }
            joined.addLast(new Span(from, to));
        }
        return new Past(keyed, keyed ? changed - now : Math.max(changed - now, -rest), sinceRest, List.copyOf(joined));
    }

    /**
     * Takes over from an earlier run. If that ended while keyed, nobody knows when, so the worst is assumed.
     *
     * @param age how long ago the past was taken; negative if the clock has since been set back
     * @param stillKeyed whether the end of a process leaves this radio keyed
     */
    public synchronized void restore(Past past, double age, double now, boolean stillKeyed) {
        double ifUnknown = past.keyed() && Double.isFinite(longest()) ? longest() : 0;
        double taken = now - (age < 0 ? ifUnknown : age);
        past.spans().forEach(span -> spans.addLast(new Span(taken + span.from(), taken + span.to())));
        keyed = past.keyed();
        changed = taken + past.changed();
        sinceRest = past.sinceRest();
        if (!stillKeyed) {
            unkey(Math.min(now, changed + longest()));
        }
        total = 0;
    }

    public synchronized boolean keyed() {
        return keyed;
    }

    /** How long it has been keyed without a break. */
    public synchronized double stretch(double now) {
        return keyed ? Math.max(0, now - changed) : 0;
    }

    public synchronized double total(double now) {
        return total + stretch(now);
    }

    /** The keyed share of the last duty window, from 0 to 1. */
    public synchronized double duty(double now) {
        return keyedBetween(now - window, now) / window;
    }

    /** Whether it may be keyed from now on for so long. Negative seconds ask whether a limit is passed by as much. */
    public synchronized boolean allows(double now, double seconds) {
        return keyedSinceRest(now) + seconds <= maxKeyDown
                && (Double.isInfinite(budget)
                        || keyedBetween(now + Math.max(0, seconds) - window, now) + seconds <= budget);
    }

    /** Whether, after being keyed for {@code seconds} from now, the duty cycle has {@code needed} left at {@code start}. */
    public synchronized boolean leaves(double now, double seconds, double start, double needed) {
        if (Double.isInfinite(budget)) {
            return true;
        }
        double wanted = Math.min(needed, budget);
        double from = start + wanted - window;
        double spent = Math.max(0, now + seconds - Math.max(now, from));
        return keyedBetween(from, now) + spent + wanted <= budget;
    }

    /** The longest that a fully rested transmitter may be keyed. */
    public double longest() {
        return Math.min(maxKeyDown, budget);
    }

    /** The break that starts a new stretch; zero where nothing is limited. */
    public double rest() {
        return Double.isInfinite(longest()) ? 0 : rest;
    }

    /** A break shorter than a full rest does not start the count again. */
    private double keyedSinceRest(double now) {
        if (keyed) {
            return sinceRest + now - changed;
        }
        return now - changed >= rest ? 0 : sinceRest;
    }

    private double keyedBetween(double from, double now) {
        double sum = keyed ? Math.max(0, now - Math.max(changed, from)) : 0;
        for (Span span : spans) {
            sum += Math.max(0, span.to() - Math.max(span.from(), from));
        }
        return sum;
    }
}
