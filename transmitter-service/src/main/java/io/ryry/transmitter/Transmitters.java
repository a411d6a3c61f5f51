package io.ryry.transmitter;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.netty.util.concurrent.DefaultThreadFactory;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.scheduler.Scheduled;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.keying.CrashGuard;
import io.ryry.keying.LocalTransmitters;
import io.ryry.keying.TransmitterFaults;
import io.ryry.keying.itelex.TelexNetwork;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Time;
import io.ryry.keying.serial.PortOpener;
import io.ryry.order.NewsOutlet;
import io.ryry.service.ProblemException;
import io.ryry.service.ServiceSettings;
import io.ryry.service.StationWatch;
import io.ryry.transmitter.menu.RecentNews;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.transmitter.playout.TransmitterAssembly;
import io.ryry.transmitter.playout.TransmitterThreads;
import io.ryry.wire.Frame;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.TransmitterConfig;
import io.ryry.wire.config.TransmitterSettings;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The transmitters that run on this machine. After an edit of station.yaml, one whose settings have changed finishes its
 * line, unkeys, and is built anew on its journal. The others notice nothing.
 */
@Singleton
@Startup(0)
public final class Transmitters {
    private static final Logger LOG = Logger.getLogger(Transmitters.class);

    private final StationWatch<TransmitterSettings> station;
    private final LocalTransmitters local;
    private final Path data;
    private final Time time;
    private final TransmitterAssembly assembly;
    private final RecentNews recent;
    private final CrashGuard guard = new CrashGuard(List.of());
    private final Map<String, TransmitterThreads> running = new LinkedHashMap<>();
    private final List<Consumer<List<Transmitter>>> followers = new CopyOnWriteArrayList<>();
    private final ExecutorService changes =
            Executors.newSingleThreadExecutor(new DefaultThreadFactory("settings", true));
    private volatile List<TransmitterThreads> all = List.of();
    private volatile @Nullable String guardProblem;
    private volatile @Nullable String startProblem;
    private boolean stopped;

    @Inject
    Transmitters(
            StationWatch<TransmitterSettings> station,
            ServiceSettings service,
            Clock clock,
            @ConfigProperty(name = "ryry.transmitters") Optional<String> ids) {
        this(station, service.data(), Time.real(clock), TelexNetwork.real(service.offline()), ids);
    }

    Transmitters(
            StationWatch<TransmitterSettings> station,
            Path data,
            Time time,
            TelexNetwork network,
            Optional<String> ids) {
        this.assembly = new TransmitterAssembly(time, PortOpener.REAL, network);
        this.station = station;
        this.data = data;
        this.time = time;
        this.local = new LocalTransmitters(ids.orElse(""));
        // Every channel is kept, so that a menu has news as soon as it is switched on. No id starts with a point.
        recent = new RecentNews(
                data.resolve(".menu"),
                id -> station.current().channels().stream()
                        .anyMatch(channel -> channel.id().equals(id)),
                time::now);
        // A station that starts as a whole may have news before this service is up, and that is no backlog.
        Instant started =
                time.now().minusMillis(ManagementFactory.getRuntimeMXBean().getUptime());
        TransmitterSettings first = station.current();
        try {
            // Before any port is opened: a second opening of one would key the radio on it.
            local.obstacle(first).ifPresent(reason -> {
                throw new BadInputException(reason);
            });
            List<Transmitter> opened = local.of(first).stream()
                    .map(config -> open(config, first.timezone(), started))
                    .toList();
            opened.forEach(transmitter -> transmitter.inputs().hold().awaitKafka());
            start(opened, first);
        } catch (BadInputException e) {
            throw new ConfigurationException(e.reason());
        }
        station.onChange(edited -> followSoon());
    }

    public List<Transmitter> all() {
        return all.stream().map(TransmitterThreads::transmitter).toList();
    }

    /** What the keyboard menu offers, on any channel of the station. */
    public RecentNews recentNews() {
        return recent;
    }

    /** The follower is called now, and whenever a transmitter has come, gone or been built anew. */
    public synchronized void onChange(Consumer<List<Transmitter>> follower) {
        follower.accept(all());
        followers.add(follower);
    }

    /** For every frame that Kafka brings. */
    synchronized void accept(Frame frame) throws IOException {
        NewsOutlet.deliver(
                frame,
                Stream.concat(all().stream().map(one -> expecting(frame, one)), Stream.of(recent))
                        .toList());
    }

    /** For a frame that only some have missed. */
    synchronized void accept(Frame frame, Set<String> missedBy) throws IOException {
        NewsOutlet.deliver(
                frame,
                all().stream()
                        .filter(one -> missedBy.contains(one.id()))
                        .map(one -> expecting(frame, one))
                        .toList());
    }

    /** Makes all that has been accepted outlive a power cut. */
    void sync() throws IOException {
        synchronized (this) {
            for (Transmitter transmitter : all()) {
                transmitter.journal().sync();
            }
        }
        recent.save();
    }

    /** One that is still finishing its line after an edit already takes the news that its new settings ask for. */
    private NewsOutlet expecting(Frame frame, Transmitter transmitter) {
        return transmitter.expecting(
                frame,
                station.current().transmitters().stream()
                        .filter(config -> config.id().equals(transmitter.id()))
                        .findFirst()
                        .orElse(transmitter.config()));
    }

    public Transmitter get(String id) {
        return all().stream()
                .filter(transmitter -> transmitter.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new ProblemException(404, "no transmitter " + Printable.quote(id) + " runs here"));
    }

    /** Why an added transmitter cannot start, or a radio would stay keyed if this process were killed now. */
    Optional<String> problem() {
        return Optional.ofNullable(startProblem).or(() -> Optional.ofNullable(guardProblem));
    }

    boolean isBroken() {
        return all.stream().anyMatch(TransmitterThreads::isBroken);
    }

    synchronized void stop(@Observes ShutdownEvent event) {
        stopped = true;
        all.forEach(TransmitterThreads::close);
        guard.dismiss(all().stream().noneMatch(one -> one.status().keyed()));
    }

    @Scheduled(every = "5s", concurrentExecution = SKIP)
    void retry() {
        keepGuard();
        if (startProblem != null) {
            followSoon();
        }
    }

    private void followSoon() {
        changes.execute(this::follow);
    }

    /** Runs after an edit, and again each time that a transmitter has retired. */
    private synchronized void follow() {
        if (stopped) {
            return;
        }
        TransmitterSettings edited = station.current();
        List<TransmitterConfig> wanted = local.of(edited);
        for (TransmitterThreads threads : running.values()) {
            if (!wanted.contains(threads.transmitter().config())
                    || !threads.transmitter().zone().equals(edited.timezone())) {
                threads.retire(this::followSoon);
            }
        }
        List<Transmitter> fresh = new ArrayList<>();
        String problem = local.obstacle(edited).orElse(null);
        for (TransmitterConfig config : wanted) {
            TransmitterThreads former = running.get(config.id());
            try {
                if (former == null && hasFreePorts(config, wanted)) {
                    fresh.add(open(config, edited.timezone(), time.now()));
                } else if (former != null && former.hasRetired() && hasFreePorts(config, wanted)) {
                    former.end();
                    fresh.add(open(config, edited.timezone(), time.now()));
                    LOG.infof("%s runs with its new settings", config.id());
                }
            } catch (BadInputException e) {
                problem = config.id() + ": " + e.reason();
            }
        }
        startProblem = problem;
        fresh.forEach(this::keepOffTheAir);
        // Until the edit is fully in force, one that it drops may be mistyped or renamed, and keeps its news and stop.
        List<TransmitterConfig> built = Stream.concat(fresh.stream(), all().stream())
                .map(Transmitter::config)
                .toList();
        if (problem == null && built.containsAll(wanted)) {
            List.copyOf(running.keySet()).stream()
                    .filter(id -> wanted.stream().map(TransmitterConfig::id).noneMatch(id::equals))
                    .forEach(this::remove);
        }
        start(fresh, edited);
    }

    private void remove(String id) {
        TransmitterThreads threads = running.get(id);
        if (threads != null && threads.hasRetired()) {
            running.remove(id);
            threads.close();
            // Its metrics and its telnet port go before the routes say that it has gone.
            List<Transmitter> rest =
                    all().stream().filter(one -> running.containsKey(one.id())).toList();
            followers.forEach(follower -> follower.accept(rest));
            LOG.infof("%s has been removed; its queue is kept for its return", id);
        }
    }

    /** A radio that the operator has taken off the air must not key because an edit gives it another name. */
    private void keepOffTheAir(Transmitter fresh) {
        for (Transmitter former : all()) {
            if (clash(former.config(), fresh.config())) {
                Attempts.quietly(
                        () -> fresh.inputs().controls().holdLike(former.inputs().controls()));
            }
        }
    }

    /**
     * An edit may hand a port from one transmitter to another, and the first may still be finishing its line. Where it gives
     * one port to two, neither takes it anew, and their news waits.
     */
    private boolean hasFreePorts(TransmitterConfig config, List<TransmitterConfig> wanted) {
        return Stream.concat(
                        wanted.stream(),
                        running.values().stream()
                                .filter(threads -> !threads.hasRetired())
                                .map(threads -> threads.transmitter().config()))
                .noneMatch(other -> clash(other, config));
    }

    private static boolean clash(TransmitterConfig one, TransmitterConfig other) {
        return !one.id().equals(other.id())
                && !TransmitterFaults.of(List.of(one, other)).isEmpty();
    }

    private Transmitter open(TransmitterConfig config, ZoneId zone, Instant added) {
        Path folder = data.resolve(config.id());
        TransmitterThreads former = running.get(config.id());
        try {
            return former == null
                    ? assembly.open(config, zone, folder, added)
                    : assembly.successor(former.transmitter(), config, zone, folder);
        } catch (IOException e) {
            throw new BadInputException("cannot keep a journal in " + folder + ": " + e);
        }
    }

    /** The crash guard and the emergency stop know of each before it can key. */
    private void start(List<Transmitter> fresh, TransmitterSettings settings) {
        List<TransmitterThreads> threads =
                fresh.stream().map(one -> new TransmitterThreads(one, time)).toList();
        threads.forEach(one -> running.put(one.transmitter().id(), one));
        List<String> order =
                settings.transmitters().stream().map(TransmitterConfig::id).toList();
        all = running.values().stream()
                .sorted(Comparator.comparingInt(
                        one -> order.indexOf(one.transmitter().id())))
                .toList();
        Attempts.quietly(
                () -> guard.follow(all().stream().map(Transmitter::config).toList()));
        keepGuard();
        fresh.forEach(one -> warn(one.config()));
        fresh.forEach(one -> one.inputs().menu().offer(recent));
        threads.forEach(TransmitterThreads::start);
        followers.forEach(follower -> follower.accept(all()));
    }

    private void keepGuard() {
        try {
            guardProblem = guard.keepRunning() ? null : "the crash guard has died, and is being started again";
        } catch (IOException e) {
            guardProblem = "the crash guard cannot start: " + e.getMessage();
        }
        if (guardProblem != null) {
            LOG.warn(guardProblem);
        }
    }

    private static void warn(TransmitterConfig config) {
        boolean identifies =
                config.identify().every() != null || config.identify().atEnd();
        if (config.keyer().hasHardware()
                && identifies
                && config.identify().text().contains(Station.NO_CALLSIGN)) {
            LOG.warnf("%s identifies as %s; set station.callsign", config.id(), Station.NO_CALLSIGN);
        }
    }
}
