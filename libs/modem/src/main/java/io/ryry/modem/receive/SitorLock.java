package io.ryry.modem.receive;

import io.ryry.modem.Sitor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Copies one SITOR-B signal from hop to hop, and follows its tones and its clock. Doubtful characters are held back until
 * good ones follow them, so a fade is bridged and the noise after the end is not printed.
 */
final class SitorLock {
    /** The sound on either side of a character by which its levels are measured. */
    private static final int CONTEXT_PAIRS = 2;

    private static final int SPAN_PAIRS = Sitor.REPEAT_PAIRS + 1;
    /** However long the doubt, this much evidence ends it. */
    private static final double DEEPEST_DOUBT = 12;

    private static final double SURE_ALONE = 0.7;
    private static final double TONE_INERTIA = 20;

    private FskTuning tuning;
    private BitClock clock;

    SitorLock(FskTuning tuning, BitClock clock) {
        this.tuning = tuning;
        this.clock = clock;
    }

    FskTuning tuning() {
        return tuning;
    }

    /** The start of the first character that has not been copied. */
    double position() {
        return clock.start();
    }

    void copy(SampleView audio, boolean ended, Consumer<SitorCharacter> characters) {
        ToneFilters tones = ToneFilters.of(audio, tuning);
        List<BitClock> pairs = pairs(tones, audio.end() + (ended ? SitorCharacter.SPAN_BITS * clock.bit() : 0));
        double[] starts = new double[pairs.size() * Sitor.PAIR_BITS];
        for (int i = 0; i < starts.length; i++) {
            starts[i] =
                    pairs.get(i / Sitor.PAIR_BITS).after(i % Sitor.PAIR_BITS).start();
        }
        SoftBits bits = new SoftBits(tones, starts, clock.bit());
        double[] marks = SitorCharacter.marks(bits.odds, false);
        List<SitorCharacter> held = new ArrayList<>();
        double doubt = 0;
        int copied = CONTEXT_PAIRS;
        for (int pair = copied; pair + SPAN_PAIRS + (ended ? 0 : CONTEXT_PAIRS) <= pairs.size(); pair++) {
            SitorCharacter character = SitorCharacter.at(marks, pair * Sitor.PAIR_BITS);
            // The recording may end before the repeat, or within the character itself.
            boolean cutOff = pairs.get(pair).after(SitorCharacter.SPAN_BITS - 1).start() > audio.end();
            if (cutOff && character.certainty() < SURE_ALONE) {
                break;
            }
            held.add(character);
            doubt = cutOff ? doubt : Math.max(0, Math.min(DEEPEST_DOUBT, doubt - character.evidence()));
            if (doubt == 0) {
                held.forEach(characters);
                held.clear();
                copied = pair + 1;
            }
        }
        if (copied > CONTEXT_PAIRS) {
            clock = pairs.get(copied);
            tuning = bits.retuned(tuning, CONTEXT_PAIRS * Sitor.PAIR_BITS, copied * Sitor.PAIR_BITS, TONE_INERTIA)
                    .withTiming(1 / clock.bit(), 0);
        }
    }

    /** The clock at each pair of slots that ends in time, from the context before the next character. */
    private List<BitClock> pairs(ToneFilters tones, double until) {
        List<BitClock> pairs = new ArrayList<>();
        for (int back = CONTEXT_PAIRS; back > 0; back--) {
            pairs.add(clock.after(-back * Sitor.PAIR_BITS));
        }
        for (BitClock next = clock; next.after(Sitor.PAIR_BITS).start() <= until; next = next.followed(tones)) {
            pairs.add(next);
        }
        return pairs;
    }
}
