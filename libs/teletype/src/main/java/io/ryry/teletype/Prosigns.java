package io.ryry.teletype;

import java.util.List;

/** Morse procedure signals, written as letters in angle brackets and keyed as one character. */
final class Prosigns {
    private static final List<String> KNOWN = List.of(
            "<AA>", "<AR>", "<AS>", "<BK>", "<BT>", "<CL>", "<CT>", "<HH>", "<KA>", "<KN>", "<SK>", "<SN>", "<VA>",
            "<VE>", "<SOS>");

    private Prosigns() {}

    /** The index after the prosign that starts at {@code start}, or {@code start} if none does. */
    static int end(String text, int start) {
        for (String prosign : KNOWN) {
            if (text.startsWith(prosign, start)) {
                return start + prosign.length();
            }
        }
        return start;
    }
}
