package io.ryry.modem.receive;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Whether characters were sent as characters. Start and stop bits can be read into any two tones, but in a signal that
 * has none, every third character or so has space where there must be mark.
 */
final class FramingCheck {
    /** Logarithms of how much likelier each finding is in a start-stop signal than in random bits. */
    private static final double IN_RHYTHM = 0.6;

    private static final double OUT_OF_RHYTHM = 0.1;
    private static final double MISFRAMED = -2.5;
    private static final double SWITCH_PRICE = 8;

    /** In text, four characters of five have a bit that stands alone. */
    private static final double FEWEST_LONE_BITS = 0.4;

    private static final double FEWEST_STEADY = 0.8;
    private static final double MOST_REPEATED = 0.65;
    private static final int NEAR_CHARACTERS = 4;

    private FramingCheck() {}

    /** After a stray first character, one fault is forgiven. */
    static boolean isFramed(List<HeardCharacter> characters, FskTuning tuning) {
        double sum = DoubleStream.of(evidence(characters, tuning)).sum();
        boolean stray = !characters.isEmpty() && isStray(characters, 0, tuning, false);
        return sum > (stray ? MISFRAMED : 0);
    }

    /**
     * Whether the speed is too high for the sound. At twice a signal's speed or more, whatever it does fits, but no bit
     * stands alone. Nor does one in a row of noughts, but a machine sends those in rhythm and at a standard speed. Each
     * character counts by its power, since some may be noise.
     */
    static boolean isTooFast(List<HeardCharacter> characters, FskTuning tuning) {
        long steady = IntStream.range(1, characters.size())
                .filter(i -> !characters.get(i).misframed && follows(characters, i, tuning))
                .count();
        boolean machine = tuning.hasUsualStop()
                && FskHints.isStandard(tuning.baud(), 0.02)
                && steady > FEWEST_STEADY * (characters.size() - 1);
        double all = 0;
        double telling = 0;
        for (HeardCharacter character : characters) {
            all += character.power;
            telling += character.hasLoneBit() || (machine && !fitsLongerBits(character, tuning)) ? character.power : 0;
        }
        return telling < FEWEST_LONE_BITS * all;
    }

    /** Whether it is only mark and space in turn, as a modem sends while it idles. That spells one sign over and over. */
    static boolean isReversals(List<HeardCharacter> characters, FskTuning tuning) {
        long repeated = IntStream.range(1, characters.size())
                .filter(i -> characters.get(i).code == characters.get(i - 1).code)
                .mapToObj(i -> characters.get(i).stretches(tuning.stopBits()))
                .filter(lengths -> areAlike(lengths)
                        && IntStream.range(2, lengths.length).allMatch(i -> lengths[i] == lengths[i - 2]))
                .count();
        return repeated > MOST_REPEATED * characters.size();
    }

    private static boolean fitsLongerBits(HeardCharacter character, FskTuning tuning) {
        int[] stretches = character.stretches(tuning.stopBits());
        return areAlike(stretches)
                || IntStream.of(2, 3).anyMatch(bits -> IntStream.of(stretches).allMatch(length -> length % bits == 0));
    }

    private static boolean areAlike(int[] stretches) {
        IntSummaryStatistics lengths = IntStream.of(stretches).summaryStatistics();
        return lengths.getMax() - lengths.getMin() <= 1;
    }

    /**
     * Without the stretches that are some other signal, and without what a transmitter spells as it comes on or goes
     * off.
     *
     * @param goesOn whether they follow a character that was printed
     */
    static List<HeardCharacter> sent(List<HeardCharacter> characters, FskTuning tuning, boolean goesOn) {
        boolean[] framed = Runs.of(evidence(characters, tuning), SWITCH_PRICE, goesOn ? SWITCH_PRICE : 0, 0);
        return IntStream.range(0, framed.length)
                .filter(i -> framed[i] && !isStray(characters, i, tuning, goesOn))
                .mapToObj(characters::get)
                .toList();
    }

    private static double[] evidence(List<HeardCharacter> characters, FskTuning tuning) {
        return IntStream.range(0, characters.size())
                .mapToDouble(i -> evidence(characters, i, tuning))
                .toArray();
    }

    /** The first after a silence says nothing either way. */
    private static double evidence(List<HeardCharacter> characters, int index, FskTuning tuning) {
        HeardCharacter character = characters.get(index);
        if (index == 0
                || character.start - characters.get(index - 1).start > NEAR_CHARACTERS * tuning.characterSeconds()) {
            return character.misframed ? 0 : OUT_OF_RHYTHM;
        }
        boolean follows = follows(characters, index, tuning);
        if (character.misframed || character.afterSpace || !(follows || character.afterMark)) {
            return MISFRAMED;
        }
        return follows ? IN_RHYTHM : OUT_OF_RHYTHM;
    }

    private static boolean isStray(List<HeardCharacter> characters, int index, FskTuning tuning, boolean goesOn) {
        HeardCharacter character = characters.get(index);
        boolean follows = index == 0 ? goesOn : follows(characters, index, tuning);
        boolean followed = follows(characters, index + 1, tuning);
        // The end of a break, or of a carrier that comes up on space, looks like the end of a character.
        boolean endsSpace = character.isOneSpace() && (character.midSpace || (!character.afterMark && !followed));
        return (!follows && endsSpace) || (!(follows && followed) && !character.isWhole());
    }

    private static boolean follows(List<HeardCharacter> characters, int index, FskTuning tuning) {
        return index > 0
                && index < characters.size()
                && tuning.isInRhythm(characters.get(index - 1).start, characters.get(index).start);
    }
}
