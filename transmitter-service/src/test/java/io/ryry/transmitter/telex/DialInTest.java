package io.ryry.transmitter.telex;

import static io.ryry.keying.simulated.Transcript.HEX;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.keying.simulated.SimulatedSocket;
import io.ryry.keying.simulated.SimulatedTime;
import io.ryry.keying.simulated.Transcript;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.menu.RecentNews;
import io.ryry.transmitter.playout.Bench;
import io.ryry.wire.Priority;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DialInTest {
    private static final String DIAL = "07 01 01 01 01 00";
    private static final Station STATION = new StationFile(Map.of()).parse("""
            station: {timezone: Europe/Berlin}
            channels: [{id: telex, baud: 50, alphabet: ita2}]
            dial-in: {answerback: 12345 ryry d, max-callers: 2, max-call: 5m, max-idle: 1m}
            """, "station.yaml", Path.of(""));

    private final SimulatedTime time = new SimulatedTime(Bench.NOON);
    private IncomingCalls calls;

    @BeforeEach
    void holdAStory(@TempDir Path folder) {
        RecentNews news = new RecentNews(folder, any -> true, time::now);
        news.offer(Frames.of(
                STATION.dialIn().channel(), "storm", Priority.ROUTINE, time.now(), null, Frames.lines("a", 9)));
        calls = new IncomingCalls(news, time);
    }

    @Test
    void aCallerGetsTheDateLineAnAnswerbackAndTheMenu() {
        Caller caller = new Caller();
        run(25);
        assertThat(caller.paper.toString()).startsWith("\n10.03.2027  19:00\n").endsWith("COMMAND: ");

        assertThat(caller.ask("@", 6)).isEqualTo("@\n12345 RYRY D\n");
        assertThat(caller.ask("N\r\n", 30)).contains("1  STORM");
        assertThat(caller.ask("1\r\n", 100)).contains(Frames.lines("a", 9)).endsWith("COMMAND: ");
        assertThat(caller.mostHeld).isBetween(16, 33);
        caller.ask("O\r\n", 5);

        assertThat(caller.written).last().isEqualTo(HEX.parseHex("03 00"));
        assertThat(caller.closed).isTrue();
        assertThat(calls.isEmpty()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 11, 12, 13, 14, 15, 16, 17, 18, 19})
    void theBlankKeyStopsAStoryWithinHalfALine(int seconds) {
        Caller caller = new Caller();
        run(25);
        caller.ask("N\r\n", 30);
        caller.ask("1\r\n", seconds);
        int before = caller.paper.toString().length();
        caller.arrive(HEX.parseHex("02 01 00"));
        run(60);

        assertThat(caller.paper.toString().substring(before)).matches("(?s).{1,33}\nCOMMAND: ");
    }

    @Test
    void oneCallerTooManyIsToldThatTheStationIsBusy() {
        List<Caller> callers = List.of(new Caller(), new Caller(), new Caller());
        run(3);
        assertThat(calls.callers()).isEqualTo(2);
        assertThat(callers.get(2).written).last().isEqualTo(HEX.parseHex("04 03 6f 63 63"));
        assertThat(callers.get(2).closed).isTrue();

        callers.get(0).closeFarEnd();
        run(1);
        Caller later = new Caller();
        run(25);
        assertThat(later.paper.toString()).endsWith("COMMAND: ");
    }

    @Test
    void anIdleCallerAndALongCallAreEnded() {
        Caller idle = new Caller();
        Caller busy = new Caller();
        time.every(30, () -> busy.arrive(busy.paper.type("N\r\n")));
        run(60);
        assertThat(idle.closed).isFalse();
        run(30);
        assertThat(idle.closed).isTrue();
        run(205);
        assertThat(busy.closed).isFalse();
        run(7);

        assertThat(busy.closed).isTrue();
        assertThat(List.of(idle, busy))
                .allSatisfy(one -> assertThat(one.written).last().isEqualTo(HEX.parseHex("03 00")));
    }

    @Test
    void aCallerThatPrintsNothingLosesItsPlace() {
        SimulatedSocket jammed = connect(DIAL);
        time.every(1, () -> jammed.arrive(HEX.parseHex("06 01 00")));
        run(33);

        assertThat(jammed.closed).isTrue();
        assertThat(Transcript.payloads(jammed.written, 2)).hasSize(32);
    }

    /** HTTP, SSH, TLS, SMB, RDP, SOCKS, DNS, telnet, a line end, text before dialling, and nothing at all. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "47 45 54 20 2f 20",
                "53 53 48 2d 32",
                "16 03 01 02 00 01",
                "00 00 00 a4 ff 53 4d 42",
                "03 00 00 13 0e e0",
                "05 01 00",
                "00 1e 00 06 01 00",
                "ff fd 01",
                "0d 0a",
                "02 02 1f 0a",
                ""
            })
    void junkIsDroppedWithoutAWord(String hex) {
        SimulatedSocket scanner = connect(hex);
        run(hex.isEmpty() ? 11 : 0.2);

        assertThat(scanner.closed).isTrue();
        assertThat(scanner.written).isEmpty();
    }

    @Test
    void aPacketOfMoreThanFiftyCodesEndsTheCall() {
        Caller caller = new Caller();
        run(2);
        caller.arrive(HEX.parseHex("02 33"));
        run(2);

        assertThat(caller.closed).isTrue();
    }

    @Test
    void silentConnectionsAreBoundedAndKeepNoCallerOut() {
        Caller first = new Caller();
        run(1);
        List<SimulatedSocket> silent =
                Stream.generate(() -> connect("")).limit(200).toList();
        Caller second = new Caller();
        run(1);

        assertThat(silent).filteredOn(socket -> !socket.closed).hasSizeLessThan(IncomingCalls.MOST_UNANSWERED);
        assertThat(first.closed || second.closed).isFalse();
        assertThat(calls.callers()).isEqualTo(2);
    }

    @Test
    void whateverACallerSendsItGetsOnlyWellFormedPacketsAndIsGoneInTheEnd() {
        Random random = new Random(134);
        for (int round = 0; round < 150; round++) {
            SimulatedSocket socket = connect(DIAL);
            socket.bytesARead = 1 + random.nextInt(60);
            for (int i = 0; i < 40 && !socket.closed; i++) {
                int type = new int[] {2, 2, 2, 6, 6, 0, 9, random.nextInt(256)}[random.nextInt(8)];
                byte[] packet = new byte[2 + (type == 6 ? 1 : type == 0 ? 0 : random.nextInt(52))];
                random.nextBytes(packet);
                packet[0] = (byte) type;
                packet[1] = (byte) (packet.length - 2);
                if (type == 6 && random.nextBoolean()) {
                    packet[2] = (byte) Transcript.payloads(socket.written, 2).length;
                }
                socket.arrive(packet);
                run(0.5);
            }
            socket.bytesARead = 512;
            run(33);

            assertThat(socket.closed).as("round %d", round).isTrue();
            assertThat(socket.written).allMatch(packet -> packet[1] == packet.length - 2 && packet[1] <= 50);
        }
    }

    private SimulatedSocket connect(String hex) {
        SimulatedSocket socket = new SimulatedSocket();
        socket.arrive(HEX.parseHex(hex));
        calls.add(socket, "192.0.2.1", STATION.dialIn());
        return socket;
    }

    private void run(double seconds) {
        for (double until = time.seconds() + seconds; time.seconds() < until; time.pause(0.05)) {
            calls.step(STATION.dialIn().maxCallers(), STATION.timezone());
        }
    }

    /** A 50-baud machine that has dialled. */
    private final class Caller extends SimulatedSocket {
        final TelexPaper paper = new TelexPaper();
        int mostHeld;

        private final Deque<Byte> held = new ArrayDeque<>();
        private int count;

        Caller() {
            arrive(HEX.parseHex(DIAL));
            calls.add(this, "192.0.2.1", STATION.dialIn());
            time.every(1, () -> arrive((byte) 6, (byte) 1, (byte) count));
            time.every(0.15, () -> {
                if (!held.isEmpty()) {
                    paper.print(held.remove());
                    count++;
                }
            });
        }

        String ask(String typed, double seconds) {
            int before = paper.toString().length();
            arrive(paper.type(typed));
            run(seconds);
            return paper.toString().substring(before);
        }

        @Override
        public void write(byte[] packet) {
            super.write(packet);
            for (int i = 2; packet[0] == 2 && i < packet.length; i++) {
                held.add(packet[i]);
            }
            mostHeld = Math.max(mostHeld, held.size());
        }
    }
}
