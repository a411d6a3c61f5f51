package io.ryry.wire.config;

import io.ryry.input.Options;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What the watchdog holds a transmitter to.
 *
 * @param maxKeyDown the most keyed time between two full rests, or null for no limit
 * @param dutyCycle the percentage of any {@code dutyWindow} that may be keyed
 * @param stallLimit how long sending may make no progress while keyed
 */
public record KeyLimits(
        @Nullable Duration maxKeyDown, Duration rest, int dutyCycle, Duration dutyWindow, Duration stallLimit) {
    private static final Duration SHORTEST_STRETCH = Duration.ofSeconds(30);

    /** A pause does a printer no harm, but a port that takes nothing for this long has to be opened again. */
    private static final Duration LONGEST_STALL = Duration.ofMinutes(1);

    static KeyLimits from(Options options, boolean keysRadio, boolean printer) {
        KeyLimits limits = new KeyLimits(
                options.durationOrOff(
                        "max-key-down",
                        keysRadio ? Duration.ofMinutes(10) : null,
                        SHORTEST_STRETCH,
                        Duration.ofDays(1)),
                options.duration("rest", Duration.ofSeconds(5), Duration.ofSeconds(1), Duration.ofHours(1)),
                options.integer("duty-cycle", 100, 5, 100),
                options.duration("duty-window", Duration.ofMinutes(20), Duration.ofMinutes(1), Duration.ofHours(6)),
                options.duration(
                        "stall-limit",
                        printer && !keysRadio ? LONGEST_STALL : Duration.ofMillis(500),
                        Duration.ofMillis(200),
                        LONGEST_STALL));
        if (limits.dutyBudget().compareTo(SHORTEST_STRETCH) < 0) {
            throw options.refuse("duty-cycle", "leaves less than 30s of each duty-window, too little for a line");
        }
        return limits;
    }

    /** The keyed time that one window may hold. */
    public Duration dutyBudget() {
        return dutyWindow.multipliedBy(dutyCycle).dividedBy(100);
    }
}
