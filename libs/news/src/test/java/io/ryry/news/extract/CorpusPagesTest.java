package io.ryry.news.extract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ryry.testkit.Checkout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusPagesTest {
    private static final Pattern WORD = Pattern.compile("(?U)\\w+");

    private static Extracted times(String file) throws IOException {
        return Extractor.extract(Files.readAllBytes(Checkout.corpus("nyt-pages/" + file)), null, null);
    }

    private static JsonNode json(String path) throws IOException {
        return new ObjectMapper().readTree(Checkout.corpus(path).toFile());
    }

    /** The share of one text's four-word runs that the other has too. */
    private static double share(String part, String whole) {
        Set<List<String>> runs = runs(part);
        int count = runs.size();
        runs.retainAll(runs(whole));
        return (double) runs.size() / Math.max(1, count);
    }

    private static Set<List<String>> runs(String text) {
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        Set<List<String>> runs = new HashSet<>();
        for (int i = 0; i + 4 <= words.size(); i++) {
            runs.add(words.subList(i, i + 4));
        }
        return runs;
    }

    @ParameterizedTest
    @ValueSource(strings = {"readability-1", "readability-2", "readability-3", "omnivore-1"})
    void agreesWithTheExpectedTimesArticle(String name) throws IOException {
        Extracted page = times(name + ".html");
        JsonNode metadata = json("nyt-pages/" + name + ".expected-metadata.json");
        String expected = Jsoup.parse(Checkout.corpus("nyt-pages/" + name + ".expected.html"))
                .text();

        assertThat(page.title()).isEqualTo(metadata.path("title").asText());
        assertThat(page.byline()).isEqualToIgnoringCase(metadata.path("byline").asText());
        assertThat(share(page.body(), expected)).isGreaterThan(0.97);
        // The expected text also has the captions and the summary.
        assertThat(share(expected, page.body())).isGreaterThan(0.75);
    }

    @Test
    void givesTheListedHeadlinesAndFirstWords() throws IOException {
        List<String> rows = Files.readAllLines(Checkout.corpus("nyt-pages/mercury.expected.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            Extracted page = times(cells[0]);
            assertThat(page.title()).isEqualTo(cells[1]);
            assertThat(page.body()).startsWith(cells[2]).hasSizeGreaterThan(4000);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"saturn-2025-11", "trafilatura-blackouts", "urlinspector-2021-boulder"})
    void givesABodyWithoutFurniture(String name) throws IOException {
        Extracted page = times(name + ".html");

        assertThat(page.title()).isNotEmpty();
        assertThat(page.body())
                .hasSizeGreaterThan(4000)
                .doesNotContain("Advertisement", "Credit...", "verify access", "JavaScript");
    }

    @Test
    void blockPagesAndTheSectionFrontGiveNoBody() throws IOException {
        assertThat(times("block-datadome-plain.html").blocked()).isTrue();
        assertThat(times("block-datadome-browser-2026-05.html").blocked()).isTrue();
        assertThat(times("readability-5.html").body()).isEmpty();
    }

    @Test
    void findsTheArticlesOfOtherPublishers() throws IOException {
        List<Double> scores = new ArrayList<>();
        for (Map.Entry<String, JsonNode> entry :
                json("articles/ground-truth.json").properties()) {
            try (InputStream in = new GZIPInputStream(
                    Files.newInputStream(Checkout.corpus("articles/html/" + entry.getKey() + ".html.gz")))) {
                String body = Extractor.extract(in.readAllBytes(), null, null).body();
                String truth = entry.getValue().path("articleBody").asText();
                scores.add(Math.min(share(body, truth), share(truth, body)));
            }
        }
        assertThat(scores.stream().mapToDouble(score -> score).average().orElseThrow())
                .isGreaterThan(0.96);
    }
}
