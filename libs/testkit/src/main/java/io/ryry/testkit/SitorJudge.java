package io.ryry.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

/**
 * A strict reader of SITOR-B that shares no code or table with the modem. It finds the slots once, in the first
 * phasing, and from there on every slot must be valid and rightly repeated. So one bit too many at a join fails.
 */
public final class SitorJudge {
    /** What stands in the text for each closing. */
    public static final String END = "<END>";

    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ\r\n ";
    private static final String FIGURES = "-?:$3!&#8\007().,9014'57=2/6+\r\n ";
    private static final List<Integer> SIGNALS = List.of(
            0x47, 0x72, 0x1D, 0x53, 0x56, 0x1B, 0x35, 0x69, 0x4D, 0x17, 0x1E, 0x65, 0x39, 0x59, 0x71, 0x2D, 0x2E, 0x55,
            0x4B, 0x74, 0x4E, 0x3C, 0x27, 0x3A, 0x2B, 0x63, 0x78, 0x6C, 0x5C);
    private static final int LTRS = 0x5A;
    private static final int FIGS = 0x36;
    private static final int ALPHA = 0x0F;
    private static final int RQ = 0x66;
    private static final String PHASING = "01100111111000".repeat(4);

    private SitorJudge() {}

    /** From the raw bits that minimodem hears on the standard tones. */
    public static String text(Path wav) {
        return text(Tools.output(
                        "minimodem",
                        "--rx",
                        "-q",
                        "--mark=1785",
                        "--space=1615",
                        "--startbits=0",
                        "--stopbits=0",
                        "--binary-raw=7",
                        "-f",
                        wav,
                        100)
                .replaceAll("\\s", ""));
    }

    /** From bits in the order sent, with 1 for mark. Carriage returns are left out. */
    public static String text(String bits) {
        int first = bits.indexOf(PHASING);
        assertTrue(first >= 0, "no phasing");
        StringBuilder text = new StringBuilder();
        String type = LETTERS;
        int last = RQ;
        for (int at = first; at + 42 <= bits.length(); at += 14) {
            int signal = slot(bits, at);
            assertEquals(signal == RQ ? ALPHA : signal, slot(bits, at + 35), () -> "the repeat after " + text);
            if (signal == LTRS || signal == FIGS) {
                type = signal == LTRS ? LETTERS : FIGURES;
            } else if (signal == ALPHA) {
                text.append(last == ALPHA ? "" : END);
            } else if (signal != RQ) {
                assertTrue(SIGNALS.contains(signal), () -> "no such signal after " + text);
                text.append(type.charAt(SIGNALS.indexOf(signal)));
            }
            last = signal;
        }
        return text.toString().replace("\r", "");
    }

    private static int slot(String bits, int at) {
        return Integer.parseInt(
                new StringBuilder(bits.substring(at, at + 7)).reverse().toString(), 2);
    }
}
