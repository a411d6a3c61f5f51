package io.ryry.keying.safety;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/**
 * The schedule follows the wall clock. Pacing, limits and identification follow the monotonic one, so that setting the
 * wall clock cannot stretch them.
 */
public interface Time {
    Instant now();

    /** Monotonic seconds from an arbitrary origin. */
    double seconds();

    /** Waits for at most so long. Unparking the thread ends the wait. */
    void pause(double seconds);

    /** Waits until the monotonic time, as exactly as the machine can. */
    void reach(double deadline);

    static double seconds(Duration duration) {
        return duration.getSeconds() + duration.getNano() / 1e9;
    }

    static double between(Instant from, Instant to) {
        return seconds(Duration.between(from, to));
    }

    static Instant after(Instant from, double seconds) {
        return from.plusMillis(Math.round(seconds * 1000));
    }

    static Time real(Clock clock) {
        long origin = System.nanoTime();
        return new Time() {
            /** A parked thread wakes late, by milliseconds on an idle processor, so the last stretch is spun. */
            private static final double LONGEST_SPIN = 0.004;
            /** The kernel stalls a real-time thread that never sleeps. */
            private static final double SPUN_SHARE = 0.5;

            @Override
            public Instant now() {
                return clock.instant();
            }

            @Override
            public double seconds() {
                return (System.nanoTime() - origin) / 1e9;
            }

            @Override
            public void pause(double seconds) {
                LockSupport.parkNanos((long) (seconds * 1e9));
            }

            @Override
            public void reach(double deadline) {
                double spin = Math.min(LONGEST_SPIN, (deadline - seconds()) * SPUN_SHARE);
                for (double left = deadline - seconds(); left > 0; left = deadline - seconds()) {
                    if (left > spin) {
                        pause(left - spin);
                    } else {
                        Thread.onSpinWait();
                    }
                }
            }
        };
    }
}
