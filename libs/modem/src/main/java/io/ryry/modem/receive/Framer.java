package io.ryry.modem.receive;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Finds where characters start: the likeliest sequence of characters and idle line, by dynamic programming. A character
 * that keeps the sender's rhythm costs nothing and any other pays a price, so the framing runs on like a flywheel
 * through a start bit that noise has hidden, yet follows typing by hand.
 */
final class Framer {
    /** Prices are log-likelihoods. */
    private static final double OUT_OF_RHYTHM = 7;

    private static final double WITHOUT_RHYTHM = 3.5;
    private static final double JITTER_BITS = 0.035;
    private static final int NONE = -1;

    private Framer() {}

    /**
     * The steps at which characters start.
     *
     * @param from none starts before this time
     * @param anchored whether one is known to start at that time
     */
    static List<Integer> starts(BitLikelihoods evidence, FskTuning tuning, double from, boolean anchored) {
        int length = tuning.bits() * evidence.stepsABit;
        // A sender may be a little fast, with a single stop bit.
        int shortest = length - evidence.stepsABit / 8;
        int first = Math.max(evidence.stepsABit / 2, (int) Math.round((from - evidence.start) / evidence.step));
        double[] score = gains(evidence, tuning);
        int[] previous = new int[score.length];
        double period = tuning.period() / evidence.step;
        double price = period > 0 ? OUT_OF_RHYTHM : WITHOUT_RHYTHM;
        double jitter = JITTER_BITS * evidence.stepsABit;
        int best = NONE;
        for (int at = first; at < score.length; at++) {
            if (at - shortest >= first && score[at - shortest] > (best == NONE ? 0 : score[best])) {
                best = at - shortest;
            }
            double before = (best == NONE ? 0 : score[best]) - price;
            previous[at] = best;
            for (int gap = Math.max(shortest, (int) period - 1); gap <= period + 2 && at - gap >= first; gap++) {
                double late = (gap - period) / jitter;
                double inRhythm = score[at - gap] - late * late / 2;
                if (inRhythm > before) {
                    before = inRhythm;
                    previous[at] = at - gap;
                }
            }
            score[at] = anchored && at == first ? 1e6 : score[at] + before;
        }
        for (int at = Math.max(first, score.length - shortest); at < score.length; at++) {
            best = score[at] > (best == NONE ? 0 : score[best]) ? at : best;
        }
        Deque<Integer> starts = new ArrayDeque<>();
        for (int at = best; at != NONE; at = previous[at]) {
            starts.addFirst(at);
        }
        return List.copyOf(starts);
    }

    /** For each step, how much likelier a character is there than idle line. */
    private static double[] gains(BitLikelihoods evidence, FskTuning tuning) {
        int bit = evidence.stepsABit;
        int stop = (tuning.bits() - 1) * bit;
        double[] mark = evidence.mark;
        double[] idle = new double[mark.length + bit];
        double[] either = new double[mark.length];
        for (int i = 0; i < mark.length; i++) {
            idle[i + bit] = idle[i + bit - 1] + mark[i] / bit;
            either[i] = mark[i] > evidence.space[i] ? mark[i] : evidence.space[i];
        }
        double[] gains = new double[Math.max(0, mark.length - stop - bit / 2)];
        for (int at = 0; at < gains.length; at++) {
            double gain = evidence.space[at] + mark[at + stop] - (idle[at + stop + bit] - idle[at]);
            for (int data = at + bit; data < at + stop; data += bit) {
                gain += either[data];
            }
            gains[at] = gain;
        }
        return gains;
    }
}
