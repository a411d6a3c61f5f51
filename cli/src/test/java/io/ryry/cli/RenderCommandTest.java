package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Tools;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class RenderCommandTest {
    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();
    private Path text;
    private Path wav;

    @BeforeEach
    void writeText() throws IOException {
        text = Files.writeString(folder.resolve("news.txt"), "Sample: ships sail at 10.\r\n", UTF_16);
        wav = folder.resolve("news.wav");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--baud 75", "--baud=75"})
    void minimodemReadsTheFile(String speed) {
        assertThat(render(text, wav, speed)).isZero();
        assertThat(Tools.output("minimodem", "-r", "-q", "-M2125", "-S2295", "-5", "--stopbits=1.5", "-f", wav, 75))
                .isEqualTo("SAMPLE: SHIPS SAIL AT 10.\r\r\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("news.txt", "news.wav");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "- -o -",
                "--reverse a.txt --output b.wav --preformatted --capitals --framing",
                "a -o b --mode m --baud 1 --mark 2 --shift 3 --stop 4 --shaping 5 --rate 6 --bits 7 --level 8 --lead 9",
                "a -o b --tail 1 --wpm 2 --farnsworth 3 --tone 4 --alphabet us --width 5 --line-end cr-lf",
                "a -o b --language de --style compact --title Sample"
            })
    void theQuickParserAgreesWithPicocli(String line) {
        RenderJob parsed = CommandLine.populateCommand(new RenderCommand(), line.split(" ", -1))
                .job();
        assertThat(RenderJob.ofPlainArguments(List.of(line.split(" ", -1)))).isEqualTo(parsed);
    }

    @ParameterizedTest
    @CsvSource({
        "--mark 3900, half the sample rate",
        "--lead -1, --lead: \"-1\" is not between",
        "--baud 50 --baud 75, only once",
        "--baud, Missing required parameter",
        "--colour red, Unknown option",
        "second.txt, Unmatched argument"
    })
    void wrongUsageIsStatusTwoAndWritesNothing(String flags, String reason) {
        assertThat(render(text, wav, flags)).isEqualTo(2);
        assertThat(err.toString()).contains(reason);
        assertThat(wav).doesNotExist();
    }

    @Test
    void aFailureLeavesTheOlderFileAlone() throws IOException {
        Files.writeString(wav, "older");
        assertThat(render(text, wav, "--mode dtmf")).isEqualTo(1);
        assertThat(err.toString()).contains("DTMF has no key \"S\"");
        assertThat(wav).hasContent("older");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("news.txt", "news.wav");
    }

    @Test
    void aReplacedFileKeepsItsPermissionsAndALinkStaysALink() throws IOException {
        Files.setPosixFilePermissions(Files.createFile(wav), PosixFilePermissions.fromString("rw-r-----"));
        assertThat(render(text, wav, "")).isZero();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(wav)))
                .isEqualTo("rw-r-----");
        long eightBits = Files.size(wav);

        Path link = Files.createSymbolicLink(folder.resolve("latest.wav"), wav);
        assertThat(render(text, link, "--bits 16")).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(Files.size(wav) - 44).isEqualTo(2 * (eightBits - 44));
    }

    @Test
    void namesTheReasonWhenTheOutputCannotBeWritten() {
        assertThat(render(text, text, "")).isEqualTo(1);
        assertThat(render(text, folder, "")).isEqualTo(1);
        assertThat(render(text, folder.resolve("missing/a.wav"), "")).isEqualTo(1);
        assertThat(err.toString()).contains("both the text and the WAV file", "it is a folder", "there is no folder");
    }

    @Test
    void emptyTextIsRefusedUnlessABareToneIsAskedFor() throws IOException {
        Files.writeString(text, "");
        assertThat(render(text, wav, "")).isEqualTo(1);
        assertThat(err.toString()).contains("has nothing to send");
        assertThat(render(text, wav, "--lead 2 --tail 0")).isZero();
        assertThat(wav).hasSize(44 + 16_000);
    }

    @Test
    void swappedArgumentsDoNotOverwriteTheText() throws IOException {
        assertThat(render(text, wav, "")).isZero();
        assertThat(render(wav, text, "")).isEqualTo(1);
        assertThat(err.toString()).contains("is a WAV file, not text");
        assertThat(Files.readString(text, UTF_16)).startsWith("Sample");
    }

    @Test
    void aLongTextThatIsCutLeavesNoZerosAfterTheSignal() throws IOException {
        Files.writeString(text, "A sample sentence.\n\n".repeat(2000));
        assertThat(render(text, wav, "--max-air-time 10s --lead 0 --tail 0")).isZero();
        assertThat(Files.size(wav)).isBetween(40_000L, 44 + 80_000L);
    }

    private int render(Path input, Path output, String flags) {
        String[] arguments = Stream.concat(
                        Stream.of("render", input.toString(), "-o", output.toString()),
                        Arrays.stream(flags.split(" ")).filter(flag -> !flag.isEmpty()))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err, true), arguments);
    }
}
