package io.ryry.teletype;

import io.ryry.input.TooLargeException;
import java.util.ArrayList;
import java.util.List;

/** Lines on their way to a page. Spelling out multiplies a text, so the page's limits are applied as it grows. */
final class PageLines {
    private final List<String> lines = new ArrayList<>();
    private long characters;

    void add(String line) {
        characters += line.length() + 1;
        if (characters > Page.MAX_CHARACTERS) {
            throw new TooLargeException("the text, once spelled out,", Page.MAX_CHARACTERS, "characters");
        }
        if (lines.size() == Page.MAX_LINES) {
            throw new TooLargeException("the page", Page.MAX_LINES, "lines");
        }
        lines.add(line);
    }

    List<String> list() {
        return lines;
    }
}
