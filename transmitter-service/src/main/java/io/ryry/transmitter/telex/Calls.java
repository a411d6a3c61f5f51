package io.ryry.transmitter.telex;

import io.ryry.keying.itelex.TelexNetwork;
import io.ryry.keying.keyer.Keyer;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.transmitter.journal.WaitingItem;
import java.util.Optional;
import java.util.function.IntConsumer;

/** What a transmitter asks about calling its machine. The defaults are those of one on a wire, which is always there. */
public interface Calls {
    Calls NONE = new Calls() {};

    /** What makes the transmitter's keyer. */
    default Keyer.Opener keyers(KeyerProfile profile, TelexNetwork network, IntConsumer heard) {
        return profile;
    }

    /** For the sender: whether the item may go out now. */
    default boolean allows(WaitingItem waiting) {
        return true;
    }

    default boolean isDialling() {
        return false;
    }

    default Optional<CallStatus> status() {
        return Optional.empty();
    }
}
