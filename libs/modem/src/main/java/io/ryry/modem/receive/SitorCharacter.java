package io.ryry.modem.receive;

import io.ryry.modem.Sitor;
import java.util.Arrays;

/**
 * The likeliest meaning of a slot and its repeat, judged from all 14 bits at once. So a faded copy gives way to a strong
 * one, and two damaged copies can still make a whole character.
 *
 * @param code a line code, {@link #IDLE} or {@link #END}
 * @param certainty the probability that the code is right
 * @param evidence the logarithm of how much likelier the bits are as SITOR-B than as random ones, less a toll that
 *     makes it negative in noise
 */
record SitorCharacter(int code, double certainty, double evidence) {
    static final int IDLE = 32;
    static final int END = 33;

    /** From the first bit of a character to that of its repeat. */
    static final int REPEAT_BITS = Sitor.REPEAT_PAIRS * Sitor.PAIR_BITS + Sitor.BITS;

    static final int SPAN_BITS = REPEAT_BITS + Sitor.BITS;

    /** No bit is surer than this, and a whole slot may be interference, however clear it seems. */
    private static final double WRONG_BIT = 1e-4;

    private static final double WRONG_SLOT = 0.005;
    private static final double TOLL = 0.8;
    private static final double WORST_EVIDENCE = -6;

    private record Meaning(int code, int first, int repeat, double prior) {}

    private static final Meaning[] MEANINGS = meanings();

    private static Meaning[] meanings() {
        Meaning[] meanings = new Meaning[35];
        for (int code = 0; code < IDLE; code++) {
            meanings[code] = new Meaning(code, Sitor.signal(code), Sitor.signal(code), 0.028);
        }
        meanings[32] = new Meaning(IDLE, Sitor.RQ, Sitor.ALPHA, 0.09);
        meanings[33] = new Meaning(IDLE, Sitor.BETA, Sitor.BETA, 0.004);
        meanings[34] = new Meaning(END, Sitor.ALPHA, Sitor.ALPHA, 0.01);
        return meanings;
    }

    /** The probability of mark for each of {@link SoftBits#odds}, or of space for a signal that is upside down. */
    static double[] marks(double[] odds, boolean inverted) {
        return Arrays.stream(odds)
                .map(one -> WRONG_BIT + (1 - 2 * WRONG_BIT) / (1 + Math.exp(inverted ? one : -one)))
                .toArray();
    }

    /** The character whose first bit is at {@code first} among the {@link #marks}. */
    static SitorCharacter at(double[] marks, int first) {
        int code = IDLE;
        double best = 0;
        double all = 0;
        for (Meaning meaning : MEANINGS) {
            double likelihood = meaning.prior()
                    * likelihood(marks, first, meaning.first())
                    * likelihood(marks, first + REPEAT_BITS, meaning.repeat());
            all += likelihood;
            if (likelihood > best) {
                best = likelihood;
                code = meaning.code();
            }
        }
        return new SitorCharacter(code, best / all, Math.max(WORST_EVIDENCE, Math.log(all) - TOLL));
    }

    private static double likelihood(double[] marks, int from, int signal) {
        double product = 1 << Sitor.BITS;
        for (int bit = 0; bit < Sitor.BITS; bit++) {
            product *= (signal >> bit & 1) == 1 ? marks[from + bit] : 1 - marks[from + bit];
        }
        return WRONG_SLOT + (1 - WRONG_SLOT) * product;
    }
}
