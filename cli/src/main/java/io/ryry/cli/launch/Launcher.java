package io.ryry.cli.launch;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.cli.setup.Hardware;
import io.ryry.cli.station.Endpoints;
import io.ryry.cli.station.ServiceReply;
import io.ryry.input.BadInputException;
import io.ryry.input.DiskSpace;
import io.ryry.input.FileStamp;
import io.ryry.input.Printable;
import io.ryry.wire.config.Station;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code ryry up}: starts the station, says where it is, and stays until it is stopped. */
public final class Launcher {
    private static final long LOG_BYTES = 8L * 1024 * 1024;
    private static final Duration ORPHANS_GONE = Duration.ofSeconds(5);
    private static final Duration NOTICES_EVERY = Duration.ofSeconds(20);
    /** The services take or refuse an edit within seconds. */
    private static final Duration EDIT_TAKES = Duration.ofSeconds(10);

    private final Request request;
    private final Station station;
    private final DataFolder data;
    private final Ports ports;
    private final PrintWriter err;
    private final Supervisor supervisor;
    private Map<String, String> telnet = new LinkedHashMap<>();

    /** What the user asked for; with no config the bundled station runs. */
    public record Request(@Nullable Path config, Path data, int port, boolean offline, boolean audio) {
        /** The file that the services follow, even if it has yet to be made. */
        Path file() {
            return Objects.requireNonNullElse(config, Path.of("station.yaml")).toAbsolutePath();
        }

        List<StationProcess> parts() {
            return Arrays.stream(StationProcess.values())
                    .filter(part -> audio || (part != StationProcess.AUDIO && part != StationProcess.S3))
                    .toList();
        }
    }

    private Launcher(Request request, Station station, DataFolder data, PrintWriter err)
            throws IOException, InterruptedException {
        this.request = request;
        this.station = station;
        this.data = data;
        this.err = err;
        this.ports = new Ports(request.port(), station.transmitters().size());
        station.transmitters()
                .forEach(transmitter -> telnet.put(transmitter.id(), Ports.HOST + ":" + ports.telnet(telnet.size())));
        claimPorts();
        Installation installation = Installation.find();
        ClassArchives archives = new ClassArchives(installation, request.parts(), data.root(), this::say);
        ProcessCommands commands = new ProcessCommands(installation, data, ports, request);
        List<ChildProcess> children = new ArrayList<>();
        for (StationProcess part : request.parts()) {
            children.add(new ChildProcess(
                    part, commands.of(part, archives.of(part)), new RollingLog(data.log(part), LOG_BYTES)));
        }
        this.supervisor = new Supervisor(children, ports, this::say);
    }

    public static void run(Request request, Station station, PrintWriter out, PrintWriter err)
            throws IOException, InterruptedException {
        try (DataFolder data = DataFolder.open(request.data())) {
            Launcher launcher = new Launcher(request, station, data, err);
            launcher.say("Starting " + (request.config() == null ? "the bundled station" : request.config())
                    + " with its data in " + data.root());
            launcher.serve(out);
        } catch (IOException e) {
            DiskSpace disk = DiskSpace.of(request.data());
            throw disk.isFull() ? new IOException(disk.shortage().orElseThrow() + ": " + e.getMessage(), e) : e;
        }
    }

    private void serve(PrintWriter out) throws IOException, InterruptedException {
        Thread onSignal = new Thread(this::stopOnSignal, "stop");
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            supervisor.start(() -> data.space().isFull());
            if (!supervisor.isStopping()) {
                data.announce(endpoints());
                TerminalNotices notices = new TerminalNotices(ports, Hardware.THIS_MACHINE, this::say);
                say(
                        notices.awaitTransmitters()
                                ? "On the air. Ctrl-C stops the station."
                                : "The rest of the station is running. Ctrl-C stops the station.");
                greet(out);
                // What the start has left behind would otherwise stay for as long as the station runs.
                System.gc();
                supervise(notices);
            }
        } finally {
            if (supervisor.isStopping()) {
                onSignal.join();
            }
            Runtime.getRuntime().removeShutdownHook(onSignal);
            supervisor.stop();
        }
    }

    private void supervise(TerminalNotices notices) throws InterruptedException {
        long nextNotices = System.nanoTime();
        while (!supervisor.isStopping()) {
            notices.note(data.space());
            boolean changed = supervisor.tick();
            if (System.nanoTime() - nextNotices >= 0 || isJustEdited()) {
                changed |= followTelnet();
                nextNotices = System.nanoTime() + (notices.look() ? 0 : NOTICES_EVERY.toNanos());
            }
            if (changed) {
                try {
                    data.announce(endpoints());
                } catch (IOException e) {
                    say(Endpoints.FILE + " cannot be written: " + e.getMessage());
                }
            }
        }
    }

    private boolean isJustEdited() {
        Instant edited = FileStamp.of(request.file()).changed();
        return Duration.between(edited, Instant.now()).abs().compareTo(EDIT_TAKES) < 0;
    }

    /** Ctrl-C is how a station is meant to end, so it ends with status 0. */
    private void stopOnSignal() {
        say("Stopping.");
        try {
            supervisor.stop();
            data.withdraw();
        } catch (IOException | InterruptedException e) {
            say("The station did not stop cleanly: " + e);
            Runtime.getRuntime().halt(1);
        }
        Runtime.getRuntime().halt(0);
    }

    /** An endpoints.json left behind means a killed launcher, whose children need a moment to follow it. */
    private void claimPorts() throws IOException, InterruptedException {
        long patience = System.nanoTime() + (data.withdraw() ? ORPHANS_GONE.toNanos() : 0);
        while (ports.obstacle().isPresent() && System.nanoTime() - patience < 0) {
            Thread.sleep(100);
        }
        ports.obstacle().ifPresent(obstacle -> {
            throw new BadInputException(obstacle);
        });
    }

    private Endpoints endpoints() throws IOException {
        Map<String, Endpoints.Http> services = new LinkedHashMap<>();
        request.parts().stream()
                .filter(StationProcess::isService)
                .forEach(part ->
                        services.put(part.toString(), new Endpoints.Http(ports.url(part), supervisor.pid(part))));
        return new Endpoints(
                Endpoints.VERSION,
                services,
                new Endpoints.Broker(ports.address(StationProcess.KAFKA), supervisor.pid(StationProcess.KAFKA)),
                request.audio()
                        ? new Endpoints.Http(ports.url(StationProcess.S3), supervisor.pid(StationProcess.S3))
                        : null,
                telnet,
                data.tokenFile().toString());
    }

    /** Returns whether an edit of station.yaml has changed the telnet ports. */
    private boolean followTelnet() {
        Map<String, String> before = telnet;
        try {
            JsonNode states = ServiceReply.get(ports.url(StationProcess.TRANSMITTER) + "/api/transmitters")
                    .json();
            if (states.isArray()) {
                telnet = new LinkedHashMap<>();
                states.valueStream()
                        .filter(state -> state.hasNonNull("telnet"))
                        .forEach(state -> telnet.put(
                                state.path("id").asText(), state.path("telnet").asText()));
            }
        } catch (IOException e) {
            // The supervisor speaks for a service that does not answer.
        }
        return !telnet.equals(before);
    }

    private void greet(PrintWriter out) throws IOException {
        String audio = ports.url(StationProcess.AUDIO);
        String row = "  %-11s %s%n";
        if (request.audio()) {
            out.printf(row, "Listen", audio + "/");
            station.channels()
                    .forEach(channel ->
                            out.printf(row, channel.id(), audio + "/channels/" + channel.id() + "/latest.wav"));
            out.printf(row, "Signal lab", audio + "/lab");
        }
        out.printf(row, "Newsroom", ports.url(StationProcess.FETCHER) + "/");
        out.printf(row, "Console", ports.url(StationProcess.TRANSMITTER) + "/");
        telnet.forEach((id, address) -> out.printf(row, id, "telnet " + address.replace(':', ' ')));
        out.printf(row, "Token", data.tokenFile());
    }

    private void say(String message) {
        err.println(Printable.line(message));
    }
}
