package io.ryry.audio;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.story.ChangeStore;
import io.ryry.audio.upkeep.RecordRetention;
import io.ryry.service.KafkaWatch;
import io.ryry.service.OutageException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The work that runs by the clock. Each job runs apart, so that a long listing delays no cut and no lease. */
@Singleton
@Startup
final class TimedJobs {
    private static final Logger LOG = Logger.getLogger(TimedJobs.class);
    /** An instance that is alone makes every change itself, and asks only to know that S3 is there. */
    private static final int TURNS_BETWEEN_LOOKS_ALONE = 30;

    private static final int TURNS_BETWEEN_TIDYINGS_ALONE = 5;

    private final Channels channels;
    private final Bucket bucket;
    private final ChangeStore changes;
    private final ObjectPins pins;
    private final KafkaWatch kafka;
    private final Clock clock;
    private final Map<Job, String> failures = new ConcurrentHashMap<>();
    private int looks;
    private int tidyings;

    private record Job(String name, @Nullable Channel channel) {
        @Override
        public String toString() {
            return channel == null ? name : name + " " + channel.id();
        }
    }

    TimedJobs(Channels channels, Bucket bucket, ChangeStore changes, ObjectPins pins, KafkaWatch kafka, Clock clock) {
        this.kafka = kafka;
        this.channels = channels;
        this.bucket = bucket;
        this.changes = changes;
        this.pins = pins;
        this.clock = clock;
    }

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void cut() {
        boolean alone = isAloneAndWell();
        channels.all().forEach(channel -> attempt(new Job("cutting", channel), () -> channel.cutIfDue(alone)));
    }

    /** The first tidying reads a channel from the bucket, which must not wait. */
    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void tidy() {
        if (tidyings++ % TURNS_BETWEEN_TIDYINGS_ALONE != 0 && isAloneAndWell()) {
            return;
        }
        // The jobs of a channel that an edit has removed or replaced will never run again.
        failures.keySet()
                .removeIf(job -> job.channel() != null && !channels.all().contains(job.channel()));
        channels.all().forEach(channel -> attempt(new Job("tidying", channel), channel::tidy));
    }

    @Scheduled(every = "1s", concurrentExecution = SKIP)
    void followChanges() {
        if (looks++ % TURNS_BETWEEN_LOOKS_ALONE != 0 && isAloneAndWell()) {
            return;
        }
        attempt(new Job("following changes", null), () -> {
            changes.refreshIfDue(clock.instant());
            changes.catchUp();
        });
    }

    /** Stores what listeners are reading, and what they have heard. */
    @Scheduled(every = "2s", concurrentExecution = SKIP)
    void lease() {
        attempt(new Job("probing", null), bucket::probeWrites);
        attempt(new Job("leasing", null), pins::lease);
        savePlayed();
    }

    void stop(@Observes ShutdownEvent event) {
        savePlayed();
    }

    private void savePlayed() {
        channels.all().forEach(channel -> attempt(new Job("saving what was played on", channel), channel::savePlayed));
    }

    /** Removes what is left of channels that station.yaml no longer has, once their ids need not be known. */
    @Scheduled(every = "6h", delayed = "30m", concurrentExecution = SKIP)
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
        return bucket.outage()
                .or(() -> failures.values().stream().findFirst())
                .or(() -> channels.all().stream()
                        .filter(channel -> !channel.isLoaded())
                        .findFirst()
                        .map(channel -> "channel " + channel.id() + " has not been read from S3 yet"));
    }

    private boolean isAloneAndWell() {
        return problem().isEmpty() && kafka.isOnlyInstance();
    }

    private void attempt(Job job, Runnable work) {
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
