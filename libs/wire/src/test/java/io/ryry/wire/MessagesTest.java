package io.ryry.wire;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.ryry.input.BadInputException;
import io.ryry.input.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    @ParameterizedTest
    @CsvSource({
        "article, io.ryry.wire.Article",
        "page, io.ryry.wire.FormattedPage",
        "frame, io.ryry.wire.Frame",
        "as-run, io.ryry.wire.AsRun",
        "chunk, io.ryry.wire.Chunk"
    })
    void aStoredVersion1MessageOpensWholeAndFitsItsSchema(String name, Class<?> type) throws IOException {
        String stored = resource("/v1/" + name + ".json");

        String rewritten = Json.text(Json.read(stored.getBytes(UTF_8), type));

        assertThat(Json.MAPPER.readTree(rewritten)).isEqualTo(Json.MAPPER.readTree(stored));
        assertThat(schema(name).validate(rewritten, InputFormat.JSON)).isEmpty();
        assertThat(schema(name).validate("{}", InputFormat.JSON)).isNotEmpty();
    }

    @Test
    void storedIdsNeverChange() {
        assertThat(Ids.onChannel("414aa63d7cc6a5f5f3c49100", "60wpm")).isEqualTo("4e141ad87fa5572ef9f1d62e");
        assertThat(article("{\"title\":\"Sample — 5% up\",\"body\":\"Hello €3.\"}")
                        .id())
                .isEqualTo("414aa63d7cc6a5f5f3c49100");
    }

    @Test
    void aProducerMayLeaveOutAlmostEverythingAndAddWhatItLikes() {
        Article article = article(
                "{\"title\": \"Sample\", \"byline\": null, \"url\": \"\", \"mood\": [1], \"priority\": \"FLASH\", \"expires\": \"2026-01-31 12:00:00-06:00\"}");

        assertThat(article.body()).isEmpty();
        assertThat(article.url()).isNull();
        assertThat(article.priority()).isEqualTo(Priority.FLASH);
        assertThat(article.expires()).isEqualTo(Instant.parse("2026-01-31T18:00:00Z"));
    }

    @Test
    void anArticleSavedAsUtf16IsRead() {
        assertThat(Json.read("{\"title\": \"Café\"}".getBytes(UTF_16), Article.class)
                        .title())
                .isEqualTo("Café");
    }

    @Test
    void theIdFollowsTheAddressWhenThereIsOne() {
        String first = article("{\"title\": \"A\", \"url\": \"https://example.org/a?utm_source=x\"}")
                .id();

        assertThat(article("{\"title\": \"A, revised\", \"url\": \"http://www.example.org/a/\"}")
                        .id())
                .isEqualTo(first);
        assertThat(article("{\"title\": \"A\", \"url\": \"https://example.org/a?page=2\"}")
                        .id())
                .isNotEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nonsense                                   | not JSON at line 1
            ''                                         | not a JSON object
            [1]                                        | not a JSON object
            {"title": "a"} {"title": "b"}              | not JSON
            {}                                         | needs a title or a body
            {"title": ["a"]}                           | title: must be a single value
            {"title": "a", "priority": "high"}         | not one of routine, urgent, bulletin, flash
            {"title": "a", "published": "01/02/2026"}  | published: "01/02/2026" is not a time with an offset
            {"title": "a", "id": "x\\ny"}              | id must be one line
            {"title": "a", "schemaVersion": 2}         | schemaVersion 2 is not known
            """)
    void aBadArticleIsRefusedWithTheCause(String json, String reason) {
        assertThatThrownBy(() -> article(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void oversizedArticlesAreRefused() {
        assertThat(Article.builder("a", "x".repeat(Article.MAX_BODY_CHARS))
                        .build()
                        .body())
                .hasSize(100_000);
        assertThatThrownBy(() -> Article.builder("a", "x".repeat(Article.MAX_BODY_CHARS + 1))
                        .build())
                .isInstanceOf(TooLargeException.class);
        assertThatThrownBy(() -> Json.read(new byte[Article.MAX_BYTES + 1], Article.class))
                .isInstanceOf(TooLargeException.class);
        assertThatThrownBy(() -> article("[".repeat(100_000))).isInstanceOf(BadInputException.class);
    }

    @Test
    void aFrameCannotNameAPathOrLeaveOutItsLines() throws IOException {
        String frame = resource("/v1/frame.json");

        assertThatThrownBy(
                        () -> Json.read(frame.replace("\"60wpm\"", "\"../x\"").getBytes(UTF_8), Frame.class))
                .hasMessageStartingWith("channel must be");
        assertThatThrownBy(
                        () -> Json.read(frame.replace("\"lines\"", "\"other\"").getBytes(UTF_8), Frame.class))
                .hasMessage("lines is missing");
        assertThatThrownBy(() -> Json.read(frame.replace("2.805", "\"soon\"").getBytes(UTF_8), Frame.class))
                .hasMessage("seconds has the wrong type or value");
    }

    private static Article article(String json) {
        return Json.read(json.getBytes(UTF_8), Article.class);
    }

    private static Schema schema(String name) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(resource("/schemas/" + name + ".schema.json"), InputFormat.JSON);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = MessagesTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void aWithdrawalIsAnArticleThatReplacesAndHasNoText() {
        Article withdrawal = Json.read("{\"replaces\": [\"old\"]}".getBytes(UTF_8), Article.class);

        assertThat(withdrawal).isEqualTo(Article.withdrawalOf("old")).matches(Article::withdrawsOnly);
        assertThat(Json.read(Json.bytes(withdrawal), Article.class)).isEqualTo(withdrawal);
    }

    @Test
    void aNewVersionAtTheSameAddressGetsANewId() {
        Article.Builder story = Article.builder("Sample", "").url("https://example.org/a");
        String old = story.build().id();

        assertThat(story.replaces(List.of(old)).build().id()).isNotEqualTo(old);
        assertThatThrownBy(() -> story.id(old).build()).hasMessageContaining("cannot replace itself");
    }
}
