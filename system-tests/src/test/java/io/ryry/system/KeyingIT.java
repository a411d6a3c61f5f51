package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.system.TappedPort.Span;
import io.ryry.testkit.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Every real keyer and PTT at once, in one packaged service that has no Kafka. Each test has a transmitter to itself.
 * They check the order of events on the lines; benchmarks/transmitter judges the times between them.
 */
class KeyingIT {
    private static final String TEXT = "SAMPLE RYRY 73, OVER";
    private static final Map<String, TappedPort> PORTS = new HashMap<>();

    @TempDir
    static Path folder;

    private static LoneTransmitter service;
    private static int rigPort;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        int port = LocalStation.freePorts();
        rigPort = port + 2;
        for (String name : List.of("uart", "soft", "stall", "rig", "plug")) {
            PORTS.put(name, new TappedPort(folder, name));
        }
        // The software keyer is slow, so that it can be read on a loaded machine too.
        service = new LoneTransmitter(folder, port, """
                station: {callsign: N0CALL}
                channels:
                  - {id: 60wpm, width: 24}
                  - {id: slow, baud: 20, width: 10}
                  - {id: fast, baud: 110, width: 24}
                transmitters:
                  - {id: uart, port: uart, stall-limit: 20s, identify: {by: rts, at-end: true, wpm: 12}}
                  - {id: soft, port: soft, stall-limit: 20s, keyer: software, channel: slow}
                  - {id: card, keyer: sound-card, stall-limit: 20s}
                  - {id: stall, port: stall}
                  - {id: rig, port: rig, stall-limit: 20s, ptt: rigctld, rigctld: "127.0.0.1:%d"}
                  - {id: plug, port: plug, stall-limit: 20s, ptt: none, channel: fast}
                """.formatted(rigPort)).start();
    }

    @AfterAll
    static void stop() {
        if (service != null) {
            service.close();
        }
        PORTS.values().forEach(TappedPort::close);
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void pttBracketsTheDataAndTheMorseReadsBackAsTheCallSign() throws IOException, InterruptedException {
        TappedPort port = PORTS.get("uart");
        service.bulletin("uart", TEXT);
        service.awaitSilence("uart");

        assertThat(port.paper()).contains("\n" + TEXT + "\n");
        assertThat(port.spans("dtr")).hasSize(1);
        Span ptt = port.spans("dtr").get(0);
        List<Double> writes = port.writes();
        List<Span> morse = port.spans("rts");
        assertThat(List.of(
                        ptt.from(),
                        writes.get(0),
                        writes.get(writes.size() - 1),
                        morse.get(0).from(),
                        morse.get(morse.size() - 1).to(),
                        ptt.to()))
                .as("PTT, the data, the Morse, and the end of PTT")
                .isSorted();
        assertThat(dotsAndDashes(morse)).isEqualTo("-.. . / -. ----- -.-. .- .-.. .-..");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void softwareKeyingReadsBackAsTheText() throws IOException, InterruptedException {
        TappedPort port = PORTS.get("soft");
        service.bulletin("soft", "RYRY 73");
        service.awaitSilence("soft");

        List<Span> spaces = port.spans("break");
        assertThat(TappedPort.printed(receive(spaces, 1.0 / 20))).endsWith("\nRYRY 73\n");
        assertThat(port.spans("dtr"))
                .singleElement()
                .matches(ptt -> ptt.from() < spaces.get(0).from()
                        && ptt.to() > spaces.get(spaces.size() - 1).to());
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void minimodemReadsWhatTheSoundCardWasGiven() throws IOException, InterruptedException {
        service.bulletin("card", TEXT);
        eventually()
                .untilAsserted(
                        () -> assertThat(service.state("card").path("portUp").asBoolean())
                                .as(service.state("card").toString())
                                .isTrue());
        service.awaitSilence("card");

        Path wav = folder.resolve("sound.wav");
        Tools.output("sox", "-t", "raw", "-r", 48_000, "-e", "signed", "-b", 16, "-c", 1, service.sound(), wav);
        assertThat(Tools.output("minimodem", "--rx", "-q", "-M", 2125, "-S", 2295, "-f", wav, "rtty"))
                .contains("\n" + TEXT + "\r\r\n");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void aStalledPortUnkeys() throws IOException, InterruptedException {
        TappedPort port = PORTS.get("stall");
        service.bulletin("stall", (TEXT + "\n").repeat(40));
        eventually().until(() -> port.writes().size() > 3 && port.isUp("dtr"));

        Tools.output(
                "python3",
                "-c",
                "import os, sys, termios; termios.tcflow(os.open(sys.argv[1], os.O_RDWR | os.O_NOCTTY), termios.TCOOFF)",
                port.path());

        eventually().until(() -> service.state("stall").path("problem").asText().contains("stalled"));
        eventually().until(() -> !port.isUp("dtr"));
        service.change("POST", "stall", "stop", "");
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void pttWorksThroughRigctldOnceItIsThere() throws IOException, InterruptedException {
        eventually().until(() -> service.get("/q/health/ready").contains("rigctld at"));
        try (SimulatedRadio radio = new SimulatedRadio(rigPort)) {
            eventually().until(() -> service.state("rig").path("portUp").asBoolean());
            assertThat(radio.ptt()).isEqualTo("0");

            service.bulletin("rig", TEXT);
            eventually().until(() -> !PORTS.get("rig").writes().isEmpty());
            assertThat(radio.ptt()).isEqualTo("1");
            service.awaitSilence("rig");
            assertThat(radio.ptt()).isEqualTo("0");
            assertThat(PORTS.get("rig").spans("dtr")).isEmpty();
        }
    }

    @Test
    @Execution(ExecutionMode.CONCURRENT)
    void anUnpluggedPortShowsInReadinessAndIsPickedUpAgain() throws IOException, InterruptedException {
        TappedPort port = PORTS.get("plug");
        port.close();
        eventually().until(() -> service.get("/q/health/ready").contains("plug: "));
        service.bulletin("plug", TEXT);

        port.plugIn();

        eventually().until(() -> port.paper().contains(TEXT));
        assertThat(service.get("/q/health/ready")).doesNotContain("plug: ");
    }

    /** At 12 wpm the characters go at 15, and the 19 units of space in the 50 of a word stretch to fill its 5 s. */
    private static String dotsAndDashes(List<Span> downs) {
        double dot = 1.2 / 15;
        double space = (5 - 31 * dot) / 19;
        StringBuilder signs = new StringBuilder();
        for (int i = 0; i < downs.size(); i++) {
            double gap = i == 0 ? 0 : (downs.get(i).from() - downs.get(i - 1).to()) / space;
            signs.append(gap > 5 ? " / " : gap > 2 ? " " : "");
            signs.append(downs.get(i).to() - downs.get(i).from() > 2 * dot ? '-' : '.');
        }
        return signs.toString();
    }

    /** A UART: it waits for a start edge, and samples each bit in its middle. */
    private static byte[] receive(List<Span> spaces, double bit) {
        ByteArrayOutputStream codes = new ByteArrayOutputStream();
        double busyUntil = 0;
        for (Span start : spaces) {
            if (start.from() >= busyUntil) {
                int code = 0;
                for (int i = 0; i < 5; i++) {
                    double sample = start.from() + (i + 1.5) * bit;
                    code |= spaces.stream().anyMatch(space -> space.from() <= sample && sample < space.to())
                            ? 0
                            : 1 << i;
                }
                codes.write(code);
                busyUntil = start.from() + 6.5 * bit;
            }
        }
        return codes.toByteArray();
    }
}
