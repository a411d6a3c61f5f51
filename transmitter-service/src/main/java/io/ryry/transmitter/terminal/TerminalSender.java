package io.ryry.transmitter.terminal;

import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.text.TextCodes;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Puts an operator's typing on the air, within the same limits as all else. */
public final class TerminalSender {
    private static final double IDLE_LIMIT = 120;
    private static final double MORSE_KEY_LIMIT = 10;
    private static final double MORSE_KEY_TICK = 0.02;

    private final TerminalInput keyboard;
    private final AirTimeGuard guard;
    private final TransmitSequencer sequencer;

    private final Journal journal;
    private final Time time;
    private final TypingEncoder encoder = new TypingEncoder();
    private @Nullable Instant started;
    private long strokes;
    private double lastActive;

    public TerminalSender(
            TerminalInput keyboard, AirTimeGuard guard, TransmitSequencer sequencer, Journal journal, Time time) {
        this.keyboard = keyboard;
        this.guard = guard;
        this.sequencer = sequencer;

        this.journal = journal;
        this.time = time;
    }

    public boolean isWanted() {
        return keyboard.isOn();
    }

    /** Sends one character, or idles for as long. False if the operator does not want the transmitter. */
    public boolean play(LineFormat format) throws IOException {
        if (keyboard.strokes() != strokes) {
            strokes = keyboard.strokes();
            lastActive = time.seconds();
        }
        if (!keyboard.isOn() || (time.seconds() > lastActive + IDLE_LIMIT && !keyboard.hasTypeAhead())) {
            end(keyboard.isOn() ? "nothing was typed for two minutes" : null);
            return false;
        }
        boolean morse = keyboard.isMorseKeyDown();
        // The most that one key can bring: a line end, a shift and the character.
        double longest = sequencer.timing().seconds(format, TextCodes.encode(format, "\n0\n"));
        if (!guard.take(TransmitterState.TERMINAL, 0, format, morse ? MORSE_KEY_LIMIT : longest)) {
            encoder.loseShift();
        } else if (started == null) {
            started = time.now();
            encoder.newLine(false);
            guard.startLine();
        } else if (morse) {
            holdMorseKey();
        } else {
            send(keyboard.poll(), format);
        }
        return true;
    }

    /** Takes the transmitter from the operator, who must key it again on purpose. */
    public void end(@Nullable String reason) {
        if (reason != null) {
            keyboard.off();
        }
        if (started != null) {
            journal.log(AsRun.Kind.TERMINAL, "typed at the terminal", started, reason);
            started = null;
        }
    }

    private void send(int typed, LineFormat format) throws IOException {
        if (typed == TerminalInput.NOTHING) {
            sequencer.idle(sequencer.timing().characterSeconds(format.signal()));
            if (sequencer.idlesOnLtrs()) {
                encoder.loseShift();
            }
            return;
        }
        byte[] codes = encoder.type((char) typed, format);
        guard.send(codes, encoder.atLineStart());
        lastActive = time.seconds();
        if (encoder.endedMessage()) {
            keyboard.off();
        }
    }

    private void holdMorseKey() throws IOException {
        double limit = time.seconds() + MORSE_KEY_LIMIT - MORSE_KEY_TICK;
        while (keyboard.isMorseKeyDown() && time.seconds() < limit) {
            sequencer.holdMorseKey(true, MORSE_KEY_TICK);
        }
        keyboard.openMorseKey();
        sequencer.holdMorseKey(false, 0);
        encoder.loseShift();
    }
}
