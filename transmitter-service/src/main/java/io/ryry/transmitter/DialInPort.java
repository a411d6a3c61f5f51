package io.ryry.transmitter;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import io.ryry.keying.safety.Time;
import io.ryry.service.StationWatch;
import io.ryry.transmitter.telex.DialInServer;
import io.ryry.wire.config.TransmitterSettings;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The port for i-Telex callers. One that cannot be had is logged, and does not keep the station off the air. */
@Singleton
@Startup
final class DialInPort {
    private final DialInServer server;

    DialInPort(
            StationWatch<TransmitterSettings> station,
            Transmitters transmitters,
            Clock clock,
            MeterRegistry registry,
            @ConfigProperty(name = "ryry.dial-in.host", defaultValue = "127.0.0.1") String host)
            throws IOException {
        server = new DialInServer(station.current(), host, transmitters.recentNews(), Time.real(clock)).start();
        station.onChange(server::follow);
        Gauge.builder("ryry.dial.in.callers", server, DialInServer::callers).register(registry);
        Gauge.builder("ryry.dial.in.listening", server, one -> one.isListening() ? 1 : 0)
                .register(registry);
    }

    void stop(@Observes ShutdownEvent event) {
        server.close();
    }
}
