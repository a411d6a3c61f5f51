package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.cli.setup.MadeUpMachine;
import io.ryry.testkit.Tools;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetupCommandsTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void initWritesAFileThatPassesAndNeverLosesAnOldOne() throws IOException {
        Path file = folder.resolve("station.yaml");

        assertThat(ryry("init", file, "--yes", "--callsign", "W0ABC")).isZero();
        assertThat(ryry("check", "--config", file)).isZero();
        assertThat(err.toString()).isEmpty();
        assertThat(out.toString()).contains("is in order: 3 sources, 1 channel and 1 transmitter");

        assertThat(ryry("init", file, "--yes")).isOne();
        assertThat(ryry("init", file, "--yes", "--force", "--machine", "printer"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("--force", "--port: is needed");
        assertThat(file).content().contains("W0ABC");

        assertThat(ryry("init", file, "--yes", "--force")).isZero();
        assertThat(file).content().contains("N0CALL");
        assertThat(folder.resolve("station.yaml.old")).content().contains("W0ABC");
    }

    @Test
    void initKnowsAnAsciiMachine() {
        Path file = folder.resolve("station.yaml");

        assertThat(ryry("init", file, "--yes", "--alphabet", "ascii", "--baud", "110"))
                .isZero();
        assertThat(ryry("check", file)).isZero();
        assertThat(file).content().contains("mode: ascii");
    }

    @Test
    void checkAndUpFailWithEveryFault() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.yaml"), "channels:\n  - id: a\n    baud: 45\n    width: 1\n    stlye: full\n");

        assertThat(ryry("check", file)).isOne();
        assertThat(out.toString()).contains("has 2 faults and 1 warning");
        assertThat(err.toString()).hasLineCount(3).contains("a.yaml:3: warning: ", "a.yaml:4: ", "a.yaml:5: ");

        assertThat(ryry("up", "--offline", "--config", file, "--data", folder.resolve("data")))
                .isOne();
        assertThat(err.toString()).hasLineCount(6);
        assertThat(folder.resolve("data")).doesNotExist();
    }

    /** Opening a named pipe that nobody else has open would wait for ever. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void portsDescribesEachPortWithoutOpeningIt() throws IOException {
        MadeUpMachine.in(folder);
        for (String device : List.of("dev/ttyUSB0", "dev/snd/pcmC1D0p")) {
            Files.delete(folder.resolve(device));
            Tools.output("mkfifo", folder.resolve(device));
        }

        assertThat(ryry("ports", "--root", folder)).isZero();

        assertThat(out.toString())
                .containsSubsequence(
                        "/dev/ttyS0",
                        "16550",
                        "Linux console",
                        "/dev/ttyUSB0",
                        MadeUpMachine.FTDI,
                        "by-path",
                        "FTDI",
                        "FT232R USB UART [USB 0403:6001]",
                        "you may use it",
                        "keyer: software",
                        "/dev/ttyUSB2",
                        "CH340",
                        "/dev/ttyUSB10",
                        "PL2303",
                        "not in /dev",
                        "USB Audio CODEC",
                        "sound-card: CODEC")
                .doesNotContain("ttyS1", "tty1", "Camera", "\u001B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                 | name the transmitter to test: den or hf
            dne                | did you mean den?
            paper              | no port to test
            den                | in use by a running station
            den --keyer uart   | set it in station.yaml
            den --time 6m      | not between 1s and 5m
            --ptt hf           | does not exist
            hf --ptt rts       | hf has ptt: dtr
            """)
    void testRefusesWhatIsUnclearOrInUse(String arguments, String reason) throws IOException {
        Path port = folder.resolve("tty");
        Tools.output("mkfifo", port);
        Path file = Files.writeString(folder.resolve("a.yaml"), """
                transmitters: [{id: paper}, {id: den, machine: printer, port: tty}, {id: hf, ptt: dtr, port: gone}]
                """);
        try (FileChannel held = FileChannel.open(port, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            held.lock();
            Stream<String> words = Stream.of(arguments.split(" ", -1)).filter(word -> !word.isEmpty());

            assertThat(ryry(Stream.concat(Stream.of("test", "--config", file, "--data", folder), words)
                            .toArray()))
                    .isNotZero();
        }
        assertThat(err.toString()).hasLineCount(1).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"ch, check", "send --ag, --again", "render --mode b, bell103", "schedule c, check"})
    void bashCompletes(String typed, String offered) throws IOException {
        assertThat(ryry("completion", "bash")).isZero();
        Path script = Files.writeString(folder.resolve("ryry.bash"), out.toString());

        assertThat(Tools.run("", "bash", "-c", """
                        source "$0"; COMP_LINE="ryry $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                        _complete_ryry; echo "${COMPREPLY[*]}"
                        """, script, typed).out().strip())
                .isEqualTo(offered);
    }

    @ParameterizedTest
    @CsvSource({"format TEXT", "render TEXT -o -", "decode WAV"})
    void aClosedPipeEndsACommandQuietly(String arguments) throws Exception {
        Process command = java(arguments).start();
        command.getInputStream().close();

        assertThat(new String(command.getErrorStream().readAllBytes(), UTF_8).lines())
                .allMatch(line -> line.startsWith("ryry: at "));
        assertThat(command.waitFor()).isZero();
    }

    @Test
    void aFullDiskIsAnError() throws Exception {
        Process command = java("format TEXT")
                .redirectOutput(Path.of("/dev/full").toFile())
                .start();

        assertThat(new String(command.getErrorStream().readAllBytes(), UTF_8))
                .contains("standard output cannot be written");
        assertThat(command.waitFor()).isOne();
    }

    private ProcessBuilder java(String arguments) throws IOException {
        Path text = Files.writeString(folder.resolve("a.txt"), "Sample text");
        Path wav = folder.resolve("a.wav");
        assertThat(ryry("render", text, "-o", wav)).isZero();
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        java.environment().remove("JAVA_TOOL_OPTIONS");
        Stream.of(arguments.split(" ", -1))
                .forEach(word ->
                        java.command().add(word.replace("TEXT", text.toString()).replace("WAV", wav.toString())));
        return java;
    }

    private int ryry(Object... args) {
        return Main.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }
}
