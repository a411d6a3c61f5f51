package io.ryry.cli.station;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.ryry.input.Durations;
import io.ryry.input.Printable;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The whole station on one screen: services, sources, channels and transmitters. */
public final class StatusReport {
    private static final long DAY = 86_400;
    private static final String NONE = "-";

    private final Endpoints endpoints;
    private final Map<String, Metrics> metrics = new HashMap<>();
    private final Set<String> refusals = new LinkedHashSet<>();
    private boolean well = true;

    public StatusReport(Endpoints endpoints) {
        this.endpoints = endpoints;
    }

    /** Returns whether every service is live and ready. A failing source is shown, but does not count. */
    public boolean print(PrintWriter out) {
        String gap = "";
        for (TerminalTable table : List.of(services(), sources(), channels(), transmitters())) {
            if (!table.isEmpty()) {
                out.print(gap);
                table.print(out);
                gap = System.lineSeparator();
            }
        }
        for (String refusal : refusals) {
            // The audio service gives only the first words of what the others say.
            if (refusals.stream().noneMatch(other -> other.startsWith(refusal + ":"))) {
                out.println();
                out.println(Printable.line(refusal));
            }
        }
        return well;
    }

    private TerminalTable services() {
        TerminalTable table = new TerminalTable("SERVICE", "STATE", "DONE", "LAG", "DEAD", "LATENCY", "");
        endpoints.services().forEach((name, service) -> {
            Health health = Health.of(service.url(), "/q/health");
            well &= health.up();
            health.refusedEdit().ifPresent(refusals::add);
            if (!health.answers()) {
                table.row(
                        name,
                        "down",
                        NONE,
                        NONE,
                        NONE,
                        NONE,
                        "no answer at " + service.url() + (name.equals("transmitter") ? "; a radio may be keyed" : ""));
                return;
            }
            Metrics values = scrape(service.url());
            metrics.put(name, values);
            double timed = values.value("ryry_stage_latency_seconds_count").orElse(0);
            boolean consumes = !name.equals("fetcher");
            table.row(
                    name,
                    health.up() ? "ready" : "not ready",
                    consumes ? count(values.value("ryry_stage_records_total")) : NONE,
                    consumes ? count(values.value("ryry_consumer_lag")) : NONE,
                    consumes ? count(values.value("ryry_stage_dead_letters_total")) : NONE,
                    timed == 0
                            ? NONE
                            : Math.round(1000
                                            * values.value("ryry_stage_latency_seconds_sum")
                                                    .orElse(0)
                                            / timed) + " ms",
                    health.remarks().isEmpty() ? service.url() : String.join("; ", health.remarks()));
        });
        return table;
    }

    private TerminalTable sources() {
        TerminalTable table = new TerminalTable("SOURCE", "STATE", "PUBLISHED", "LAST READ", "");
        for (JsonNode source : list("fetcher", "/api/sources")) {
            String id = source.path("id").asText();
            String state = source.path("state").asText();
            table.row(
                    id,
                    state,
                    source.path("published").asText(NONE),
                    source.hasNonNull("lastSuccess")
                            ? ago(metric("fetcher", "ryry_source_age_seconds", "source", id))
                            : "never",
                    state.equals("ok") ? "" : source.path("lastError").asText(""));
        }
        return table;
    }

    private TerminalTable channels() {
        TerminalTable table = new TerminalTable("CHANNEL", "LAST EDITION", "LISTENERS", "");
        for (JsonNode channel : list("audio", "/api/channels")) {
            String id = channel.path("id").asText();
            table.row(
                    id,
                    ago(metric("audio", "ryry_edition_age_seconds", "channel", id)),
                    count(metric("audio", "ryry_live_listeners", "channel", id)),
                    endpoints.url("audio") + "/channels/" + id + "/latest.wav");
        }
        return table;
    }

    private TerminalTable transmitters() {
        TerminalTable table =
                new TerminalTable("TRANSMITTER", "STATE", "KEYER", "QUEUED", "AIR TIME", "NEWS AGE", "KEY DOWN", "");
        for (JsonNode transmitter : list("transmitter", "/api/transmitters")) {
            String id = transmitter.path("id").asText();
            table.row(
                    id,
                    transmitter.path("mayBeKeyed").asBoolean()
                            ? "MAY BE KEYED"
                            : transmitter.path("state").asText(),
                    transmitter.path("keyer").asText(),
                    transmitter.path("queued").asText(),
                    time(transmitter.path("queuedSeconds").asDouble()),
                    ages(transmitter),
                    time(metric("transmitter", "ryry_transmitter_key_down_seconds", "transmitter", id)
                            .orElse(0)),
                    transmitter.path("problem").asText(quiet(transmitter.path("quiet"))));
        }
        return table;
    }

    private static String quiet(JsonNode quiet) {
        String until =
                quiet.hasNonNull("until") ? " until " + quiet.path("until").asText() : "";
        return quiet.isObject() ? "quiet" + until + " (" + quiet.path("reason").asText() + ")" : "";
    }

    /** From the freshest to the stalest of what waits, to the minute, or from two days on to the day. */
    private static String ages(JsonNode transmitter) {
        return transmitter.hasNonNull("freshestAgeSeconds")
                ? Stream.of("freshestAgeSeconds", "stalestAgeSeconds")
                        .map(key -> transmitter.path(key).asLong())
                        .map(seconds ->
                                time((double) (seconds - seconds % (seconds < 60 ? 1 : seconds < 2 * DAY ? 60 : DAY))))
                        .distinct()
                        .collect(Collectors.joining(" to "))
                : NONE;
    }

    private OptionalDouble metric(String service, String name, String label, String id) {
        Metrics values = metrics.get(service);
        return values == null ? OptionalDouble.empty() : values.value(name, label, id);
    }

    private JsonNode list(String service, String path) {
        try {
            JsonNode list = metrics.containsKey(service)
                    ? ServiceReply.get(endpoints.url(service) + path).json()
                    : MissingNode.getInstance();
            return list.isArray() ? list : MissingNode.getInstance();
        } catch (IOException e) {
            well = false;
            return MissingNode.getInstance();
        }
    }

    private Metrics scrape(String url) {
        try {
            return Metrics.parse(ServiceReply.get(url + "/q/metrics").body());
        } catch (IOException e) {
            well = false;
            return Metrics.parse("");
        }
    }

    private static String count(OptionalDouble value) {
        return value.isPresent() ? String.valueOf(Math.round(value.getAsDouble())) : NONE;
    }

    private static String ago(OptionalDouble seconds) {
        return seconds.isPresent() && seconds.getAsDouble() >= 0 ? time(seconds.getAsDouble()) + " ago" : NONE;
    }

    private static String time(double seconds) {
        return Durations.format(Duration.ofSeconds(Math.round(seconds)));
    }
}
