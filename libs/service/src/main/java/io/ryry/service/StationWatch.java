package io.ryry.service;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.ryry.input.BadInputException;
import io.ryry.input.FileStamp;
import io.ryry.input.Printable;
import io.ryry.keying.TransmitterFaults;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.TransmitterConfig;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Follows station.yaml, which RYRY_CONFIG names. It compares the file's attributes every two seconds, since
 * notifications do not cross every kind of mount. Only the fetcher sees the sources. Thread-safe.
 */
@Singleton
@Startup(0)
public final class StationWatch {
    private static final Logger LOG = Logger.getLogger(StationWatch.class);
    /** An editor may write in several steps, and the first half of a station.yaml is often valid too. */
    private static final Duration SETTLING = Duration.ofMillis(500);

    private final @Nullable Path file;
    private final StationFile reader;
    private final StationFile proofreader;
    private final Clock clock;
    private final List<Consumer<Station>> checks = new CopyOnWriteArrayList<>();
    private final List<Consumer<Station>> followers = new CopyOnWriteArrayList<>();
    private volatile Station current;
    private volatile boolean bundled;
    private volatile @Nullable String problem;
    private FileStamp read;
    private FileStamp seen = FileStamp.ABSENT;
    private Instant writtenAt = Instant.EPOCH;

    @Inject
    StationWatch(
            @ConfigProperty(name = "ryry.config") Optional<String> file,
            @ConfigProperty(name = "ryry.config-optional", defaultValue = "false") boolean optional,
            ServiceSettings service,
            Clock clock) {
        this(
                file.map(Path::of).orElse(null),
                optional,
                System.getenv(),
                service.name().equals("fetcher"),
                clock);
    }

    /** @param optional whether the bundled station runs until the file is made */
    public StationWatch(
            @Nullable Path file, boolean optional, Map<String, String> environment, boolean withSources, Clock clock) {
        this.file = file;
        this.clock = clock;
        StationFile whole = new StationFile(environment);
        reader = withSources ? whole : whole.withoutSources();
        proofreader = withSources ? whole : whole.withoutSecretSources();
        read = stamp();
        try {
            bundled = file == null || (optional && Files.notExists(file));
            current = reader.read(bundled ? null : file);
        } catch (BadInputException e) {
            // Quarkus reports this kind without a stack trace.
            throw new ConfigurationException(e.reason());
        }
        current.warnings().forEach(LOG::warn);
    }

    /** The settings in force. */
    public Station current() {
        return current;
    }

    /** Empty for the bundled station. */
    public Optional<Path> file() {
        return Optional.ofNullable(bundled ? null : file);
    }

    /** Why the file, as it is now, is not in force. */
    public Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    /** Lets the service refuse an edit, by throwing {@link BadInputException}, before anything follows it. */
    public void beforeChange(Consumer<Station> check) {
        checks.add(check);
    }

    /** The follower is called now and after each edit, one call at a time. It must not wait for long. */
    public synchronized void onChange(Consumer<Station> follower) {
        follower.accept(current);
        followers.add(follower);
    }

    /** Takes an edit at once, for a caller that knows it to be complete. */
    public synchronized void check() {
        FileStamp now = stamp();
        if (file != null && !now.equals(read)) {
            read = now;
            take(file);
        }
    }

    void start(@Observes StartupEvent event, Timers timers) {
        timers.every(Duration.ofSeconds(2), "station-file", this::look);
    }

    /** Takes an edit that has settled. */
    public synchronized void look() {
        if (!stamp().equals(read) && isSettled()) {
            check();
        }
    }

    /** All services count from the file's own time, so none takes an edit while another would still wait. */
    public synchronized boolean isSettled() {
        FileStamp stamp = stamp();
        Instant now = clock.instant();
        if (!stamp.equals(seen)) {
            seen = stamp;
            writtenAt = !stamp.equals(FileStamp.ABSENT) && stamp.changed().isBefore(now) ? stamp.changed() : now;
        }
        return Duration.between(writtenAt, now).abs().compareTo(SETTLING) >= 0;
    }

    private void take(Path path) {
        Station edited;
        try {
            if (read.size() == 0) {
                throw new BadInputException(path + " is empty");
            }
            // An edit must be taken by all services or by none, so each also looks for the faults that stop another.
            for (TransmitterConfig transmitter : proofreader.read(path).transmitters()) {
                TransmitterFaults.of(List.of(transmitter)).forEach(fault -> {
                    throw new BadInputException(fault.reason());
                });
            }
            edited = reader.read(path);
            checks.forEach(check -> check.accept(edited));
        } catch (BadInputException e) {
            problem = "the old settings stay in force: " + Printable.line(e.reason());
            LOG.warn(problem);
            return;
        }
        problem = null;
        bundled = false;
        LOG.infof("%s is in force", path);
        edited.warnings().forEach(LOG::warn);
        if (!edited.equals(current)) {
            current = edited;
            followers.forEach(follower -> follower.accept(edited));
        }
    }

    private FileStamp stamp() {
        return file == null ? FileStamp.ABSENT : FileStamp.of(file);
    }
}
