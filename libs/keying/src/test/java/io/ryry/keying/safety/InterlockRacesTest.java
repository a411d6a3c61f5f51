package io.ryry.keying.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.keying.Shack;
import io.ryry.keying.serial.SerialPort.Wire;
import io.ryry.keying.simulated.SimulatedPort;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real sequencer against other threads. The time limit only ends a deadlock. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterlockRacesTest {
    private static final int SEEDS = 300;

    /** Keyed for a few hardware calls in all, so that the seeds reach each gap between them. */
    private static final String BRISK = "lead: 0s, tail: 0s, motor: rts, spin-up: 0s, ";

    @ParameterizedTest
    @ValueSource(strings = {"keyer: uart", "keyer: software"})
    void howeverAStopFallsTheLastThingThatTheRadioHearsIsTheUnkey(String keyer) throws Exception {
        int keyedAfterTheStop = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Turns turns = new Turns(seed);
            Shack shack = takingTurns(keyer, turns);
            int[] atTheStop = new int[2];

            turns.run(() -> shack.transmit("RY\n"), () -> {
                turns.passUpTo(30);
                shack.interlock.stop();
                atTheStop[0] = shack.port.written.size();
                atTheStop[1] = shack.port.spans(Wire.DTR).size();
            });

            assertThat(shack.isOnTheAir()).as("seed %d", seed).isFalse();
            assertThat(shack.port.isUp(Wire.BREAK)).as("seed %d", seed).isFalse();
            assertThat(shack.interlock.limiter().keyed()).as("seed %d", seed).isFalse();
            assertThat(shack.port.written.size() - atTheStop[0])
                    .as("only a code that was being written, seed %d", seed)
                    .isLessThanOrEqualTo(1);
            List<SimulatedPort.Span> keyUps = shack.port.spans(Wire.DTR);
            assertThat(keyUps.subList(atTheStop[1], keyUps.size()))
                    .as("a key-up under way is taken back before any wait, seed %d", seed)
                    .allMatch(span -> span.length() == 0);
            keyedAfterTheStop += keyUps.size() - atTheStop[1];
        }
        assertThat(keyedAfterTheStop)
                .as("some seed lets the key-up land after the stop")
                .isPositive();
    }

    @Test
    void aStopThatIsReleasedAtOnceNeverLeavesTextCountedThatWentOutUnkeyed() throws Exception {
        int cutShort = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Turns turns = new Turns(seed);
            Shack shack = takingTurns("keyer: uart", turns);
            AtomicInteger tries = new AtomicInteger();
            int[] unkeyedCodes = new int[1];
            Runnable operator = () -> {
                turns.passUpTo(20);
                shack.interlock.stop();
                shack.interlock.release();
            };

            turns.run(
                    () -> {
                        IOException cut;
                        do {
                            int before = shack.port.unbracketed;
                            tries.incrementAndGet();
                            cut = shack.transmit("RY\n");
                            unkeyedCodes[0] = shack.port.unbracketed - before;
                            // The UART finishes the code that was cut.
                            shack.time.pause(1);
                            turns.pass();
                        } while (cut != null);
                    },
                    operator,
                    operator);

            assertThat(unkeyedCodes[0]).as("seed %d", seed).isZero();
            assertThat(shack.isOnTheAir()).as("seed %d", seed).isFalse();
            cutShort += tries.get() > 1 ? 1 : 0;
        }
        assertThat(cutShort).isPositive();
    }

    @Test
    void aWatchdogOnItsOwnThreadNeverTripsASenderThatMakesProgress() throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            Turns turns = new Turns(seed);
            Shack shack = takingTurns("keyer: uart", turns);
            shack.time.afterEachWait(turns::pass);
            AtomicBoolean done = new AtomicBoolean();

            turns.run(
                    () -> {
                        try {
                            assertThat(shack.transmit("RYRY\n")).isNull();
                        } finally {
                            done.set(true);
                        }
                    },
                    () -> {
                        while (!done.get()) {
                            shack.watchdog.check();
                            turns.pass();
                        }
                    });

            assertThat(shack.watchdog.trips()).as("seed %d", seed).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"stop, false", "end, false", "watchdog, true"})
    void anotherThreadUnkeysWhileTheSenderIsStuckInADriver(String cutter, boolean fault) throws Exception {
        Semaphore stuck = new Semaphore(0);
        Semaphore freed = new Semaphore(0);
        AtomicInteger discards = new AtomicInteger();
        Shack shack = new Shack("keyer: uart", time -> new SimulatedPort(time) {
            @Override
            public void drain() {
                stuck.release();
                freed.acquireUninterruptibly();
            }

            @Override
            public void discardOutput() {
                discards.incrementAndGet();
            }
        });
        FutureTask<?> sender = Turns.start(() -> assertThat(shack.transmit("RY\n"))
                .isInstanceOfSatisfying(
                        UnkeyedException.class, cut -> assertThat(cut.fault()).isEqualTo(fault)));
        stuck.acquire();
        assertThat(shack.isOnTheAir()).isTrue();

        switch (cutter) {
            case "stop" -> shack.interlock.stop();
            case "end" -> shack.interlock.end();
            default -> {
                shack.time.pause(5);
                shack.watchdog.check();
            }
        }

        assertThat(shack.isOnTheAir()).isFalse();
        assertThat(discards).as("the keyer has been aborted").hasValue(1);
        freed.release();
        sender.get();
        assertThat(shack.port.spans(Wire.DTR)).hasSize(1);
    }

    @Test
    void aCutStandsUntilASlowCuttersUnkeyHasLanded() throws Exception {
        Interlock interlock = new Shack("keyer: uart").interlock;
        Semaphore unkeying = new Semaphore(0);
        Semaphore landed = new Semaphore(0);
        interlock.ports().add(() -> {
            unkeying.release();
            landed.acquireUninterruptibly();
            return true;
        });
        FutureTask<?> cutter = Turns.start(interlock::stop);
        unkeying.acquire();

        interlock.release();
        interlock.acknowledge();
        assertThatThrownBy(interlock::check).hasMessage("emergency stop");

        landed.release();
        cutter.get();
        assertThatThrownBy(interlock::check).hasMessage("emergency stop");
        interlock.acknowledge();
        assertThatCode(interlock::check).doesNotThrowAnyException();
    }

    /** Any other thread may run just before and just after each thing that the hardware is told. */
    private static Shack takingTurns(String keyer, Turns turns) throws IOException {
        Shack shack = new Shack(BRISK + keyer, time -> new SimulatedPort(time) {
            @Override
            public void set(Wire wire, boolean asserted) throws IOException {
                turns.pass();
                super.set(wire, asserted);
                turns.pass();
            }

            @Override
            public boolean write(byte value) throws IOException {
                turns.pass();
                boolean taken = super.write(value);
                turns.pass();
                return taken;
            }
        });
        shack.time.afterEachWait(() -> {});
        shack.sequencer.open();
        return shack;
    }
}
