package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The packaged transmitter service is ended in mid-text. benchmarks/transmitter judges how soon it unkeys. */
class KeyingShutdownIT {
    private final int httpPort = LocalStation.freePorts();
    private final int rigPort = httpPort + 2;

    @AutoClose
    private LoneTransmitter service;

    @AutoClose
    private TappedPort port;

    @AutoClose
    private TappedPort rigData;

    @AutoClose
    private TappedPort inverted;

    @AutoClose
    private TappedPort board;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        port = new TappedPort(folder, "uart");
        rigData = new TappedPort(folder, "rig");
        inverted = new TappedPort(folder, "inverted");
        board = new TappedPort(folder, "board");
        service = new LoneTransmitter(folder, httpPort, """
                station: {callsign: N0CALL}
                channels:
                  - {id: fast, baud: 110, width: 24}
                  - {id: slow}
                transmitters:
                  - {id: uart, port: uart, stall-limit: 20s}
                  - {id: rig, port: rig, stall-limit: 20s, ptt: rigctld, rigctld: "127.0.0.1:%d"}
                  - {id: paper}
                  - {id: inverted, port: inverted, stall-limit: 20s, ptt-polarity: inverted}
                  - {id: board, port: board, stall-limit: 20s, keyer: tinyfsk, channel: slow}
                """.formatted(rigPort));
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void killedInMidArticleItHasHupclSetAndResumesAtTheLine() throws IOException, InterruptedException {
        service.start().change("POST", "paper", "stop", "");
        List<String> lines = List.of("ONE SAMPLE LINE", "TWO SAMPLE LINES", "THREE SAMPLE LINES", "FOUR SAMPLE LINES");
        service.bulletin("uart", String.join("\n", lines));
        eventually().until(() -> port.paper().contains("TWO S"));
        assertThat(Tools.output("stty", "-F", port.path(), "-a")).contains(" hupcl");

        service.close();
        service.start().awaitSilence("uart");

        List<String> printed = port.paper()
                .substring(port.paper().indexOf("ONE"))
                .lines()
                .filter(line -> !line.isEmpty())
                .toList();
        assertThat(printed).containsSubsequence(lines).hasSizeLessThanOrEqualTo(5);
        assertThat(service.state("paper").path("state").asText()).isEqualTo("stopped");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void sigtermUnkeysEveryRadioWithoutFinishingTheText() throws IOException, InterruptedException {
        try (SimulatedRadio radio = new SimulatedRadio(rigPort)) {
            String text = "SAMPLE RYRY 73, OVER\n".repeat(40) + "THE END";
            service.start().bulletin("uart", text);
            service.bulletin("rig", text);
            eventually().until(() -> port.isUp("dtr") && radio.ptt().equals("1"));

            service.process().destroy();
            eventually().until(() -> !service.process().isAlive());

            assertThat(port.isUp("dtr")).isFalse();
            assertThat(radio.ptt()).isEqualTo("0");
            assertThat(port.paper() + rigData.paper()).doesNotContain("THE END");
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void afterKillNineTheGuardUnkeysWhatTheKernelCannotAndTheLogSaysSo() throws IOException, InterruptedException {
        try (SimulatedRadio radio = new SimulatedRadio(rigPort)) {
            String text = "SAMPLE RYRY 73, OVER\n".repeat(40);
            service.start().bulletin("inverted", text);
            service.bulletin("rig", text);
            eventually()
                    .until(() -> radio.ptt().equals("1") && !inverted.writes().isEmpty());
            assertThat(inverted.isUp("dtr")).isFalse();
            ProcessHandle first = service.process().children().findFirst().orElseThrow();
            first.destroyForcibly();
            eventually().until(() -> service.get("/q/health/ready").contains("the crash guard has died"));
            eventually().until(() -> !service.get("/q/health/ready").contains("crash guard"));
            List<ProcessHandle> guards = service.process().children().toList();
            int written = board.writes().size();

            service.close();

            eventually().until(() -> guards.stream().noneMatch(LocalStation::isRunning));
            assertThat(guards).hasSize(1).doesNotContain(first);
            assertThat(radio.ptt()).isEqualTo("0");
            assertThat(inverted.isUp("dtr")).isTrue();
            eventually()
                    .untilAsserted(
                            () -> assertThat(Files.readString(board.path().resolveSibling("board.bytes")))
                                    .hasSize(written + 1)
                                    .endsWith("\\"));
            assertThat(service.start().get("/api/log?transmitter=rig")).contains("crash on the air");
        }
    }
}
