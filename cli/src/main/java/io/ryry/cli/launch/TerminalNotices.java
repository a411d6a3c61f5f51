package io.ryry.cli.launch;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.cli.setup.Hardware;
import io.ryry.cli.station.Health;
import io.ryry.cli.station.ServiceReply;
import io.ryry.input.DiskSpace;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the person at the terminal of a refused edit, and when a source, a port or the disk's room is lost or back. */
final class TerminalNotices {
    private static final Pattern UNOPENED = Pattern.compile("cannot open (/[^;]*): ");
    private static final String STILL_OPENING = "has not been opened yet";
    private static final Duration OPENING_LIMIT = Duration.ofSeconds(15);

    private final Ports ports;
    private final Hardware hardware;
    private final Consumer<String> say;
    private final Map<String, String> sourceStates = new HashMap<>();
    private Set<String> transmitterProblems = Set.of();
    private String refusedEdit = "";
    private Room room = Room.ENOUGH;

    private enum Room {
        ENOUGH,
        LITTLE,
        NONE
    }

    TerminalNotices(Ports ports, Hardware hardware, Consumer<String> say) {
        this.ports = ports;
        this.hardware = hardware;
        this.say = say;
    }

    void note(DiskSpace disk) {
        Room now = disk.isFull() ? Room.NONE : disk.shortage().isPresent() ? Room.LITTLE : Room.ENOUGH;
        if (now != room) {
            say.accept(disk.shortage().map(words -> "Warning: " + words + ".").orElse("The disk has room again."));
        }
        room = now;
    }

    /** Waits until each transmitter has tried its port, and says which cannot start. Returns whether all could. */
    boolean awaitTransmitters() throws InterruptedException {
        long deadline = System.nanoTime() + OPENING_LIMIT.toNanos();
        String problem = portProblem();
        while (problem != null && problem.contains(STILL_OPENING) && System.nanoTime() - deadline < 0) {
            Thread.sleep(100);
            problem = portProblem();
        }
        if (problem == null) {
            return true;
        }
        transmitterProblems = Set.of(problem);
        say.accept("A transmitter cannot start, and will keep trying: " + withSuggestion(problem));
        return false;
    }

    private @Nullable String portProblem() {
        return transmitterHealth().problems().get("transmitters");
    }

    private Health transmitterHealth() {
        return Health.of(ports.url(StationProcess.TRANSMITTER), "/q/health/ready");
    }

    private String withSuggestion(String problem) {
        boolean missing = UNOPENED.matcher(problem).results().anyMatch(port -> !new File(port.group(1)).exists());
        return missing ? problem + "; " + hardware.suggestion() : problem;
    }

    /** Returns whether some source has yet to end its first attempt. */
    boolean look() {
        lookAtEdit();
        Health transmitter = transmitterHealth();
        if (transmitter.answers()) {
            Set<String> problems = new HashSet<>(transmitter.problems().values());
            problems.stream()
                    .filter(problem -> !transmitterProblems.contains(problem))
                    .forEach(problem -> say.accept("The transmitter is not ready: " + withSuggestion(problem)));
            if (problems.isEmpty() && !transmitterProblems.isEmpty()) {
                say.accept("The transmitter is ready again.");
            }
            transmitterProblems = problems;
        }
        try {
            boolean waiting = false;
            for (JsonNode source : ServiceReply.get(ports.url(StationProcess.FETCHER) + "/api/sources")
                    .json()) {
                waiting |= note(
                        source.path("id").asText(),
                        source.path("state").asText(),
                        source.path("lastError").asText(""));
            }
            return waiting;
        } catch (IOException e) {
            // The supervisor speaks for a fetcher that does not answer.
            return false;
        }
    }

    private void lookAtEdit() {
        Health fetcher = Health.of(ports.url(StationProcess.FETCHER), "/q/health/group/config");
        String now = fetcher.refusedEdit().orElse("");
        if (fetcher.answers() && !now.equals(refusedEdit)) {
            say.accept(now.isEmpty() ? "station.yaml is in force again." : now);
            refusedEdit = now;
        }
    }

    private boolean note(String id, String state, String error) {
        if (state.equals("waiting")) {
            return true;
        }
        String before = sourceStates.put(id, state);
        if (!state.equals(before)) {
            switch (state) {
                case "failing" -> say.accept("Source " + id + " could not be read, and will be tried again: " + error);
                case "off" ->
                    say.accept("Source " + id + " is off: it is not on this machine, and the station is offline.");
                default -> {
                    if (before != null) {
                        say.accept("Source " + id + " is back.");
                    }
                }
            }
        }
        return false;
    }
}
