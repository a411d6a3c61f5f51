package io.ryry.modem;

import io.ryry.input.BadInputException;
import io.ryry.teletype.Baudot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The code of SITOR-B (ITU-R M.625). A five-bit line code goes on the air as a <em>signal</em> of seven bits, of which
 * four are mark, so that a receiver can tell when one is wrong. Here mark (the standard's B) is 1, and bit 0 goes first.
 */
public final class Sitor {
    public static final int BITS = 7;

    /** A signal's first sending (the DX slot), and the slot after it (RX), which repeats an earlier one. */
    public static final int PAIR_BITS = 2 * BITS;

    /** How many pairs later a signal is repeated. */
    public static final int REPEAT_PAIRS = 2;

    /** Phasing in an RX slot, and the end of the transmission in a DX slot. */
    public static final byte ALPHA = 0x0F;

    /** The idle signal of some senders. */
    public static final byte BETA = 0x33;

    /** Phasing in a DX slot. */
    public static final byte RQ = 0x66;

    /** After each block: two pairs for its last repeats, and four of pure phasing, on which a receiver can lock. */
    static final int BREAK_PAIRS = REPEAT_PAIRS + 4;

    /** So that the four pairs come within every 100 characters. */
    static final int LONGEST_BLOCK = 96;

    /** By line code. */
    private static final byte[] SIGNALS = {
        0x6A, 0x56, 0x6C, 0x47, 0x5C, 0x4B, 0x4D, 0x4E, 0x78, 0x53, 0x55, 0x17, 0x59, 0x1B, 0x1D, 0x1E,
        0x74, 0x63, 0x65, 0x27, 0x69, 0x2B, 0x2D, 0x2E, 0x71, 0x72, 0x35, 0x36, 0x39, 0x3A, 0x3C, 0x5A
    };

    private Sitor() {}

    /** The signal of a line code from 0 to 31. */
    public static byte signal(int code) {
        if (code < 0 || code >= SIGNALS.length) {
            throw new BadInputException("code " + code + " does not fit in 5 bits");
        }
        return SIGNALS[code];
    }

    /**
     * The codes, cut where phasing follows them: after each line, and within a very long one. Blocks that are rendered
     * one by one make the same signal as all of them at once.
     */
    public static List<byte[]> blocks(byte[] codes) {
        List<byte[]> blocks = new ArrayList<>();
        for (int from = 0, to = 1; to <= codes.length; to++) {
            if (to == codes.length || endsBlock(codes[to - 1], to - from)) {
                blocks.add(Arrays.copyOfRange(codes, from, to));
                from = to;
            }
        }
        return blocks;
    }

    static boolean endsBlock(byte code, int length) {
        return code == Baudot.LF || length == LONGEST_BLOCK;
    }

    static long pairs(byte[] codes) {
        return codes.length + (long) BREAK_PAIRS * blocks(codes).size();
    }
}
