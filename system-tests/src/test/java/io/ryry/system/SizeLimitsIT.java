package io.ryry.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line's size limits, met with the costliest shapes known and then passed, in the heap of a service. */
class SizeLimitsIT {
    private static final int MIB = 1 << 20;
    private static final String CHECK = "schedule check FILE --now 2027-01-01T00:00:00Z --json --horizon ";
    private static final String RENDER = "render FILE -o /dev/null --baud 300 --shift 850 --rate 8000 --bits 8";

    @TempDir
    Path folder;

    @Test
    void aTextIsSetUpToItsLimitsOfBytesAndLines() throws IOException {
        String most = "%  %  1\n".repeat(250_000);

        assertThat(done("format FILE --preformatted", most).lines()).hasSize(250_000);
        done(RENDER, most);
        refused("format FILE", most + "a", "limit of 2000000 bytes");
        refused(RENDER, "a\n".repeat(250_001), "limit of 250000 lines");
    }

    @Test
    void aTextThatGrowsWhenSetIsHeldToThePagesLimits() throws IOException {
        assertThat(done("format FILE", "%".repeat(2_000_000))).hasSize(8_000_000);
        refused("format FILE", ("⥉".repeat(20) + "\n").repeat(32_000), "limit of 8000000 characters");
        refused("format FILE", "\t".repeat(2_000_000), "limit of 8000000 characters");
        refused("format FILE --alphabet weather --width 10", ")".repeat(999_000), "limit of 250000 lines");
    }

    @Test
    void aRecordingMayHaveSixteenTracksAtTheHighestRate() throws IOException {
        refused("decode FILE", wav(16, 768_000, 0), "no signal found");
        refused("decode FILE", wav(17, 768_000, 0), "1 to 16 are read");
        refused("decode FILE", wav(16, 768_001, 0), "2000 to 768000 are read");
    }

    @Test
    void aRecordingMayHaveALongHeader() throws IOException {
        refused("decode FILE", wav(1, 8000, 64 * MIB - 44), "no signal found");
        refused("decode FILE", wav(1, 8000, 64 * MIB - 42), "limit of 67108864 bytes");
    }

    @Test
    void aFeedIsReadUpToItsLimitsOfBytesAndItems() throws IOException {
        String item = "<item><title>a</title><description>€" + "word ".repeat(300) + "</description></item>";
        String most = fill("<rss><channel>", item, "</channel></rss>", 15 * MIB);

        assertThat(done("feed FILE", most).lines()).hasSize(10_000);
        refused("feed FILE", most + " ", "limit of 15728640 bytes");
        refused("feed FILE", fill("{\"items\":", "[", "", 15 * MIB), "100 levels");
    }

    @Test
    void aWebPageMayBeOneEndlessParagraphOrHeadline() throws IOException {
        assertThat(done("extract FILE", fill("<p>€", "word ", "", 16 * MIB))).contains("word word");
        done("extract FILE", fill("<h1>€", "word ", "", 16 * MIB));
        refused("extract FILE", fill("", "<div>", "", 16 * MIB + 1), "limit of 16777216 bytes");
    }

    @Test
    void aScheduleIsCheckedUpToItsLimitsOfBytesAndEntries() throws IOException {
        String most = fill("", "$B50 //" + "-".repeat(42) + "\n", "", 1_000_000);

        assertThat(done(CHECK + "1d", most)).contains("\"line\":20000");
        refused(CHECK + "1d", most + " ", "limit of 1000000 bytes");
        refused(CHECK + "1d", "a\n".repeat(20_001), "limit of 20000 entries");
    }

    @Test
    void aTimelineIsListedUpToItsLimit() throws IOException {
        String name = "ж".repeat(50);
        String longest = "every 1m " + name + "\n";

        refused(CHECK + "99999m", longest, "no file");
        refused(CHECK + "100000m", longest, "limit of 100000 items");
        refused(CHECK + "99999m", "every 1m " + "x/".repeat(490), "limit of 5000000 characters of names");
    }

    @Test
    void aSchedulesFilesAreSetUpToTheirLimitTogether() throws IOException {
        for (int i = 0; i < 17; i++) {
            Files.writeString(folder.resolve(i + ".txt"), ("RY".repeat(14) + "\n").repeat(31_250));
        }
        String schedule = IntStream.range(0, 17).mapToObj(i -> i + ".txt\n").collect(Collectors.joining());

        refused(CHECK + "1d", schedule, ":17: the schedule's files together pass the limit");
    }

    @Test
    void aStationFileIsReadToItsEndUpToItsLimits() throws IOException {
        // An unknown key is the last thing to be refused, so the whole file is read and no station starts.
        String up = "up --offline --config FILE --data DATA";
        String channels = IntStream.range(0, 9998)
                .mapToObj(i -> "- id: c" + i + "\n")
                .collect(Collectors.joining("", "last: 1\nchannels:\n", ""));

        refused(up, fill(channels, "#\n", "", 256 * 1024), "last: unknown key");
        refused(up, fill(channels, "#\n", "", 256 * 1024 + 1), "limit of 262144 bytes");
        refused(up, channels + "- id: more\n", "more than 20000 values");
        refused(up, fill("a: ", "[", "", 256 * 1024), "not valid YAML");
    }

    private String done(String command, String input) throws IOException {
        Tools.Result result = run(command, input.getBytes(UTF_8));
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }

    private void refused(String command, String input, String reason) throws IOException {
        refused(command, input.getBytes(UTF_8), reason);
    }

    private void refused(String command, byte[] input, String reason) throws IOException {
        Tools.Result result = run(command, input);
        assertThat(result.err()).contains(reason).hasLineCount(1);
        assertThat(result.status()).isOne();
    }

    private Tools.Result run(String command, byte[] input) throws IOException {
        Path file = Files.write(folder.resolve("input"), input);
        List<String> words = new ArrayList<>(List.of("env", "RYRY_JAVA_OPTS=-Xmx128m", "LC_ALL=C.UTF-8"));
        words.addAll(LocalStation.command());
        for (String word : command.split(" ", -1)) {
            words.add(word.replace("DATA", folder.resolve("data").toString()).replace("FILE", file.toString()));
        }
        return Tools.run("", words.toArray());
    }

    /** Exactly so many bytes of UTF-8: as many units as fit between start and end, and spaces for the rest. */
    private static String fill(String start, String unit, String end, int bytes) {
        int room = bytes - (start + end).getBytes(UTF_8).length;
        int size = unit.getBytes(UTF_8).length;
        return start + unit.repeat(room / size) + " ".repeat(room % size) + end;
    }

    /** A megabyte of silence, after a chunk of padding. */
    private static byte[] wav(int tracks, int rate, int padding) {
        ByteBuffer wav = ByteBuffer.allocate(52 + padding + MIB).order(ByteOrder.LITTLE_ENDIAN);
        wav.put("RIFF\0\0\0\0WAVEfmt ".getBytes(ISO_8859_1)).putInt(16);
        wav.putShort((short) 1).putShort((short) tracks).putInt(rate).putInt(2 * tracks * rate);
        wav.putShort((short) (2 * tracks)).putShort((short) 16);
        wav.put("JUNK".getBytes(ISO_8859_1)).putInt(padding).position(44 + padding);
        return wav.put("data".getBytes(ISO_8859_1)).putInt(MIB).array();
    }
}
