package io.ryry.fetcher;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import io.ryry.testkit.OpenApiContract;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shares the service that {@link FetcherServiceTest} sets up. */
@QuarkusTest
class WithdrawalRoutesTest {
    @Inject
    @Any
    InMemoryConnector connector;

    @Inject
    FetcherServiceTest.Broker broker;

    @BeforeEach
    void holdRepliesAgainstOpenApi() {
        OpenApiContract.enforce();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "https://example.org/a//b?c=1&d#e", "50% + ä; {x}, \\y", "%2F"})
    void anArticleOfAnyIdIsWithdrawnWithTheToken(String id) {
        String path = "/api/articles/" + URLEncoder.encode(id, UTF_8).replace("+", "%20");
        given().urlEncodingEnabled(false).delete(path).then().statusCode(401);
        operator().urlEncodingEnabled(false).delete(path).then().statusCode(202).body("id", equalTo(id));

        assertThat(published()).containsOnlyOnce(Article.withdrawalOf(id));
    }

    @Test
    void anIdThatNobodyKnowsIsNamedInTheReplyEveryTime() {
        String known = post("", "Sample: a known story").id();

        operator().delete("/api/articles/" + known).then().statusCode(202).body("unknown", nullValue());
        operator().delete("/api/articles/tpyo").then().statusCode(202).body("unknown", contains("tpyo"));
        operator()
                .body("Sample: mended")
                .post("/api/articles?replaces=tpyo&replaces=" + known)
                .then()
                .statusCode(202)
                .body("unknown", contains("tpyo"));
    }

    @Test
    void aWithdrawalIsRefusedWithItsCause() {
        operator().delete("/api/articles/" + "x".repeat(201)).then().statusCode(413);
        operator()
                .delete("/api/articles/{id}", "a\nb")
                .then()
                .statusCode(400)
                .body("detail", containsString("one line"));
        broker.refusedText = "withdrawal-drill";
        operator().delete("/api/articles/withdrawal-drill").then().statusCode(503);
        broker.refusedText = null;
    }

    @Test
    void aNewVersionNamesWhatItReplacesAndGetsAnIdOfItsOwn() {
        String json = "{\"title\": \"Sample: road\", \"url\": \"https://example.org/road\"}";
        String old = post("", json).id();
        Article text = post("?replaces=a,b&replaces=c&language=de_AT", "Probe");

        assertThat(post("?replaces=" + old, json).replaces()).containsExactly(old);
        assertThat(post("", "{\"replaces\": [\"gone\"]}")).isEqualTo(Article.withdrawalOf("gone"));
        assertThat(post("?replaces=", "Probe").replaces()).isEmpty();
        assertThat(text.replaces()).containsExactly("a,b", "c");
        assertThat(text.language()).isEqualTo("de-AT");
        operator().body("Probe").post("/api/articles?language=German").then().statusCode(400);
    }

    private static RequestSpecification operator() {
        return given().header("Authorization", "Bearer test-token");
    }

    private Article post(String query, String body) {
        String id = operator()
                .body(body)
                .post("/api/articles" + query)
                .then()
                .statusCode(202)
                .extract()
                .path("id");
        return published().stream()
                .filter(article -> article.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private List<Article> published() {
        return List.copyOf(connector.<byte[]>sink("out").received()).stream()
                .map(message -> Json.read(message.getPayload(), Article.class))
                .toList();
    }
}
