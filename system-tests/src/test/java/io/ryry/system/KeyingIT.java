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
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Every real keyer and PTT at once, in one packaged service that has no Kafka. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KeyingIT {
    private static final String TEXT = "SAMPLE RYRY 73, OVER";
    private static final int LAST = Order.DEFAULT + 1;
    private static final Map<String, TappedPort> PORTS = new HashMap<>();

    @TempDir
    static Path folder;

    private static LoneTransmitter service;
    private static Process rigctld;
    private static int rigPort;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        int port = LocalStation.freePorts();
        rigPort = port + 2;
        for (String name : List.of("uart", "soft", "stall", "rig", "plug", "crash")) {
            PORTS.put(name, new TappedPort(folder, name));
        }
        // The software keyer and the Morse are slow, so that they can be read on a loaded machine too.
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
                  - {id: crash, port: crash, stall-limit: 20s, channel: fast}
                """.formatted(rigPort)).start();
        service.bulletin("uart", TEXT);
        service.bulletin("soft", "RYRY 73");
        service.bulletin("card", TEXT);
    }

    @AfterAll
    static void stop() {
        if (service != null) {
            service.close();
        }
        if (rigctld != null) {
            rigctld.destroyForcibly();
        }
        PORTS.values().forEach(TappedPort::close);
    }

    @Test
    void pttBracketsTheDataAndTheMorseReadsBackAsTheCallSign() throws IOException {
        TappedPort port = PORTS.get("uart");
        service.awaitSilence("uart");

        assertThat(port.paper()).contains("\n" + TEXT + "\n");
        assertThat(port.spans("dtr")).hasSize(1);
        Span ptt = port.spans("dtr").get(0);
        List<Double> writes = port.writes();
        List<Span> morse = port.spans("rts");
        assertThat(writes.get(0) - ptt.from()).as("lead").isGreaterThanOrEqualTo(0.5);
        assertThat(morse.get(0).from() - writes.get(0)).as("pace").isGreaterThan(writes.size() * 7.5 / 45.45);
        assertThat(ptt.to() - morse.get(morse.size() - 1).to()).as("tail").isGreaterThanOrEqualTo(0.3);
        assertThat(dotsAndDashes(morse, 1.2 / 12)).isEqualTo("-.. . / -. ----- -.-. .- .-.. .-..");
    }

    @Test
    void softwareKeyingReadsBackAsTheText() throws IOException {
        TappedPort port = PORTS.get("soft");
        service.awaitSilence("soft");

        List<Span> spaces = port.spans("break");
        assertThat(TappedPort.printed(receive(spaces, 1.0 / 20))).endsWith("\nRYRY 73\n");
        assertThat(port.spans("dtr"))
                .singleElement()
                .matches(ptt -> ptt.from() < spaces.get(0).from()
                        && ptt.to() > spaces.get(spaces.size() - 1).to() + 1.5 / 20);
    }

    @Test
    void minimodemReadsWhatTheSoundCardWasGiven() {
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
    @Order(2)
    void aStalledPortUnkeysWithinASecond() throws IOException, InterruptedException {
        TappedPort port = PORTS.get("stall");
        service.bulletin("stall", (TEXT + "\n").repeat(40));
        eventually().until(() -> port.writes().size() > 3 && port.isUp("dtr"));

        double stalled = Double.parseDouble(Tools.output(
                "python3",
                "-c",
                "import os, sys, termios, time; termios.tcflow(os.open(sys.argv[1], os.O_RDWR | os.O_NOCTTY), termios.TCOOFF); print(time.monotonic())",
                port.path()));

        eventually().until(() -> service.state("stall").path("problem").asText().contains("stalled"));
        eventually().until(() -> !port.isUp("dtr"));
        assertThat(port.spans("dtr"))
                .filteredOn(span -> span.from() < stalled)
                .allMatch(span -> span.to() < stalled + 1);
        service.change("POST", "stall", "stop", "");
    }

    @Test
    @Order(1)
    void pttWorksThroughRigctldOnceItIsThere() throws IOException, InterruptedException {
        eventually().until(() -> service.get("/q/health/ready").contains("rigctld at"));
        rigctld = new ProcessBuilder(
                        Tools.require("rigctld").toString(),
                        "-m",
                        "1",
                        "-P",
                        "RIG",
                        "-T",
                        "127.0.0.1",
                        "-t",
                        String.valueOf(rigPort))
                .start();
        eventually().until(() -> service.state("rig").path("portUp").asBoolean());
        assertThat(radioPtt()).isEqualTo("0");

        service.bulletin("rig", TEXT);
        eventually().until(() -> !PORTS.get("rig").writes().isEmpty());
        assertThat(radioPtt()).isEqualTo("1");
        service.awaitSilence("rig");
        assertThat(radioPtt()).isEqualTo("0");
        assertThat(PORTS.get("rig").spans("dtr")).isEmpty();
    }

    @Test
    @Order(3)
    void anUnpluggedPortShowsInReadinessAndIsPickedUpAgain() throws IOException, InterruptedException {
        TappedPort port = PORTS.get("plug");
        port.close();
        eventually().until(() -> service.get("/q/health/ready").contains("plug: "));
        service.bulletin("plug", TEXT);

        port.plugIn();

        eventually().until(() -> port.paper().contains(TEXT));
        assertThat(service.get("/q/health/ready")).doesNotContain("plug: ");
    }

    @Test
    @Order(LAST)
    void killedInMidArticleItHasHupclSetAndResumesAtTheLine() throws IOException, InterruptedException {
        TappedPort port = PORTS.get("crash");
        List<String> lines = List.of("ONE SAMPLE LINE", "TWO SAMPLE LINES", "THREE SAMPLE LINES", "FOUR SAMPLE LINES");
        service.bulletin("crash", String.join("\n", lines));
        eventually().until(() -> port.paper().contains("TWO S"));
        assertThat(Tools.output("stty", "-F", port.path(), "-a")).contains(" hupcl");

        service.close();
        service.start().awaitSilence("crash");

        List<String> printed = port.paper()
                .substring(port.paper().indexOf("ONE"))
                .lines()
                .filter(line -> !line.isEmpty())
                .toList();
        assertThat(printed).containsSubsequence(lines).hasSizeLessThanOrEqualTo(5);
        assertThat(service.state("stall").path("state").asText()).isEqualTo("stopped");
    }

    @Test
    @Order(LAST + 1)
    void sigtermUnkeysEveryRadioWithinASecond() throws IOException, InterruptedException {
        TappedPort port = PORTS.get("crash");
        service.bulletin("crash", (TEXT + "\n").repeat(40));
        service.bulletin("rig", (TEXT + "\n").repeat(40));
        eventually().until(() -> port.isUp("dtr") && radioPtt().equals("1"));

        double told = TappedPort.now();
        service.process().destroy();
        eventually().until(() -> !service.process().isAlive());

        assertThat(port.spans("dtr")).allMatch(span -> span.to() < told + 1);
        assertThat(radioPtt()).isEqualTo("0");
    }

    private static String radioPtt() {
        return Tools.output("rigctl", "-m", 2, "-r", "127.0.0.1:" + rigPort, "t")
                .strip();
    }

    private static String dotsAndDashes(List<Span> downs, double dot) {
        StringBuilder signs = new StringBuilder();
        for (int i = 0; i < downs.size(); i++) {
            double gap = i == 0 ? 0 : (downs.get(i).from() - downs.get(i - 1).to()) / dot;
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
