package io.ryry.transmitter.terminal;

import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Keyboard;
import io.ryry.teletype.PageSettings;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.transmitter.text.TextCodes;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts an operator's typing on the air, within the same limits as all else. */
public final class TerminalSender {
    /** The most that one key can bring: a line end, and a sign spelled out. */
    private static final String LONGEST_KEY = "\n0 TO THE POWER MINUS 0\n";

    private static final String END_OF_MESSAGE = "NNNN";
    private static final double IDLE_LIMIT = 120;
    private static final double MORSE_KEY_LIMIT = 10;
    private static final double MORSE_KEY_TICK = 0.02;

    private final TerminalInput keyboard;
    private final AirTimeGuard guard;
    private final TransmitSequencer sequencer;

    private final AsRunLog log;
    private final Time time;
    private final StringBuilder typedLine = new StringBuilder();
    private @Nullable PageSettings page;
    private @Nullable Keyboard encoder;
    private @Nullable Instant started;
    private long strokes;
    private double lastActive;

    public TerminalSender(
            TerminalInput keyboard, AirTimeGuard guard, TransmitSequencer sequencer, AsRunLog log, Time time) {
        this.keyboard = keyboard;
        this.guard = guard;
        this.sequencer = sequencer;

        this.log = log;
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

        double longest = sequencer.profile().seconds(format, TextCodes.typeset(format, LONGEST_KEY));
        if (!guard.take(TransmitterState.TERMINAL, 0, format, morse ? MORSE_KEY_LIMIT : longest)) {
            loseShift();
        } else if (started == null || !format.page().equals(page)) {
            started = started == null ? time.now() : started;
            page = format.page();
            encoder = new Keyboard(page);
            typedLine.setLength(0);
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
            log.add(AsRun.Kind.TERMINAL, "typed at the terminal", started, reason);
            started = null;
        }
    }

    private void send(int typed, LineFormat format) throws IOException {
        if (typed == TerminalInput.NOTHING) {
            sequencer.idle(sequencer.profile().characterSeconds(format.signal()));
            if (sequencer.idlesOnLtrs()) {
                loseShift();
            }
            return;
        }
        Keyboard keys = Objects.requireNonNull(encoder);
        byte[] codes = keys.type(typed);
        guard.send(codes, keys.column() == 0);
        lastActive = time.seconds();
        if (typed == '\n') {
            typedLine.setLength(0);
        } else if (typedLine.length() <= END_OF_MESSAGE.length()) {
            typedLine.appendCodePoint(typed);
        }
        if (END_OF_MESSAGE.equalsIgnoreCase(typedLine.toString())) {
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
        loseShift();
    }

    private void loseShift() {
        if (encoder != null) {
            encoder.loseShift();
        }
    }
}
