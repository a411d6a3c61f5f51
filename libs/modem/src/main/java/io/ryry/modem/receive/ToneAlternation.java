package io.ryry.modem.receive;

import java.util.Optional;

/**
 * A stretch in which two tones take turns. That is what tells the tones of a signal from hum, carriers and noise.
 *
 * @param strength how far the weaker swings against the other
 */
record ToneAlternation(double lowHz, double highHz, double start, double end, double strength) {
    private static final double FILTER_SECONDS = 0.01;
    private static final double PART_SECONDS = 0.25;
    private static final int LONGEST_PARTS = 24;
    private static final double MARGIN_SECONDS = 0.5;

    /** In a part, noise seldom reaches this correlation. */
    private static final double CHANCE = 0.3;

    private static final double ENOUGH = 0.4;

    /** The busiest few seconds, if there are any. */
    static Optional<ToneAlternation> between(ToneFilter low, ToneFilter high) {
        // Filters of this length do not hear each other's tone.
        double shift = high.hz - low.hz;
        double filter = Math.max(1, Math.rint(FILTER_SECONDS * shift)) / shift;
        int points = (int) (2 * PART_SECONDS / filter);
        int parts = (int) Math.ceil((low.end - low.start) / PART_SECONDS);
        double[] activity = new double[parts];
        double strength = 0;
        for (int part = 0; part < parts; part++) {
            double from = low.start + part * PART_SECONDS;
            double[] one = low.envelope(from, filter / 2, 2, points);
            double[] other = high.envelope(from, filter / 2, 2, points);
            double oneSwing = covariance(one, one);
            double otherSwing = covariance(other, other);
            double correlation = -covariance(one, other) / Math.sqrt(oneSwing * otherSwing + 1e-40);
            activity[part] = correlation > CHANCE ? correlation - CHANCE : 0;
            strength += activity[part] * correlation * Math.min(oneSwing, otherSwing);
        }
        int first = 0;
        int last = 0;
        double most = 0;
        for (int from = 0; from < parts; from++) {
            double sum = 0;
            for (int to = from; activity[from] > 0 && to < Math.min(parts, from + LONGEST_PARTS); to++) {
                sum += activity[to];
                if (sum > most) {
                    most = sum;
                    first = from;
                    last = to;
                }
            }
        }
        double start = low.start + first * PART_SECONDS - MARGIN_SECONDS;
        double end = low.start + (last + 1) * PART_SECONDS + MARGIN_SECONDS;
        return most < ENOUGH
                ? Optional.empty()
                : Optional.of(new ToneAlternation(low.hz, high.hz, start, end, strength));
    }

    /** How far the nearer tone is from a frequency. */
    double from(double hz) {
        return Math.min(Math.abs(lowHz - hz), Math.abs(highHz - hz));
    }

    private static double covariance(double[] one, double[] other) {
        double sumOne = 0;
        double sumOther = 0;
        double products = 0;
        for (int i = 0; i < one.length; i++) {
            sumOne += one[i];
            sumOther += other[i];
            products += one[i] * other[i];
        }
        return (products - sumOne * sumOther / one.length) / one.length;
    }
}
