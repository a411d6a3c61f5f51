package io.ryry.transmitter.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.ryry.input.Options;
import io.ryry.keying.safety.Attempts;
import io.ryry.service.ProblemException;
import io.ryry.service.Problems;
import io.ryry.service.ServiceSettings;
import io.ryry.service.StationWatch;
import io.ryry.transmitter.TelnetPorts;
import io.ryry.transmitter.Transmitters;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.transmitter.playout.TransmitterStatus;
import io.ryry.transmitter.text.MonitorText;
import io.ryry.wire.config.TransmitterSettings;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** State and switches. Each change answers with the state that it leaves. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class TransmitterResource {
    private static final int MAX_TEXT_CHARS = 256 * 1024;

    public record TransmitterView(
            @JsonUnwrapped TransmitterStatus status,
            @Nullable String telnet,
            int telnetClients) {}

    public record StationInfo(String version, String callsign, String timezone, Instant now) {}

    /** The keys that {@link #chooseFormat} takes, for the OpenAPI document. Each may be left out. */
    record FormatRequest(String mode, double baud, double stop, String alphabet) {}

    private final Transmitters transmitters;
    private final TelnetPorts telnet;
    private final StationWatch<TransmitterSettings> station;
    private final ServiceSettings service;
    private final Clock clock;

    TransmitterResource(
            Transmitters transmitters,
            TelnetPorts telnet,
            StationWatch<TransmitterSettings> station,
            ServiceSettings service,
            Clock clock) {
        this.transmitters = transmitters;
        this.telnet = telnet;
        this.station = station;
        this.service = service;
        this.clock = clock;
    }

    @GET
    @Path("station")
    public StationInfo getStation() {
        return new StationInfo(
                service.version(),
                station.current().callsign(),
                station.current().timezone().getId(),
                clock.instant());
    }

    /** Changes nothing; it lets a client find out whether its token is right. */
    @POST
    @Path("login")
    public void logIn() {}

    @GET
    @Path("transmitters")
    public List<TransmitterView> listTransmitters() {
        return transmitters.all().stream().map(this::view).toList();
    }

    @GET
    @Path("transmitters/{id}")
    public TransmitterView getTransmitter(String id) {
        return view(transmitters.get(id));
    }

    @GET
    @Path("transmitters/{id}/text")
    public MonitorText.Excerpt getSentText(
            String id, @RestQuery @Schema(minimum = "0", maximum = "1000000000000000") long after) {
        return transmitters.get(id).sent().monitor().after(after, MAX_TEXT_CHARS);
    }

    @GET
    @Path("transmitters/{id}/keyboard")
    public MonitorText.Excerpt getTypedText(
            String id, @RestQuery @Schema(minimum = "0", maximum = "1000000000000000") long after) {
        return transmitters.get(id).inputs().menu().keyboard().monitor().after(after, MAX_TEXT_CHARS);
    }

    @POST
    @Path("stop")
    @Problems(507)
    public List<TransmitterView> stopAll() {
        // A thread each, so that one radio's hanging daemon does not keep another on the air.
        Map<String, CompletableFuture<Boolean>> stops = new LinkedHashMap<>();
        for (Transmitter one : transmitters.all()) {
            stops.put(
                    one.id(),
                    CompletableFuture.supplyAsync(
                            () -> Attempts.quietly(one.inputs().controls()::stop),
                            work -> new Thread(work, "stop-" + one.id()).start()));
        }
        List<String> unstored = stops.entrySet().stream()
                .filter(stop -> !stop.getValue().join())
                .map(Map.Entry::getKey)
                .toList();
        if (!unstored.isEmpty()) {
            throw new ProblemException(
                    507, "all are stopped, but a restart would release " + String.join(", ", unstored));
        }
        return listTransmitters();
    }

    @POST
    @Path("transmitters/{id}/stop")
    @Problems(507)
    public TransmitterView stop(String id) {
        return change(id, transmitters.get(id).inputs().controls()::stop, "stopped, but a restart would release it");
    }

    @POST
    @Path("transmitters/{id}/release")
    @Problems(507)
    public TransmitterView release(String id) {
        return change(id, transmitters.get(id).inputs().controls()::release, "still stopped");
    }

    @POST
    @Path("transmitters/{id}/disable")
    @Problems(507)
    public TransmitterView disable(String id) {
        return change(id, transmitters.get(id).inputs().controls()::disable, "disabled, but a restart would enable it");
    }

    @POST
    @Path("transmitters/{id}/enable")
    @Problems(507)
    public TransmitterView enable(String id) {
        return change(id, transmitters.get(id).inputs().controls()::enable, "still disabled");
    }

    @POST
    @Path("transmitters/{id}/identify")
    @Problems(409)
    public TransmitterView identify(String id) {
        Transmitter transmitter = transmitters.get(id);
        if (transmitter.state().isOffAir()) {
            throw new ProblemException(409, "cannot key in the state " + Options.name(transmitter.state()));
        }
        transmitter.inputs().controls().identify();
        return view(transmitter);
    }

    @PUT
    @Path("transmitters/{id}/format")
    public TransmitterView chooseFormat(String id, @Schema(implementation = FormatRequest.class) Options choice) {
        transmitters.get(id).inputs().formats().choose(choice);
        return getTransmitter(id);
    }

    @DELETE
    @Path("transmitters/{id}/format")
    public TransmitterView resetFormat(String id) {
        transmitters.get(id).inputs().formats().choose(Options.none());
        return getTransmitter(id);
    }

    private TransmitterView change(String id, Attempts.Step step, String ifUnstored) {
        try {
            step.run();
        } catch (IOException e) {
            throw Bodies.unstored(ifUnstored, e);
        }
        return getTransmitter(id);
    }

    private TransmitterView view(Transmitter transmitter) {
        return new TransmitterView(
                transmitter.status(), telnet.address(transmitter.id()).orElse(null), telnet.clients(transmitter.id()));
    }
}
