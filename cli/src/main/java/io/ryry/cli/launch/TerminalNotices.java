package io.ryry.cli.launch;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.cli.station.Health;
import io.ryry.cli.station.ServiceReply;
import io.ryry.input.DiskSpace;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Tells the person at the terminal when a source, a transmitter's port or the disk's room is lost, and when it is back. */
final class TerminalNotices {
    private final Ports ports;
    private final Consumer<String> say;
    private final Map<String, String> sourceStates = new HashMap<>();
    private Set<String> transmitterProblems = Set.of();
    private Room room = Room.ENOUGH;

    private enum Room {
        ENOUGH,
        LITTLE,
        NONE
    }

    TerminalNotices(Ports ports, Consumer<String> say) {
        this.ports = ports;
        this.say = say;
    }

    void note(DiskSpace disk) {
        Room now = disk.isFull() ? Room.NONE : disk.shortage().isPresent() ? Room.LITTLE : Room.ENOUGH;
        if (now != room) {
            say.accept(disk.shortage().map(words -> "Warning: " + words + ".").orElse("The disk has room again."));
        }
        room = now;
    }

    /** Returns whether some source has yet to end its first attempt. */
    boolean look() {
        Health transmitter = Health.of(ports.url(StationProcess.TRANSMITTER), "/q/health/ready");
        if (transmitter.answers()) {
            Set<String> problems = new HashSet<>(transmitter.problems().values());
            problems.stream()
                    .filter(problem -> !transmitterProblems.contains(problem))
                    .forEach(problem -> say.accept("The transmitter is not ready: " + problem));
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
