package io.ryry.keying.safety;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.Shack;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyDownLimiterTest {
    private static final String STRETCH = "max-key-down: 100s, rest: 30s";
    private static final String DUTY = "max-key-down: 1h, duty-cycle: 50, duty-window: 10m";

    @ParameterizedTest
    @CsvSource({"29, 40", "30, 100"})
    void onlyAFullRestStartsTheCountAgain(double pause, double left) {
        KeyDownLimiter limiter = keyed(STRETCH, 0, 60);

        assertThat(limiter.allows(60 + pause, left)).isTrue();
        assertThat(limiter.allows(60 + pause, left + 1)).isFalse();
    }

    @Test
    void keyingTwiceDoesNotStartTheStretchAgain() {
        KeyDownLimiter limiter = limiter(STRETCH);
        limiter.key(0);
        limiter.key(50);

        assertThat(limiter.stretch(70)).isEqualTo(70);
        assertThat(limiter.changes()).isOne();
    }

    @Test
    void theDutyCycleCountsWhatWillStillBeInTheWindow() {
        KeyDownLimiter limiter = keyed(DUTY, 0, 300);

        assertThat(limiter.duty(600)).isEqualTo(0.5);
        assertThat(limiter.allows(400, 1)).isFalse();
        assertThat(limiter.allows(600, 300)).isTrue();
        assertThat(limiter.allows(600, 301)).isFalse();
    }

    @Test
    void newsLeavesRoomForAnEntryThatIsComing() {
        KeyDownLimiter limiter = limiter(DUTY);

        assertThat(limiter.leaves(0, 100, 200, 200)).isTrue();
        assertThat(limiter.leaves(0, 101, 200, 200)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        // A crash while keyed counts as keyed until now, or for as long as the limit could have let it.
        "10, false, false, 90",
        "120, false, false, 0",
        "130, false, false, 100",
        // With a clock set back, nobody knows for how long.
        "-5, false, false, 0",
        "10, true, true, 90"
    })
    void aCrashOnTheAirGivesNoFreshAllowance(double age, boolean staysKeyed, boolean keyed, double left) {
        KeyDownLimiter crashed = limiter(STRETCH);
        crashed.key(500);
        KeyDownLimiter restarted = limiter(STRETCH);

        restarted.restore(crashed.past(500), age, 0, staysKeyed);

        assertThat(restarted.keyed()).isEqualTo(keyed);
        assertThat(restarted.allows(0, left)).isTrue();
        assertThat(restarted.allows(0, left + 1)).isFalse();
    }

    @Test
    void theStoredPastIsShortAndNeverLaxerThanTheTrueOne() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            KeyDownLimiter limiter = limiter(DUTY);
            double now = 0;
            for (int i = 0; i < 300; i++) {
                now += 4 * random.nextDouble();
                limiter.key(now);
                now += 4 * random.nextDouble();
                limiter.unkey(now);
            }
            KeyDownLimiter restarted = limiter(DUTY);
            restarted.restore(limiter.past(now), 0, 0, false);

            assertThat(limiter.past(now).spans()).hasSizeLessThan(70);
            for (int later = 0; later <= 600; later += 7) {
                assertThat(restarted.duty(later))
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(limiter.duty(now + later) - 1e-9);
            }
        }
    }

    private static KeyDownLimiter keyed(String limits, double from, double to) {
        KeyDownLimiter limiter = limiter(limits);
        limiter.key(from);
        limiter.unkey(to);
        return limiter;
    }

    private static KeyDownLimiter limiter(String limits) {
        return new KeyDownLimiter(Shack.config("port: a, " + limits, "").limits());
    }
}
