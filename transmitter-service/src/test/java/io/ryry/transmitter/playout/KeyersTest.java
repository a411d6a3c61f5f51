package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.playout.SimulatedPort.Span;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyersTest {
    @TempDir
    Path folder;

    @Test
    void theEightBitTrickPadsWithMarkAndPacesForTenBits() {
        try (Bench bench = new Bench(folder, "eight-bit: true, port-baud: 46")) {
            bench.news("e", Priority.ROUTINE, null, "E\n");
            bench.run(10);

            assertThat(bench.port().framings).containsExactly("46 8 short");
            assertThat(bench.port().written.toByteArray()).containsExactly(0xFF, 0xE1, 0xE8, 0xE8, 0xE2);
            assertThat(bench.port().last(Wire.DTR).to() - bench.port().firstByte)
                    .isCloseTo(5 * 10 / 46.0 + 0.3, within(0.001));
        }
    }

    @Test
    void anAliasedRateIsPacedAtTheLinesOwnSpeed() {
        try (Bench bench = new Bench(folder, "port-baud: 600, port-stop: 2")) {
            bench.news("e", Priority.ROUTINE, null, "E\n");
            bench.run(10);

            assertThat(bench.port().framings).containsExactly("600 5 long");
            assertThat(bench.port().last(Wire.DTR).to() - bench.port().firstByte)
                    .isCloseTo(5 * 8 / 45.45 + 0.3, within(0.001));
        }
    }

    @Test
    void theLeadCanBeLtrs() {
        try (Bench bench = new Bench(folder, "idle: ltrs, lead: 600ms")) {
            bench.news("e", Priority.ROUTINE, null, "E\n");
            bench.run(10);

            assertThat(bench.port().written.toByteArray()).containsExactly(31, 31, 31, 31, 1, 8, 8, 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"dtr, DTR", "rts, RTS", "break, BREAK"})
    void softwareKeyingPutsEachEdgeOnItsBit(String name, Wire wire) {
        try (Bench bench = new Bench(folder, "keyer: software, data-line: " + name)) {
            bench.news("y", Priority.ROUTINE, null, "Y\n");
            bench.run(10);

            double start = bench.port().spans(wire).get(0).from();
            List<String> spaces = bench.port().spans(wire).stream()
                    .map(span -> halfBits(span.from() - start) + "-" + halfBits(span.to() - start))
                    .toList();
            // LTRS is a lone start bit; Y is 10101.
            assertThat(spaces).startsWith("0-2", "15-17", "19-21", "23-25", "30-38");
        }
    }

    @ParameterizedTest
    @CsvSource({"'by: fsk', BREAK, 1", "'by: rts, hold-ptt: false', RTS, 2"})
    void morseGoesOnItsKey(String settings, Wire wire, int timesKeyed) {
        try (Bench bench = new Bench(folder, "identify: {text: K, " + settings + "}")) {
            bench.transmitter.controls().identify();
            bench.run(10);

            assertThat(bench.port().spans(wire))
                    .extracting(span -> Math.round(span.length() * 1000))
                    .containsExactly(180L, 60L, 180L);
            assertThat(bench.port().spans(Wire.DTR))
                    .hasSize(timesKeyed)
                    .extracting(Span::to)
                    .allMatch(Double::isFinite);
        }
    }

    @Test
    void tinyFskIsSetOnceFedByItsEchoAndUnkeyedAfterTheLastCharacter() {
        try (Bench bench = new Bench(folder, "keyer: tinyfsk")) {
            Board board = new Board(bench.time);
            bench.ports.put("a", board);
            bench.news("one", 6);
            bench.run(100);
            bench.news("two", 1);
            bench.run(30);

            assertThat(board.sent.toString().replace("\r", ""))
                    .isEqualTo(Frames.lines("one", 6) + Frames.lines("two", 1));
            assertThat(board.speeds.toString()).isEqualTo("4");
            assertThat(board.fullest).isLessThanOrEqualTo(2);
            assertThat(board.keyed).isFalse();
            assertThat(board.cutShort).isFalse();
            assertThat(bench.transmitter.status().watchdogTrips()).isZero();
        }
    }

    @Test
    void tinyFskIsAbortedWhenItsEchoStops() {
        try (Bench bench = new Bench(folder, "keyer: tinyfsk")) {
            Board board = new Board(bench.time);
            bench.ports.put("a", board);
            bench.news("one", 2);
            bench.time.in(8, () -> board.stalled = true);
            boolean[] keyed = new boolean[2];
            bench.time.in(7.9, () -> keyed[0] = board.keyed);
            bench.time.in(9, () -> keyed[1] = board.keyed);
            bench.run(10);

            assertThat(keyed).containsExactly(true, false);
        }
    }

    private static long halfBits(double seconds) {
        assertThat(seconds * 90.9).isCloseTo(Math.rint(seconds * 90.9), within(0.01));
        return Math.round(seconds * 90.9);
    }

    /** A model of TinyFSK's serial protocol. */
    private static final class Board extends SimulatedPort {
        final StringBuilder sent = new StringBuilder();
        final StringBuilder speeds = new StringBuilder();
        final Deque<Character> buffer = new ArrayDeque<>();
        boolean keyed;
        boolean cutShort;
        int fullest;
        private boolean configuring;
        private boolean ending;
        private boolean figures;

        Board(SimulatedTime time) {
            super(time);
            time.every(0.165, this::nextCharacter);
        }

        @Override
        public boolean write(byte value) {
            char c = (char) value;
            if (configuring) {
                speeds.append(c);
                "\nCurrent configuration:\n".chars().forEach(arriving::add);
            } else if (c == '\\') {
                cutShort |= keyed;
                keyed = false;
                buffer.clear();
            } else if (c == '[' || c == ']') {
                keyed |= c == '[';
                ending = c == ']';
            } else if (c != '~') {
                buffer.add(c);
                fullest = Math.max(fullest, buffer.size());
            }
            configuring = c == '~';
            return true;
        }

        private void nextCharacter() {
            if (!keyed || stalled) {
                return;
            }
            if (buffer.isEmpty()) {
                keyed = !ending;
            } else if (buffer.peek() > ' ' && figures == Character.isLetter(buffer.peek())) {
                figures = !figures;
            } else {
                sent.append(buffer.peek());
                arriving.add((int) buffer.remove());
            }
        }
    }
}
