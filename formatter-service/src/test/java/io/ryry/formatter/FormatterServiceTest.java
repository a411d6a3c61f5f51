package io.ryry.formatter;

import static io.restassured.RestAssured.given;
import static io.restassured.RestAssured.when;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItems;

import io.quarkus.test.junit.QuarkusTest;
import io.ryry.testkit.Batches;
import io.ryry.wire.DeadLetter;
import io.ryry.wire.FormattedPage;
import io.ryry.wire.Json;
import io.ryry.wire.Topics;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import io.smallrye.reactive.messaging.memory.InMemorySink;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.time.Duration;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FormatterServiceTest {
    @Inject
    @Any
    InMemoryConnector connector;

    @Test
    void aRecordThatIsNotJsonIsDeadLetteredAndTheNextOneGetsAPagePerChannel() {
        InMemorySink<byte[]> out = connector.sink("out");
        connector
                .source("in")
                .send(Batches.of(
                        Topics.RAW,
                        "nonsense".getBytes(UTF_8),
                        "{\"title\": \"Sample\", \"body\": \"Text.\"}".getBytes(UTF_8)));

        await().atMost(Duration.ofMinutes(1)).until(() -> out.received().size() == 3);
        Message<byte[]> dead = out.received().get(0);
        assertThat(kafka(dead).getTopic()).isEqualTo("articles.raw.dlq");
        assertThat(dead.getPayload()).asString(UTF_8).isEqualTo("nonsense");
        assertThat(kafka(dead).getHeaders().lastHeader(DeadLetter.REASON).value())
                .asString(UTF_8)
                .startsWith("not JSON");
        assertThat(out.received().subList(1, 3))
                .allMatch(message -> kafka(message).getTopic().equals(Topics.FORMATTED))
                .extracting(message ->
                        Json.read(message.getPayload(), FormattedPage.class).channel())
                .containsExactly("60wpm", "100wpm");
        when().get("/q/metrics").then().body(containsString("ryry_stage_dead_letters_total 1.0"));
    }

    @Test
    void healthNamesItsChecks() {
        when().get("/q/health/ready").then().statusCode(200).body("checks.name", hasItems("kafka", "stage"));
        when().get("/q/health/live").then().statusCode(200).body("checks.name", hasItems("consumer"));
    }

    @Test
    void refusalsAreProblems() {
        when().post("/anything")
                .then()
                .statusCode(401)
                .contentType("application/problem+json")
                .body("status", equalTo(401));
        given().header("Authorization", "Bearer wrong")
                .post("/api/lab/../anything")
                .then()
                .statusCode(401);
        given().header("Authorization", "Bearer test-token")
                .body(new byte[1_100_000])
                .post("/anything")
                .then()
                .statusCode(413)
                .body("detail", containsString("1048576 bytes"));
        when().get("/anything").then().statusCode(404).contentType("application/problem+json");
    }

    private static OutgoingKafkaRecordMetadata<?> kafka(Message<?> message) {
        return message.getMetadata(OutgoingKafkaRecordMetadata.class).orElseThrow();
    }
}
