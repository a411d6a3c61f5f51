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
    private static final double CUT_OFF = 2;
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
        int shortest = length - evidence.stepsABit / 4;
        // The sound may begin and end within a character, so the steps here count from one character before it.
        int heard =
                length + Math.max(evidence.stepsABit / 2, (int) Math.round((from - evidence.start) / evidence.step));
        int first = anchored ? heard : heard - length + 1;
        double[] score = gains(evidence, tuning, heard);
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
            score[at] = anchored && at == first ? 1e6 : score[at] + before - (at < heard ? CUT_OFF : 0);
        }
        for (int at = Math.max(first, score.length - shortest); at < score.length; at++) {
            best = score[at] > (best == NONE ? 0 : score[best]) ? at : best;
        }
        Deque<Integer> starts = new ArrayDeque<>();
        for (int at = best; at != NONE; at = previous[at]) {
            if (at >= heard && at - evidence.stepsABit / 2 < evidence.mark.length) {
                starts.addFirst(at - length);
            }
        }
        return List.copyOf(starts);
    }

    /** For each step, how much likelier a character is there than idle line. Bits beyond the sound count for nothing. */
    private static double[] gains(BitLikelihoods evidence, FskTuning tuning, int heard) {
        int bit = evidence.stepsABit;
        int length = tuning.bits() * bit;
        int end = length + evidence.mark.length - bit / 2;
        double[] idle = new double[evidence.mark.length + bit];
        for (int i = 0; i < evidence.mark.length; i++) {
            idle[i + bit] = idle[i + bit - 1] + evidence.mark[i] / bit;
        }
        double[] mark = new double[end + length];
        double[] space = new double[mark.length];
        double[] either = new double[mark.length];
        for (int at = heard; at < end; at++) {
            int i = at - length;
            // The line idles through the bits that end within this one, so a pause before a start bit is all mark.
            double idling = idle[i + bit] - idle[Math.max(0, i)];
            mark[at] = evidence.mark[i] - idling;
            space[at] = evidence.space[i] - idling;
            either[at] = mark[at] > space[at] ? mark[at] : space[at];
        }
        double[] gains = new double[end];
        for (int at = 0; at < end; at++) {
            double gain = space[at] + mark[at + length - bit];
            for (int data = at + bit; data < at + length - bit; data += bit) {
                gain += either[data];
            }
            gains[at] = gain;
        }
        return gains;
    }
}
