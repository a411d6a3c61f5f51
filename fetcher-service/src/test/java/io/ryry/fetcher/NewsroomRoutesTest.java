package io.ryry.fetcher;

import static io.restassured.RestAssured.given;
import static io.restassured.RestAssured.when;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.test.Mock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.ryry.fetcher.recent.ArticleLog;
import io.ryry.testkit.LoopbackSite;
import io.ryry.testkit.OpenApiContract;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Shares the service that {@link FetcherServiceTest} sets up. */
@QuarkusTest
class NewsroomRoutesTest {
    @Inject
    LoopbackSite site;

    static class Topic {
        @Produces
        @Singleton
        @Mock
        ArticleLog log(@Any InMemoryConnector connector) {
            return records -> List.copyOf(connector.<byte[]>sink("out").received())
                    .forEach(message -> records.accept(message.getPayload(), Instant.now()));
        }
    }

    @BeforeEach
    void holdRepliesAgainstOpenApi() {
        OpenApiContract.enforce();
    }

    @Test
    void anArticleOfAnyIdIsFoundReadAndRaisedOnce() {
        String id = "https://example.org/a?b=50% ä";
        String path = "/api/articles/" + URLEncoder.encode(id, UTF_8).replace("+", "%20");
        operator()
                .body(Map.of("id", id, "title", "Sample: zeppelin", "source", "desk"))
                .post("/api/articles");

        when().get("/api/articles?q=ZEPPELIN&source=desk&limit=")
                .then()
                .body("id", contains(id))
                .body("state", contains("current"));
        given().urlEncodingEnabled(false).get(path).then().body("pages[0].text", containsString("SAMPLE: ZEPPELIN\n"));
        given().urlEncodingEnabled(false).patch(path + "?priority=flash").then().statusCode(401);
        raise(path).then().statusCode(400);
        raise(path + "?priority=routine").then().statusCode(409);
        raise(path + "?priority=Flash").then().statusCode(202);
        raise(path + "?priority=flash").then().statusCode(409).body("detail", containsString("replaced"));
        when().get("/api/articles?q=zeppelin&source=").then().body("priority", contains("flash", "routine"));
    }

    @Test
    void aSearchOutOfBoundsIsRefused() {
        when().get("/api/articles?limit=2001").then().statusCode(400).body("detail", containsString("2000"));
        when().get("/api/articles?q=" + "x".repeat(201)).then().statusCode(413);
        when().get("/api/articles/unknown").then().statusCode(404);
    }

    @Test
    void nothingIsFetchedOrAddedWithoutTheToken() {
        site.on("/offered", Documents.rss(Documents.item("Sample: offered", "https://example.org/offered")));
        Map<String, String> feed = Map.of("id", "offered", "url", site.url("/offered"));

        for (String path : List.of("/api/sources/preview", "/api/sources", "/api/login")) {
            given().body(feed).post(path).then().statusCode(401);
        }
        assertThat(site.requests("/offered")).isEmpty();

        operator()
                .body(feed)
                .post("/api/sources/preview")
                .then()
                .statusCode(200)
                .body("stories", hasSize(1));
        when().get("/api/articles?q=offered").then().body("", hasSize(0));
        operator().body(feed).post("/api/sources").then().statusCode(201);
        when().get("/api/sources").then().body("id", hasItem("offered"));
        when().get("/api/station").then().body("callsign", equalTo("N0CALL"));
    }

    @Test
    void aFaultyRequestIsRefusedWithItsCause() {
        operator().body("{}").post("/api/sources").then().statusCode(400).body("detail", equalTo("id is missing"));
        operator()
                .body("url=x")
                .post("/api/sources/preview")
                .then()
                .statusCode(400)
                .body("detail", containsString("not JSON"));
        operator().post("/api/sources/preview").then().statusCode(400);
        operator()
                .body(Map.of("url", site.url("/none")))
                .post("/api/sources/preview")
                .then()
                .statusCode(422);
        operator()
                .body(Map.of("id", "club", "url", site.url("/new")))
                .post("/api/sources")
                .then()
                .statusCode(409);
    }

    private static Response raise(String path) {
        return operator().urlEncodingEnabled(false).patch(path);
    }

    private static RequestSpecification operator() {
        return given().auth().oauth2("test-token").contentType("application/json");
    }
}
