package io.ryry.teletype;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns a page into line codes. Thread-safe. */
public final class Encoder {
    private final PageSettings settings;

    public Encoder(PageSettings settings) {
        this.settings = settings;
    }

    /**
     * One array per line, with its line end. Each states its own shift, so sending can start at any line.
     *
     * @throws BadInputException if the page is too wide, has a character that the alphabet lacks, rings more bells
     *     than a story may, or holds NNNN or ZCZC anywhere but in its framing
     */
    public List<byte[]> encode(Page page) {
        List<String> lines = page.lines();
        if (page.text().chars().filter(c -> c == Page.BELL).count() > Page.MAX_BELLS) {
            throw new BadInputException("the page rings more than " + Page.MAX_BELLS + " bells");
        }
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean opens = i == 0 && (line.equals(SelectorDetector.ON) || line.startsWith(SelectorDetector.ON + " "));
            boolean closes = i == lines.size() - 1 && line.equals(SelectorDetector.OFF);
            refuseSwitches(settings.framing() && (opens || closes) ? line.substring(4) : line, i);
        }
        return encode(lines);
    }

    /** As {@link #encode}, for the operator's own text, which may ring bells and switch machines on and off. */
    public List<byte[]> encodeOperatorText(Page page) {
        return encode(page.lines());
    }

    private List<byte[]> encode(List<String> lines) {
        CodeWriter writer = new CodeWriter(settings);
        List<byte[]> encoded = new ArrayList<>(lines.size());
        for (String line : lines) {
            write(line, encoded.size(), writer);
            encoded.add(writer.take());
        }
        return encoded;
    }

    private void write(String line, int index, CodeWriter writer) {
        boolean morse = settings.alphabet() == Alphabet.MORSE;
        int column = 0;
        int prosignEnd = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '\r' && !morse) {
                writer.overstrike();
                column = 0;
                continue;
            }
            if (morse && c == '<') {
                prosignEnd = Prosigns.end(line, i);
            }
            if (i >= prosignEnd && !settings.type().has(c)) {
                throw refuse(
                        index,
                        String.format(
                                Locale.ROOT,
                                "has U+%04X, which the %s alphabet lacks",
                                line.codePointAt(i),
                                Options.name(settings.alphabet())));
            }
            if (c != Page.BELL && ++column > settings.width()) {
                throw refuse(index, "is wider than " + settings.width() + " columns");
            }
            writer.print(c);
        }
        writer.endLine();
    }

    private void refuseSwitches(String line, int index) {
        SelectorDetector watch = new SelectorDetector(settings.type());
        for (int i = 0; i < line.length(); i++) {
            if (watch.wouldSwitch(line.charAt(i))) {
                throw refuse(index, "has the codes of NNNN or ZCZC, which switch unattended machines");
            }
            watch.sent(line.charAt(i));
        }
    }

    private static BadInputException refuse(int index, String problem) {
        return new BadInputException("line " + (index + 1) + " of the page " + problem);
    }
}
