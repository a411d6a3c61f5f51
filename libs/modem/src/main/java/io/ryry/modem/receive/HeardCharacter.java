package io.ryry.modem.receive;

/** One character as the two filters saw it. Bit 0 is the start bit and the last is the stop bit. */
final class HeardCharacter {
    final double start;
    final Phasor[] onMark;
    final Phasor[] onSpace;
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

    HeardCharacter(ToneFilters tones, FskTuning tuning, BitLikelihoods evidence, int index) {
        int bits = tuning.bits();
        start = evidence.time(index);
        onMark = new Phasor[bits];
        onSpace = new Phasor[bits];
        markLevel = evidence.markLevel(index + bits * evidence.stepsABit / 2);
        spaceLevel = evidence.spaceLevel(index + bits * evidence.stepsABit / 2);
        int data = 0;
        double marks = 0;
        double spaces = 0;
        double rest = 0;
        double ownMarks = 0;
        double ownSpaces = 0;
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
            rest += tones.noise(onMark[bit], onSpace[bit], mark, evidence.time(at), tuning.bit());
            double own = tones.noise(onMark[bit], onSpace[bit], !mark, evidence.time(at), tuning.bit());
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
}
