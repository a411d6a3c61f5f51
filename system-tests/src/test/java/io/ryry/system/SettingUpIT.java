package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged init, check and test, in an empty folder, with a radio on a pseudo-terminal. */
class SettingUpIT {
    @TempDir
    Path folder;

    @AutoClose
    private TappedPort port;

    private Path tap;

    @BeforeEach
    void init() throws Exception {
        port = new TappedPort(folder, "radio");
        tap = TappedPort.buildTap(folder);
        assertThat(ryry("init", "--callsign", "W0ABC", "--port", port.path(), "--ptt", "rts", "--baud", "110")
                        .waitFor())
                .isZero();
    }

    @Test
    void whatInitWritesPassesTheCheckAndIsTestedWithoutKeying() throws Exception {
        assertThat(ryry("check").waitFor()).isZero();

        assertThat(ryry("test", "--time", "1s").waitFor()).isZero();

        eventually().until(() -> port.paper().matches("\n(RY)+R?\n"));
        double firstCode = port.writes().get(0);
        assertThat(port.spans("rts")).allMatch(openingPulse -> openingPulse.to() < firstCode);
    }

    @Test
    void aKeyedTestKeepsItsPortToItselfAndUnkeysWhenItIsEnded() throws Exception {
        Process test = ryry("test", "--ptt", "--time", "5m");
        try {
            eventually().until(() -> port.paper().contains("RYRY"));
            Tools.Result second =
                    Tools.run("", LocalStation.command("test", port.path()).toArray());

            assertThat(second.err()).contains("is in use by a running station or another program");
            assertThat(port.isUp("rts")).isTrue();
        } finally {
            test.destroy();
        }

        eventually().until(() -> !test.isAlive());
        assertThat(port.isUp("rts")).isFalse();
    }

    private Process ryry(Object... args) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(LocalStation.command(args))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("output").toFile()));
        builder.environment()
                .putAll(Map.of("LD_PRELOAD", tap.toString(), "LINE_TAP", "lines.log", "LINE_TAP_DATA", "data.log"));
        return builder.start();
    }
}
