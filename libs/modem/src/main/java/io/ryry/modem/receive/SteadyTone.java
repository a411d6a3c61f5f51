package io.ryry.modem.receive;

import java.util.List;

/**
 * One tone of a sender that switches between two oscillators, as fldigi does. Its phase says nothing about the other
 * bits of a character, but it runs on from one character to the next, so the neighbours tell what phase to expect.
 */
final class SteadyTone {
    private static final int REACH = 4;

    /** The mean cosine of the angle between a character and its neighbours. A fading path gives less. */
    private static final double STEADY = 0.9;

    private static final int FEWEST = 8;

    private final Phasor[] sums;
    private final int[] counts;
    private final double[] times;
    private final double radiansASecond;

    SteadyTone(List<HeardCharacter> characters, FskTuning tuning, boolean mark) {
        sums = new Phasor[characters.size()];
        counts = new int[sums.length];
        times = new double[sums.length];
        Phasor steps = Phasor.ZERO;

        for (int i = 0; i < sums.length; i++) {
            HeardCharacter character = characters.get(i);
            times[i] = character.start;
            sums[i] = Phasor.ZERO;
            for (int bit = 0; bit < character.bits(); bit++) {
                if (character.isMark(character.code, bit) == mark) {
                    sums[i] = sums[i].plus(character.sent(bit));
                    counts[i]++;
                }
            }
            if (i > 0 && tuning.isInRhythm(times[i - 1], times[i])) {
                steps = steps.plus(sums[i].times(sums[i - 1].conjugate()));
            }
        }
        radiansASecond = tuning.period() > 0 ? steps.angle() / tuning.period() : 0;
    }

    boolean isSteady() {
        double inPhase = 0;
        for (int i = 0; i < sums.length; i++) {
            Phasor product = sums[i].times(expected(i).conjugate());
            inPhase += product.re() / Math.max(1e-30, product.size());
        }
        return sums.length >= FEWEST && inPhase > STEADY * sums.length;
    }

    /** One bit of the tone as it should sound in a character, by the bits of the characters before and after it. */
    Phasor expected(int index) {
        Phasor sum = Phasor.ZERO;
        double bits = 1e-9;
        for (int i = Math.max(0, index - REACH); i < Math.min(sums.length, index + REACH + 1); i++) {
            double weight = i == index ? 0 : 1 - Math.abs(i - index) / (REACH + 2.0);
            sum = sum.plus(sums[i].times(Phasor.turn(radiansASecond * (times[index] - times[i])))
                    .times(weight));
            bits += weight * counts[i];
        }
        return sum.times(1 / bits);
    }
}
