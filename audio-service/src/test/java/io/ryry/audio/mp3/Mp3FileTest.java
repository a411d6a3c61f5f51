package io.ryry.audio.mp3;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.audio.Samples;
import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.modem.Wav;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mp3FileTest {
    @ParameterizedTest
    @CsvSource({"45.45, 8000, 8, 6", "75, 11025, 16, 6", "75, 22050, 8, 3", "75, 44100, 16, 3", "45.45, 48000, 16, 2"})
    void partsMadeAloneJoinIntoAFileOfThePromisedLengthThatMinimodemReads(
            double baud, int rate, int bits, int lines, @TempDir Path folder) throws IOException {
        ChannelRenderer renderer = new ChannelRenderer(Samples.channel(Map.of("baud", baud, "rate", rate, "bits", bits))
                .format());
        ByteArrayOutputStream sound = new ByteArrayOutputStream();
        sound.writeBytes(new byte[Wav.HEADER_BYTES]);
        sound.writeBytes(renderer.idle(1));
        renderer.typeset(Samples.lines("A", lines)).lines().forEach(line -> sound.writeBytes(renderer.render(line)));
        sound.writeBytes(renderer.idle(1));
        byte[] wav = sound.toByteArray();
        Mp3File file = new Mp3File(rate, bits, wav.length);

        ByteArrayOutputStream mp3 = new ByteArrayOutputStream();
        for (int part = 0; (long) part * file.partBytes() < file.bytes(); part++) {
            mp3.writeBytes(file.part(part, (from, length) -> Arrays.copyOfRange(wav, (int) from, (int) from + length)));
        }

        assertThat((long) mp3.size()).isEqualTo(file.bytes()).isGreaterThan(2L * file.partBytes());
        Path decoded = Samples.fromMp3(mp3.toByteArray(), folder);
        assertThat(Samples.minimodem(decoded, baud)).isEqualTo(Samples.lines("A", lines));
    }
}
