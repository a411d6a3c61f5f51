package io.ryry.modem.receive;

import static io.ryry.modem.receive.Sounds.SAMPLE;
import static io.ryry.modem.receive.Sounds.errors;
import static io.ryry.modem.receive.Sounds.noisy;
import static io.ryry.modem.receive.Sounds.received;
import static io.ryry.modem.receive.Sounds.samples;
import static io.ryry.modem.receive.Sounds.sent;
import static io.ryry.modem.receive.Sounds.wav;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.modem.Mode;
import io.ryry.modem.Wav;
import io.ryry.modem.receive.Sounds.Received;
import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideSendersTest {
    @TempDir
    Path folder;

    private Path minimodem(String text, String arguments) {
        Path file = folder.resolve("sent.wav");
        Object[] command = ("minimodem --tx -R 8000 " + arguments + " -f FILE").split(" ", -1);
        command[command.length - 1] = file.toString();
        assertThat(Tools.run(text, command).status()).isZero();
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "rtty, RTTY",
        "-5 --stopbits 1.5 -M 2125 -S 2975 75, RTTY",
        "-5 --stopbits 1.5 -M 1275 -S 1700 56.9, RTTY",
        "tdd, TDD",
        "110, ASCII",
        "300, BELL103",
        "-M 2225 -S 2025 300, BELL103",
        "-M 980 -S 1180 300, V21"
    })
    void readsMinimodem(String arguments, Mode mode) throws IOException {
        Received reception = received(Files.readAllBytes(minimodem(SAMPLE, arguments)), "");

        assertThat(reception.text()).isEqualTo(SAMPLE);
        assertThat(reception.signals()).extracting(Signal::mode).containsExactly(mode);
    }

    @ParameterizedTest
    @ValueSource(ints = {-6, -8})
    void makesAtMostHalfOfMinimodemsErrors(int db) throws IOException {
        String text = SAMPLE.repeat(8);
        double[] theirs = samples(Files.readAllBytes(minimodem(text, "-v 0.8 -M 2125 -S 2295 rtty")), Wav.HEADER_BYTES);
        for (double[] clean : List.of(sent(text, ""), theirs)) {
            byte[] wav = wav(noisy(clean, db));
            Path file = Files.write(folder.resolve("noisy.wav"), wav);
            String rival = Tools.output("minimodem", "--rx", "-q", "-M", 2125, "-S", 2295, "-f", file, "rtty");
            int allowed = errors(text, rival.replace("\r", "")) / 2;

            assertThat(errors(text, received(wav, "").text())).isLessThanOrEqualTo(allowed);
            assertThat(errors(
                            text,
                            received(wav, "baud=45.45 mark=2125 shift=170").text()))
                    .isLessThanOrEqualTo(allowed);
        }
    }

    @Test
    void readsTheGermanWeatherServiceOffTheAir() throws IOException {
        String row = Files.readAllLines(Checkout.corpus("audio/expected.tsv")).get(1);
        String expected = row.substring(row.indexOf('"') + 1, row.lastIndexOf('"'))
                .replace("\\r", "")
                .replace("\\n", "\n");

        Received reception = received(Files.readAllBytes(Checkout.corpus("audio/dwd-50-450.wav")), "");

        assertThat(reception.text()).isEqualTo(expected + "\n");
        assertThat(reception.signals()).extracting(Signal::baud).containsExactly(50.0);
    }
}
