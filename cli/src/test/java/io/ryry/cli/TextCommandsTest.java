package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.wire.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextCommandsTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int ryry(String... args) {
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text, UTF_16).toString();
    }

    @Test
    void formatPrintsThePageOfAWindowsFile() throws IOException {
        String text = file("a.txt", "Up 5% to $3\r\n");

        assertThat(ryry("format", text, "--alphabet", "ita2", "--width", "12", "--figures", "F=%"))
                .isZero();
        assertThat(out).hasToString("UP 5% TO USD\n3\n");
    }

    @Test
    void formatSetsAnArticle() throws IOException {
        String text = file("a.txt", "Body");

        assertThat(ryry("format", text, "--width=10", "--framing", "--id=7", "--title=Sample", "--priority=urgent"))
                .isZero();
        assertThat(out).hasToString("ZCZC 7\n\7\7\7\7----------\nSAMPLE\n\nBODY\nNNNN\n");
    }

    @Test
    void formatTakesALanguageAndAStyle() throws IOException {
        String text = file("a.txt", "Böen am 3. Mai: 5 % mehr. Der Rest folgt.");

        assertThat(ryry("format", text, "--language", "de_AT", "--style", "headlines"))
                .isZero();
        assertThat(out).hasToString("---\nBOEEN AM 3. MAI: 5 PROZENT MEHR.\n");
        assertThat(ryry("format", text, "--language", "German")).isEqualTo(2);
        assertThat(err.toString()).contains("--language", "such as de");
    }

    @Test
    void formatNamesAWrongFlag() {
        assertThat(ryry("format", "-", "--width", "3")).isEqualTo(2);
        assertThat(err.toString()).contains("--width", "between 10 and 250");
    }

    @Test
    void scheduleCheckPrintsJsonAndFailsOnAMissingFile() throws IOException {
        file("a.txt", "RY");
        String schedule = file("schedule.lst", "07/01/2027 08:00:00 $B50\r\nA.TXT\r\ngone.txt\r\n");

        assertThat(ryry(
                        "schedule",
                        "check",
                        schedule,
                        "--now=2027-07-01T00:00:00Z",
                        "--timezone=Europe/Oslo",
                        "--json"))
                .isOne();
        JsonNode items = Json.MAPPER.readTree(out.toString());
        assertThat(items.findValuesAsText("line")).containsExactly("1", "2", "3");
        assertThat(items.findValuesAsText("name")).containsExactly("$B50", "A.TXT", "gone.txt");
        assertThat(items.findValuesAsText("kind")).containsExactly("command", "file", "file");
        assertThat(items.findValuesAsText("status")).containsExactly("ok", "ok", "missing");
        assertThat(items.findValuesAsText("start")).endsWith("2027-07-01T06:00:00Z", "2027-07-01T06:00:00.900Z");
        assertThat(items.get(1).get("seconds").asDouble()).isEqualTo(0.9);
        assertThat(err.toString()).contains("schedule.lst:3: no file \"gone.txt\"");
    }

    @Test
    void scheduleCheckPassesAScheduleWhoseOnlyFaultIsAge() throws IOException {
        assertThat(ryry("schedule", "check", file("schedule.lst", "01/01/2000 00:00:00 a.txt")))
                .isZero();
        assertThat(out.toString()).contains("Sat 01/01/2000 00:00:00 +00:00", "past");
    }

    @Test
    void scheduleCheckNamesAWrongZoneOrInstant() {
        assertThat(ryry("schedule", "check", "x", "--timezone", "Mars")).isEqualTo(2);
        assertThat(ryry("schedule", "check", "x", "--now", "noon")).isEqualTo(2);
        assertThat(err.toString()).contains("--timezone: \"Mars\"", "--now: \"noon\"");
    }
}
