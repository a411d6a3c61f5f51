package io.ryry.cli.station;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A service's health report.
 *
 * @param problems the reason of each failing check, by the check's name
 * @param warnings the warning of each check that passes with one, by the check's name
 */
public record Health(boolean answers, Map<String, String> problems, Map<String, String> warnings) {
    private static final String CONFIG = "config";

    /** Asks {@code url + path}, where the path is one of the health routes. */
    public static Health of(String url, String path) {
        try {
            JsonNode checks = ServiceReply.get(url + path).json().path("checks");
            Map<String, String> problems = new LinkedHashMap<>();
            Map<String, String> warnings = new LinkedHashMap<>();
            for (JsonNode check : checks) {
                String name = check.path("name").asText();
                JsonNode data = check.path("data");
                if (!check.path("status").asText().equals("UP")) {
                    problems.put(name, data.has("reason") ? data.path("reason").asText() : name + " " + data);
                } else if (data.has("warning")) {
                    warnings.put(name, data.path("warning").asText());
                }
            }
            return new Health(checks.isArray(), problems, warnings);
        } catch (IOException e) {
            return new Health(false, Map.of(), Map.of());
        }
    }

    /** Why the service has not taken an edit of station.yaml. */
    public Optional<String> refusedEdit() {
        return Optional.ofNullable(warnings.get(CONFIG)).map(why -> "station.yaml has a fault, so " + why);
    }

    /** All else that the report has to say; the disk comes first, since it explains the rest. */
    List<String> remarks() {
        return Stream.concat(problems.entrySet().stream(), warnings.entrySet().stream())
                .filter(check -> !check.getKey().equals(CONFIG))
                // The connector's own checks only repeat ours, in code.
                .filter(check ->
                        !(problems.containsKey("kafka") && check.getKey().startsWith("SmallRye")))
                .sorted(Comparator.comparing(check -> !check.getKey().equals("disk")))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
    }

    public boolean up() {
        return answers && problems.isEmpty();
    }
}
