package io.ryry.modem.receive;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One character as the two filters saw it. Bit 0 is the start bit and the last is the stop bit. */
final class HeardCharacter {
    /** A bit below this share of its tone's size was not sent. */
    private static final double ABSENT = 0.3;

    /** At this ratio of power, noise cannot hide a bit. */
    private static final double CLEAN = 25;

    final double start;
    final Phasor[] onMark;
    final Phasor[] onSpace;

    /** The mark that is sure to lie before its start bit and after its stop bit, each weighted by its length in bits. */
    final Phasor markBefore;

    final Phasor markAfter;
    final double markLevel;
    final double spaceLevel;
    /** Each bit decided by itself. */
    final int code;
    /** Mean powers: of the mark bits, of the space bits, of all bits, and of the noise in one filter. */
    final double markPower;

    final double spacePower;
    final double power;
    final double noise;
    /** The power of the weaker tone, without what the stronger leaks into its filter. */
    final double weakerPower;

    /** Whether the start bit is clearly mark or the stop bit clearly space. */
    final boolean misframed;

    /** Whether there is space in the pause before it; whether that reaches the start bit; whether mark does. */
    final boolean afterSpace;

    final boolean midSpace;
    final boolean afterMark;

    /** It starts at the step {@code index}, and the one before it ends at {@code idleFrom}. */
    HeardCharacter(ToneFilters tones, FskTuning tuning, BitLikelihoods evidence, int index, int idleFrom) {
        int bits = tuning.bits();
        start = evidence.time(index);
        onMark = new Phasor[bits];
        onSpace = new Phasor[bits];
        markLevel = evidence.markLevel(index + bits * evidence.stepsABit / 2);
        spaceLevel = evidence.spaceLevel(index + bits * evidence.stepsABit / 2);
        double stop = Math.max(1, Math.min(2, tuning.stopBits()));
        markBefore = tones.mark()
                .over(start - stop * tuning.bit(), stop * tuning.bit())
                .times(stop);
        markAfter = stop == 1
                ? Phasor.ZERO
                : tones.mark()
                        .over(start + tuning.characterSeconds(), (stop - 1) * tuning.bit())
                        .times(stop - 1);
        int data = 0;
        double marks = 0;
        double spaces = 0;
        double rest = 0;
        double ownMarks = 0;
        double ownSpaces = 0;
        Phasor leak = tones.leak(start, tuning.bit());
        Phasor turnABit = Phasor.turn(2 * Math.PI * (tones.mark().hz - tones.space().hz) * tuning.bit());
        for (int bit = 0; bit < bits; bit++) {
            int at = index + bit * evidence.stepsABit;
            onMark[bit] = tones.mark().over(evidence.time(at), tuning.bit());
            onSpace[bit] = tones.space().over(evidence.time(at), tuning.bit());
            if (bit > 0 && bit < bits - 1 && evidence.mark[at] > evidence.space[at]) {
                data |= 1 << (bit - 1);
            }
            boolean mark = isMark(data, bit);
            marks += mark ? onMark[bit].power() : 0;
            spaces += mark ? 0 : onSpace[bit].power();
            rest += ToneFilters.noise(onMark[bit], onSpace[bit], mark, leak);
            double own = ToneFilters.noise(onMark[bit], onSpace[bit], !mark, leak);
            leak = leak.times(turnABit);
            ownMarks += mark ? own : 0;
            ownSpaces += mark ? 0 : own;
        }
        code = data;
        int markBits = Integer.bitCount(data) + 1;
        markPower = marks / markBits;
        spacePower = spaces / (bits - markBits);
        power = (marks + spaces) / bits;
        noise = rest / bits;
        weakerPower = Math.min(ownMarks / markBits, ownSpaces / (bits - markBits));
        int steps = evidence.stepsABit;
        misframed = evidence.isClearly(true, index) || evidence.isClearly(false, index + (bits - 1) * steps);
        boolean spaced = false;
        for (int at = index - steps; at > Math.max(idleFrom - steps / 2, index - 2 * bits * steps); at -= steps / 2) {
            spaced |= evidence.isClearly(false, at);
        }
        afterSpace = spaced;
        midSpace = evidence.isClearly(false, index - steps);
        afterMark = tones.mark().over(start - tuning.bit(), tuning.bit()).size() > ABSENT * markLevel;
    }

    int bits() {
        return onMark.length;
    }

    boolean isMark(int data, int bit) {
        return bit == onMark.length - 1 || ((data << 1 >> bit) & 1) == 1;
    }

    /** What the filter of the tone that was decided on saw. */
    Phasor sent(int bit) {
        return isMark(code, bit) ? onMark[bit] : onSpace[bit];
    }

    /** Whether some bit before the stop differs from those on both sides of it. */
    boolean hasLoneBit() {
        int line = (1 << (bits() - 2) | code) << 2 | 1;
        int edges = (line ^ line >> 1) & ((1 << bits()) - 1);
        return (edges & edges >> 1) != 0;
    }

    /** The lengths, in bits, of its stretches of space and of mark. The last includes the stop. */
    int[] stretches(double stopBits) {
        int[] lengths = new int[bits()];
        int last = 0;
        for (int bit = 0; bit < bits(); bit++) {
            last += bit > 0 && isMark(code, bit) != isMark(code, bit - 1) ? 1 : 0;
            lengths[last] += bit < bits() - 1 ? 1 : (int) Math.max(1, Math.round(stopBits));
        }
        return Arrays.copyOf(lengths, last + 1);
    }

    /** Whether it is one stretch of space and then mark, as are T, O, M and V. */
    boolean isOneSpace() {
        return code + Integer.lowestOneBit(code) == (code == 0 ? 0 : 1 << (bits() - 2));
    }

    /** False when the transmitter was clearly off for a part of it. */
    boolean isWhole() {
        double level = Math.min(markLevel, spaceLevel);
        return level * level < CLEAN * noise
                || IntStream.range(0, bits() - 1).allMatch(bit -> sent(bit).size() > ABSENT * level);
    }
}
