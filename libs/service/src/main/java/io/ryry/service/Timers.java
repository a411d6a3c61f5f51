package io.ryry.service;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Repeats the service's timed work. Each job has a thread of its own, so that a slow one delays no other. */
@Singleton
public final class Timers {
    private static final Logger LOG = Logger.getLogger(Timers.class);

    private volatile boolean stopped;

    public void every(Duration period, String name, Runnable job) {
        every(Duration.ZERO, period, name, job);
    }

    /** The period runs from the end of one turn to the start of the next. */
    public void every(Duration first, Duration period, String name, Runnable job) {
        start(first, () -> period, name, job);
    }

    /** For a job that has slack times. The pause is asked for after each turn, and running the result cuts it short. */
    public Runnable paced(Supplier<Duration> pause, String name, Runnable job) {
        return start(Duration.ZERO, pause, name, job)::release;
    }

    /** Before the beans that the jobs use are stopped. A turn that has begun is not interrupted. */
    void stop(@Observes @Priority(1) ShutdownEvent event) {
        stopped = true;
    }

    private Semaphore start(Duration first, Supplier<Duration> pause, String name, Runnable job) {
        Semaphore wanted = new Semaphore(0);
        Thread thread = new Thread(
                () -> {
                    for (Duration next = first; waitFor(wanted, next); next = pause.get()) {
                        turn(name, job);
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
        return wanted;
    }

    private boolean waitFor(Semaphore wanted, Duration pause) {
        try {
            if (wanted.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                wanted.drainPermits();
            }
        } catch (InterruptedException e) {
            // A job has left the flag set. Only the service's end stops its turns.
        }
        return !stopped;
    }

    private static void turn(String name, Runnable job) {
        try {
            job.run();
        } catch (RuntimeException | Error e) {
            LOG.error(name + " failed, and will be tried again", e);
        }
    }
}
