package io.ryry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.modem.Wav;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecodeCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int ryry(String... args) {
        return Main.run(new PrintWriter(out), new PrintWriter(err, true), args);
    }

    @Test
    void printsTheTextAndSaysOnStandardErrorWhatItFound() throws IOException {
        String text = Files.writeString(folder.resolve("a.txt"), "Sample 42").toString();
        String wav = folder.resolve("a.wav").toString();
        assertThat(ryry("render", text, "-o", wav, "--baud", "75", "--reverse")).isZero();

        assertThat(ryry("decode", wav)).isZero();

        assertThat(out).hasToString("SAMPLE 42\n");
        assertThat(err.toString()).contains("rtty, 75 baud, mark 2295 Hz, space 2125 Hz (shift 170, reversed)");
    }

    @Test
    void findsSitorUntoldAndPrintsWhatFormatShows() throws IOException {
        String text = Files.writeString(folder.resolve("a.txt"), "Sample: 1+1=2, NNNN")
                .toString();
        String wav = folder.resolve("a.wav").toString();
        assertThat(ryry("render", text, "-o", wav, "--mode", "sitor-b")).isZero();
        assertThat(ryry("format", text, "--mode", "sitor-b")).isZero();
        String page = out.toString();

        assertThat(ryry("decode", wav)).isZero();

        assertThat(page).startsWith("SAMPLE: 1+1=2").doesNotContain("NNNN");
        assertThat(out).hasToString(page + page);
        assertThat(err.toString()).contains("sitor-b, 100 baud, mark 1785 Hz, space 1615 Hz (shift 170)");
    }

    @Test
    void failsWhenThereIsNoSignal() throws IOException {
        Path wav = Files.write(folder.resolve("empty.wav"), Wav.header(8000, 16, 0));

        assertThat(ryry("decode", wav.toString())).isEqualTo(1);

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("empty.wav: no signal found", "--mode cw");
    }

    @Test
    void reportsASignalInAnUnknownModeAndPrintsNothing() throws IOException {
        Path wav = Files.write(folder.resolve("cipher.wav"), Wav.header(8000, 8, 40_000));
        byte[] sound = new byte[40_000];
        int[] hz = new Random(1)
                .ints(sound.length / 80, 0, 2)
                .map(bit -> 1000 + 400 * bit)
                .toArray();
        for (int i = 0; i < sound.length; i++) {
            sound[i] = (byte) (128 + 100 * Math.sin(2 * Math.PI * hz[i / 80] * i / 8000));
        }
        Files.write(wav, sound, StandardOpenOption.APPEND);

        assertThat(ryry("decode", wav.toString())).isEqualTo(1);

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).containsPattern("the sound near 1[04]00 Hz is in an unknown mode");
    }

    @Test
    void namesAFileThatCannotBeRead() throws IOException {
        assertThat(ryry("decode", folder.resolve("lost.wav").toString())).isEqualTo(1);
        assertThat(ryry(
                        "decode",
                        Files.writeString(folder.resolve("a.txt"), "text").toString()))
                .isEqualTo(1);

        assertThat(err.toString()).contains("lost.wav: no such file", "a.txt: not a WAV file");
    }

    @Test
    void aBadOptionIsWrongUsage() {
        assertThat(ryry("decode", "a.wav", "--track", "0")).isEqualTo(2);

        assertThat(err.toString()).contains("--track");
    }
}
