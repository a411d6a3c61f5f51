package io.ryry.transmitter.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.playout.Bench;
import io.ryry.transmitter.text.MonitorText;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
    private static final String LOG_IN = "\r\nsecret\r\n";
    private static final String F1 = "\033OP";
    private static final String F2 = "\033OQ";
    private static final String F3 = "\033OR";

    private Bench bench;
    private TerminalSeat seat;
    private TelnetSession session;

    @BeforeEach
    void connect(@TempDir Path folder) {
        bench = new Bench(folder, "idle: ltrs, identify: {by: rts}");
        seat = new TerminalSeat(bench.transmitter, "secret"::equals);
        session = new TelnetSession(seat);
        bench.run(1);
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void withoutTheTokenNothingKeysAndThreeTriesEndTheSession() {
        type(session, F2 + F3 + "TEST\r\nwrong\r\n" + F2 + "\r\nworse\r\n\r\nworst\r\n" + LOG_IN + F2);
        bench.run(10);

        assertThat(bench.port().spans(Wire.DTR)).isEmpty();
        assertThat(session.isFinished()).isTrue();
        assertThat(screen(session)).contains("[wrong token]").doesNotContain("worse");
    }

    @Test
    void typingWrapsKeepsItsShiftOverPausesAndEndsAtNnnn() {
        type(session, LOG_IN + F2 + "cq 7");
        bench.run(5);
        type(session, "3x\b~ " + "word ".repeat(14) + "nnnn\r\nnnnn lost");
        bench.run(60);

        assertThat(bench.paper()).isEqualTo("CQ 73 TILDE" + " WORD".repeat(10) + "\nWORD WORD WORD WORD NNNN\nNNNN");
        assertThat(bench.port().spans(Wire.DTR)).singleElement().matches(span -> span.to() < 30);
        assertThat(screen(session)).contains("CQ 73 TILDE WORD", "[transmitter off]");
    }

    @Test
    void theOperatorTakesOverAtALineEndAndNewsResumesOnAFreshLine() {
        bench.news("story", 2);
        bench.time.in(3, () -> type(session, LOG_IN + F2 + "hi"));
        bench.time.in(20, () -> type(session, F1));
        bench.run(60);

        assertThat(bench.paper())
                .isEqualTo(Frames.lines("story", 2).replaceFirst("\n", "\n(MORE LATER)\nHI\n(CONTINUED: STORY)\n"));
    }

    @Test
    void whatTheAlphabetLacksIsSpelledOut() {
        type(session, LOG_IN + F2 + "2+2 is 4, up 5%, \u00c2\u00a3" + "3 caf\u00e9 ok");
        bench.run(30);

        assertThat(bench.paper()).isEqualTo("2 PLUS 2 IS 4, UP 5 PCT, GBP 3 CAFE OK");
    }

    @Test
    void aForgottenTerminalAndAForgottenMorseKeyLetGoByThemselves() {
        type(session, LOG_IN + F2 + F3);
        bench.run(300);

        assertThat(bench.port().last(Wire.RTS).length()).isBetween(9.9, 10.01);
        assertThat(bench.port().last(Wire.DTR).length()).isBetween(120.0, 122.0);
    }

    @Test
    void leavingOrAnotherLogInUnkeys() {
        type(session, LOG_IN + F2);
        bench.run(5);
        TelnetSession second = new TelnetSession(seat);
        type(second, LOG_IN);
        type(session, F2);
        bench.run(2);
        assertThat(bench.port().isUp(Wire.DTR)).isFalse();

        type(second, F2);
        bench.run(2);
        assertThat(bench.port().isUp(Wire.DTR)).isTrue();
        seat.leave(second);
        bench.run(2);
        assertThat(bench.port().isUp(Wire.DTR)).isFalse();
    }

    @Test
    void baudotFromThePortIsShownToTheOperatorAlone() {
        TelnetSession monitor = new TelnetSession(seat);
        type(session, LOG_IN);
        bench.port().arriving.addAll(List.of(0x1F, 0x0A, 0x15, 0x1B, 0x07, 0x01));
        bench.run(2);

        assertThat(screen(session)).endsWith("RY73");
        assertThat(screen(monitor)).doesNotContain("RY73");
        assertThat(bench.transmitter.status().bytesReceived()).isEqualTo(6);
    }

    @Test
    void twoHundredClientsGetTheLast800LinesAndThenLiveTextThoughOneNeverReads() throws IOException {
        MonitorText monitor = bench.transmitter.sent().monitor();
        monitor.print(Frames.lines("old", 2000));
        List<Socket> clients = new ArrayList<>();
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (TelnetServer server =
                new TelnetServer(bench.transmitter, new InetSocketAddress(loopback, 0), token -> false).start()) {
            for (int i = 0; i < 200; i++) {
                Socket client = new Socket();
                clients.add(client);
                client.setReceiveBufferSize(i == 0 ? 1024 : 128 * 1024);
                client.setSoTimeout(60_000);
                client.connect(new InetSocketAddress(loopback, server.port()));
            }
            String kept = Frames.lines("old", 2000)
                    .substring(Frames.lines("old", 1200).length());
            expect(clients, "ryry transmitter hf. Press Enter to log in.\n" + kept);
            monitor.print("LIVE");
            expect(clients, "LIVE");
        } finally {
            for (Socket client : clients) {
                client.close();
            }
        }
    }

    private static void expect(List<Socket> clients, String text) throws IOException {
        byte[] expected = text.replace("\n", "\r\n").getBytes(ISO_8859_1);
        for (Socket client : clients.subList(1, clients.size())) {
            assertThat(client.getInputStream().readNBytes(expected.length)).isEqualTo(expected);
        }
    }

    private static void type(TelnetSession session, String keys) {
        for (byte value : keys.getBytes(ISO_8859_1)) {
            session.receive(value);
        }
    }

    private static String screen(TelnetSession session) {
        return new String(session.output(), ISO_8859_1);
    }
}
