package io.ryry.transmitter.playout;

import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.line.Line;
import io.ryry.transmitter.line.Pace;
import io.ryry.transmitter.line.Time;
import io.ryry.wire.AsRun;
import java.io.IOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Puts an operator's typing on the air, within the same limits as all else. */
final class Terminal {
    private static final double IDLE_LIMIT = 120;
    private static final double MORSE_KEY_LIMIT = 10;
    private static final double MORSE_KEY_TICK = 0.02;

    private final Keyboard keyboard;
    private final Air air;
    private final Line line;
    private final Pace pace;
    private final Journal journal;
    private final Time time;
    private final Typist typist = new Typist();
    private @Nullable Instant started;
    private long strokes;
    private double lastActive;

    Terminal(Keyboard keyboard, Air air, Line line, Pace pace, Journal journal, Time time) {
        this.keyboard = keyboard;
        this.air = air;
        this.line = line;
        this.pace = pace;
        this.journal = journal;
        this.time = time;
    }

    /** Sends one character, or idles for as long. False if the operator does not want the transmitter. */
    boolean play(LineFormat format) throws IOException {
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
        double longest = pace.seconds(format, Piece.encode(format, "\n0\n"));
        if (!air.take(State.TERMINAL, 0, format, morse ? MORSE_KEY_LIMIT : longest)) {
            typist.loseShift();
        } else if (started == null) {
            started = time.now();
            typist.newLine(false);
            air.startLine();
        } else if (morse) {
            holdMorseKey();
        } else {
            send(keyboard.poll(), format);
        }
        return true;
    }

    /** Takes the transmitter from the operator, who must key it again on purpose. */
    void end(@Nullable String reason) {
        if (reason != null) {
            keyboard.off();
        }
        if (started != null) {
            journal.log(AsRun.Kind.TERMINAL, "typed at the terminal", started, reason);
            started = null;
        }
    }

    private void send(int typed, LineFormat format) throws IOException {
        if (typed == Keyboard.NOTHING) {
            line.idle(pace.characterSeconds(format.signal()));
            if (line.idlesOnLtrs()) {
                typist.loseShift();
            }
            return;
        }
        byte[] codes = typist.type((char) typed, format);
        air.send(codes, typist.atLineStart());
        lastActive = time.seconds();
        if (typist.endedMessage()) {
            keyboard.off();
        }
    }

    private void holdMorseKey() throws IOException {
        double limit = time.seconds() + MORSE_KEY_LIMIT - MORSE_KEY_TICK;
        while (keyboard.isMorseKeyDown() && time.seconds() < limit) {
            line.holdMorseKey(true, MORSE_KEY_TICK);
        }
        keyboard.openMorseKey();
        line.holdMorseKey(false, 0);
        typist.loseShift();
    }
}
