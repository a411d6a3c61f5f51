package io.ryry.encoder;

import static io.restassured.RestAssured.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.ryry.testkit.Batches;
import io.ryry.wire.Article;
import io.ryry.wire.FormattedPage;
import io.ryry.wire.Frame;
import io.ryry.wire.Heading;
import io.ryry.wire.Json;
import io.ryry.wire.Topics;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import io.smallrye.reactive.messaging.memory.InMemorySink;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EncoderServiceTest {
    @Inject
    @Any
    InMemoryConnector connector;

    @Test
    void aPageBecomesAFrameByItsOwnSettingsAndImpossibleSettingsADeadLetter() {
        InMemorySink<byte[]> out = connector.sink("out");
        connector.source("in").send(Batches.of(Topics.FORMATTED, page(Map.of("baud", 0)), page(Map.of("baud", 50))));

        await().atMost(Duration.ofMinutes(1)).until(() -> out.received().size() == 2);
        assertThat(out.received())
                .extracting(message -> message.getMetadata(OutgoingKafkaRecordMetadata.class)
                        .orElseThrow()
                        .getTopic())
                .containsExactly("articles.formatted.dlq", "frames.baudot");
        Frame frame = Json.read(out.received().get(1).getPayload(), Frame.class);
        // LTRS R Y space FIGS 7 3 CR CR LF
        assertThat(frame.codes()).containsExactly(0x1F, 0x0A, 0x15, 0x04, 0x1B, 0x07, 0x01, 0x08, 0x08, 0x02);
        assertThat(frame.seconds()).isCloseTo(10 * 7.5 / 50, within(1e-9));
        when().get("/q/health/ready").then().statusCode(200);
    }

    private static byte[] page(Map<String, Object> settings) {
        Heading heading = Heading.of(Article.builder("Sample", "").build(), Instant.EPOCH);
        return Json.bytes(new FormattedPage(FormattedPage.VERSION, "id", "60wpm", heading, settings, "RY 73\n", 1));
    }
}
