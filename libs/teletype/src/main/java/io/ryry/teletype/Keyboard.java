package io.ryry.teletype;

/**
 * Live typing: one character in, its codes out at once. The operator may type anything that the alphabet has, NNNN and
 * bells included.  A new keyboard assumes the left margin. For the echo, give the codes to a {@link Decoder}. Not thread-safe.
 */
public final class Keyboard {
    /** Nothing typed can be taken back, so a line ends at the first space this near to the margin. */
    private static final int WRAP_ZONE = 10;

    private final Speller speller;
    private final CodeWriter writer;
    private final int width;
    private int column;
    private char last = ' ';
    private boolean afterCarriageReturn;
    private boolean afterSpelledSign;

    public Keyboard(PageSettings settings) {
        this.speller = new Speller(settings.type(), settings.language(), false, false);
        this.writer = new CodeWriter(settings);
        this.width = settings.width();
    }

    /** CR, LF and CR LF each end the line. A sign that the alphabet lacks is spelled out; other controls give nothing. */
    public byte[] type(int codePoint) {
        if (codePoint == '\r' || (codePoint == '\n' && !afterCarriageReturn)) {
            endLine();
        } else if (codePoint == Page.BELL && speller.type().has(Page.BELL)) {
            writer.print(Page.BELL);
        } else if (codePoint == '\t') {
            print(' ');
        } else if (Character.isValidCodePoint(codePoint) && !Character.isISOControl(codePoint)) {
            spell(codePoint);
        }
        afterCarriageReturn = codePoint == '\r';
        return writer.take();
    }

    /** Other codes have been on the line, so the next character must state its shift. */
    public void loseShift() {
        writer.loseShift();
    }

    /** How many columns of the current line are used. */
    public int column() {
        return column;
    }

    private void spell(int codePoint) {
        // After a digit a sign can mean something else: 10² must not become 102.
        String context = Character.isDigit(last) ? "0" : "";
        String spelled = speller.spell(context + TextCleaner.clean(Character.toString(codePoint), false))
                .substring(context.length());
        if (spelled.isEmpty()) {
            return;
        }
        boolean word = spelled.length() > 1 && !Character.isLetter(codePoint);
        if ((word || afterSpelledSign) && last != ' ' && Character.isLetterOrDigit(spelled.charAt(0))) {
            print(' ');
        }
        spelled.chars().forEach(c -> print((char) c));
        afterSpelledSign = word;
    }

    private void print(char c) {
        if (c == ' ' && column >= width - Math.min(WRAP_ZONE, width / 4)) {
            endLine();
            return;
        }
        if (column == width) {
            endLine();
        }
        writer.print(c);
        column++;
        last = c;
    }

    private void endLine() {
        writer.endLine();
        column = 0;
        last = ' ';
    }
}
