package io.ryry.transmitter.terminal;

import io.ryry.input.BadInputException;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Alphabet;
import io.ryry.transmitter.text.TextCodes;
import java.util.Arrays;
import java.util.List;

/** Codes typing one character at a time, with shifts and line wrap. */
final class TypingEncoder {
    /** A space this near the margin ends the line, since what has gone out cannot be moved to the next. */
    private static final int HOT_ZONE = 9;

    private static final String END_OF_MESSAGE = "NNNN";

    private final StringBuilder line = new StringBuilder();
    private int shiftKnownFrom;
    private boolean wrapped;

    /** The codes for one more character; none if the machine cannot print it. */
    byte[] type(char typed, LineFormat format) {
        int width = format.page().width();
        if (typed == '\n' || (typed == ' ' && line.length() >= width - Math.min(HOT_ZONE, width / 4))) {
            newLine(typed != '\n');
            return TextCodes.lineEnd(format);
        }
        if (line.length() >= width) {
            newLine(true);
            return LineFormat.join(List.of(TextCodes.lineEnd(format), type(typed, format)));
        }
        char c = format.page().alphabet() == Alphabet.ASCII ? typed : Character.toUpperCase(typed);
        String before = line.substring(shiftKnownFrom);
        try {
            byte[] codes = unended(format, before + c);
            line.append(c);
            return Arrays.copyOfRange(codes, before.isEmpty() ? 0 : unended(format, before).length, codes.length);
        } catch (BadInputException unprintable) {
            return new byte[0];
        }
    }

    /** Something else has been sent, so the next character must state its shift. */
    void loseShift() {
        shiftKnownFrom = line.length();
    }

    boolean atLineStart() {
        return line.isEmpty();
    }

    boolean endedMessage() {
        return !wrapped && line.toString().equalsIgnoreCase(END_OF_MESSAGE);
    }

    void newLine(boolean byWrapping) {
        line.setLength(0);
        shiftKnownFrom = 0;
        wrapped = byWrapping;
    }

    /** The encoder works on whole lines, and the codes of a line's start do not depend on its rest. */
    private static byte[] unended(LineFormat format, String text) {
        byte[] codes = TextCodes.encode(format, text + "\n");
        int letter = format.page().alphabet().isBaudot() ? 2 : 1;
        return Arrays.copyOf(codes, codes.length - (TextCodes.encode(format, "E\n").length - letter));
    }
}
