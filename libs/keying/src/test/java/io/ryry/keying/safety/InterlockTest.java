package io.ryry.keying.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.keying.Shack;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class InterlockTest {
    private final Shack shack = new Shack("keyer: uart");
    private final Interlock interlock = shack.interlock;

    @Test
    void aStopHoldsUntilItIsReleasedAndAnEndForGood() {
        interlock.stop();
        interlock.acknowledge();
        assertThatThrownBy(interlock::check).isInstanceOf(UnkeyedException.class);
        interlock.release();
        assertThatCode(interlock::check).doesNotThrowAnyException();

        interlock.end();
        interlock.acknowledge();
        interlock.release();
        assertThatThrownBy(interlock::check).isInstanceOf(UnkeyedException.class);
    }

    @Test
    void aStopDoesNotHideTheFaultBeforeIt() {
        interlock.cut("stalled", true);
        interlock.stop();

        assertThatThrownBy(interlock::check).hasMessage("stalled").matches(cut -> ((UnkeyedException) cut).fault());
    }

    @Test
    void aLongWaitEndsWithinASliceOfTheStop() {
        shack.time.in(3, interlock::stop);

        assertThatThrownBy(() -> interlock.waitFor(3600)).hasMessage("emergency stop");
        assertThat(shack.time.seconds()).isBetween(3.0, 3.11);
    }

    @Test
    void everyRadioIsTriedAndOneThatDoesNotConfirmKeepsTheCountRunning() {
        AtomicInteger tried = new AtomicInteger();
        interlock.ports().add(() -> false);
        interlock.ports().add(() -> tried.incrementAndGet() > 0);
        interlock.limiter().key(0);

        interlock.stop();

        assertThat(tried).hasValue(1);
        assertThat(interlock.limiter().keyed()).isTrue();
        assertThat(interlock.unkeyIsOverdue()).isFalse();
        shack.time.pause(1);
        assertThat(interlock.unkeyIsOverdue()).isTrue();
    }

    @Test
    void withNoPortOpenNothingIsKnownToBeUnkeyed() {
        interlock.limiter().key(0);

        assertThat(interlock.unkeyAll()).isFalse();
        assertThat(interlock.limiter().keyed()).isTrue();
    }

    @Test
    void aCutterThatDiesDoesNotJamTheTransmitter() {
        interlock.ports().add(() -> {
            throw new IllegalStateException("a sample bug");
        });

        assertThatThrownBy(() -> interlock.cut("stalled", true)).hasMessage("a sample bug");
        interlock.acknowledge();

        assertThat(interlock.isCut()).isFalse();
    }
}
