package io.ryry.teletype;

import io.ryry.input.BadInputException;
import io.ryry.input.TooLargeException;
import java.util.List;

/** Text as the paper will show it. Every line ends in LF; BEL is a bell; a lone CR is an overstrike. */
public record Page(String text) {
    public static final int MAX_CHARACTERS = 8_000_000;

    static final int MAX_LINES = 250_000;
    static final int MAX_BELLS = 20;
    static final char BELL = '\u0007';

    public Page {
        if (text.length() > MAX_CHARACTERS) {
            throw new TooLargeException("the page", MAX_CHARACTERS, "characters");
        }
        if (!text.isEmpty() && !text.endsWith("\n")) {
            throw new BadInputException("the last line of the page has no line end");
        }
    }

    /** The lines without their ends, one for each array that {@link Encoder#encode} gives. */
    public List<String> lines() {
        return text.isEmpty()
                ? List.of()
                : List.of(text.substring(0, text.length() - 1).split("\n", -1));
    }
}
