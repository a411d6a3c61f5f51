package io.ryry.modem.receive;

import java.util.ArrayList;
import java.util.List;

/** The characters that one tuning finds in a stretch of sound, real or not. */
record FskCopy(FskTuning tuning, ToneFilters tones, List<HeardCharacter> characters) {
    static final int FINE_STEPS = 16;

    /** In plain noise, the filter that is picked has this many times the power of the other. */
    private static final double NOISE_RATIO = 3.3;

    static FskCopy of(SampleView audio, FskTuning tuning) {
        return of(ToneFilters.of(audio, tuning), tuning, FINE_STEPS, Double.NEGATIVE_INFINITY, false);
    }

    /** See {@link Framer#starts} for {@code from} and {@code anchored}. */
    static FskCopy of(ToneFilters tones, FskTuning tuning, int stepsABit, double from, boolean anchored) {
        BitLikelihoods evidence = new BitLikelihoods(tones, tuning.baud(), stepsABit);
        List<HeardCharacter> characters = new ArrayList<>();
        int idleFrom = 0;
        for (int index : Framer.starts(evidence, tuning, Math.max(from, evidence.start), anchored)) {
            characters.add(new HeardCharacter(tones, tuning, evidence, index, idleFrom));
            idleFrom = index + tuning.bits() * stepsABit;
        }
        return new FskCopy(tuning, tones, characters);
    }

    /** The energy that the characters and the idle line between them explain; comparable from one tuning to another. */
    double fit() {
        double fit = fit(characters);
        double idleFrom = tones.mark().start;
        for (HeardCharacter character : characters) {
            fit += idleFit(idleFrom, character.start);
            idleFrom = character.start + tuning.characterSeconds();
        }
        return fit + idleFit(idleFrom, tones.mark().end);
    }

    double fit(List<HeardCharacter> some) {
        double fit = 0;
        for (HeardCharacter character : some) {
            fit += (character.power - NOISE_RATIO * character.noise) * tuning.characterSeconds();
        }
        return fit;
    }

    /** Negative where characters overlap, so that no time counts twice. */
    private double idleFit(double from, double to) {
        double bit = tuning.bit();
        double fit = 0;
        double end = to;
        do {
            Phasor mark = tones.mark().over(end - bit, bit);
            Phasor space = tones.space().over(end - bit, bit);
            // Near an end of the sound there may be a part of a character.
            double inside = Math.min(end - tones.mark().start, tones.mark().end - end);
            boolean idle = inside > tuning.characterSeconds() || mark.power() > space.power();
            double noise = tones.noise(mark, space, idle, end - bit, bit);
            fit += ((idle ? mark : space).power() - NOISE_RATIO * noise) * Math.min(bit, end - from);
            end -= bit;
        } while (end > from);
        return fit;
    }

    /** The characters that are signal, not noise. */
    List<HeardCharacter> real() {
        return new Squelch(characters, tuning).passed(false, true);
    }
}
