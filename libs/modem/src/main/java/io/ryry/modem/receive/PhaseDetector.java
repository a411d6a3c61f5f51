package io.ryry.modem.receive;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Decides a whole character at once. Where the sender's phase is continuous, each bit on one tone moves the phase of the
 * other by a fixed angle, so the bits of the right code add up in phase and those of a wrong one do not. The angle is
 * learnt from the signal. As far as the path scatters the phase, the bits are judged one by one instead.
 */
final class PhaseDetector {
    /** How much of their summed sizes the bits keep when they are added in phase. */
    private static final double SCATTERED = 0.82;

    private static final double COHERENT = 0.92;
    private static final double MEMORY = 0.7;
    private static final double NO_JUMP = 0.5;

    /** More would suit steady noise, but a fading path does not hold its phase from one stop to the next. */
    private static final double STOP_WEIGHT = 0.3;

    /** Above this ratio to the noise, nothing in a character is in doubt. */
    private static final double STRONG = 40;

    /** What is left of the counts after each few seconds, and what share of the mean count even an unused code has. */
    private static final double COUNT_MEMORY = 0.98;

    private static final double UNSEEN_SHARE = 0.1;

    /** ASCII with a parity bit has the most codes. */
    private final double[] counts = new double[1 << 9];

    private Phasor jump = Phasor.ZERO;
    private Phasor[] turns = new Phasor[0];
    private double trust;

    /** The codes of one or more characters, which were heard through the same filters. */
    IntStream decide(List<HeardCharacter> characters, FskTuning tuning) {
        learn(characters);
        SteadyTone mark = new SteadyTone(characters, tuning, true);
        SteadyTone space = new SteadyTone(characters, tuning, false);
        boolean steady = Math.abs(jump.angle()) < NO_JUMP && mark.isSteady() && space.isSteady();
        double noise = characters.stream()
                .mapToDouble(character -> character.noise)
                .average()
                .orElse(0);
        Arrays.setAll(counts, code -> counts[code] * COUNT_MEMORY);
        return IntStream.range(0, characters.size()).map(i -> {
            HeardCharacter character = characters.get(i);
            boolean sure = character.power > STRONG * character.noise;
            int code = sure
                    ? character.code
                    : likeliest(
                            character,
                            steady ? fit(character, mark.expected(i), space.expected(i)) : fit(character),
                            noise);
            counts[code]++;
            return code;
        });
    }

    /** A close call goes to the code that this sender has used more often. No language is assumed. */
    private int likeliest(HeardCharacter character, IntToDoubleFunction fit, double noise) {
        int codes = 1 << (character.bits() - 2);
        double unseen = 1 + UNSEEN_SHARE * Arrays.stream(counts).sum() / codes;
        int best = character.code;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int code = 0; code < codes; code++) {
            double score = fit.applyAsDouble(code) + noise * Math.log(counts[code] + unseen);
            if (score > bestScore) {
                best = code;
                bestScore = score;
            }
        }
        return best;
    }

    /** For tones that are known in size and phase. */
    private static IntToDoubleFunction fit(HeardCharacter character, Phasor mark, Phasor space) {
        return code -> IntStream.range(0, character.bits())
                .mapToDouble(bit -> character.isMark(code, bit)
                        ? fit(character.onMark[bit], mark)
                        : fit(character.onSpace[bit], space))
                .sum();
    }

    private static double fit(Phasor heard, Phasor expected) {
        return 2 * heard.times(expected.conjugate()).re() - expected.power();
    }

    /** The log-likelihood of each code, times the noise. */
    private IntToDoubleFunction fit(HeardCharacter character) {
        double mark = character.markLevel;
        double space = character.spaceLevel;
        return code -> {
            // Each bit of space turns the mark that follows, so the stops on both sides check how many there are.
            Phasor stops = character.markBefore.plus(
                    character.markAfter.times(turns[character.bits() - 1 - Integer.bitCount(code)].conjugate()));
            double inPhase = mark * inPhase(character, code, true, stops.times(STOP_WEIGHT))
                    + space * inPhase(character, code, false, Phasor.ZERO);
            double seen = trust * inPhase + (1 - trust) * apart(character, code, mark, space);
            return 2 * seen - Integer.bitCount(code) * (mark * mark - space * space);
        };
    }

    private void learn(List<HeardCharacter> characters) {
        jump = jump.times(MEMORY);
        for (HeardCharacter character : characters) {
            for (int bit = 0; bit + 2 < character.bits(); bit++) {
                boolean mark = character.isMark(character.code, bit);
                if (mark != character.isMark(character.code, bit + 1)
                        && mark == character.isMark(character.code, bit + 2)) {
                    Phasor change =
                            character.sent(bit + 2).times(character.sent(bit).conjugate());
                    jump = jump.plus(mark ? change : change.conjugate());
                }
            }
        }
        turns = new Phasor[characters.get(0).bits()];
        for (int i = 0; i < turns.length; i++) {
            turns[i] = Phasor.turn(i * jump.angle());
        }
        double inPhase = 0;
        double apart = 0;
        for (HeardCharacter character : characters) {
            inPhase += inPhase(character, character.code, true, Phasor.ZERO)
                    + inPhase(character, character.code, false, Phasor.ZERO);
            apart += apart(character, character.code, 1, 1);
        }
        trust = Math.max(0, Math.min(1, (inPhase / apart - SCATTERED) / (COHERENT - SCATTERED)));
    }

    /** The tones are summed separately, since the angle between them depends on the exact time of an edge. */
    private double inPhase(HeardCharacter character, int code, boolean mark, Phasor known) {
        Phasor sum = known;
        for (int bit = 0, others = 0; bit < character.bits(); bit++) {
            if (character.isMark(code, bit) != mark) {
                others++;
            } else {
                sum = sum.plus(
                        mark
                                ? character.onMark[bit].times(turns[others].conjugate())
                                : character.onSpace[bit].times(turns[others]));
            }
        }
        return sum.size();
    }

    private static double apart(HeardCharacter character, int code, double markWeight, double spaceWeight) {
        double sum = 0;
        for (int bit = 0; bit < character.bits(); bit++) {
            sum += character.isMark(code, bit)
                    ? markWeight * character.onMark[bit].size()
                    : spaceWeight * character.onSpace[bit].size();
        }
        return sum;
    }
}
