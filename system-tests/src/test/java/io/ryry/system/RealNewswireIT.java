package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static io.ryry.system.NewswireStation.pages;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealNewswireIT {
    @Test
    void aRealReplyOfFiveHundredItemsGivesOnlyWorldAndUsNews(@TempDir Path folder) throws Exception {
        byte[] reply = Files.readAllBytes(Checkout.corpus("nyt-api/newswire-2023-01-all-500.json"));
        Tools.require("kcat");
        Set<String> worldAndUs = new HashSet<>();
        for (JsonNode item : Json.MAPPER.readTree(reply).path("results")) {
            if (Set.of("World", "U.S.").contains(item.path("section").asText())) {
                worldAndUs.add(item.path("url").asText());
            }
        }

        try (NewswireStation wire = new NewswireStation(folder, reply)) {
            wire.station.start();
            assertThat(wire.awaitChunks()).isBetween(50, worldAndUs.size());

            for (String channel : NewswireStation.BAUDS.keySet()) {
                List<String> pages = pages(wire.hear(channel));
                List<String> links = wire.station
                        .json("audio", "/api/channels/" + channel + "/editions/latest")
                        .path("contents")
                        .findValuesAsText("link");
                assertThat(links).hasSizeGreaterThan(30).hasSameSizeAs(pages).isSubsetOf(worldAndUs);
            }
            Set<String> framed = new HashSet<>();
            for (String frame : wire.records("frames.baudot")) {
                framed.addAll(pages(Json.MAPPER.readTree(frame).path("text").asText()));
            }
            eventually().until(() -> pages(wire.printer.paper()).size() > 5);
            assertThat(pages(wire.printer.paper()).subList(0, 5))
                    .doesNotHaveDuplicates()
                    .isSubsetOf(framed);
        }
    }
}
