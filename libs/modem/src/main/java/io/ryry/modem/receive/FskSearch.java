package io.ryry.modem.receive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds a start-stop signal. Pairs of tones come from the spectrum; then each speed and polarity is tried on the sound,
 * and the one whose characters explain most of it is refined.
 */
record FskSearch(FskHints hints) {

    private static final int COARSE_STEPS = 8;

    private static final double RESOLUTION = 4000;
    private static final double USUAL_BAUD = 50;
    private static final double[] STOP_BITS = {1.5, 1, 2, 1.42};

    /** A short message fits several tunings, of which the usual one should win. */
    private static final double USUAL_BONUS = 0.015;

    private static final int MOST_USUAL = 5;

    /** A copy with at least one real character. */
    Optional<FskCopy> find(SampleView audio) {
        List<FskTuning> candidates = new ArrayList<>(hints.fixed());
        candidates.removeIf(
                modem -> hints.givenMark().isEmpty() && !audio.spectrum().standsOut(modem.markHz(), modem.baud()));
        for (List<ToneAlternation> station : new ToneSearch(hints).stations(audio)) {
            for (ToneAlternation keying : station) {
                bestTiming(audio.between(keying.start(), keying.end()), keying).ifPresent(candidates::add);
            }
            Optional<FskCopy> copy = best(audio, candidates);
            if (copy.isPresent()) {
                return copy;
            }
            candidates.clear();
        }
        return best(audio, candidates);
    }

    private Optional<FskCopy> best(SampleView audio, List<FskTuning> candidates) {
        FskCopy best = null;
        double bestFit = 0;
        for (FskTuning candidate : candidates) {
            if (Math.max(candidate.markHz(), candidate.spaceHz()) < audio.rate / 2) {
                FskCopy copy = refined(audio, candidate);
                double fit = SignalCheck.holds(copy, hints)
                        ? copy.fit(copy.real()) * (1 + USUAL_BONUS * usualness(copy))
                        : 0;
                if (fit > bestFit * (1 + USUAL_BONUS / 2)) {
                    best = copy;
                    bestFit = fit;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private Optional<FskTuning> bestTiming(SampleView audio, ToneAlternation keying) {
        SampleView alone = NeighbourFilter.around(
                audio, hints.hasBaud() ? hints.expected().baud() : USUAL_BAUD, keying.lowHz(), keying.highHz());
        ToneFilters upright = new ToneFilters(
                new ToneFilter(alone, keying.lowHz(), RESOLUTION), new ToneFilter(alone, keying.highHz(), RESOLUTION));
        FskTuning best = null;
        double bestFit = 0;
        for (ToneFilters tones : List.of(upright, upright.swapped())) {
            for (int dataBits : hints.allowsPolarity(tones) ? hints.dataBits() : List.<Integer>of()) {
                for (double baud : hints.bauds(keying.highHz() - keying.lowHz(), dataBits)) {
                    FskTuning tuning = new FskTuning(tones.mark().hz, tones.space().hz, baud, dataBits, 0);
                    FskCopy copy = FskCopy.of(tones, tuning, COARSE_STEPS, Double.NEGATIVE_INFINITY, false);
                    double fit = copy.fit();
                    fit *= fit > bestFit * (1 - MOST_USUAL * USUAL_BONUS) ? 1 + USUAL_BONUS * usualness(copy) : 0;
                    if (fit > bestFit && SignalCheck.hasItsOwnSpeed(tuning, copy.characters(), hints)) {
                        best = tuning;
                        bestFit = fit;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private int usualness(FskCopy copy) {
        FskTuning tuning = copy.tuning();
        FskTuning timed = tuning.withTiming(tuning.baud(), DriftTracker.period(tuning, copy.characters()));
        return (FskHints.isStandard(tuning.baud()) ? 1 : 0)
                + (isPlainAscii(copy) ? 1 : 0)
                + (restsOnSpace(copy) ? -3 : 0)
                + (tuning.dataBits() == hints.expected().dataBits() ? 1 : tuning.dataBits() == 8 ? 0 : -1)
                + (timed.hasUsualStop() ? 1 : 0)
                + (tuning.resembles(hints.expected()) ? 1 : 0);
    }

    /** Upside down, 8N1 text frames just as well: its stop bit serves as a start bit, and its top bit as a stop bit. */
    private static boolean isPlainAscii(FskCopy copy) {
        return copy.tuning().isAscii()
                && copy.characters().size() >= 10
                && SignalCheck.textShare(copy.characters()) > 0.9;
    }

    /** A run of characters without a mark in them is the idle line of the other polarity. */
    private static boolean restsOnSpace(FskCopy copy) {
        int run = 0;
        for (HeardCharacter character : copy.characters()) {
            int stop = character.bits() - 1;
            run = character.code == 0 && character.onSpace[stop].power() > 2 * character.onMark[stop].power()
                    ? run + 1
                    : 0;
            if (run == 4) {
                return true;
            }
        }
        return false;
    }

    private FskCopy refined(SampleView all, FskTuning candidate) {
        SampleView audio = NeighbourFilter.around(all, candidate.baud(), candidate.markHz(), candidate.spaceHz());
        FskCopy copy = FskCopy.of(audio, candidate);
        for (int round = 0; round < 3; round++) {
            // The squelch may stay shut until the tones and the rhythm are right.
            List<HeardCharacter> real = copy.real();
            List<HeardCharacter> heard = real.isEmpty() && round == 0 ? copy.characters() : real;
            if (heard.isEmpty()) {
                break;
            }
            FskTuning tuning = DriftTracker.tones(copy.tuning(), heard, 0);
            if (!tuning.isKeyable()) {
                // Both filters have been hearing one carrier.
                return new FskCopy(candidate, copy.tones(), List.of());
            }
            double period = DriftTracker.period(tuning, heard);
            FskTuning timed =
                    tuning.withTiming(hints.hasBaud() ? candidate.baud() : DriftTracker.baud(copy, heard), period);
            copy = FskCopy.of(audio, timed.withTiming(baud(timed, period), period));
        }
        return copy;
    }

    /** The rhythm gives the speed far more exactly than the edges do, given a usual length of stop. */
    private double baud(FskTuning tuning, double period) {
        double best = tuning.baud();
        double leastDoubt = 0.035;
        for (double stop : STOP_BITS) {
            double baud = (1 + tuning.dataBits() + stop) / period;
            boolean standard = FskHints.isStandard(baud);
            double doubt = Math.abs(baud / tuning.baud() - 1) * (hints.hasBaud() ? 2 : 1)
                    + (standard ? 0 : 0.015)
                    + (stop == 1.42 ? 0.003 : 0);
            if (period > 0 && doubt < leastDoubt && Math.abs(baud / tuning.baud() - 1) < 0.03) {
                best = baud;
                leastDoubt = doubt;
            }
        }
        return best;
    }
}
