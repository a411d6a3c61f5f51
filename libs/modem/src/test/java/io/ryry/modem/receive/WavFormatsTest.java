package io.ryry.modem.receive;

import static io.ryry.modem.receive.Sounds.noisy;
import static io.ryry.modem.receive.Sounds.received;
import static io.ryry.modem.receive.Sounds.sent;
import static io.ryry.modem.receive.Sounds.tone;
import static io.ryry.modem.receive.Sounds.wav;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.BadInputException;
import io.ryry.testkit.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WavFormatsTest {
    private static final String TEXT = "SAMPLE 42\n";

    @TempDir
    Path folder;

    private static byte[] plain() throws IOException {
        return wav(sent(TEXT, ""));
    }

    private static byte[] inserted(byte[] wav, int at, String chunk) {
        String bytes = new String(wav, ISO_8859_1);
        return (bytes.substring(0, at) + chunk + bytes.substring(at)).getBytes(ISO_8859_1);
    }

    private static byte[] stereo(double[] left, double[] right) {
        byte[] wav = wav(IntStream.range(0, 2 * left.length)
                .mapToDouble(i -> (i % 2 == 0 ? left : right)[i / 2])
                .toArray());
        ByteBuffer.wrap(wav).order(LITTLE_ENDIAN).putShort(22, (short) 2).putShort(32, (short) 4);
        return wav;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-c:a pcm_u8 -ar 11025", "-c:a pcm_s24le -ar 44100 -ac 2", "-c:a pcm_s32le -ar 6000",
                        "-c:a pcm_f32le -ar 192000",
                "-c:a pcm_f64le -ac 6", "-c:a pcm_alaw", "-c:a pcm_mulaw", "-rf64 always -write_bext 1"
            })
    void readsWhatFfmpegWrites(String arguments) throws IOException {
        Path converted = folder.resolve("converted.wav");
        List<Object> command =
                new ArrayList<>(List.of("ffmpeg", "-i", Files.write(folder.resolve("plain.wav"), plain())));
        command.addAll(List.of(arguments.split(" ", -1)));
        command.add(converted);
        Tools.output(command.toArray());

        assertThat(received(Files.readAllBytes(converted), "").text()).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1001, 16_000, Integer.MAX_VALUE, Integer.MIN_VALUE, -1})
    void readsToTheEndWhateverLengthTheHeaderGives(int length) throws IOException {
        byte[] wav = plain();
        ByteBuffer.wrap(wav).order(LITTLE_ENDIAN).putInt(4, length + 36).putInt(40, length);

        assertThat(received(wav, "").text()).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"note\3\0\0\0abc\0", "note\3\0\0\0abc"})
    void skipsOtherChunksBeforeAndAfterTheSound(String odd) throws IOException {
        byte[] wav = inserted(plain(), 36, odd);

        Reception reception = Sounds.swept(inserted(wav, wav.length, "LIST\0\100\0\0" + "x".repeat(0x4000)));

        assertThat(reception.text()).isEqualTo(TEXT);
        assertThat(reception.seconds()).isEqualTo(sent(TEXT, "").length / (double) Sounds.RATE);
    }

    @Test
    void findsTheSignalOnEitherSideBesideLouderNoiseOrInAntiphase() throws IOException {
        double[] signal = sent(TEXT, "level=0.02");
        double[] noise = noisy(new double[signal.length], 0);

        assertThat(received(stereo(signal, noise), "").text()).isEqualTo(TEXT);
        assertThat(received(stereo(noise, signal), "").text()).isEqualTo(TEXT);
        assertThat(received(stereo(signal, Arrays.stream(signal).map(x -> -x).toArray()), "")
                        .text())
                .isEqualTo(TEXT);
    }

    @Test
    void listensToTheTrackThatIsNamed() throws IOException {
        double[] signal = sent(TEXT, "level=0.1");
        byte[] wav = stereo(tone(1000, signal.length), signal);

        assertThat(received(wav, "track=2").text()).isEqualTo(TEXT);
        assertThatThrownBy(() -> received(wav, "track=3")).hasMessage("there is no track 3; the WAV file has 2");
    }

    @ParameterizedTest
    @CsvSource({
        "'', the file is empty",
        "hello, not a WAV file",
        "ID3.............., but MP3",
        "fLaC, but FLAC",
        "RIFF....WAVEfmt , ends before its sound"
    })
    void namesWhatIsNoWavFile(String content, String reason) {
        assertThatThrownBy(() -> received(content.getBytes(ISO_8859_1), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "20, 17, ADPCM",
        "22, 0, 0 tracks",
        "24, 0, 0 samples a second",
        "34, 0, with 0 bits",
        "18, 30000, larger than the limit"
    })
    void namesWhatIsWrongInAHeader(int at, short value, String reason) throws IOException {
        byte[] wav = plain();
        ByteBuffer.wrap(wav).order(LITTLE_ENDIAN).putShort(at, value);

        assertThatThrownBy(() -> received(wav, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
