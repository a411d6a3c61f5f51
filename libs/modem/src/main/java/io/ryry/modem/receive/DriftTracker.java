package io.ryry.modem.receive;

import java.util.List;
import java.util.stream.IntStream;

/** Corrects a tuning by the characters that were heard with it. */
final class DriftTracker {
    private static final int LONGEST_STOP_BITS = 8;
    private static final double BAUD_INERTIA = 30;

    private DriftTracker() {}

    /**
     * Moves each tone by the turn of its phase from one bit to the next, which shows an error of up to half the baud.
     *
     * @param inertia how many pairs of bits the old frequency is worth
     */
    static FskTuning tones(FskTuning tuning, List<HeardCharacter> characters, double inertia) {
        return tuning.withTones(
                tuning.markHz() + tuning.baud() * cyclesABit(characters, true, inertia),
                tuning.spaceHz() + tuning.baud() * cyclesABit(characters, false, inertia));
    }

    private static double cyclesABit(List<HeardCharacter> characters, boolean mark, double inertia) {
        Phasor turn = Phasor.ZERO;
        int pairs = 0;
        for (HeardCharacter character : characters) {
            for (int bit = 0; bit + 1 < character.bits(); bit++) {
                if (character.isMark(character.code, bit) == mark
                        && character.isMark(character.code, bit + 1) == mark) {
                    turn = turn.plus(
                            character.sent(bit + 1).times(character.sent(bit).conjugate()));
                    pairs++;
                }
            }
        }
        return pairs == 0 ? 0 : turn.angle() / (2 * Math.PI) * pairs / (pairs + inertia);
    }

    /** Corrects the baud by how much later the late edges of a character come than its early ones. */
    static double baud(FskCopy copy, List<HeardCharacter> characters) {
        double bit = copy.tuning().bit();
        double products = 0;
        double squares = BAUD_INERTIA;
        for (HeardCharacter character : characters) {
            // Falling and rising edges are fitted apart, since the stronger tone seems to last longer.
            for (boolean toMark : new boolean[] {false, true}) {
                int[] edges = IntStream.range(0, character.bits())
                        .filter(i -> character.isMark(character.code, i) == toMark)
                        .filter(i -> i == 0 || character.isMark(character.code, i - 1) != toMark)
                        .toArray();
                double middle = IntStream.of(edges).average().orElse(0);
                for (int edge : edges) {
                    double mark = copy.tones()
                            .mark()
                            .over(character.start + (edge - 0.5) * bit, bit)
                            .size();
                    double space = copy.tones()
                            .space()
                            .over(character.start + (edge - 0.5) * bit, bit)
                            .size();
                    double late = (toMark ? space - mark : mark - space) / (2 * (mark + space) + 1e-20);
                    products += (edge - middle) * late;
                    squares += (edge - middle) * (edge - middle);
                }
            }
        }
        return copy.tuning().baud() / (1 + products / squares);
    }

    /** The mean of the commonest time between starts; 0 when too few agree. */
    static double period(FskTuning tuning, List<HeardCharacter> characters) {
        double[] gaps = IntStream.range(1, characters.size())
                .mapToDouble(i -> characters.get(i).start - characters.get(i - 1).start)
                .filter(gap -> gap < (tuning.bits() + LONGEST_STOP_BITS) * tuning.bit())
                .sorted()
                .toArray();
        int most = 0;
        double middle = 0;
        for (int low = 0, high = 0; high < gaps.length; high++) {
            while (gaps[high] - gaps[low] > 0.4 * tuning.bit()) {
                low++;
            }
            if (high - low + 1 > most) {
                most = high - low + 1;
                middle = gaps[(low + high) / 2];
            }
        }
        if (most < Math.max(2, 0.35 * gaps.length)) {
            return 0;
        }
        double sum = 0;
        int count = 0;
        for (double gap : gaps) {
            boolean agrees = Math.abs(gap - middle) < 0.35 * tuning.bit();
            sum += agrees ? gap : 0;
            count += agrees ? 1 : 0;
        }
        return sum / count;
    }
}
