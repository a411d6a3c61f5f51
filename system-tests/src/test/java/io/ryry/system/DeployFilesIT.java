package io.ryry.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import io.ryry.wire.config.StationFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files under deploy/, as the tools that will read them see them. */
class DeployFilesIT {
    @Test
    void everyContainerIsPinnedLimitedAndWatchedAndOnlyTheListeningPageFacesOutward() {
        List<String> outward = new ArrayList<>();
        JsonNode services = Compose.services(Map.of(), "docker-compose.yml");

        services.forEachEntry((name, service) -> {
            assertThat(service.has("build") || service.path("image").asText().matches(".+:v?\\d+\\.\\d+\\.\\d+"))
                    .as(name + " is pinned")
                    .isTrue();
            assertThat(service.has("build") || service.has("user"))
                    .as(name + " names its user")
                    .isTrue();
            assertThat(service.fieldNames()).toIterable().as(name).contains("mem_limit", "restart", "logging");
            assertThat(service.has("healthcheck") || name.equals("ryry"))
                    .as(name + " has a health check")
                    .isTrue();
            service.path("ports").forEach(port -> {
                if (!port.toString().contains("127.0.0.1")) {
                    outward.add(name);
                }
            });
        });

        assertThat(services.fieldNames())
                .toIterable()
                .containsAll(LocalStation.SERVICES)
                .contains("prometheus", "grafana");
        assertThat(outward).containsExactly("front");
        for (String scalable : List.of("formatter", "encoder", "audio")) {
            assertThat(services.path(scalable).fieldNames()).toIterable().doesNotContain("ports", "container_name");
        }
    }

    @Test
    void withoutAudioNothingThatRunsNeedsWhatIsLeftOut() {
        JsonNode services = Compose.services(Map.of(), "docker-compose.yml", "deploy/no-audio.yml");
        List<String> running = services.propertyStream()
                .filter(service -> !service.getValue().has("profiles"))
                .map(Map.Entry::getKey)
                .toList();

        assertThat(running).containsExactlyInAnyOrder("fetcher", "formatter", "encoder", "transmitter", "kafka");
        assertThat(running)
                .allSatisfy(name -> assertThat(
                                services.path(name).path("depends_on").fieldNames())
                        .toIterable()
                        .isSubsetOf(running));
    }

    @Test
    void everyBaseImageIsPinned() throws IOException {
        assertThat(Files.readAllLines(Checkout.file("Dockerfile")))
                .filteredOn(line -> line.matches("ARG \\w+_IMAGE=.*|FROM \\w+/.*"))
                .hasSize(5)
                .allMatch(line -> line.matches(".+:v?\\d+\\.\\d+\\.\\d+.*"));
    }

    @Test
    void aProxyGoesToTheFetcherAloneAndOnlyAnEntryPointThatKnowsGroupsGetsAFileOfTheCheckout() {
        JsonNode services = Compose.services(Map.of("https_proxy", "http://proxy.example:3128"), "docker-compose.yml");

        services.forEachEntry((name, service) -> {
            assertThat(service.toString().contains("proxy.example")).as(name).isEqualTo(name.equals("fetcher"));
            assertThat(service.path("volumes").toString().contains("/deploy/"))
                    .as(name)
                    .isEqualTo(service.path("cap_add").toString().contains("SETGID"));
        });
    }

    @Test
    void theRadioFilesAddUpOnTheHubAndAtAnEdge() {
        Map<String, String> variables = Map.of(
                "RYRY_DEVICE", "/dev/ttyS9", "RYRY_HUB", "hub", "RYRY_EDGE_PASSWORD", "x", "RYRY_TRANSMITTERS", "hf");
        for (String base : List.of("docker-compose.yml", "deploy/edge/docker-compose.yml")) {
            JsonNode transmitter = Compose.services(
                            variables,
                            base,
                            "deploy/radio/serial.yml",
                            "deploy/radio/sound.yml",
                            "deploy/radio/dial-in.yml",
                            "deploy/radio/rigctld.yml")
                    .path("transmitter");

            assertThat(transmitter.path("devices").toString()).contains("/dev/ttyS9:/dev/ttyUSB0", "/dev/snd");
            assertThat(transmitter.path("extra_hosts").toString()).contains("host-gateway");
            assertThat(transmitter.path("ports").toString()).contains("2342");
            assertThat(transmitter.at("/ulimits/rtprio").asInt()).isEqualTo(1);
        }
    }

    @Test
    void aWindowsCheckoutChangesNoByte(@TempDir Path folder) throws IOException {
        assumeTrue(Files.exists(Checkout.file(".git")), "this is not a Git checkout");
        for (String autocrlf : List.of("true", "false")) {
            String prefix = "--prefix=" + folder.resolve(autocrlf) + "/";
            Tools.output(
                    "git", "-C", Checkout.file("."), "-c", "core.autocrlf=" + autocrlf, "checkout-index", "-a", prefix);
        }

        assertThat(Tools.run("", "diff", "-rq", folder.resolve("true"), folder.resolve("false"))
                        .out())
                .isEmpty();
        assertThat(Files.readString(folder.resolve("true/ryry"))).doesNotContain("\r");
        assertThat(Files.readString(folder.resolve("true/fuzz/inputs/schedule/rttyapp"), ISO_8859_1))
                .contains("\r\n");
    }

    @Test
    void theAlertRulesPassTheirTests() {
        assertThat(Tools.output("promtool", "check", "config", Checkout.file("deploy/monitoring/prometheus.yml")))
                .contains("rules found");
        assertThat(Tools.output("promtool", "test", "rules", Checkout.file("deploy/monitoring/alerts.test.yml")))
                .contains("SUCCESS");
    }

    @Test
    void theDashboardsQueriesAreValid(@TempDir Path folder) throws Exception {
        List<String> queries = Json.MAPPER
                .readTree(Checkout.file("deploy/monitoring/grafana/ryry.json").toFile())
                .findValuesAsText("expr");
        List<Map<String, String>> rules = queries.stream()
                .map(query -> Map.of("record", "panel" + queries.indexOf(query), "expr", query))
                .toList();
        Files.write(
                folder.resolve("rules.yml"),
                Json.bytes(Map.of("groups", List.of(Map.of("name", "panels", "rules", rules)))));

        assertThat(Tools.output("promtool", "check", "rules", folder.resolve("rules.yml")))
                .contains(queries.size() + " rules found");
        assertThat(queries).isNotEmpty();
    }

    @Test
    void theExampleStationIsValid() {
        assertThat(new StationFile(Map.of())
                        .read(Checkout.file("deploy/station/station.example.yaml"))
                        .sources())
                .hasSize(2);
    }
}
