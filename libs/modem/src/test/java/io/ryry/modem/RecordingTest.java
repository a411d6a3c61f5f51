package io.ryry.modem;

import static io.ryry.modem.Signals.randomCodes;
import static io.ryry.modem.Signals.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.TooLargeException;
import io.ryry.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"bits=8", "bits=16 baud=56.9 rate=11025", "lead=0 tail=0"})
    void twoThreadsWriteTheSameBytesAsAStream(String options) throws Exception {
        SignalSettings settings = settings(options);
        Recording recording = new Recording(settings, randomCodes(3000, 5, 1));
        Path wav = folder.resolve("a.wav");
        try (FileChannel file = FileChannel.open(wav, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            recording.writeTo(file);
        }
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        recording.writeTo(stream);

        assertThat(Files.mismatch(wav, Files.write(folder.resolve("b.wav"), stream.toByteArray())))
                .isEqualTo(-1);
        assertThat(Files.size(wav)).isEqualTo(recording.bytes());
        try (AudioInputStream audio = AudioSystem.getAudioInputStream(wav.toFile())) {
            AudioFormat expected = new AudioFormat(settings.rate(), settings.bits(), 1, settings.bits() == 16, false);
            assertThat(audio.getFormat().matches(expected)).isTrue();
            assertThat(audio.getFrameLength()).isEqualTo(recording.samples());
        }
    }

    @Test
    void aPlainHeaderRefusesMoreThanFourGibibytes() {
        assertThat(Wav.header(8000, 16, Wav.maxSamples(16))).hasSize(Wav.HEADER_BYTES);
        assertThatThrownBy(() -> Wav.header(8000, 16, Wav.maxSamples(16) + 1)).isInstanceOf(TooLargeException.class);
    }

    @Test
    void beyondFourGibibytesFfmpegReadsTheLengthFromAnRf64Header() throws IOException {
        Recording recording = new Recording(settings("rate=48000 bits=16 baud=50 lead=0 tail=0"), new byte[320_000]);
        assertThat(recording.isRf64()).isTrue();
        Path wav = Files.write(folder.resolve("long.wav"), Wav.headerOfAnySize(48_000, 16, recording.samples()));
        try (RandomAccessFile sparse = new RandomAccessFile(wav.toFile(), "rw")) {
            sparse.setLength(recording.bytes());
        }
        assertThat(Tools.output("ffprobe", "-v", "error", "-show_entries", "stream=duration_ts", "-of", "csv=p=0", wav))
                .isEqualToIgnoringWhitespace("2304000000");
    }
}
