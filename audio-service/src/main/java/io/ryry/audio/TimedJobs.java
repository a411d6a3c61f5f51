package io.ryry.audio;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.StartupEvent;
import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.ObjectPins;
import io.ryry.audio.story.ChangeStore;
import io.ryry.audio.upkeep.RecordRetention;
import io.ryry.service.KafkaWatch;
import io.ryry.service.OutageException;
import io.ryry.service.Timers;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/** The work that runs by the clock. Each job runs apart, so that a long listing delays no cut and no lease. */
@Singleton
@Startup
final class TimedJobs {
    private static final Logger LOG = Logger.getLogger(TimedJobs.class);
    /** An instance that is alone makes every change itself, and asks only to know that S3 is there. */
    private static final int TURNS_BETWEEN_LOOKS_ALONE = 10;

    private final Channels channels;
    private final Bucket bucket;
    private final ChangeStore changes;
    private final ObjectPins pins;
    private final KafkaWatch kafka;
    private final Clock clock;
    private final Map<String, String> failures = new ConcurrentHashMap<>();
    private final AtomicInteger cuts = new AtomicInteger();
    private final AtomicInteger looks = new AtomicInteger();

    TimedJobs(Channels channels, Bucket bucket, ChangeStore changes, ObjectPins pins, KafkaWatch kafka, Clock clock) {
        this.kafka = kafka;
        this.channels = channels;
        this.bucket = bucket;
        this.changes = changes;
        this.pins = pins;
        this.clock = clock;
    }

    void start(@Observes StartupEvent event, Timers timers) {
        timers.every(Duration.ofSeconds(1), "cut", this::cut);
        timers.every(Duration.ofSeconds(1), "tidy", this::tidy);
        timers.every(Duration.ofSeconds(1), "changes", this::followChanges);
        timers.every(Duration.ofSeconds(2), "lease", this::lease);
        timers.every(Duration.ofMinutes(30), Duration.ofHours(6), "former-channels", this::clearFormerChannels);
    }

    void cut() {
        boolean alone = isAlone(cuts);
        channels.all().forEach(channel -> attempt("cutting " + channel.id(), () -> channel.cutIfDue(alone)));
    }

    void tidy() {
        channels.all().forEach(channel -> attempt("tidying " + channel.id(), channel::tidy));
    }

    void followChanges() {
        if (isAlone(looks)) {
            return;
        }
        attempt("following changes", () -> {
            changes.refreshIfDue(clock.instant());
            changes.catchUp();
        });
    }

    void lease() {
        attempt("probing", bucket::probeWrites);
        attempt("leasing", pins::lease);
    }

    /** Removes what is left of channels that station.yaml no longer has, once their ids need not be known. */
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

    private boolean isAlone(AtomicInteger turns) {
        return turns.getAndIncrement() % TURNS_BETWEEN_LOOKS_ALONE != 0
                && problem().isEmpty()
                && kafka.isOnlyInstance();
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
