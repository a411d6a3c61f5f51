package io.ryry.keying.keyer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ryry.keying.Shack;
import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort;
import io.ryry.keying.simulated.SimulatedTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyersTest {
    private static final String LINE = "THE QUICK BROWN FOX JUMPS OVER 13 LAZY DOGS\n";

    @Test
    void theEightBitTrickPadsWithMarkAndPacesForTenBits() {
        Shack shack = new Shack("eight-bit: true, port-baud: 46");
        shack.transmit("E\n");

        assertThat(shack.port.framings).containsExactly("46 8 short");
        assertThat(shack.port.written.toByteArray()).containsExactly(0xFF, 0xE1, 0xE8, 0xE8, 0xE2);
        assertThat(shack.port.last(Wire.DTR).to() - shack.port.firstByte).isCloseTo(5 * 10 / 46.0 + 0.3, within(0.001));
    }

    @Test
    void anAliasedRateIsPacedAtTheLinesOwnSpeed() {
        Shack shack = new Shack("port-baud: 600, port-stop: 2");
        shack.transmit("E\n");

        assertThat(shack.port.framings).containsExactly("600 5 long");
        assertThat(shack.port.last(Wire.DTR).to() - shack.port.firstByte).isCloseTo(5 * 8 / 45.45 + 0.3, within(0.001));
    }

    @Test
    void theLeadCanBeLtrs() {
        Shack shack = new Shack("idle: ltrs, lead: 600ms");
        shack.transmit("E\n");

        assertThat(shack.port.written.toByteArray()).containsExactly(31, 31, 31, 31, 1, 8, 8, 2);
    }

    @ParameterizedTest
    @CsvSource({"dtr, DTR", "rts, RTS", "break, BREAK"})
    void softwareKeyingPutsEachEdgeOnItsBit(String name, Wire wire) {
        Shack shack = new Shack("keyer: software, data-line: " + name);
        shack.transmit("Y\n");

        double start = shack.port.spans(wire).get(0).from();
        List<String> spaces = shack.port.spans(wire).stream()
                .map(span -> halfBits(span.from() - start) + "-" + halfBits(span.to() - start))
                .toList();
        // LTRS is a lone start bit; Y is 10101.
        assertThat(spaces).startsWith("0-2", "15-17", "19-21", "23-25", "30-38");
    }

    @Test
    void tinyFskIsSetOnceFedByItsEchoAndUnkeyedAfterTheLastCharacter() {
        Shack shack = new Shack("keyer: tinyfsk", Board::new);
        Board board = (Board) shack.port;
        shack.transmit(LINE.repeat(6));
        shack.time.pause(30);
        shack.transmit(LINE);

        assertThat(board.sent.toString().replace("\r", "")).isEqualTo(LINE.repeat(7));
        assertThat(board.speeds.toString()).isEqualTo("4");
        assertThat(board.fullest).isLessThanOrEqualTo(2);
        assertThat(board.keyed).isFalse();
        assertThat(board.cutShort).isFalse();
        assertThat(shack.watchdog.trips()).isZero();
    }

    @Test
    void tinyFskIsAbortedWhenItsEchoStops() {
        Shack shack = new Shack("keyer: tinyfsk", Board::new);
        Board board = (Board) shack.port;

        shack.time.in(8, () -> board.stalled = true);
        boolean[] keyed = new boolean[2];
        shack.time.in(7.9, () -> keyed[0] = board.keyed);
        shack.time.in(9, () -> keyed[1] = board.keyed);
        shack.transmit(LINE.repeat(2));
        shack.time.pause(10);

        assertThat(keyed).containsExactly(true, false);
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
