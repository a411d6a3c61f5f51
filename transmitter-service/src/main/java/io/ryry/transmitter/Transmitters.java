package io.ryry.transmitter;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.scheduler.Scheduled;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.keying.CrashGuard;
import io.ryry.keying.keyer.KeyerTiming;
import io.ryry.keying.safety.Time;
import io.ryry.keying.serial.PortOpener;
import io.ryry.modem.LineFormat;
import io.ryry.service.ProblemException;
import io.ryry.service.ServiceSettings;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.transmitter.playout.TransmitterThreads;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.TransmitterConfig;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The transmitters that run on this machine. */
@Singleton
@Startup
public final class Transmitters {
    private static final Logger LOG = Logger.getLogger(Transmitters.class);

    private final List<Transmitter> all;
    private final CrashGuard guard;
    private volatile @Nullable String guardProblem;
    private final List<TransmitterThreads> threads;

    Transmitters(
            Station station,
            ServiceSettings service,
            Clock clock,
            @ConfigProperty(name = "ryry.transmitters") Optional<String> ids) {
        List<Transmitter> opened = new ArrayList<>();
        Time time = Time.real(clock);
        // A station that starts as a whole may have news before this service is up, and that is no backlog.
        Instant started =
                clock.instant().minusMillis(ManagementFactory.getRuntimeMXBean().getUptime());
        List<TransmitterConfig> configs = chosen(station, ids);
        check(configs);
        for (TransmitterConfig config : configs) {
            Path folder = service.data().resolve(config.id());
            try {
                opened.add(new Transmitter(config, station.timezone(), folder, time, PortOpener.REAL, started));
            } catch (BadInputException e) {
                throw new ConfigurationException(e.reason());
            } catch (IOException e) {
                throw new ConfigurationException("cannot keep a journal in " + folder + ": " + e);
            }
            warn(config);
        }
        all = List.copyOf(opened);
        guard = new CrashGuard(configs);
        keepGuard();
        all.forEach(transmitter -> transmitter.hold().awaitKafka());
        threads = all.stream()
                .map(transmitter -> new TransmitterThreads(transmitter, time).start())
                .toList();
    }

    public List<Transmitter> all() {
        return all;
    }

    public Transmitter get(String id) {
        return all.stream()
                .filter(transmitter -> transmitter.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new ProblemException(404, "no transmitter " + Printable.quote(id) + " runs here"));
    }

    /** Why a radio would stay keyed if this process were killed now. */
    Optional<String> guardProblem() {
        return Optional.ofNullable(guardProblem);
    }

    boolean isBroken() {
        return threads.stream().anyMatch(TransmitterThreads::isBroken);
    }

    void stop(@Observes ShutdownEvent event) {
        threads.forEach(TransmitterThreads::close);
        guard.dismiss(all.stream().noneMatch(one -> one.status().keyed()));
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void keepGuard() {
        try {
            guardProblem = guard.keepRunning() ? null : "the crash guard has died, and is being started again";
        } catch (IOException e) {
            guardProblem = "the crash guard cannot start: " + e.getMessage();
        }
        if (guardProblem != null) {
            LOG.warn(guardProblem);
        }
    }

    static List<TransmitterConfig> chosen(Station station, Optional<String> ids) {
        List<String> known =
                station.transmitters().stream().map(TransmitterConfig::id).toList();
        List<String> wanted = ids.filter(text -> !text.isBlank())
                .map(text ->
                        Arrays.stream(text.split(",", -1)).map(String::strip).toList())
                .orElse(known);
        for (String id : wanted) {
            if (!known.contains(id)) {
                throw new ConfigurationException(
                        "RYRY_TRANSMITTERS: " + Printable.quote(id) + " is not one of " + String.join(", ", known));
            }
        }
        return station.transmitters().stream()
                .filter(config -> wanted.contains(config.id()))
                .toList();
    }

    /** Before any port is opened: a second opening of one would key the radio on it. */
    static void check(List<TransmitterConfig> configs) {
        Map<String, String> owners = new HashMap<>();
        for (TransmitterConfig config : configs) {
            LineFormat channel = config.channel().format();
            new KeyerTiming(config, channel).refusal(channel).ifPresent(reason -> {
                throw new ConfigurationException(config.id() + " cannot carry channel "
                        + config.channel().id() + ": " + reason);
            });
            for (String port : config.keyer().ports()) {
                claim(owners, device(port).toString(), port, config);
            }
            PttConfig ptt = config.ptt();
            if (ptt.by() == PttConfig.By.RIGCTLD && config.keyer().type() != KeyerConfig.Type.PAPER) {
                String daemon = "rigctld at " + ptt.rigctldHost() + ":" + ptt.rigctldPort();
                claim(owners, daemon, daemon, config);
            }
        }
    }

    private static void claim(Map<String, String> owners, String device, String shown, TransmitterConfig config) {
        String owner = owners.putIfAbsent(device, config.id());
        if (owner != null) {
            throw new ConfigurationException(owner + " and " + config.id() + " both use " + shown);
        }
    }

    private static Path device(String port) {
        try {
            return Path.of(port).toRealPath();
        } catch (IOException unplugged) {
            return Path.of(port);
        }
    }

    private static void warn(TransmitterConfig config) {
        if (config.keyer().type() == KeyerConfig.Type.PAPER) {
            return;
        }

        if (config.identify().text().contains(Station.NO_CALLSIGN)) {
            LOG.warnf("%s identifies as %s; set station.callsign", config.id(), Station.NO_CALLSIGN);
        }
    }
}
