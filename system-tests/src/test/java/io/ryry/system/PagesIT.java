package io.ryry.system;

import static io.ryry.system.Browser.soon;
import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Tools;
import io.ryry.wire.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The three pages in a real browser, on one station. Tests that change what a channel carries have their own. */
class PagesIT {
    private static final String STATION = """
            station: {callsign: N0CALL}
            channels:
              - {id: news, baud: 75, sources: [news], editions: {lead: 1s}}
              - {id: hourly, baud: 75, width: 30, sources: [hourly], editions: {lead: 1s}}
              - {id: alarm, baud: 75, width: 30, sources: [alarm], editions: {lead: 1s}}
              - {id: wire, baud: 300, shift: 850, bits: 16, sources: [wire]}
              - {id: desk, baud: 75, width: 30, sources: [desk]}
              - {id: brief, baud: 300, shift: 850, style: headlines, sources: [brief]}
            transmitters:
              - {id: paper, channel: desk}
              - {id: den, channel: brief, port: tty, machine: printer, menu: true, daily-limit: 0}
            """;
    private static final String HTML = "<img src=x onerror=alert(1)><b>Bold</b> &amp; <script>alert(2)</script>";
    private static final String PAPER = "/api/transmitters/paper";
    private static final String DEN = "/api/transmitters/den";

    @TempDir
    static Path folder;

    private static LocalStation station;
    private static Browser browser;
    private static Teleprinter printer;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser(folder.resolve("profile"));
        printer = new Teleprinter(folder);
        station = new LocalStation(folder, STATION);
        station.start();
        publish("news", "Sample: ferry returns", "The ferry made 12 crossings on Monday. ".repeat(4));
        publish("news", HTML, "A sample with markup in its headline.");
        publish("hourly", "Sample: old news", "The first edition.");
        publish("wire", "Sample: tide", "High water at 6:45, 12 feet.");
    }

    @AfterAll
    static void stop() {
        if (station != null) {
            station.close();
        }
        if (browser != null) {
            browser.close();
        }
        if (printer != null) {
            printer.close();
        }
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void theTextIsTypedInStepWithTheAudioAlsoAfterSeeking() throws Exception {
        JsonNode edition = latest("news");
        JsonNode timing = station.json("audio", edition.path("timingUrl").asText());
        listen("?channel=news");
        assertThat(browser.paper("#roll")).isEmpty();
        assertThat(browser.text("#settings")).contains("75 baud", "2125 Hz", "2295 Hz");

        browser.find("#play").sendKeys(Keys.ENTER);
        soon(() -> assertThat(browser.paper("#roll")).hasSizeGreaterThan(10));
        soon(() -> assertThat(browser.isDrawn("#scope") && browser.isDrawn("#waterfall"))
                .isTrue());
        browser.click("#play");
        assertInStep(timing);

        double second = edition.at("/contents/1/start").asDouble();
        browser.click("#contents li:nth-child(2) button");
        soon(() -> assertThat(position()).isGreaterThan(second + 0.5));
        browser.click("#play");
        assertInStep(timing);
        assertThat(browser.text("#now"))
                .isEqualTo(edition.at("/contents/1/title").asText());

        browser.find("#position").sendKeys(Keys.HOME, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(position()).isEqualTo(10);
        assertInStep(timing);
    }

    @Test
    void theLatestEditionPlaysWhenOneEnds() throws Exception {
        listen("?channel=hourly");
        browser.click("#play");
        soon(() -> assertThat(position()).isPositive());
        browser.click("#play");
        publish("hourly", "Sample: fresh news", "The second edition.");
        assertThat(browser.text("#contents")).doesNotContain("fresh news");

        browser.find("#position").sendKeys(Keys.END, Keys.ARROW_LEFT);
        browser.click("#play");

        soon(() -> assertThat(browser.paper("#roll")).contains("SAMPLE: FRESH"));
        assertThat(browser.find("#audio").getDomProperty("src"))
                .endsWith(latest("hourly").path("url").asText());
        assertThat(browser.text("#contents")).contains("fresh news");
    }

    @Test
    void aFlashBreaksInAndTheEditionGoesOnWithoutAStoryThatWasWithdrawn() throws Exception {
        publish("alarm", "Sample: regatta", "The boats are out. ".repeat(50) + "All are home.");
        String untrue = publish("alarm", "Sample: untrue", "This must not be played. ".repeat(20));
        publish("alarm", "Sample: last", "The end of the edition.");
        listen("?channel=alarm");
        browser.click("#play");
        browser.click("#contents button[aria-label$='Sample: regatta']");
        soon(() -> assertThat(browser.paper("#roll")).contains("SAMPLE: REGATTA"));

        station.send(Map.of("source", "alarm", "title", "Sample: gale", "body", "Seek shelter.", "priority", "flash"));
        station.send(Map.of("replaces", List.of(untrue)));

        soon(() -> assertThat(browser.text("#now")).isEqualTo("Flash: Sample: gale"));
        soon(() -> assertThat(browser.paper("#roll")).contains("SAMPLE: GALE").doesNotContain("REGATTA"));
        soon(() -> assertThat(browser.text("#now")).isEqualTo("Sample: regatta"));
        assertThat(browser.paper("#roll")).contains("SAMPLE: REGATTA").doesNotContain("ARE HOME");
        assertThat(browser.text("#contents")).containsIgnoringCase("withdrawn");

        browser.click("#contents button[aria-label$='Sample: untrue']");
        soon(() -> assertThat(browser.text("#now")).isNotIn("Sample: regatta", "Sample: untrue"));
        assertThat(browser.paper("#roll")).doesNotContain("UNTRUE");
    }

    @Test
    void aBrowserThatBlocksAutoplayGetsAButton() {
        browser.open(station.url("audio") + "/?channel=news&play");
        soon(() -> assertThat(browser.text("#unblock")).isEqualToIgnoringCase("Start the sound"));
        assertThat(position()).isZero();

        browser.click("#unblock");

        soon(() -> assertThat(position()).isPositive());
        assertThat(browser.find("#unblock").isDisplayed()).isFalse();
    }

    @Test
    void theLiveStreamIsCopiedOntoThePaper() {
        browser.open(station.url("audio") + "/?channel=wire&live");
        soon(() -> assertThat(browser.text("#now")).contains("join the live wire"));

        browser.click("#play");

        soon(() -> assertThat(browser.paper("#roll")).contains("SAMPLE: TIDE\n", "\nHIGH WATER AT 6:45, 12 FEET.\n"));
    }

    @Test
    void aHeadlineFullOfHtmlStaysText() throws Exception {
        listen("?channel=news");
        assertThat(browser.text("#contents")).contains(HTML);
        assertThat(browser.all("main img, main script, #contents b")).isEmpty();
        assertThat(browser.all("#contents a"))
                .hasSize(2)
                .allSatisfy(link -> assertThat(link.getDomAttribute("href")).startsWith("https://example.org/"));

        openConsole("#air");
        browser.type("#bulletin-title", HTML);
        browser.type("#bulletin-body", "A sample bulletin.");
        browser.click("#bulletin-send");
        unlock();
        soon(() -> assertThat(browser.text("#queue")).contains(HTML));
        soon(() -> assertThat(browser.text("#now")).isEqualTo(HTML));
        assertThat(browser.all("main img, main script, #queue b, #now b")).isEmpty();
        browser.click("#queue button");
        browser.click("#log-link");
        soon(() -> assertThat(browser.text("#log-rows")).contains(HTML, "removed by the operator"));
        assertThat(browser.all("main img, main script, #log-rows b")).isEmpty();
    }

    @Test
    void anEmergencyStopNeedsTheTokenAndHoldsUntilItIsReleased() throws Exception {
        String item = post(PAPER + "/bulletins", Map.of("title", "Sample: stop", "body", "RYRY ".repeat(300)));
        openConsole("#air");
        soon(() -> assertThat(browser.paper("#roll")).contains("SAMPLE: STOP"));
        assertThat(browser.text("#sign")).isEqualTo("ON AIR");

        browser.click("#stop");
        browser.type("#token", "wrong" + Keys.ENTER);
        soon(() -> assertThat(browser.text("#login-problem")).contains("not this station's token"));
        assertThat(state().path("stopped").asBoolean()).isFalse();
        unlock();

        soon(() -> assertThat(browser.text("#state")).contains("Emergency stop"));
        soon(() -> assertThat(browser.text("#sign")).isEqualTo("OFF AIR"));
        assertThat(state().path("keyed").asBoolean()).isFalse();
        browser.click("#release");
        soon(() -> assertThat(browser.text("#sign")).isEqualTo("ON AIR"));
        browser.click("#queue tr[data-key='" + item + "'] button");
        soon(() -> assertThat(browser.text("#queue-total")).contains("Nothing is waiting"));
    }

    @Test
    void aLongQueueIsPagedThroughAndCleared() throws Exception {
        station.post("transmitter", DEN + "/disable", Map.of());
        for (int i = 1; i <= 103; i++) {
            post(DEN + "/bulletins", Map.of("title", "Sample " + i, "body", "A sample.", "priority", "bulletin"));
        }
        browser.open(station.url("transmitter") + "/?transmitter=den");
        soon(() -> assertThat(browser.all("#queue tr")).hasSize(100));

        browser.click("#queue-later");
        soon(() -> assertThat(browser.text("#queue-page")).isEqualTo("Page 2 of 2"));
        assertThat(browser.text("#queue")).contains("Sample 101", "Sample 103").doesNotContain("Sample 100", "+0:00");
        assertThat(browser.find("#queue-later").isEnabled()).isFalse();
        assertFitsAPhone();

        browser.script("window.confirm = () => true");
        browser.click("#queue-clear");
        unlock();
        soon(() -> assertThat(browser.text("#queue-total")).isEqualTo("Nothing is waiting."));
        assertThat(browser.text("#queue-report")).matches("Removed 10[34] items\\.");
    }

    @Test
    void theConsoleShowsWhatIsTypedOnThePortAndTheMenusAnswer() throws Exception {
        station.post("transmitter", DEN + "/release", Map.of());
        station.post("transmitter", DEN + "/enable", Map.of());
        String id = station.send(Map.of("source", "brief", "title", "Sample: bridge", "body", "It opens at noon."));
        browser.open(station.url("transmitter") + "/?transmitter=den");
        soon(() -> assertThat(station.json("transmitter", DEN + "/queue").toString())
                .contains(id));

        printer.type("\0");
        soon(() -> assertThat(printer.paper()).endsWith("COMMAND: "));
        printer.type("N\r\n1\r\n");

        soon(() -> assertThat(browser.paper("#roll")).contains("1  SAMPLE: BRIDGE\n", "IT OPENS AT NOON.\n"));
        assertThat(browser.text("#typed")).isEqualTo("[BREAK]\nN\n1");
        assertThat(browser.text("#state")).contains("keyboard menu");
    }

    @Test
    void theSpeedIsChangedAndTheTransmitterDisabled() {
        openConsole("#air");
        browser.type("#baud", "50" + Keys.ENTER);
        unlock();
        soon(() -> assertThat(state().at("/format/baud").asInt()).isEqualTo(50));
        browser.click("#reset-format");
        soon(() -> assertThat(browser.find("#baud").getDomProperty("value")).isEqualTo("75"));

        browser.click("#enable");
        soon(() -> assertThat(browser.text("#state")).contains("Disabled"));
        browser.click("#enable");
        soon(() -> assertThat(state().path("enabled").asBoolean()).isTrue());
    }

    @Test
    void aTextIsWrittenAndScheduled() throws Exception {
        openConsole("#texts");
        browser.click("#lock");
        unlock();
        browser.type("#margin", "20");
        browser.type("#file-name", "shows/late night");
        browser.type("#file-text", "Good evening to all stations");
        soon(() -> assertThat(browser.paper("#proof")).isEqualTo("GOOD EVENING TO ALL\nSTATIONS\n"));
        assertThat(browser.text("#file-duration")).isEqualTo("0:03 of air time at 75 baud, in 2 lines.");
        browser.click("#file-save");
        soon(() -> assertThat(browser.text("#file-report")).isEqualTo("Saved shows/late night.txt."));

        String entry = "\"shows/late night.txt\"\n";
        String schedule = LocalDate.now(ZoneOffset.UTC).plusDays(3) + " 18:00:00 " + entry + entry;
        browser.click("#schedule-link");
        browser.type("#schedule-text", schedule + "absent.txt\n$B9999");
        soon(() -> assertThat(browser.text("#timeline")).contains("18:00:00", "18:00:05", "missing", "invalid"));
        browser.click("#schedule-save");
        soon(() -> assertThat(browser.text("#schedule-report.problem")).contains("4"));
        browser.type("#schedule-text", schedule);
        browser.click("#schedule-save");

        soon(() -> assertThat(browser.text("#timeline-note")).isEqualTo("In force: 2 entries, 0 problems."));
        assertThat(station.json("transmitter", PAPER + "/schedule").path("text").asText())
                .isEqualTo(schedule);
    }

    @Test
    void theLabSendsMorseAndReadsItBack() {
        openLab();
        browser.click("#mode input[value=cw] + label");
        browser.type("#text", "CQ de N0CALL");
        browser.type("#send [name=wpm]", "99" + Keys.ENTER);
        soon(() -> assertThat(browser.text("#send-problem")).contains("is not between 1 and 60"));
        browser.type("#send [name=wpm]", "25");
        browser.type("#send [name=farnsworth]", "30");
        browser.type("#send [name=tone]", "600" + Keys.ENTER);

        soon(() -> assertThat(browser.text("#settings")).contains("25 wpm", "30 wpm", "600 Hz"));
        soon(() -> assertThat(position()).isPositive());
        assertThat(browser.find("#spectrum").getAccessibleName()).contains("strongest tone is at 600 Hz");
        assertThat(browser.find("#download").getDomAttribute("download")).isEqualTo("ryry-cw.wav");
        soon(() -> assertThat(browser.find("#audio").getDomProperty("ended")).isEqualTo("true"));
        browser.find("#position").sendKeys(Keys.HOME);
        assertThat(browser.find("#position").getDomAttribute("aria-valuetext")).startsWith("C, 1 of ");
        for (String canvas : new String[] {"#tape", "#waveform", "#spectrum", "#drift"}) {
            soon(() -> assertThat(browser.isDrawn(canvas)).as(canvas).isTrue());
        }
        browser.click("#read-back");
        soon(() -> assertThat(browser.paper("#copy")).contains("CQ DE N0CALL"));
    }

    @Test
    void theLabDecodesAnotherProgramsRecording() throws Exception {
        Path wav = folder.resolve("foreign.wav");
        Tools.run("RYRYRY THE QUICK BROWN FOX\n", "minimodem", "--tx", "-M", 1275, "-S", 1445, "-f", wav, "rtty");
        Path junk = Files.write(folder.resolve("junk.wav"), new byte[12_000_000]);
        openLab();

        browser.find("#recording").sendKeys(junk.toString());
        browser.click("#decode");
        soon(() -> assertThat(browser.text("#receive-problem")).contains("Not a WAV file"));
        browser.type("#recording", wav.toString());
        browser.click("#decode");

        soon(() -> assertThat(browser.paper("#copy")).contains("THE QUICK BROWN FOX"));
        assertThat(browser.text("#found")).contains("45.4", "mark 127");
        assertThat(browser.isDrawn("#sweep")).isTrue();
    }

    @Test
    void everyPageFitsAPhone() {
        listen("?channel=news");
        assertFitsAPhone();
        openLab();
        assertFitsAPhone();
        openConsole("");
        for (String view : new String[] {"air", "schedule", "texts", "log"}) {
            browser.click("#" + view + "-link");
            assertFitsAPhone();
        }
    }

    private static void assertFitsAPhone() {
        browser.asPhone();
        assertThat(browser.overflow()).isZero();
    }

    /** With the player paused, the paper holds exactly the characters that have been heard. */
    private static void assertInStep(JsonNode timing) {
        soon(() -> {
            double millis = position() * 1000;
            int heard = (int) timing.path("millis")
                    .valueStream()
                    .filter(at -> at.asInt() <= millis)
                    .count();
            assertThat(browser.paper("#roll"))
                    .isEqualTo(timing.path("text").asText().substring(0, heard));
        });
    }

    private static double position() {
        return Double.parseDouble(browser.find("#audio").getDomProperty("currentTime"));
    }

    private static void listen(String query) {
        browser.open(station.url("audio") + "/" + query);
        soon(() -> assertThat(browser.all("#contents li")).isNotEmpty());
    }

    private static void openLab() {
        browser.open(station.url("audio") + "/lab");
        soon(() -> assertThat(browser.paper("#page")).contains("QUICK BROWN FOX"));
    }

    private static void openConsole(String view) {
        browser.open(station.url("transmitter") + "/" + view);
        soon(() -> assertThat(browser.text("#state")).startsWith("paper: "));
    }

    private static void unlock() {
        soon(() -> browser.type("#token", station.token() + Keys.ENTER));
        soon(() -> assertThat(browser.text("#lock")).isEqualToIgnoringCase("Lock"));
    }

    private static JsonNode state() throws Exception {
        return station.json("transmitter", PAPER);
    }

    private static JsonNode latest(String channel) throws Exception {
        return station.json("audio", "/api/channels/" + channel + "/editions/latest");
    }

    private static String post(String route, Object body) throws Exception {
        return Json.MAPPER
                .readTree(station.post("transmitter", route, body).body())
                .path("id")
                .asText();
    }

    /** Returns its id once the article is in the channel's latest edition. */
    private static String publish(String channel, String title, String body) throws Exception {
        String url = "https://example.org/" + Math.abs((long) title.hashCode());
        String id = station.send(Map.of("source", channel, "title", title, "body", body, "url", url));
        eventually().until(() -> station.rendered(channel).contains(id));
        eventually()
                .until(() -> station.post("audio", "/api/channels/" + channel + "/editions", Map.of())
                        .body()
                        .contains(id));
        return id;
    }
}
