package io.ryry.system;

import static io.ryry.system.Browser.soon;
import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.LoopbackSite;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The newsroom in a real browser. It leaves screenshots in {@code target/screenshots}. */
class NewsroomIT extends SharedStation {
    private static final String HTML = "<img src=x onerror=alert(1)><b>Bold</b> &amp; <script>alert(2)</script>";
    private static final String DESK = "/api/transmitters/desk";

    @TempDir
    static Path profile;

    private static Browser browser;
    private static LoopbackSite site;

    @BeforeAll
    static void start() {
        browser = new Browser(profile);
        site = new LoopbackSite();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            site.close();
        }
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aSitesFeedIsPreviewedAddedPolledAndPrinted() throws Exception {
        site.on("/", "<html><link rel=alternate type=application/rss+xml href=/harbour.xml>");
        site.on("/harbour.xml", feed("Sample Harbour News", "Sample: the ferry returns"));
        String before = Files.readString(station.config());
        try {
            open();
            browser.type("#address", site.url("/") + Keys.ENTER);
            soon(() -> assertThat(browser.find("#token").isDisplayed()).isTrue());
            assertThat(site.requests("/")).isEmpty();
            enterToken();

            soon(() -> assertThat(browser.paper("#feed-proof")).contains("SAMPLE: THE FERRY RETURNS\n"));
            tick("60wpm", false);
            tick("desk", true);
            browser.screenshot("newsroom-preview");
            browser.click("#add-source");

            String row = "[data-source='sample-harbour-news']";
            soon(() -> assertThat(browser.text(row)).contains("Working"));
            String entry = "  - {id: sample-harbour-news, type: feed, url: \"" + site.url("/harbour.xml") + "\"}\n";
            assertThat(station.config())
                    .hasContent(before.replace("\nchannels:", "\n" + entry + "channels:")
                            .replace("[desk]", "[desk, sample-harbour-news]"));
            eventually().until(() -> printed().contains("SAMPLE: THE FERRY RETURNS"));

            site.on("/harbour.xml", feed("Sample Harbour News", "Sample: the pier is painted"));
            browser.click(row + " button");
            soon(() -> assertThat(browser.text(row)).contains("1 new story"));
            soon(() -> assertThat(browser.text("#stories")).contains("Sample: the pier is painted"));

            site.on("/harbour.xml", LoopbackSite.reply(500, ""));
            browser.click(row + " button");
            soon(() -> assertThat(browser.text(row)).contains("Failing", "500"));
            assertThat(browser.text("#health")).containsIgnoringCase("failing");
        } finally {
            Files.writeString(station.config(), before);
            eventually()
                    .until(() -> !station.get("fetcher", "/api/sources").body().contains("harbour"));
        }
    }

    @Test
    void theNewsOfASourceThatIsPolledAsSoonAsItIsAddedIsNotLost() throws Exception {
        site.on("/quay.xml", feed("Sample Quay News", "Sample: a crane arrives"));
        String before = Files.readString(station.config());
        try {
            station.post(
                    "fetcher",
                    "/api/sources",
                    Map.of("id", "quay", "url", site.url("/quay.xml"), "channels", List.of("desk")));
            station.post("fetcher", "/api/sources/quay/poll", Map.of());

            eventually().until(() -> printed().contains("SAMPLE: A CRANE ARRIVES"));
        } finally {
            Files.writeString(station.config(), before);
            eventually()
                    .until(() -> !station.get("fetcher", "/api/sources").body().contains("quay"));
        }
    }

    @Test
    void aWaitingStoryIsRaisedAndPrintsOnceAndThenIsSentAgainAndWithdrawn() throws Exception {
        station.post("transmitter", DESK + "/disable", Map.of());
        try {
            station.send(Map.of("source", "desk", "title", "Sample: regatta", "body", "The boats are out."));
            awaitQueued("regatta", "routine");
            open();
            read("regatta");
            browser.click("#raise");
            enterToken();
            awaitQueued("regatta", "urgent");
            station.post("transmitter", DESK + "/enable", Map.of());
            eventually().until(() -> printed().contains("THE BOATS ARE OUT."));
            awaitQueued("regatta");
            assertThat(printed()).containsOnlyOnce("SAMPLE: REGATTA");

            station.post("transmitter", DESK + "/disable", Map.of());
            soon(() -> assertThat(browser.all("#stories > li")).hasSize(2));
            browser.click("#stories .headline");
            browser.click("#again");
            awaitQueued("regatta", "urgent");

            soon(() -> assertThat(browser.all("#stories > li")).hasSize(3));
            browser.click("#stories .headline");
            browser.click("#withdraw");
            browser.confirm();
            awaitQueued("regatta");
            soon(() -> assertThat(browser.text("#stories .about")).containsIgnoringCase("withdrawn"));
            browser.screenshot("newsroom-stories");
        } finally {
            station.post("transmitter", DESK + "/enable", Map.of());
        }
    }

    @Test
    void aProducersHostileStoryStaysTextOnAPhoneAndReadsAsItWasPrinted() throws Exception {
        Map<String, String> story = Map.of(
                "id", "a/b?c#<i>",
                "source", "desk",
                "title", HTML + " \u202Eelitsoh " + "W".repeat(300),
                "body", "A hostile sample.",
                "url", "javascript:alert(3)");
        Tools.run(Json.text(story), "kcat", "-b", station.kafka(), "-P", "-t", "articles.raw");
        station.send(Map.of("source", HTML + "W".repeat(300), "title", "Sample: an odd source"));
        open();
        browser.asPhone();
        read("hostile sample");

        assertThat(browser.text("#stories .headline")).startsWith(HTML);
        assertThat(browser.all("main img, main script, main b, main i, #stories a"))
                .isEmpty();
        String proof = browser.paper("#proof");
        eventually().untilAsserted(() -> assertThat(printed()).contains(proof));
        assertThat(browser.text("#proof .air-time")).matches("\\d s on the air, \\d+ lines");
        assertThat(browser.overflow()).isZero();
        browser.screenshot("newsroom-phone-story");

        browser.type("#words", "odd source");
        soon(() -> assertThat(browser.text("#stories .about")).contains(HTML));
        assertThat(browser.find("#stories .about").getSize().height).isLessThan(60);
        assertThat(browser.overflow()).isZero();
        assertThat(station.ryry("", "withdraw", "a/b?c#<i>").err()).isEmpty();
        assertThat(station.ryry("", "withdraw", "a/b?c#<j>").err()).contains("knows no article");
    }

    @Test
    void aHostileFeedStaysTextOnAPhoneAndAReadOnlyFileGetsItsLinesShown() throws Exception {
        site.on(
                "/hostile.json",
                Json.text(Map.of(
                        "version", "https://jsonfeed.org/version/1.1",
                        "title", "\"}\n${HOME}",
                        "items",
                                List.of(Map.of(
                                        "id",
                                        "1",
                                        "title",
                                        HTML,
                                        "content_text",
                                        "A sample.",
                                        "url",
                                        "javascript:alert(3)")))));
        Set<PosixFilePermission> before = Files.getPosixFilePermissions(station.config());
        Files.setPosixFilePermissions(station.config(), PosixFilePermissions.fromString("r--r--r--"));
        try {
            open();
            browser.asPhone();
            browser.type("#address", site.url("/hostile.json?${HOME}") + Keys.ENTER);
            enterToken();
            soon(() -> assertThat(browser.text("#feed-stories .headline")).contains("<script>alert(2)</script>"));
            browser.type("#source-id", "odd" + Keys.ENTER);

            soon(() -> assertThat(browser.text("#lines"))
                    .contains("- {id: odd, type: feed, url: \"" + site.url("/hostile.json?$%7BHOME%7D") + "\"}"));
            assertThat(browser.text("#add-report")).contains("read-only");
            assertThat(browser.all("main img, main script, main b, #feed-stories a"))
                    .isEmpty();
            assertThat(browser.overflow()).isZero();
            browser.screenshot("newsroom-phone-preview");
        } finally {
            Files.setPosixFilePermissions(station.config(), before);
        }
    }

    @Test
    void thePagesLeadToEachOtherAndTheListeningPageCutsAnEdition() throws Exception {
        open();
        for (String page : List.of("transmitter", "fetcher", "audio", "fetcher", "transmitter", "audio")) {
            browser.click("#pages [href='" + station.url(page) + "/']");
            soon(() -> assertThat(browser.find("#pages [aria-current]").getDomProperty("href"))
                    .isEqualTo(station.url(page) + "/"));
        }

        // While the latest edition holds no news, the next is cut unasked.
        render("Sample: the first tide");
        station.post("audio", "/api/channels/desk/editions", Map.of());
        render("Sample: the second tide");
        browser.open(station.url("audio") + "/?channel=desk");
        soon(() -> assertThat(browser.all("#contents li")).isNotEmpty());
        browser.click("#cutting summary");
        browser.click("#cut");
        enterToken();
        soon(() -> assertThat(browser.text("#cut-report")).contains("is cut"));
        soon(() -> assertThat(browser.text("#contents")).contains("the second tide"));
        browser.screenshot("listening-cut");
    }

    @Test
    void aRefusedEditIsShownAsTextWithItsCauseButNotToListeners() throws Exception {
        String before = Files.readString(station.config());
        try {
            open();
            Files.writeString(station.config(), before + "<b>private: 1\n");
            soon(() -> assertThat(browser.text("#refused-edit"))
                    .contains("station.yaml:" + (before.lines().count() + 1), "<b>private"));
            browser.screenshot("newsroom-refused");

            browser.open(station.url("audio"));
            soon(() -> assertThat(browser.text("#refused-edit"))
                    .contains("old settings", "The newsroom")
                    .doesNotContain("private"));
            browser.screenshot("listening-refused");
            assertThat(station.ryry("", "status").out())
                    .containsOnlyOnce("old settings")
                    .contains("<b>private");
        } finally {
            Files.writeString(station.config(), before);
        }
        soon(() -> assertThat(browser.text("#refused-edit")).isEmpty());
    }

    private static String feed(String name, String title) {
        return "<rss><channel><title>%s</title><item><title>%s</title><description>This is about %2$s.</description></item></channel></rss>"
                .formatted(name, title);
    }

    private static void open() {
        browser.open(station.url("fetcher"));
        soon(() -> assertThat(browser.all("#sources li")).isNotEmpty());
    }

    private static void enterToken() {
        soon(() -> browser.type("#token", station.token() + Keys.ENTER));
        soon(() -> assertThat(browser.find("#token").isDisplayed()).isFalse());
    }

    /** The proof's typeface may arrive between aiming and clicking, and move the box. */
    private static void tick(String channel, boolean ticked) {
        String box = "#carrier-boxes [value='" + channel + "']";
        soon(() -> {
            browser.click(box);
            assertThat(browser.find(box).isSelected()).isEqualTo(ticked);
        });
    }

    private static void render(String title) throws IOException, InterruptedException {
        String id = station.send(Map.of("source", "desk", "title", title));
        eventually().until(() -> station.rendered("desk").contains(id));
    }

    private static void read(String words) {
        browser.type("#words", words + Keys.ENTER);
        soon(() -> assertThat(browser.all("#stories > li")).hasSize(1));
        browser.click("#stories .headline");
        soon(() -> assertThat(browser.paper("#proof")).contains("DESK"));
    }

    private static String printed() throws IOException, InterruptedException {
        return station.json("transmitter", DESK + "/text").path("text").asText().replace("\u0007", "");
    }

    private static void awaitQueued(String word, String... priorities) {
        eventually().untilAsserted(() -> {
            JsonNode queue = station.json("transmitter", DESK + "/queue");
            assertThat(queue.valueStream()
                            .filter(item -> item.path("title").asText().contains(word))
                            .map(item -> item.path("priority").asText()))
                    .containsExactly(priorities);
        });
    }
}
