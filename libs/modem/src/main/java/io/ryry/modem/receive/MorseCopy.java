package io.ryry.modem.receive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The times at which a tone is keyed, as heard through a filter for one length of dot.
 *
 * @param misfit how badly the marks and gaps fit that length; 0 is perfect
 */
record MorseCopy(double toneHz, double dot, List<Mark> marks, double misfit) {
    private static final int STEPS_A_DOT = 10;
    private static final int FILTER_STEPS = 8;
    private static final int LEVEL_REACH_DOTS = 10;

    /** Of sizes. Noise alone, split into a loud and a quiet half, gives 2.2. */
    private static final double LEAST_CONTRAST = 3;

    /** Text has about 0.25 of oddness, and 3 marks to a character. */
    private static final double MOST_ODDNESS = 0.7;

    private static final int MOST_MARKS = 6;

    /** Noise makes a machine's keying misfit by this much. */
    private static final double NOISY_MISFIT = 0.02;

    /** In dots; less than the shortest mark. */
    private static final double MOST_EXCESS = 0.35;

    private static final double WEIGHT_INERTIA = 2;
    private static final double WEIGHT_PRICE = 0.2;

    record Mark(double start, double end) {
        double length() {
            return end - start;
        }
    }

    static Optional<MorseCopy> of(ToneFilter tone, double dot) {
        double step = dot / STEPS_A_DOT;
        double from = tone.start - FILTER_STEPS * step;
        double[] sizes = tone.envelope(from, step, FILTER_STEPS, (int) ((tone.end - from) / step) + 2);
        double[] thresholds = thresholds(sizes);
        List<Mark> marks = new ArrayList<>();
        int start = -1;
        for (int i = 0; i < sizes.length && thresholds.length > 0; i++) {
            double threshold = thresholds[i / STEPS_A_DOT];
            if (start < 0 && sizes[i] > 1.1 * threshold) {
                start = i;
            } else if (start >= 0 && sizes[i] < 0.9 * threshold) {
                double middle = from + FILTER_STEPS * step / 2;
                add(marks, new Mark(middle + start * step, middle + i * step), dot);
                start = -1;
            }
        }
        marks.removeIf(mark -> mark.length() < 0.4 * dot);
        if (marks.isEmpty()) {
            return Optional.empty();
        }
        double excess = excess(marks, dot);
        marks.replaceAll(mark -> new Mark(mark.start + excess / 2, mark.end - excess / 2));
        double misfit = misfit(marks, dot, sizes, from + FILTER_STEPS * step / 2);
        return Optional.of(new MorseCopy(tone.hz, dot, marks, misfit + WEIGHT_PRICE * Math.pow(excess / dot, 2)));
    }

    /** The seconds that a heavy fist, a slow relay or an echo adds to each mark and takes from each gap. */
    private static double excess(List<Mark> marks, double dot) {
        double sum = 0;
        int count = 0;
        for (int i = 1; i < marks.size(); i++) {
            double length = marks.get(i - 1).length();
            double gap = marks.get(i).start - marks.get(i - 1).end;
            if (Math.abs((length + gap) / dot - 2) < 0.5) {
                sum += (length - gap) / 2;
                count++;
            }
        }
        return Math.max(-MOST_EXCESS * dot, Math.min(MOST_EXCESS * dot, sum / (count + WEIGHT_INERTIA)));
    }

    private static void add(List<Mark> marks, Mark mark, double dot) {
        boolean dropout = !marks.isEmpty() && mark.start - marks.get(marks.size() - 1).end < 0.3 * dot;
        marks.add(dropout ? new Mark(marks.remove(marks.size() - 1).start, mark.end) : mark);
    }

    /** One for each dot of time, half way up the tone as it is nearby; none if there is only noise. */
    private static double[] thresholds(double[] sizes) {
        double on = Arrays.stream(sizes).max().orElse(0);
        double off = 0;
        for (int round = 0; round < 6; round++) {
            double split = (on + off) / 2;
            on = Arrays.stream(sizes).filter(size -> size >= split).average().orElse(0);
            off = Arrays.stream(sizes).filter(size -> size < split).average().orElse(0);
        }
        if (on <= LEAST_CONTRAST * off || on < 1e-7) {
            return new double[0];
        }
        double[] peaks = new double[sizes.length / STEPS_A_DOT + 1];
        for (int i = 0; i < sizes.length; i++) {
            peaks[i / STEPS_A_DOT] = Math.max(peaks[i / STEPS_A_DOT], sizes[i]);
        }
        double half = (on + off) / 2;
        double[] sorted =
                Arrays.stream(sizes).filter(size -> size < half).sorted().toArray();
        // A sixth of Rayleigh noise lies below 0.6 of its mode, and one part in 3,000 above four times the mode.
        double noise = sorted[sorted.length / 6] / 0.6 * 4;
        double[] thresholds = new double[peaks.length];
        for (int i = 0; i < peaks.length; i++) {
            double near = highest(peaks, i, LEVEL_REACH_DOTS);
            // Well above the noise, the level may jump from one word to the next.
            double level = near > 3 * noise ? Math.max(near / 2, highest(peaks, i, 2)) : 0.85 * near;
            double lowest = Math.max(on / 10, Math.min(noise, 0.58 * on));
            // Away from the signal, only its own level is believed.
            thresholds[i] = near < Math.min(1.5 * noise, 0.85 * on) ? on : Math.max(lowest, level / 2);
        }
        return thresholds;
    }

    private static double highest(double[] values, int middle, int reach) {
        double highest = 0;
        for (int i = Math.max(0, middle - reach); i < Math.min(values.length, middle + reach + 1); i++) {
            highest = Math.max(highest, values[i]);
        }
        return highest;
    }

    private static double misfit(List<Mark> marks, double dot, double[] sizes, double from) {
        double sum = 0;
        double ripple = 0;
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            sum += fromOneOrThree(mark.length() / dot);
            double gap = i == 0 ? 3 : Math.min(3, (mark.start - marks.get(i - 1).end) / dot);
            sum += fromOneOrThree(gap) + (gap > 2 ? 0.01 : 0);
            // A filter that is too slow runs elements together, into a mark that is lower than it should be.
            int first = (int) Math.max(0, (mark.start - from) / dot * STEPS_A_DOT);
            int last = (int) Math.min(sizes.length, (mark.end - from) / dot * STEPS_A_DOT + 1);
            var level = Arrays.stream(sizes, Math.min(first, last), last).summaryStatistics();
            ripple += Math.max(0, 0.75 - level.getAverage() / level.getMax());
        }
        return (sum / 2 + ripple) / marks.size();
    }

    private static double fromOneOrThree(double dots) {
        return Math.min(0.5, Math.pow(Math.log(dots < Math.sqrt(3) ? dots : dots / 3), 2));
    }

    /** The length of a dot by the marks and the gaps within characters, in which heavy or light keying cancels. */
    double measuredDot() {
        double seconds = 0;
        double dots = 0;
        for (int i = 1; i < marks.size(); i++) {
            if (!endsCharacter(marks.get(i).start - marks.get(i - 1).end)) {
                seconds += marks.get(i).start - marks.get(i - 1).start;
                dots += isDash(marks.get(i - 1)) ? 4 : 2;
            }
        }
        return dots == 0 ? dot : seconds / dots;
    }

    /**
     * Whether this is more than a rhythm. Speech, music and static come out as E and T, and
     * teleprinter signals have many marks that are neither dot nor dash.
     *
     * @param known whether the sender has been read before, and may be allowed twice the oddness
     */
    boolean readsLikeText(boolean known) {
        int alone = 0;
        int characters = 0;
        int between = 0;
        for (int i = 0, first = 0; i < marks.size(); i++) {
            double dots = marks.get(i).length() / dot;
            between += (dots > 1.6 && dots < 2.3) || dots > 5.5 ? 1 : 0;
            if (i == marks.size() - 1 || endsCharacter(marks.get(i + 1).start - marks.get(i).end)) {
                characters++;
                alone += i == first ? 1 : 0;
                first = i + 1;
            }
        }
        // Only a machine sends fast, so the higher the speed, the less its timing may be off.
        double sloppiness = Math.max(0, misfit - NOISY_MISFIT) * MorseDemodulator.DOT_SECONDS / dot / 2;
        double oddness = (double) alone / characters + 2.0 * between / marks.size() + sloppiness;
        return oddness < (known ? 2 : 1) * MOST_ODDNESS && marks.size() < MOST_MARKS * (characters + (known ? 2 : 0));
    }

    boolean isDash(Mark mark) {
        return mark.length() > 1.9 * dot;
    }

    boolean endsCharacter(double gap) {
        return gap > 2 * dot;
    }
}
