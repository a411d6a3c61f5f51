package io.ryry.service;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.ryry.input.BadInputException;
import io.ryry.input.FileStamp;
import io.ryry.input.Printable;
import io.ryry.keying.TransmitterFaults;
import io.ryry.wire.config.ChannelSettings;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.TransmitterConfig;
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
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Follows station.yaml for one service. It compares the file's attributes, since notifications do not cross every kind
 * of mount. Every service judges the file by the same rule, and no service may refuse more, so all take an edit or none
 * does. Thread-safe.
 *
 * @param <T> the sections that the service reads
 */
public final class StationWatch<T extends ChannelSettings> {
    private static final Logger LOG = Logger.getLogger(StationWatch.class);
    /** An editor may write in several steps, and the first half of a station.yaml is often valid too. */
    private static final Duration SETTLING = Duration.ofMillis(500);

    private final @Nullable Path file;
    private final StationFile parser;
    private final Class<T> sections;
    private final Clock clock;
    private final List<Consumer<T>> followers = new CopyOnWriteArrayList<>();
    private volatile T current;
    private volatile boolean bundled;
    private volatile @Nullable String problem;
    private FileStamp read;
    private FileStamp seen = FileStamp.ABSENT;
    private Instant writtenAt = Instant.EPOCH;

    /**
     * @param optional whether the bundled station runs until the file is made
     * @param sections {@link Station}, or one of the narrower types that it implements
     */
    public StationWatch(
            @Nullable Path file, boolean optional, Map<String, String> environment, Class<T> sections, Clock clock) {
        this.file = file;
        this.clock = clock;
        this.sections = sections;
        parser = new StationFile(environment);
        read = stamp();
        try {
            bundled = file == null || (optional && Files.notExists(file));
            current = judged(bundled ? null : file);
        } catch (BadInputException e) {
            // Quarkus reports this kind without a stack trace.
            throw new ConfigurationException(e.reason());
        }
    }

    /** The settings in force. */
    public T current() {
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

    /** The follower is called now and after each edit, one call at a time. It must not wait for long. */
    public synchronized void onChange(Consumer<T> follower) {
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
        T edited;
        try {
            if (read.size() == 0) {
                throw new BadInputException(path + " is empty");
            }
            edited = judged(path);
        } catch (BadInputException e) {
            problem = "the old settings stay in force: " + Printable.line(e.reason());
            LOG.warn(problem);
            return;
        }
        problem = null;
        bundled = false;
        LOG.infof("%s is in force", path);
        if (!edited.equals(current)) {
            current = edited;
            followers.forEach(follower -> follower.accept(edited));
        }
    }

    /** Variables in sources and the ports of this machine are left aside, since not every service can see them. */
    private T judged(@Nullable Path path) {
        for (TransmitterConfig transmitter :
                parser.withoutSecretSources().read(path).transmitters()) {
            TransmitterFaults.of(List.of(transmitter)).forEach(fault -> {
                throw new BadInputException(fault.reason());
            });
        }
        Station station = sections == Station.class
                ? parser.readDespiteSources(path)
                : parser.withoutSources().read(path);
        station.warnings().forEach(LOG::warn);
        return sections.cast(station);
    }

    private FileStamp stamp() {
        return file == null ? FileStamp.ABSENT : FileStamp.of(file);
    }
}
