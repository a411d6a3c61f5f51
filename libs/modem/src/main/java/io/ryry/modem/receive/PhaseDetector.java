package io.ryry.modem.receive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides a whole character at once. Where the sender's phase is continuous, each bit on one tone moves the phase of the
 * other by a fixed angle, so the bits of the right code add up in phase and those of a wrong one do not. The angle is
 * learnt from the signal. As far as the path scatters the phase, the bits are judged one by one instead.
 */
final class PhaseDetector {
    /** How much of their summed sizes the bits keep when they are added in phase. */
    private static final double SCATTERED = 0.82;

    private static final double COHERENT = 0.92;
    private static final double MEMORY = 0.7;
    private static final double NO_JUMP = 0.5;

    private Phasor jump = Phasor.ZERO;
    private Phasor[] turns = new Phasor[0];
    private double trust;

    /** The codes of one or more characters, which were heard through the same filters. */
    IntStream decide(List<HeardCharacter> characters, FskTuning tuning) {
        learn(characters);
        SteadyTone mark = new SteadyTone(characters, tuning, true);
        SteadyTone space = new SteadyTone(characters, tuning, false);
        boolean steady = Math.abs(jump.angle()) < NO_JUMP && mark.isSteady() && space.isSteady();
        if (steady) {
            Arrays.fill(turns, Phasor.turn(0));
            trust = 1;
        }
        return IntStream.range(0, characters.size())
                .map(i -> decide(
                        characters.get(i),
                        steady ? mark.beside(i) : Phasor.ZERO,
                        steady ? space.beside(i) : Phasor.ZERO));
    }

    private void learn(List<HeardCharacter> characters) {
        jump = jump.times(MEMORY);
        for (HeardCharacter character : characters) {
            for (int bit = 0; bit + 2 < character.bits(); bit++) {
                boolean mark = character.isMark(character.code, bit);
                if (mark != character.isMark(character.code, bit + 1)
                        && mark == character.isMark(character.code, bit + 2)) {
                    Phasor change =
                            character.sent(bit + 2).times(character.sent(bit).conjugate());
                    jump = jump.plus(mark ? change : change.conjugate());
                }
            }
        }
        turns = new Phasor[characters.get(0).bits()];
        for (int i = 0; i < turns.length; i++) {
            turns[i] = Phasor.turn(i * jump.angle());
        }
        double inPhase = 0;
        double apart = 0;
        for (HeardCharacter character : characters) {
            inPhase += inPhase(character, character.code, true, Phasor.ZERO)
                    + inPhase(character, character.code, false, Phasor.ZERO);
            apart += apart(character, character.code, 1, 1);
        }
        trust = Math.max(0, Math.min(1, (inPhase / apart - SCATTERED) / (COHERENT - SCATTERED)));
    }

    private int decide(HeardCharacter character, Phasor marksBeside, Phasor spacesBeside) {
        // Nothing is in doubt in a strong character.
        if (!(trust > 0) || character.power > 40 * character.noise) {
            return character.code;
        }
        double mark = character.markLevel;
        double space = character.spaceLevel;
        int best = character.code;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int code = 0; code < 1 << (character.bits() - 2); code++) {
            double inPhase = mark * inPhase(character, code, true, marksBeside)
                    + space * inPhase(character, code, false, spacesBeside);
            double seen = trust * inPhase + (1 - trust) * apart(character, code, mark, space);
            double score = 2 * seen - Integer.bitCount(code) * (mark * mark - space * space);
            if (score > bestScore) {
                best = code;
                bestScore = score;
            }
        }
        return best;
    }

    /** The tones are summed separately, since the angle between them depends on the exact time of an edge. */
    private double inPhase(HeardCharacter character, int code, boolean mark, Phasor beside) {
        Phasor sum = beside;
        for (int bit = 0, others = 0; bit < character.bits(); bit++) {
            if (character.isMark(code, bit) != mark) {
                others++;
            } else {
                sum = sum.plus(
                        mark
                                ? character.onMark[bit].times(turns[others].conjugate())
                                : character.onSpace[bit].times(turns[others]));
            }
        }
        return sum.size();
    }

    private static double apart(HeardCharacter character, int code, double markWeight, double spaceWeight) {
        double sum = 0;
        for (int bit = 0; bit < character.bits(); bit++) {
            sum += character.isMark(code, bit)
                    ? markWeight * character.onMark[bit].size()
                    : spaceWeight * character.onSpace[bit].size();
        }
        return sum;
    }
}
