package io.ryry.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The transmitter's entry point, around a script that acts as the service. deploy/stand-in/try runs the real one. */
@Execution(ExecutionMode.CONCURRENT)
class WaitForGuardIT {
    /** As with the real ones, the guard has the service's standard error and waits for a pipe from it to close. */
    private static final String GUARD = "exec 4> >(cat; sleep 0.3; touch unkeyed); ";

    @TempDir
    Path folder;

    @Test
    void afterKillNineItStaysForTheGuardAndReportsTheSignal() throws Exception {
        Process entry = start(GUARD + "echo; kill -KILL $$");

        assertThat(entry.waitFor()).isEqualTo(137);
        assertThat(folder.resolve("unkeyed")).exists();
    }

    @Test
    void itPassesOnSigtermAndTheStatus() throws Exception {
        Process entry = start(GUARD + "trap 'exit 7' TERM; echo; while sleep 0.1; do :; done");

        entry.toHandle().destroy();

        assertThat(entry.waitFor()).isEqualTo(7);
        assertThat(folder.resolve("unkeyed")).exists();
    }

    @Test
    void aServiceThatHangsIsKilledAloneSoThatTheGuardHasItsTurn() throws Exception {
        Process entry = start(GUARD + "trap '' TERM; echo; exec sleep 300");

        entry.toHandle().destroy();

        assertThat(entry.waitFor()).isEqualTo(137);
        assertThat(folder.resolve("unkeyed")).exists();
    }

    /** Returns once the service has printed a line. */
    private Process start(String service) throws IOException {
        Process entry = new ProcessBuilder(
                        Checkout.file("deploy/image/wait-for-guard").toString(), "bash", "-c", service)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(entry.getInputStream().read()).isEqualTo('\n');
        return entry;
    }
}
