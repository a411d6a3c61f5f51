package io.ryry.transmitter.line;

import io.ryry.wire.config.KeyLimits;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** When the transmitter was keyed, and what its limits still allow. Times are monotonic seconds. Thread-safe. */
public final class KeyLedger {
    private record Span(double from, double to) {}

    private final double maxKeyDown;
    private final double rest;
    private final double window;
    private final double budget;
    private final Deque<Span> spans = new ArrayDeque<>();
    private boolean keyed;
    private double changed = Double.NEGATIVE_INFINITY;
    private double sinceRest;
    private double total;

    KeyLedger(KeyLimits limits) {
        Duration longest = limits.maxKeyDown();
        maxKeyDown = longest == null ? Double.POSITIVE_INFINITY : Time.seconds(longest);
        rest = Time.seconds(limits.rest());
        window = Time.seconds(limits.dutyWindow());
        budget = limits.dutyCycle() == 100 ? Double.POSITIVE_INFINITY : Time.seconds(limits.dutyBudget());
    }

    synchronized void key(double now) {
        if (!keyed) {
            sinceRest = keyedSinceRest(now);
            keyed = true;
            changed = now;
        }
    }

    synchronized void unkey(double now) {
        if (keyed) {
            spans.addLast(new Span(changed, now));
            spans.removeIf(span -> span.to() < now - window);
            sinceRest += now - changed;
            total += now - changed;
            keyed = false;
            changed = now;
        }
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
    synchronized boolean allows(double now, double seconds) {
        return keyedSinceRest(now) + seconds <= maxKeyDown
                && (Double.isInfinite(budget)
                        || keyedBetween(now + Math.max(0, seconds) - window, now) + seconds <= budget);
    }

    /** Whether, after being keyed for {@code seconds} from now, the duty cycle has {@code needed} left at {@code start}. */
    synchronized boolean leaves(double now, double seconds, double start, double needed) {
        if (Double.isInfinite(budget)) {
            return true;
        }
        double wanted = Math.min(needed, budget);
        double from = start + wanted - window;
        double spent = Math.max(0, now + seconds - Math.max(now, from));
        return keyedBetween(from, now) + spent + wanted <= budget;
    }

    /** The longest that a fully rested transmitter may be keyed. */
    double longest() {
        return Math.min(maxKeyDown, budget);
    }

    /** The break that starts a new stretch; zero where nothing is limited. */
    double rest() {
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
