package io.ryry.keying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransmitSequencerTest {
    @Test
    void theMotorRunsFromBeforeTheLeadUntilItsHoldIsOver() throws IOException {
        Shack shack = new Shack("motor: rts, spin-up: 2s, motor-hold: 30s, lead: 1s, tail: 500ms");

        assertThat(shack.transmit("RY\n")).isNull();

        SimulatedPort.Span ptt = shack.port.last(Wire.DTR);
        assertThat(ptt.from() - shack.port.last(Wire.RTS).from()).isCloseTo(2, within(0.001));
        assertThat(shack.port.firstByte - ptt.from()).isCloseTo(1, within(0.001));
        assertThat(ptt.to() - shack.port.lastStopBit).isCloseTo(0.5, within(0.001));
        assertThat(shack.interlock.limiter().total(shack.time.seconds())).isCloseTo(ptt.length(), within(0.001));
        shack.time.pause(29);
        shack.sequencer.tend(code -> {});
        assertThat(shack.port.isUp(Wire.RTS)).isTrue();
        shack.time.pause(2);
        shack.sequencer.tend(code -> {});
        assertThat(shack.port.isUp(Wire.RTS)).isFalse();
    }

    @Test
    void aStopDuringTheSpinUpNeverKeysAndIsNoFault() {
        Shack shack = new Shack("motor: rts, spin-up: 2s");
        shack.time.in(1, shack.interlock::stop);

        assertThat(shack.transmit("RY\n")).hasMessage("emergency stop");

        assertThat(shack.port.spans(Wire.DTR)).isEmpty();
        assertThat(shack.port.isUp(Wire.RTS)).isFalse();
        assertThat(shack.sequencer.isOpen()).isTrue();
        assertThat(shack.sequencer.problem()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"ptt: dtr, 0", "ptt-polarity: inverted, 1", "machine: printer, 1"})
    void aStoppedRadiosPortIsOpenedOnlyIfThatCannotKeyItOrIsNeededToUnkeyIt(String wiring, int opened)
            throws IOException {
        Shack shack = new Shack(wiring);
        shack.interlock.stop();

        shack.sequencer.open();

        assertThat(shack.port.opened).isEqualTo(opened);
    }

    @Test
    void eachFaultDoublesThePauseUntilATransmissionSucceeds() throws IOException {
        Shack shack = new Shack("keyer: uart");
        List<Long> pauses = new ArrayList<>();

        for (boolean stalled : new boolean[] {true, true, true, false, true}) {
            shack.port.stalled = stalled;
            shack.transmit("RYRY\n");
            assertThat(shack.isOnTheAir()).isFalse();
            double failed = shack.time.seconds();
            while (!shack.sequencer.open()) {
                shack.time.pause(0.1);
            }
            pauses.add(Math.round(shack.time.seconds() - failed));
        }

        assertThat(pauses).containsExactly(2L, 4L, 8L, 0L, 2L);
    }

    @ParameterizedTest
    @CsvSource({"normal, false", "inverted, true"})
    void aPortThatGoesWhileKeyedUnkeysByClosingUnlessItIsWiredInverted(String polarity, boolean mayBeKeyed) {
        Shack shack = new Shack("ptt-polarity: " + polarity);
        shack.time.in(1, () -> shack.port.unplugged = true);

        assertThat(shack.transmit("RYRYRY\n")).hasMessageContaining("unplugged");

        assertThat(shack.sequencer.mayBeKeyed()).isEqualTo(mayBeKeyed);
        assertThat(shack.sequencer.problem().contains("MAY STILL BE KEYED")).isEqualTo(mayBeKeyed);
    }

    @Test
    void theLimitsCountTheLeadAndTheTail() {
        TransmitSequencer sequencer = new Shack("max-key-down: 60s, lead: 2s, tail: 1s").sequencer;

        assertThat(sequencer.allows(57)).isTrue();
        assertThat(sequencer.allows(57.1)).isFalse();
    }

    @Test
    void paperOpensNothingWhateverItIsGiven() {
        Shack shack = new Shack("keyer: paper, ptt: dtr, ptt-polarity: inverted, motor: rts");

        assertThat(shack.transmit("RY\n")).isNull();

        assertThat(shack.port.opened).isZero();
        assertThat(shack.sequencer.mayBeKeyed()).isFalse();
    }
}
