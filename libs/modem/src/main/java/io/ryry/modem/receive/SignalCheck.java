package io.ryry.modem.receive;

import java.util.List;
import java.util.stream.IntStream;

/** Whether a newly found copy is a signal at all. A search tries many tunings, and one may pass the squelch by chance. */
final class SignalCheck {
    private static final int FEWEST_AT_AN_ODD_SPEED = 5;
    private static final int FEWEST_IN_FLUTTER = 20;
    private static final double MOST_SWING = 0.1;
    private static final double LEAST_BALANCE = 0.1;
    private static final double SHORTEST_STOP = 0.85;

    /** Random bytes reach 0.4. */
    private static final double LEAST_TEXT = 0.65;

    private SignalCheck() {}

    static boolean holds(FskCopy copy, FskHints hints) {
        FskTuning tuning = copy.tuning();
        List<HeardCharacter> real = copy.real();
        double weaker =
                real.stream().mapToDouble(character -> character.weakerPower).sum();
        double noise = real.stream().mapToDouble(character -> character.noise).sum();
        // A carrier between two close tones is heard in both filters, and never leaves either.
        boolean keyed = weaker > (1.5 + 28 * tuning.leakage()) * noise;
        double power = real.stream().mapToDouble(character -> character.power).sum();
        boolean knownSpeed = hints.hasBaud() || FskHints.isStandard(tuning.baud(), 0.02);
        // At some speed or other, the sidebands of a keyed phase pass for a second tone.
        boolean measured = knownSpeed
                || (real.size() >= FEWEST_AT_AN_ODD_SPEED
                        && weaker > LEAST_BALANCE * power
                        && (tuning.period() == 0 || tuning.stopBits() > SHORTEST_STOP));
        // Pulses, such as a fax begins with, are all LTRS.
        boolean speaks = tuning.hasUsualStop()
                || real.stream().anyMatch(character -> Integer.bitCount(character.code) < tuning.dataBits());
        boolean askedFor = tuning.isAscii() == hints.expected().isAscii();
        return keyed
                && measured
                && speaks
                && FramingCheck.isFramed(real, tuning)
                && hasItsOwnSpeed(tuning, real, hints)
                && ((askedFor && knownSpeed) || !tuning.isAscii() || isText(real, tuning))
                && (askedFor || (tuning.hasUsualStop() && weaker > 5 * noise))
                && (swing(real) < MOST_SWING || (tuning.hasUsualStop() && real.size() >= FEWEST_IN_FLUTTER));
    }

    /** Baudot's half stop bit is proof enough, so that a row of Os is read. */
    static boolean hasItsOwnSpeed(FskTuning tuning, List<HeardCharacter> characters, FskHints hints) {
        FskTuning timed = tuning.withTiming(tuning.baud(), DriftTracker.period(tuning, characters));
        return hints.hasBaud()
                || !FramingCheck.isTooFast(characters, timed)
                || (!tuning.isAscii()
                        && tuning.baud() < 76
                        && FskHints.isStandard(tuning.baud())
                        && Math.abs(timed.stopBits() - 1.46) < 0.1);
    }

    private static boolean isText(List<HeardCharacter> characters, FskTuning tuning) {
        return textShare(characters) > LEAST_TEXT && !FramingCheck.isReversals(characters, tuning);
    }

    /** The share of ASCII characters that print, and whose eighth bit follows the commonest rule: 0, 1, even or odd. */
    static double textShare(List<HeardCharacter> characters) {
        int[] counts = new int[4];
        for (HeardCharacter character : characters) {
            int sign = character.code & 0x7F;
            if ((sign >= ' ' && sign < 0x7F) || "\r\n\t\007".indexOf(sign) >= 0) {
                counts[character.code >> 7 & 1]++;
                counts[2 + Integer.bitCount(character.code & 0xFF) % 2]++;
            }
        }
        return IntStream.of(counts).max().orElse(0) / (double) characters.size();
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
