package io.ryry.transmitter;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.ryry.service.OperatorToken;
import io.ryry.service.StationWatch;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.transmitter.telnet.TelnetServer;
import io.ryry.wire.config.DialInConfig;
import io.ryry.wire.config.TransmitterConfig;
import io.ryry.wire.config.TransmitterSettings;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** A telnet port for each transmitter. One that cannot be had is logged, and does not keep the station off the air. */
@Singleton
@Startup
public final class TelnetPorts {
    private static final Logger LOG = Logger.getLogger(TelnetPorts.class);

    private final String host;
    private final int firstPort;
    private final StationWatch<TransmitterSettings> station;
    private final OperatorToken token;
    private final Map<String, TelnetServer> servers = new ConcurrentHashMap<>();
    /** A transmitter keeps its port for as long as the service runs, wherever an edit moves it in the list. */
    private final Map<String, Integer> ports = new HashMap<>();

    TelnetPorts(
            StationWatch<TransmitterSettings> station,
            Transmitters transmitters,
            OperatorToken token,
            @ConfigProperty(name = "ryry.telnet.host", defaultValue = "127.0.0.1") String host,
            @ConfigProperty(name = "ryry.telnet.port", defaultValue = "2323") int firstPort) {
        this.station = station;
        this.token = token;
        this.host = host;
        this.firstPort = firstPort;
        transmitters.onChange(this::follow);
    }

    public Optional<String> address(String transmitter) {
        return Optional.ofNullable(servers.get(transmitter)).map(server -> host + ":" + server.port());
    }

    public int clients(String transmitter) {
        return Optional.ofNullable(servers.get(transmitter))
                .map(TelnetServer::clients)
                .orElse(0);
    }

    private void follow(List<Transmitter> running) {
        for (TelnetServer server : List.copyOf(servers.values())) {
            if (!running.contains(server.transmitter())) {
                servers.remove(server.transmitter().id());
                server.close();
            }
        }
        running.stream().filter(one -> !servers.containsKey(one.id())).forEach(this::serve);
    }

    private void serve(Transmitter transmitter) {
        int port = firstPort == 0 ? 0 : ports.computeIfAbsent(transmitter.id(), this::freePort);
        try {
            servers.put(
                    transmitter.id(),
                    new TelnetServer(transmitter, new InetSocketAddress(host, port), token::matches).start());
        } catch (IOException | IllegalArgumentException e) {
            LOG.errorf("%s has no telnet monitor, as %s:%d cannot be used: %s", transmitter.id(), host, port, e);
        }
    }

    private int freePort(String id) {
        int port = firstPort
                + station.current().transmitters().stream()
                        .map(TransmitterConfig::id)
                        .toList()
                        .indexOf(id);
        DialInConfig dialIn = station.current().dialIn();
        while (port < firstPort || ports.containsValue(port) || (dialIn != null && port == dialIn.port())) {
            port++;
        }
        return port;
    }

    void stop(@Observes ShutdownEvent event) {
        servers.values().forEach(TelnetServer::close);
    }
}
