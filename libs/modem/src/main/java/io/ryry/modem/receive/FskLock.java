package io.ryry.modem.receive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Copies one signal from hop to hop, and follows its tones and rhythm as they drift. */
final class FskLock {
    /** The last characters wait, since what follows them can still change their framing. */
    private static final int WAITING_CHARACTERS = 6;

    private static final int REMEMBERED = 64;
    private static final int SQUELCH_CONTEXT = 6;
    private static final double TONE_INERTIA = 12;

    /** Below this ratio the tones follow more slowly, since an error of 1 Hz already spoils a character's phase. */
    private static final double NOISY = 30;

    /** Copy that falls below this share of its usual quality may be another signal. */
    private static final double STILL_GOOD = 0.35;

    /** Short of this ratio to the noise, a wrong speed shows only in the rhythm: a run of characters must keep it. */
    private static final double CLEAN = 60;

    private static final int GOOD_RUN = 10;

    private final IntConsumer codes;
    private final PhaseDetector detector = new PhaseDetector();
    private final List<HeardCharacter> printed = new ArrayList<>();
    private FskTuning tuning;
    private double usualRatio;

    FskLock(FskTuning tuning, IntConsumer codes) {
        this.tuning = tuning;
        this.codes = codes;
    }

    FskTuning tuning() {
        return tuning;
    }

    void retune(FskTuning better) {
        tuning = better;
    }

    /** Prints as far as the copy is as good as it has been, and returns the time up to which all is printed. */
    double printGood(SampleView audio, double from, boolean ended) {
        return print(audio, from, audio.end(), ended, true);
    }

    /** Prints whatever passes the squelch and starts before {@code until}. */
    double printUntil(SampleView audio, double from, double until, boolean ended) {
        return print(audio, from, until, ended, false);
    }

    private double print(SampleView audio, double from, double until, boolean ended, boolean onlyGood) {
        double lastStart = printed.isEmpty() ? Double.NEGATIVE_INFINITY : printed.get(printed.size() - 1).start;
        boolean goesOn = from <= endOf(lastStart) && lastStart >= audio.start();
        FskCopy copy = FskCopy.of(
                ToneFilters.of(audio, tuning), tuning, FskCopy.FINE_STEPS, goesOn ? lastStart : from, goesOn);
        int context = goesOn ? Math.min(SQUELCH_CONTEXT, printed.size()) : 0;
        List<HeardCharacter> characters = new ArrayList<>(printed.subList(printed.size() - context, printed.size()));
        copy.characters().stream().skip(goesOn ? 1 : 0).forEach(characters::add);

        Squelch squelch = new Squelch(characters, tuning);
        List<HeardCharacter> real = FramingCheck.sent(squelch.passed(goesOn, ended), tuning, goesOn).stream()
                .filter(character -> character.start > lastStart)
                .toList();
        double limit = ended ? until : Math.min(until, audio.end() - WAITING_CHARACTERS * tuning.characterSeconds());
        int count = 0;
        double logRatios = 0;
        double keptLogRatios = 0;
        for (int i = 0; i < real.size() && real.get(i).start < limit; i++) {
            int index = characters.indexOf(real.get(i));
            double ratio = squelch.ratio(index);
            logRatios += Math.log(ratio + 1);
            if (!onlyGood
                    || (ratio >= STILL_GOOD * usualRatio && (ratio > CLEAN || squelch.isInRhythm(index, GOOD_RUN)))) {
                count = i + 1;
                keptLogRatios = logRatios;
            }
        }
        if (count == 0) {
            return from;
        }
        usualRatio = Math.exp(keptLogRatios / count);
        detector.decide(real, tuning).limit(count).forEachOrdered(codes);
        track(real.subList(0, count));
        return endOf(real.get(count - 1).start);
    }

    private double endOf(double start) {
        return start + (tuning.bits() - 0.5) * tuning.bit();
    }

    private void track(List<HeardCharacter> characters) {
        printed.addAll(characters);
        printed.subList(0, Math.max(0, printed.size() - REMEMBERED)).clear();
        double inertia = TONE_INERTIA * Math.max(1, NOISY / usualRatio);
        FskTuning moved = DriftTracker.tones(tuning, characters, inertia);
        if (moved.isKeyable()) {
            tuning = moved;
        }
        if (printed.size() >= REMEMBERED / 4) {
            tuning = tuning.withTiming(tuning.baud(), DriftTracker.period(tuning, printed));
        }
    }
}
