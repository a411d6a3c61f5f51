package io.ryry.keying.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ryry.keying.Shack;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchdogTest {
    private Shack shack;
    private int unkeys;
    private boolean obeys = true;

    @Test
    void aSenderThatStopsReportingIsCutAtTheSecondCheckAfterTheLimit() {
        keyed("stall-limit: 500ms");
        shack.time.pause(0.49);
        shack.time.pause(0.02);
        assertThat(unkeys).isZero();

        shack.time.pause(Watchdog.PERIOD);

        assertThat(unkeys).isOne();
        assertThat(shack.watchdog.trips()).isOne();
        assertThatThrownBy(shack.interlock::check).hasMessageContaining("stalled");
    }

    @Test
    void afterAPauseOfTheWholeProcessTheSenderGetsOnePeriodToReport() {
        keyed("");
        shack.time.pause(20);
        shack.interlock.reportWithin(0);
        shack.time.pause(Watchdog.PERIOD);

        assertThat(unkeys).isZero();
    }

    @Test
    void aPlannedWaitIsProgressAndAWaitForHardwareIsNot() throws IOException {
        keyed("");
        shack.interlock.waitFor(30);

        assertThatThrownBy(() -> {
                    for (int i = 0; i < 1000; i++) {
                        shack.interlock.waitForHardware();
                    }
                })
                .hasMessageContaining("stalled");
        assertThat(shack.time.seconds()).isBetween(30.0, 31.0);
    }

    @ParameterizedTest
    @CsvSource({"max-key-down: 1m, 61", "'max-key-down: 1h, duty-cycle: 20, duty-window: 10m', 121"})
    void aSenderThatIgnoresItsLimitIsCutASecondAfterIt(String limits, double cutAt) {
        keyed(limits);

        assertThatThrownBy(() -> shack.interlock.waitFor(3600))
                .hasMessageContaining("longer than max-key-down or duty-cycle");
        assertThat(shack.time.seconds()).isCloseTo(cutAt, within(0.11));
    }

    @Test
    void anUnkeyThatIsNotConfirmedIsRepeatedAtEachCheckAndAfterThatEachSecond() {
        keyed("");
        obeys = false;
        shack.interlock.stop();
        checks(3);
        assertThat(unkeys).isEqualTo(4);

        obeys = true;
        checks(10);
        assertThat(unkeys).isEqualTo(5);
        checks(15);
        assertThat(unkeys).isEqualTo(6);

        shack.interlock.acknowledge();
        checks(50);
        assertThat(unkeys).isEqualTo(6);
    }

    @Test
    void paperHasNoStallLimit() {
        keyed("keyer: paper");
        checks(200);

        assertThat(unkeys).isZero();
    }

    @Test
    void aSenderHasHungWhenItNeitherStepsNorReportsForTwoMinutes() {
        shack = new Shack("keyer: uart");
        shack.time.pause(600);
        assertThat(shack.watchdog.senderHung()).as("before its first step").isFalse();

        shack.watchdog.senderStepped();
        shack.time.pause(119);
        assertThat(shack.watchdog.senderHung()).isFalse();
        shack.time.pause(2);
        assertThat(shack.watchdog.senderHung()).isTrue();
        assertThat(shack.watchdog.trips()).isZero();
    }

    private void keyed(String settings) {
        shack = new Shack(settings);
        shack.interlock.ports().add(() -> {
            unkeys++;
            return obeys;
        });
        shack.interlock.limiter().key(0);
    }

    private void checks(int count) {
        for (int i = 0; i < count; i++) {
            shack.time.pause(Watchdog.PERIOD);
        }
    }
}
