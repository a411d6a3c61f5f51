package io.ryry.transmitter.playout;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.safety.Attempts;
import io.ryry.keying.simulated.SimulatedPort;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a daemon that can be made to misbehave. Hamlib's own is in the system tests. */
class RigctldTest {
    @TempDir
    Path folder;

    private ServerSocket daemon;
    private volatile boolean keyed;
    private volatile boolean refusesToKey;
    private volatile String stuckWith;
    private final List<String> commands = new CopyOnWriteArrayList<>();

    @BeforeEach
    void listen() throws IOException {
        daemon = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
        Thread thread = new Thread(() -> {
            while (!daemon.isClosed()) {
                Attempts.quietly(this::serve);
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @AfterEach
    void close() throws IOException {
        daemon.close();
    }

    @Test
    void aCommandToKeyThatTheDaemonObeysLateIsUndone() {
        try (Bench bench = bench()) {
            bench.run(10);
            keyed = true;
            bench.run(6);

            assertThat(keyed).isFalse();
        }
    }

    @Test
    void aStopReachesTheDaemonBeforeAKeyerThatMayHang() throws IOException {
        try (Bench bench = bench()) {
            List<Boolean> keyedAtAbort = new ArrayList<>();
            bench.ports.put("a", new SimulatedPort(bench.time) {
                @Override
                public void discardOutput() {
                    keyedAtAbort.add(keyed);
                }
            });
            bench.news("story", 2);
            bench.run(1);
            assertThat(keyed).isTrue();
            bench.transmitter.inputs().controls().stop();

            assertThat(keyedAtAbort).containsExactly(false);
        }
    }

    @Test
    void aRadioThatWillNotKeyIsTriedEverLessOften() {
        refusesToKey = true;
        try (Bench bench = bench()) {
            bench.news("story", 1);
            bench.run(300);

            assertThat(bench.port().opened)
                    .as("openings, each of which pulses the lines")
                    .isLessThan(10);
            assertThat(bench.transmitter.outage()).contains("RPRT -9");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"RPRT -9", "RPRT 0"})
    void aRadioThatWillNotUnkeyIsSaidToBeKeyedUntilItDoes(String reply) {
        try (Bench bench = bench()) {
            bench.run(10);
            keyed = true;
            stuckWith = reply;
            bench.run(20);
            assertThat(bench.transmitter.status().mayBeKeyed()).isTrue();
            assertThat(bench.transmitter.outage()).contains("MAY STILL BE KEYED");
            stuckWith = null;
            bench.run(5);

            assertThat(keyed).isFalse();
            assertThat(bench.transmitter.status().mayBeKeyed()).isFalse();
        }
    }

    @Test
    void dataPttAsksForTheRearInput() {
        try (Bench bench = new Bench(
                folder, "ptt: rigctld, rigctld-ptt: data, rigctld: '127.0.0.1:" + daemon.getLocalPort() + "'")) {
            bench.news("story", 1);
            bench.run(20);

            assertThat(commands).containsSubsequence("T 3", "T 0").doesNotContain("T 1");
        }
    }

    private Bench bench() {
        return new Bench(folder, "ptt: rigctld, rigctld: '127.0.0.1:" + daemon.getLocalPort() + "'");
    }

    private void serve() throws IOException {
        try (Socket client = daemon.accept()) {
            BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII));
            for (String command = in.readLine(); command != null; command = in.readLine()) {
                client.getOutputStream().write((obey(command) + "\n").getBytes(US_ASCII));
            }
        }
    }

    private String obey(String command) {
        if (command.equals("t")) {
            return keyed ? "1" : "0";
        }
        commands.add(command);
        if (stuckWith != null) {
            return stuckWith;
        }
        if (command.equals("T 1") && refusesToKey) {
            return "RPRT -9";
        }
        keyed = command.equals("T 1");
        return "RPRT 0";
    }
}
