package io.ryry.transmitter;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.ryry.service.OperatorToken;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.transmitter.telnet.TelnetServer;
import io.ryry.wire.config.Station;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** A telnet port for each transmitter. One that cannot be had is logged, and does not keep the station off the air. */
@Singleton
@Startup
public final class TelnetPorts {
    private static final Logger LOG = Logger.getLogger(TelnetPorts.class);

    private final String host;
    private final Map<String, TelnetServer> servers = new HashMap<>();

    TelnetPorts(
            Station station,
            Transmitters transmitters,
            OperatorToken token,
            @ConfigProperty(name = "ryry.telnet.host", defaultValue = "127.0.0.1") String host,
            @ConfigProperty(name = "ryry.telnet.port", defaultValue = "2323") int firstPort) {
        this.host = host;
        for (Transmitter transmitter : transmitters.all()) {
            int port = firstPort == 0 ? 0 : firstPort + station.transmitters().indexOf(transmitter.config());
            try {
                InetSocketAddress address = new InetSocketAddress(host, port);
                servers.put(transmitter.id(), new TelnetServer(transmitter, address, token::matches).start());
            } catch (IOException | IllegalArgumentException e) {
                LOG.errorf("%s has no telnet monitor, as %s:%d cannot be used: %s", transmitter.id(), host, port, e);
            }
        }
    }

    public Optional<String> address(String transmitter) {
        return Optional.ofNullable(servers.get(transmitter)).map(server -> host + ":" + server.port());
    }

    public int clients(String transmitter) {
        return Optional.ofNullable(servers.get(transmitter))
                .map(TelnetServer::clients)
                .orElse(0);
    }

    void stop(@Observes ShutdownEvent event) {
        servers.values().forEach(TelnetServer::close);
    }
}
