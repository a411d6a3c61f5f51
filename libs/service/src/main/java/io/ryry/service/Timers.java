package io.ryry.service;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Repeats the service's timed work. Each job has a thread of its own, so that a slow one delays no other. */
@Singleton
public final class Timers {
    private static final Logger LOG = Logger.getLogger(Timers.class);

    private final List<ScheduledExecutorService> threads = new CopyOnWriteArrayList<>();

    public void every(Duration period, String name, Runnable job) {
        every(Duration.ZERO, period, name, job);
    }

    /** The period runs from the end of one turn to the start of the next. */
    public void every(Duration first, Duration period, String name, Runnable job) {
        ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread daemon = new Thread(work, name);
            daemon.setDaemon(true);
            return daemon;
        });
        threads.add(thread);
        var unused = thread.scheduleWithFixedDelay(
                () -> turn(name, job), first.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Before the beans that the jobs use are stopped. A turn that has begun is not interrupted. */
    void stop(@Observes @Priority(1) ShutdownEvent event) {
        threads.forEach(ScheduledExecutorService::shutdown);
    }

    private static void turn(String name, Runnable job) {
        try {
            job.run();
        } catch (RuntimeException | Error e) {
            LOG.error(name + " failed, and will be tried again", e);
        }
    }
}
