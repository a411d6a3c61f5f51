package io.ryry.system;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;

/** Compose files, validated and resolved by docker-compose itself. */
final class Compose {
    private Compose() {}

    static JsonNode services(Map<String, String> variables, String... files) {
        List<Object> command = new ArrayList<>(List.of("env"));
        variables.forEach((name, value) -> command.add(name + "=" + value));
        command.addAll(List.of(Tools.require("docker-compose"), "--profile", "monitoring", "--profile", "tools"));
        for (String file : files) {
            command.addAll(List.of("-f", Checkout.file(file)));
        }
        command.add("config");
        Map<String, Object> resolved = new Yaml().load(Tools.output(command.toArray()));
        return Json.MAPPER.valueToTree(resolved.get("services"));
    }

    static Map<String, String> environment(JsonNode service) {
        Map<String, String> environment = new LinkedHashMap<>();
        service.path("environment").forEachEntry((name, value) -> environment.put(name, value.asText()));
        return environment;
    }
}
