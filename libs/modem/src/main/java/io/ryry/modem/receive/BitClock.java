package io.ryry.modem.receive;

import io.ryry.modem.Sitor;
import java.util.Arrays;

/**
 * The timing of a synchronous signal. The two tones differ most when a filter spans exactly one bit, so their
 * difference beats at the baud, and the phase of that beat is the time of the edges.
 *
 * @param start when a bit starts
 * @param bit its length in seconds
 * @param level the usual contrast of the tones in a bit, against which a fade shows; 0 until it is known
 */
record BitClock(double start, double bit, double level) {
    /** How far a sender's speed may be from the nominal one. */
    private static final double TOLERANCE = 0.015;

    private static final int BLOCK_BITS = 7;
    /** The share of the timing error of a pair of slots by which the clock moves. */
    private static final double GAIN = 0.15;
    /** That which goes into its speed, for a loop that settles without swinging. */
    private static final double SPEED_GAIN = GAIN * GAIN / 4;

    private static final double LEVEL_GAIN = 0.03;

    /** The steady clock that fits the whole of the sound best, from its first edge. */
    static BitClock of(ToneFilters tones, double baud) {
        double from = tones.mark().start;
        Phasor[] beats = beats(tones, from, 1 / baud, (int) ((tones.mark().end - from) * baud / BLOCK_BITS));
        double step = 0.05 / (BLOCK_BITS * beats.length + 1);
        Phasor best = Phasor.ZERO;
        double fast = 0;
        for (int i = (int) (-TOLERANCE / step); i * step <= TOLERANCE; i++) {
            Phasor turn = Phasor.turn(2 * Math.PI * i * step * BLOCK_BITS);
            Phasor sum = Phasor.ZERO;
            for (int block = beats.length - 1; block >= 0; block--) {
                sum = sum.times(turn).plus(beats[block]);
            }
            if (sum.power() > best.power()) {
                best = sum;
                fast = i * step;
            }
        }
        double late = best.angle() / (2 * Math.PI) + fast * BLOCK_BITS / 2;
        return new BitClock(from + late / baud, 1 / (baud * (1 + fast)), 0);
    }

    BitClock after(int bits) {
        return new BitClock(start + bits * bit, bit, level);
    }

    /** The clock a pair of slots later, corrected by their edges. It runs on through a fade. */
    BitClock followed(ToneFilters tones) {
        double contrast = 0;
        double slope = 0;
        for (int i = 0; i < Sitor.PAIR_BITS; i++) {
            double at = start + i * bit;
            contrast += contrast(tones, at, bit);
            slope += contrast(tones, at + bit / 4, bit) - contrast(tones, at - bit / 4, bit);
        }
        double late = slope / (2 * Math.max(contrast, level) + Double.MIN_NORMAL) * bit;
        late = Math.max(-bit / 2, Math.min(bit / 2, late));
        return new BitClock(
                start + Sitor.PAIR_BITS * bit + GAIN * late,
                bit + SPEED_GAIN * late / Sitor.PAIR_BITS,
                level == 0 ? contrast : level + LEVEL_GAIN * (Math.min(contrast, 4 * level) - level));
    }

    /** The beat in each block of bits. A crash of static counts for no more than twice a usual block. */
    private static Phasor[] beats(ToneFilters tones, double from, double bit, int blocks) {
        Phasor[] beats = new Phasor[blocks];
        double[] sizes = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            double[] quarters = new double[4];
            for (int i = 0; i < 4 * BLOCK_BITS; i++) {
                quarters[i % 4] += contrast(tones, from + (block * BLOCK_BITS + i / 4.0) * bit, bit);
            }
            beats[block] = new Phasor(quarters[0] - quarters[2], quarters[1] - quarters[3]);
            sizes[block] = quarters[0] + quarters[1] + quarters[2] + quarters[3];
        }
        double usual = Arrays.stream(sizes).average().orElse(0) + Double.MIN_NORMAL;
        Arrays.setAll(beats, block -> beats[block].times(1 / (sizes[block] + usual)));
        return beats;
    }

    private static double contrast(ToneFilters tones, double from, double bit) {
        double difference = tones.mark().over(from, bit).size()
                - tones.space().over(from, bit).size();
        return difference * difference;
    }
}
