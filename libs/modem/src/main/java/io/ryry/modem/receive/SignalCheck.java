package io.ryry.modem.receive;

import java.util.List;

/** Whether a newly found copy is a signal at all. A search tries many tunings, and one may pass the squelch by chance. */
final class SignalCheck {
    private static final int FEWEST_AT_AN_ODD_SPEED = 5;
    private static final int FEWEST_IN_FLUTTER = 20;
    private static final double MOST_SWING = 0.1;

    private SignalCheck() {}

    static boolean holds(FskCopy copy, FskHints hints) {
        FskTuning tuning = copy.tuning();
        List<HeardCharacter> real = copy.real();
        double weaker =
                real.stream().mapToDouble(character -> character.weakerPower).sum();
        double noise = real.stream().mapToDouble(character -> character.noise).sum();
        // A carrier between two close tones is heard in both filters, and never leaves either.
        boolean keyed = weaker > (1.5 + 28 * tuning.leakage()) * noise;
        boolean measured =
                real.size() >= FEWEST_AT_AN_ODD_SPEED || hints.hasBaud() || FskHints.isStandard(tuning.baud(), 0.02);
        boolean askedFor = tuning.dataBits() == hints.expected().dataBits();
        return keyed
                && measured
                && (askedFor || (tuning.hasUsualStop() && weaker > 5 * noise))
                && (swing(real) < MOST_SWING || (tuning.hasUsualStop() && real.size() >= FEWEST_IN_FLUTTER));
    }

    /** The variance of the level from bit to bit, which is large in speech and music. */
    private static double swing(List<HeardCharacter> characters) {
        double swing = 0;
        for (HeardCharacter character : characters) {
            for (int bit = 0; bit < character.bits(); bit++) {
                double mean = character.isMark(character.code, bit) ? character.markPower : character.spacePower;
                double off = character.sent(bit).size() - Math.sqrt(mean);
                swing += off * off / character.power / character.bits();
            }
        }
        return swing / characters.size();
    }
}
