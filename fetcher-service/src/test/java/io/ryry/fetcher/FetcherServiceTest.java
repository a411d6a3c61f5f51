package io.ryry.fetcher;

import static io.restassured.RestAssured.given;
import static io.restassured.RestAssured.when;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;

import io.quarkus.test.Mock;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import io.ryry.fetcher.state.StateLog;
import io.ryry.service.StationWatch;
import io.ryry.testkit.LoopbackSite;
import io.ryry.testkit.OpenApiContract;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import io.ryry.wire.Topics;
import io.ryry.wire.config.Station;
import io.smallrye.mutiny.Multi;
import io.smallrye.reactive.messaging.SubscriberDecorator;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.TimeoutException;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FetcherServiceTest {
    private static final String KEY = "SecretKey0123456789";

    @Inject
    @Any
    InMemoryConnector connector;

    @Inject
    LoopbackSite site;

    @TestHTTPResource("/api/articles")
    URI articles;

    /** Stands between the service and the topic, and fails writes as the Kafka client does when the broker is away. */
    @Singleton
    static class Broker implements SubscriberDecorator {
        volatile String refusedText;

        @Override
        public Multi<? extends Message<?>> decorate(
                Multi<? extends Message<?>> messages, List<String> channels, boolean isConnector) {
            return messages.filter(message -> {
                String text = refusedText;
                boolean refused = text != null
                        && message.getPayload() instanceof byte[] json
                        && new String(json, UTF_8).contains(text);
                if (refused) {
                    message.nack(new TimeoutException("no broker"));
                }
                return !refused;
            });
        }
    }

    @Inject
    Broker broker;

    static class Beans {
        @Produces
        @Singleton
        LoopbackSite site() {
            LoopbackSite site = new LoopbackSite();
            site.on(
                    "/alerts",
                    Documents.alerts(Documents.alert("1", "Tornado Warning", "Extreme", "2999-01-01T00:00:00Z")));
            site.on("/slow", LoopbackSite::stall);
            site.on("/nyt", LoopbackSite.reply(401, "{\"message\": \"no such key: " + KEY + "\"}"));
            site.on("/feed", Documents.rss());
            return site;
        }

        void close(@Disposes LoopbackSite site) {
            site.close();
        }

        @Produces
        @Singleton
        @Mock
        StationWatch<Station> station(LoopbackSite site, Clock clock) throws IOException {
            Path file = Files.writeString(Path.of("target/station.yaml"), """
                    sources:
                      - {id: slow, type: feed, url: "%1$s/slow", timeout: 5m}
                      - {id: samples, type: samples}
                      - {id: weather, type: nws-alerts, url: "%1$s/alerts"}
                      - {id: nyt, type: nyt-newswire, url: "%1$s/nyt", api-key: "%2$s"}
                      - {id: club, type: feed, url: "%1$s/feed"}
                      - {id: far, type: feed, url: "https://example.invalid/feed"}
                    """.formatted(site.url(""), KEY));
            return new StationWatch<>(file, false, Map.of(), Station.class, clock);
        }

        @Produces
        @Singleton
        @Mock
        StateLog log() {
            return new ListLog(new ArrayList<>());
        }
    }

    @BeforeEach
    void holdRepliesAgainstOpenApi() {
        OpenApiContract.enforce();
    }

    @Test
    void openApiGivesTheTypesOfAnArticleAndItsParameters() {
        when().get("/q/openapi?format=json")
                .then()
                .rootPath("paths.'/api/articles'.post")
                .body("operationId", equalTo("publishArticle"))
                .body("requestBody.content.'application/json'.schema.'$ref'", equalTo("#/components/schemas/Article"))
                .body("parameters.find { it.name == 'preformatted' }.schema.type", equalTo("boolean"));
    }

    @Test
    void theLastValueOfAParameterCountsAndAnEmptyOneClearsTheField() {
        given().auth()
                .oauth2("test-token")
                .body("{\"title\": \"Sample: twice\", \"id\": \"own\"}")
                .post("/api/articles?priority=soon&priority=FLASH&preformatted=Yes&id=")
                .then()
                .statusCode(202)
                .body("id", equalTo(Article.builder("Sample: twice", "").build().id()));
    }

    @Test
    void aTornadoWarningReachesTheTopicAsAFlashWhileAnotherSourceStalls() {
        awaitState("weather", "ok");
        awaitState("samples", "ok");

        assertThat(published())
                .filteredOn(article -> "weather".equals(article.source()))
                .singleElement()
                .satisfies(article -> {
                    assertThat(article.title()).contains("Tornado Warning");
                    assertThat(article.priority()).isEqualTo(Priority.FLASH);
                });
        assertThat(published())
                .filteredOn(article -> "samples".equals(article.source()))
                .hasSize(3)
                .allMatch(article -> article.title().startsWith("Sample"));
        awaitState("slow", "waiting");
    }

    @Test
    void aDeadSourceShowsInTheRouteAndTheMetricsButNotInHealth() {
        awaitState("nyt", "failing");
        awaitState("weather", "ok");

        when().get("/api/sources")
                .then()
                .body("find { it.id == 'nyt' }.lastError", containsString("API key"))
                .body("find { it.id == 'nyt' }.type", equalTo("nyt-newswire"))
                .body("find { it.id == 'weather' }.lastSuccess", notNullValue(String.class))
                .body("find { it.id == 'far' }.state", equalTo("off"))
                .body(not(containsString(KEY)));
        when().get("/q/metrics")
                .then()
                .body(containsString("ryry_source_failing{source=\"nyt\"} 1.0"))
                .body(containsString("ryry_source_interval_seconds{source=\"weather\"} 60.0"))
                .body(containsString("ryry_source_age_seconds{source=\"weather\"}"))
                .body(containsString("ryry_source_published_total{source=\"weather\"} 1.0"));
        when().get("/q/health").then().statusCode(200);
    }

    @Test
    void theOperatorCanAskForAPoll() {
        awaitState("club", "ok");
        site.on("/feed", Documents.rss(Documents.item("Field day", "https://example.org/field-day")));

        when().post("/api/sources/club/poll").then().statusCode(401);
        operator().post("/api/sources/club/poll").then().statusCode(202).body("id", equalTo("club"));
        await().atMost(Duration.ofMinutes(1))
                .until(() ->
                        published().stream().anyMatch(article -> article.title().equals("Field day")));
        operator().post("/api/sources/far/poll").then().statusCode(409);
        operator().post("/api/sources/none/poll").then().statusCode(404);
    }

    @Test
    void aProducerPostsJsonWithAnyLabel() throws Exception {
        for (String type : List.of("application/json", "application/x-www-form-urlencoded", "text/plain")) {
            Article article = accepted(
                    "",
                    type,
                    ("{\"title\": \"" + type + "\", \"body\": \"100% + more\", \"priority\": \"urgent\"}")
                            .getBytes(UTF_8));

            assertThat(article.title()).isEqualTo(type);
            assertThat(article.body()).isEqualTo("100% + more");
            assertThat(article.priority()).isEqualTo(Priority.URGENT);
        }
    }

    @Test
    void aRepeatIsCalledOneAndGoesOutAgainOnlyWhenAsked() throws Exception {
        byte[] text = "Sample: the weekly net".getBytes(UTF_8);
        String id = post("", "text/plain", text)
                .body("repeat", equalTo(null))
                .extract()
                .path("id");

        post("", "text/plain", text).statusCode(202).body("id", equalTo(id), "repeat", equalTo(true));

        Article again = accepted("?again=true", "text/plain", text);
        assertThat(again.title()).isEqualTo("Sample: the weekly net");
        assertThat(List.of(
                        id,
                        again.id(),
                        accepted("?again=true", "text/plain", text).id()))
                .doesNotHaveDuplicates();
        post(
                        "?again=true",
                        "application/json",
                        "{\"title\": \"Sample\", \"expires\": \"2001-01-01T00:00:00Z\"}".getBytes(UTF_8))
                .statusCode(400)
                .body("detail", containsString("expired"));
    }

    @Test
    void aProducerPostsTextInAnyOrdinaryEncoding() throws Exception {
        String text = "Café net\r\n\r\n50% & rising + a=b " + "word ".repeat(5_000);
        for (Charset charset : List.of(UTF_8, UTF_16, Charset.forName("windows-1252"))) {
            Article article = accepted(
                    "?priority=flash&preformatted=true&source=club",
                    "application/x-www-form-urlencoded",
                    text.getBytes(charset));

            assertThat(article.title()).isEqualTo("Café net");
            assertThat(article.body()).startsWith("50% & rising + a=b").hasSize(25_018);
            assertThat(article.priority()).isEqualTo(Priority.FLASH);
            assertThat(article.preformatted()).isTrue();
            assertThat(article.source()).isEqualTo("club");
        }
    }

    @Test
    void aBadPostIsRefusedWithItsCause() {
        post("", "application/json", "{\"title\": ".getBytes(UTF_8))
                .statusCode(400)
                .body("detail", containsString("not JSON"));
        post("", "text/plain", "// note\n{\"title\": \"A\"}".getBytes(UTF_8)).statusCode(400);
        post("", "text/plain", new byte[0]).statusCode(400).body("detail", containsString("empty"));
        post("?priority=high", "text/plain", "News".getBytes(UTF_8))
                .statusCode(400)
                .body("detail", containsString("routine, urgent"));
        post("?priorty=flash", "text/plain", "News".getBytes(UTF_8))
                .statusCode(400)
                .body("detail", containsString("priorty"));
        post("", "text/plain", ("News\n" + "x".repeat(100_001)).getBytes(UTF_8)).statusCode(413);
        post("", "image/png", "News".getBytes(UTF_8)).statusCode(415);
        given().body("News").post("/api/articles").then().statusCode(401);
    }

    @Test
    void theSchemaIsServed() {
        when().get("/api/schemas/article").then().statusCode(200).body("properties.title", notNullValue());
        when().get("/api/schemas/article.schema.json").then().statusCode(200);
        when().get("/api/schemas/station").then().statusCode(200).body("properties.sources", notNullValue());
        when().get("/api/schemas/none").then().statusCode(404).contentType("application/problem+json");
    }

    @Test
    void aPostThatKafkaDoesNotStoreGets503AndCanBeRepeated() throws Exception {
        byte[] text = "Outage drill".getBytes(UTF_8);
        broker.refusedText = "Outage drill";
        post("", "text/plain", text)
                .statusCode(503)
                .contentType("application/problem+json")
                .body(
                        "detail",
                        equalTo("not confirmed: Kafka did not confirm the write: no answer in time. It may"
                                + " still go through. Sending it again is safe: it counts only once"));
        assertThat(published()).noneMatch(article -> article.title().equals("Outage drill"));

        broker.refusedText = null;
        assertThat(accepted("", "text/plain", text).title()).isEqualTo("Outage drill");
    }

    private static RequestSpecification operator() {
        return given().header("Authorization", "Bearer test-token");
    }

    private static ValidatableResponse post(String query, String type, byte[] body) {
        return operator()
                .contentType(type)
                .body(body)
                .post("/api/articles" + query)
                .then();
    }

    /** By the JDK's client, since rest-assured cannot send bytes labelled as a form, which is what curl does. */
    private Article accepted(String query, String type, byte[] body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(articles + query))
                .header("Authorization", "Bearer test-token")
                .header("Content-Type", type)
                .POST(BodyPublishers.ofByteArray(body))
                .build();
        HttpResponse<String> reply = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request, BodyHandlers.ofString());
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(202);
        String id = Json.MAPPER.readTree(reply.body()).path("id").asText();
        return published().stream()
                .filter(article -> article.id().equals(id))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private static void awaitState(String source, String state) {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> when().get("/api/sources")
                        .then()
                        .body("find { it.id == '" + source + "' }.state", equalTo(state)));
    }

    private List<Article> published() {
        return List.copyOf(connector.<byte[]>sink("out").received()).stream()
                .filter(message -> message.getMetadata(OutgoingKafkaRecordMetadata.class)
                        .orElseThrow()
                        .getTopic()
                        .equals(Topics.RAW))
                .map(message -> Json.read(message.getPayload(), Article.class))
                .toList();
    }
}
