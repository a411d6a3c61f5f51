package io.ryry.modem.receive;

import io.ryry.modem.Sitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds SITOR-B, in phasing or in the middle of text. Of the 14 places at which a pair of slots can start, in two
 * polarities, only the right one has four marks in every slot and every slot repeated.
 */
record SitorSearch(FskHints hints) {
    /** Noise reaches this evidence less than once in a thousand million tries. Five clean characters do. */
    private static final double ENOUGH = 21;

    private static final double CLEAR_LEAD = 10;
    private static final int TUNING_ROUNDS = 2;

    /**
     * A run of characters.
     *
     * @param clock at the first of them
     * @param rival the evidence for the next best place. One character over and over, such as a rule of hyphens, reads
     *     as another from a place that is wrong.
     */
    record Finding(FskTuning tuning, BitClock clock, double evidence, double rival) {
        boolean isClear() {
            return evidence > rival + CLEAR_LEAD;
        }
    }

    Optional<Finding> find(SampleView audio) {
        // A weaker station must not take the turn of a stronger one in another mode.
        return new ToneSearch(hints)
                .stations(audio).stream()
                        .limit(hints.allowsStartStop() ? 1 : Long.MAX_VALUE)
                        .flatMap(List::stream)
                        .map(keying -> new FskTuning(keying.highHz(), keying.lowHz(), hints.sitorBaud(), Sitor.BITS, 0))
                        .filter(FskTuning::isKeyable)
                        .map(tuning -> best(audio, tuning))
                        .filter(finding -> finding.evidence() > ENOUGH)
                        .max(Comparator.comparingDouble(Finding::evidence));
    }

    private Finding best(SampleView audio, FskTuning candidate) {
        FskTuning tuning = candidate;
        for (int round = 0; ; round++) {
            ToneFilters tones = ToneFilters.of(audio, tuning);
            // A character counts even if only one of its copies lies within the sound.
            BitClock clock = BitClock.of(tones, candidate.baud()).after(-SitorCharacter.SPAN_BITS);
            int count = (int) ((audio.end() - clock.start()) / clock.bit()) + SitorCharacter.SPAN_BITS;
            double[] starts = IntStream.range(0, count)
                    .mapToDouble(i -> clock.after(i).start())
                    .toArray();
            SoftBits bits = new SoftBits(tones, starts, clock.bit());
            if (round == TUNING_ROUNDS) {
                return best(bits, tuning.withTiming(1 / clock.bit(), 0), clock);
            }
            tuning = bits.retuned(tuning, 0, count, 0);
        }
    }

    private Finding best(SoftBits bits, FskTuning upright, BitClock clock) {
        List<Finding> findings = new ArrayList<>();
        for (boolean inverted : new boolean[] {false, true}) {
            FskTuning tuning = inverted
                    ? upright.withTones(/* mark= */ upright.spaceHz(), /* space= */ upright.markHz())
                    : upright;
            double[] marks = SitorCharacter.marks(bits.odds, inverted);
            for (int first = 0; first < Sitor.PAIR_BITS && hints.allowsSitorPolarity(inverted); first++) {
                findings.add(bestRun(marks, first, tuning, clock));
            }
        }
        findings.sort(Comparator.comparingDouble(finding -> -finding.evidence()));
        Finding best = findings.get(0);
        return new Finding(
                best.tuning(), best.clock(), best.evidence(), findings.get(1).evidence());
    }

    private static Finding bestRun(double[] marks, int first, FskTuning tuning, BitClock clock) {
        Finding best = new Finding(tuning, clock, 0, 0);
        double run = 0;
        int from = first;
        for (int at = first; at + SitorCharacter.SPAN_BITS <= marks.length; at += Sitor.PAIR_BITS) {
            if (run <= 0) {
                run = 0;
                from = at;
            }
            run += SitorCharacter.at(marks, at).evidence();
            if (run > best.evidence()) {
                best = new Finding(tuning, clock.after(from), run, 0);
            }
        }
        return best;
    }
}
