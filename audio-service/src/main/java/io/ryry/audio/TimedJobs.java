package io.ryry.audio;

import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduled.ConcurrentExecution;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.story.ChangeStore;
import io.ryry.audio.upkeep.RecordRetention;
import io.ryry.service.OutageException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** The work that runs by the clock. Each job runs apart, so that a long listing delays no cut and no lease. */
@Singleton
@Startup
final class TimedJobs {
    private static final Logger LOG = Logger.getLogger(TimedJobs.class);

    private final Channels channels;
    private final Bucket bucket;
    private final ChangeStore changes;
    private final ObjectPins pins;
    private final Clock clock;
    private final Map<String, String> failures = new ConcurrentHashMap<>();

    TimedJobs(Channels channels, Bucket bucket, ChangeStore changes, ObjectPins pins, Clock clock) {
        this.channels = channels;
        this.bucket = bucket;
        this.changes = changes;
        this.pins = pins;
        this.clock = clock;
    }

    @Scheduled(every = "1s", concurrentExecution = ConcurrentExecution.SKIP)
    void cut() {
        channels.all().forEach(channel -> attempt("cutting " + channel.id(), channel::cutIfDue));
    }

    @Scheduled(every = "1s", concurrentExecution = ConcurrentExecution.SKIP)
    void tidy() {
        channels.all().forEach(channel -> attempt("tidying " + channel.id(), channel::tidy));
    }

    @Scheduled(every = "1s", concurrentExecution = ConcurrentExecution.SKIP)
    void followChanges() {
        attempt("following changes", () -> {
            changes.refreshIfDue(clock.instant());
            changes.catchUp();
        });
    }

    @Scheduled(every = "2s", concurrentExecution = ConcurrentExecution.SKIP)
    void lease() {
        attempt("probing", bucket::probeWrites);
        attempt("leasing", pins::lease);
    }

    /** Removes what is left of channels that station.yaml no longer has, once their ids need not be known. */
    @Scheduled(every = "6h", delayed = "30m", concurrentExecution = ConcurrentExecution.SKIP)
    void clearFormerChannels() {
        Instant oldest = clock.instant().minus(RecordRetention.KEPT);
        try {
            bucket.list(ObjectKeys.CHANNELS, entry -> {
                if (entry.modified().isBefore(oldest)
                        && channels.all().stream()
                                .noneMatch(channel -> entry.key().startsWith(new ObjectKeys(channel.id()).root()))) {
                    bucket.delete(entry.key());
                }
            });
        } catch (OutageException e) {
            LOG.debug("former channels wait for the next round", e);
        }
    }

    /** Why the service is not ready. */
    Optional<String> problem() {
        // The jobs of a channel that an edit has removed will never succeed.
        failures.keySet()
                .removeIf(job -> job.matches("(cutting|tidying) .*")
                        && channels.find(job.substring(job.indexOf(' ') + 1)).isEmpty());
        return bucket.outage()
                .or(() -> failures.values().stream().findFirst())
                .or(() -> channels.all().stream()
                        .filter(channel -> !channel.isLoaded())
                        .findFirst()
                        .map(channel -> "channel " + channel.id() + " has not been read from S3 yet"));
    }

    private void attempt(String job, Runnable work) {
        try {
            work.run();
            if (failures.remove(job) != null && failures.isEmpty()) {
                LOG.info("S3 is reached");
            }
        } catch (OutageException e) {
            String reason = String.valueOf(e.getMessage());
            if (!failures.containsValue(reason)) {
                LOG.warn(reason);
            }
            failures.put(job, reason);
        } catch (RuntimeException e) {
            if (failures.put(job, job + " failed; the log has the cause") == null) {
                LOG.error(job + " failed", e);
            }
        }
    }
}
