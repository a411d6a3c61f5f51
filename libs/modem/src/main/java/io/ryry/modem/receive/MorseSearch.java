package io.ryry.modem.receive;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Tries each tone and each speed on some sound.
 *
 * @param givenToneHz 0 for any tone
 */
record MorseSearch(double givenToneHz) {
    static final double MISTUNING_HZ = 100;

    private static final double SLOWEST_WPM = 3;
    private static final double FASTEST_WPM = 75;
    private static final double SPEED_STEP = 1.07;
    private static final double RESOLUTION = 1000;
    private static final double WORST_MISFIT = 0.13;
    private static final int PEAKS = 14;
    private static final int TONES_TRIED = 4;

    /** A tone moves if a filter that follows it gathers this much more energy. */
    private static final double MOVES = 1.1;

    /** A fixed filter may hear a part of the text very well, and the rest not at all. */
    private static final double MISFIT_FOR_GAIN = 0.05;

    /** Peaks this far apart are two tones, unless the weaker has less than this share of the power. */
    private static final double OTHER_TONE_HZ = 40;

    private static final double OTHER_TONE_SHARE = 0.2;

    /**
     * A copy, and how it was come by.
     *
     * @param moves whether its tone had to be followed
     * @param alone whether there is no other tone near its strength
     */
    record Finding(MorseCopy copy, boolean moves, boolean alone) {}

    /** On the strongest tone that gives a credible one. {@code lastDot} settles a doubt about the speed. */
    Optional<Finding> find(SampleView audio, double lastDot, Predicate<Finding> credible) {
        List<Double> tones = audio.spectrum().peaks(PEAKS).stream()
                .filter(this::isWanted)
                .limit(TONES_TRIED)
                .toList();
        for (double hz : tones) {
            SampleView apart = NeighbourFilter.around(audio, FASTEST_WPM / MorseDemodulator.DOT_SECONDS, hz);
            ToneFilter fixed = new ToneFilter(apart, exactly(apart, hz), RESOLUTION);
            boolean alone = tones.stream()
                    .allMatch(other -> Math.abs(other - hz) < OTHER_TONE_HZ
                            || audio.spectrum().highest(other, 0)
                                    < OTHER_TONE_SHARE * audio.spectrum().highest(hz, 0));
            Optional<Finding> found = near(fixed, lastDot, alone).filter(credible);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean isWanted(double hz) {
        return givenToneHz == 0 || Math.abs(hz - givenToneHz) <= MISTUNING_HZ;
    }

    /** A filter that stays put is the better in noise and among other stations, as long as the tone does too. */
    private Optional<Finding> near(ToneFilter fixed, double lastDot, boolean alone) {
        ToneFilter moving = ToneTrack.follow(fixed);
        double gain = energy(moving) / energy(fixed);
        Optional<MorseCopy> steady = bestSpeed(fixed, lastDot);
        Optional<MorseCopy> followed =
                gain > MOVES && isWanted(moving.hz) ? bestSpeed(moving, lastDot) : Optional.empty();
        double allowance = MISFIT_FOR_GAIN * Math.min(1, gain - MOVES);
        return followed.filter(
                        copy -> steady.isEmpty() || copy.misfit() < steady.get().misfit() + allowance)
                .map(copy -> new Finding(copy, true, alone && steady.isPresent() && gain < MOVES * MOVES))
                .or(() -> steady.map(copy -> new Finding(copy, false, alone)));
    }

    private static double energy(ToneFilter tone) {
        double step = 0.025;
        return Arrays.stream(tone.envelope(tone.start, step, 4, (int) ((tone.end - tone.start) / step) + 1))
                .map(size -> size * size)
                .sum();
    }

    private static Optional<MorseCopy> bestSpeed(ToneFilter tone, double lastDot) {
        MorseCopy best = MorseCopy.of(tone, lastDot).orElse(null);
        for (double wpm = SLOWEST_WPM; wpm < FASTEST_WPM; wpm *= SPEED_STEP) {
            MorseCopy copy =
                    MorseCopy.of(tone, MorseDemodulator.DOT_SECONDS / wpm).orElse(null);
            best = copy != null && (best == null || doubt(copy, lastDot) < doubt(best, lastDot)) ? copy : best;
        }
        return Optional.ofNullable(best).filter(copy -> copy.misfit() < WORST_MISFIT);
    }

    /** A few marks fit many speeds, of which the last one heard should win. */
    private static double doubt(MorseCopy copy, double lastDot) {
        return copy.misfit()
                + (0.15 + 0.1 * Math.abs(Math.log(copy.dot() / lastDot)))
                        / copy.marks().size();
    }

    /** The filter for a slow dot is narrower than the spectrum is exact. */
    private static double exactly(SampleView audio, double hz) {
        ToneFilter tone = new ToneFilter(audio, hz, RESOLUTION);
        double span = 0.03;
        Phasor turn = Phasor.ZERO;
        for (double time = tone.start; time < tone.end; time += span / 2) {
            turn = turn.plus(
                    tone.over(time + span, span).times(tone.over(time, span).conjugate()));
        }
        return hz + turn.angle() / (2 * Math.PI * span);
    }
}
