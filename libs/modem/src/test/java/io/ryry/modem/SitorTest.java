package io.ryry.modem;

import static io.ryry.modem.Signals.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.testkit.SitorJudge;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SitorTest {
    private static final String TEXT = """
            SAMPLE: THE QUICK BROWN FOX JUMPS OVER 1234567890 LAZY DOGS

            (A/B), X-Y = 1+2. WHO'S NEXT?
            """;

    @TempDir
    Path folder;

    @Test
    void eachSlotIsRepeatedFiveLaterBetweenPhasingAndTheEnd() {
        SitorInterleaver slots = new SitorInterleaver(Signals.settings("mode=sitor-b"));
        HexFormat hex = HexFormat.of();
        assertThat(hex.formatHex(slots.opening(0)))
                .isEqualTo("660f".repeat(16) + "780f6c0f6678666c" + "660f".repeat(4));
        // A, B and C, with the line idle for a moment after B.
        assertThat(hex.formatHex(slots.text(new byte[] {0x03, 0x19}))).isEqualTo("470f720f");
        assertThat(hex.formatHex(slots.phasing(0.14))).isEqualTo("6647");
        assertThat(hex.formatHex(slots.text(new byte[] {0x0E}))).isEqualTo("1d72");
        assertThat(hex.formatHex(slots.closing(0))).isEqualTo("0f0f0f1d" + "0f0f".repeat(13));
    }

    @Test
    void minimodemHearsTheBitsOfARecording() throws IOException {
        LineFormat format = format("");
        Path wav = folder.resolve("sitor.wav");
        try (OutputStream out = Files.newOutputStream(wav)) {
            new Recording(format.signal(), LineFormat.join(lines(format, TEXT))).writeTo(out);
        }
        assertThat(SitorJudge.text(wav)).isEqualTo("\n" + TEXT + SitorJudge.END);
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 11_025})
    void piecesJoinInPhaseAndWithoutAClick(int rate) throws IOException {
        LineFormat format = format("bits=16 rate=" + rate);
        Renderer renderer = new Renderer(format.signal());
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        renderer.lead(1, pcm);
        for (byte[] line : lines(format, TEXT)) {
            renderer.render(line, pcm);
            renderer.idle(0.25, pcm);
        }
        renderer.render(new byte[] {0x1F, 0x01}, pcm);
        renderer.tail(1, pcm);
        ByteArrayOutputStream wav = new ByteArrayOutputStream();
        wav.write(Wav.header(rate, 16, pcm.size() / 2));
        pcm.writeTo(wav);

        assertThat(SitorJudge.text(Files.write(folder.resolve("joined.wav"), wav.toByteArray())))
                .isEqualTo("\n" + TEXT + "E" + SitorJudge.END);
        assertThat(Signals.powerBeyondDb(Signals.samples(pcm), rate, 1700, 1000))
                .isLessThan(-65);
    }

    @Test
    void theTimesOfLinesAddUpAndNoHundredCharactersGoWithoutPhasing() {
        LineFormat format = format("width=250");
        List<byte[]> lines = lines(format, "RY\n" + "RY".repeat(100) + "\n");
        assertThat(format.signal().seconds(lines.get(0))).isCloseTo((5 + 6) * 0.14, within(1e-9));
        assertThat(Sitor.blocks(lines.get(1))).extracting(block -> block.length).containsExactly(96, 96, 11);
        assertThat(format.seconds(lines))
                .isCloseTo(lines.stream().mapToDouble(format.signal()::seconds).sum(), within(1e-9))
                .isCloseTo(
                        new SitorInterleaver(format.signal()).text(LineFormat.join(lines)).length * 0.07, within(1e-9));
    }

    @Test
    void newsMakesNoNavtexHeaderOrEnd() {
        assertThat(format("").typeset("ZCZC EA01\nSample gale\nNNNN\n", true).text())
                .contains("SAMPLE GALE")
                .doesNotContain("ZCZC", "NNNN");
    }

    @ParameterizedTest
    @CsvSource({
        "framing=true, NAVTEX",
        "stop=1.5, no meaning in mode sitor-b",
        "alphabet=ascii, cannot be sent in mode sitor-b",
        "line-end=cr-lf-ltrs, must end with lf"
    })
    void whatDoesNotSuitItIsRefused(String option, String reason) {
        assertThatThrownBy(() -> format(option))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({"framing=true, SITOR_B", "reverse=true shift=850, SITOR_B", "mode=sitor-b, RTTY", "reverse=true, ASCII"
    })
    void aChangeOfModeLeavesMarkAndSpaceWhereTheyAre(String options, Mode mode) {
        LineFormat before = LineFormat.from(options(options));
        SignalSettings after =
                LineFormat.from(Options.of(before.optionsIn(mode))).signal();
        assertThat(List.of(after.mode(), after.markHz(), after.spaceHz()))
                .isEqualTo(
                        List.of(mode, before.signal().markHz(), before.signal().spaceHz()));
    }

    private static LineFormat format(String options) {
        return LineFormat.from(options("mode=sitor-b " + options));
    }

    private static List<byte[]> lines(LineFormat format, String text) {
        return format.encode(format.typeset(text, true));
    }
}
