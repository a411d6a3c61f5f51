package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.LoopbackSite;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewsCommandsTest {
    private static final String TEXT =
            "The sample harbour reopened on Sunday, after a week in which ice had kept every boat at its mooring.";

    private static final String OVERRIDE = Character.toString(0x202E);

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @AutoClose
    private final LoopbackSite site = new LoopbackSite();

    @TempDir
    Path folder;

    @Test
    void feedPrintsEveryItemOfFilesAndAddressesAndGoesOnAfterABadOne() throws IOException {
        Path file = Files.writeString(
                folder.resolve("feed.xml"), "<rss><item><title>Old</title><pubDate>2001-01-01</pubDate></item></rss>");
        site.on("/feed", "{\"items\": [{\"title\": \"Right" + OVERRIDE + " to left\"}]}");

        assertThat(ryry("feed", file.toString(), site.url("/gone?api-key=hush"), site.url("/feed")))
                .isOne();
        assertThat(articles()).extracting(Article::title).containsExactly("Old", "Right" + OVERRIDE + " to left");
        assertThat(out.toString()).doesNotContain(OVERRIDE);
        assertThat(err.toString()).contains("/gone", "HTTP 404").doesNotContain("hush");
    }

    @Test
    void extractPrintsOneLineForEveryPageWhateverBecomesOfIt() throws IOException {
        site.on("/robots.txt", "User-agent: *\nDisallow: /closed\n");
        site.on("/page", "<h1>Harbour reopens</h1><section name='articleBody'><p>" + TEXT + "</p></section>");
        Path empty = Files.writeString(folder.resolve("empty.html"), "");

        assertThat(ryry("extract", empty.toString(), site.url("/closed"), site.url("/page")))
                .isOne();
        assertThat(articles()).extracting(Article::body).containsExactly("", "", TEXT);
        assertThat(err.toString()).contains("no article was found", "robots.txt");
    }

    @Test
    void feedSaysWhenItemsMayBeMissing() throws IOException {
        Path file = Files.writeString(folder.resolve("cut.xml"), "<rss><item><title>One</title></item><item><title>Tw");

        assertThat(ryry("feed", file.toString())).isZero();
        assertThat(articles()).extracting(Article::title).containsExactly("One");
        assertThat(err.toString()).contains("cut short");
    }

    private int ryry(String... args) {
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    }

    private List<Article> articles() {
        return out.toString()
                .lines()
                .map(line -> Json.read(line.getBytes(UTF_8), Article.class))
                .toList();
    }
}
