package io.ryry.transmitter.telnet;

import io.ryry.input.Options;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.transmitter.sending.TransmitterState;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A transmitter's one keyboard. The latest log-in gets it, so that a dead connection cannot lock the operator out. */
final class TerminalSeat {
    private final Transmitter transmitter;
    private final Predicate<String> isToken;
    private @Nullable TelnetSession operator;

    TerminalSeat(Transmitter transmitter, Predicate<String> isToken) {
        this.transmitter = transmitter;
        this.isToken = isToken;
    }

    Transmitter transmitter() {
        return transmitter;
    }

    boolean logIn(TelnetSession session, String token) {
        if (!isToken.test(token)) {
            return false;
        }
        if (operator != null) {
            operator.displace();
        }
        transmitter.inputs().keyboard().off();
        operator = session;
        return true;
    }

    /** An operator who goes away leaves the transmitter off. */
    void leave(TelnetSession session) {
        if (session.equals(operator)) {
            operator = null;
            transmitter.inputs().keyboard().off();
        }
    }

    /** The state that keeps the transmitter from being keyed, if it is in one. */
    Optional<String> refusal() {
        TransmitterState state = transmitter.state();
        return state.isOffAir() ? Optional.of(Options.name(state)) : Optional.empty();
    }
}
