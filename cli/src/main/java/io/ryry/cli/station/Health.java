package io.ryry.cli.station;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A service's health report.
 *
 * @param problems the reason of each failing check, by the check's name
 */
public record Health(boolean answers, Map<String, String> problems) {
    /** Asks {@code url + path}, where the path is one of the health routes. */
    public static Health of(String url, String path) {
        try {
            JsonNode checks = ServiceReply.get(url + path).json().path("checks");
            Map<String, String> problems = new LinkedHashMap<>();
            for (JsonNode check : checks) {
                if (!check.path("status").asText().equals("UP")) {
                    String name = check.path("name").asText();
                    JsonNode data = check.path("data");
                    problems.put(name, data.has("reason") ? data.path("reason").asText() : name + " " + data);
                }
            }
            return new Health(checks.isArray(), problems);
        } catch (IOException e) {
            return new Health(false, Map.of());
        }
    }

    public boolean up() {
        return answers && problems.isEmpty();
    }
}
