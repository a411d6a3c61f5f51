package io.ryry.modem;

import static io.ryry.modem.Signals.options;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Tools;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that share no code with ours read what we send. */
class OutsideReceiversTest {
    private static final String TEXT =
            "RYRY THE QUICK BROWN FOX JUMPS OVER 1234567890 LAZY DOGS (A/B), X-Y: WHO'S NEXT?";

    @TempDir
    Path folder;

    static Stream<Arguments> teleprinterSpeedsAndShifts() {
        return Stream.of(45.45, 50, 56.9, 74.2, 75, 110)
                .flatMap(baud -> Stream.of(170, 425, 450, 850)
                        .map(shift -> Arguments.of(
                                "baud=" + baud + " shift=" + shift,
                                "-M 2125 -S " + (2125 + shift) + " -5 --stopbits 1.5 " + baud)));
    }

    @ParameterizedTest
    @MethodSource("teleprinterSpeedsAndShifts")
    @CsvSource({
        "stop=1, -M 2125 -S 2295 -5 --stopbits 1 45.45",
        "stop=1.42 rate=44100 bits=16, -M 2125 -S 2295 -5 --stopbits 1.42 45.45",
        "stop=2 reverse=true, -M 2295 -S 2125 -5 --stopbits 2 45.45",
        "mode=ascii, -M 2125 -S 2295 --stopbits 2 110",
        "mode=tdd, tdd",
        "mode=bell103, 300",
        "mode=v21, -M 980 -S 1180 300"
    })
    void minimodemReads(String options, String arguments) throws IOException {
        assertThat(read("minimodem --rx -q " + arguments + " -f", wav(options, TEXT)))
                .isEqualToNormalizingWhitespace(TEXT);
    }

    @ParameterizedTest
    @CsvSource({"wpm=20, -g 60", "wpm=35 rate=22050 bits=16, -y -d 34 -g 34", "wpm=10, -y -d 80 -g 185"})
    void multimonReadsMorse(String options, String timing) throws IOException {
        String text = TEXT + " = A+B @ \"Z\".";
        assertThat(read("multimon-ng -q -a MORSE_CW " + timing + " -t wav", wav("mode=cw " + options, text)))
                .isEqualToNormalizingWhitespace(text);
    }

    @Test
    void multimonReadsEveryDtmfKeyAndRepeats() throws IOException {
        String keys = "123A456B789C*0#D1100";
        assertThat(read("multimon-ng -q -a DTMF -t wav", wav("mode=dtmf", keys)).replace("DTMF:", ""))
                .isEqualToIgnoringWhitespace(keys);
    }

    private Path wav(String options, String text) throws IOException {
        LineFormat format = LineFormat.from(options(options));
        Path wav = folder.resolve("signal.wav");
        try (OutputStream out = Files.newOutputStream(wav)) {
            new Recording(format.signal(), LineFormat.join(format.encode(format.typeset(text, false)))).writeTo(out);
        }
        return wav;
    }

    private static String read(String command, Path wav) {
        if (command.startsWith("multimon-ng")) {
            Tools.require("sox");
        }
        return Tools.output(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(wav)).toArray());
    }
}
