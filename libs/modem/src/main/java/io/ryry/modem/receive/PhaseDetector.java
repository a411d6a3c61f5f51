package io.ryry.modem.receive;

import java.util.List;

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

    private Phasor jump = Phasor.ZERO;
    private Phasor[] turns = new Phasor[0];
    private double trust;

    void learn(List<HeardCharacter> characters) {
        if (characters.isEmpty()) {
            return;
        }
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
            inPhase += inPhase(character, character.code, 1, 1);
            apart += apart(character, character.code, 1, 1);
        }
        trust = Math.max(0, Math.min(1, (inPhase / apart - SCATTERED) / (COHERENT - SCATTERED)));
    }

    int decide(HeardCharacter character) {
        // Nothing is in doubt in a strong character.
        if (!(trust > 0) || character.power > 40 * character.noise) {
            return character.code;
        }
        double mark = character.markLevel;
        double space = character.spaceLevel;
        int best = character.code;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int code = 0; code < 1 << (character.bits() - 2); code++) {
            double seen =
                    trust * inPhase(character, code, mark, space) + (1 - trust) * apart(character, code, mark, space);
            double score = 2 * seen - Integer.bitCount(code) * (mark * mark - space * space);
            if (score > bestScore) {
                best = code;
                bestScore = score;
            }
        }
        return best;
    }

    /** The tones are summed separately, since the angle between them depends on the exact time of an edge. */
    private double inPhase(HeardCharacter character, int code, double markWeight, double spaceWeight) {
        Phasor marks = Phasor.ZERO;
        Phasor spaces = Phasor.ZERO;
        for (int bit = 0, markBits = 0; bit < character.bits(); bit++) {
            if (character.isMark(code, bit)) {
                marks = marks.plus(character.onMark[bit].times(turns[bit - markBits].conjugate()));
                markBits++;
            } else {
                spaces = spaces.plus(character.onSpace[bit].times(turns[markBits]));
            }
        }
        return markWeight * marks.size() + spaceWeight * spaces.size();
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
