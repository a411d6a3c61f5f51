package io.ryry.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.ShutdownEvent;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TimersTest {
    @Test
    void aSlackJobRunsAtOnceWhenItIsWokenEvenAfterAFailure() throws InterruptedException {
        Timers timers = new Timers();
        Semaphore turns = new Semaphore(0);
        Runnable wake = timers.paced(() -> Duration.ofDays(1), "sample", () -> {
            turns.release();
            throw new IllegalStateException("a sample failure");
        });
        assertThat(turns.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
        wake.run();
        assertThat(turns.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
        timers.stop(new ShutdownEvent());
    }
}
