package io.ryry.service;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthWatchTest {
    @ParameterizedTest
    @CsvSource({
        "consumer, UP, false, false",
        "consumer, DOWN, false, true",
        "consumer, DOWN, true, false",
        "SmallRye Reactive Messaging - liveness check, DOWN, true, false",
        "sender, DOWN, true, true"
    })
    void aServiceEndsOnlyForWhatARestartCanCure(String name, String status, boolean kafkaIsAway, boolean restart) {
        JsonObject report = Json.createObjectBuilder()
                .add(
                        "checks",
                        Json.createArrayBuilder()
                                .add(Json.createObjectBuilder()
                                        .add("name", name)
                                        .add("status", status)))
                .build();

        assertThat(HealthWatch.needsRestart(report, kafkaIsAway)).isEqualTo(restart);
    }
}
