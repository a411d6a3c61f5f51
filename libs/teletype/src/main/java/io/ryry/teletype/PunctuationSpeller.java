package io.ryry.teletype;

import static java.lang.Character.isDigit;
import static java.lang.Character.isLetter;
import static java.lang.Character.isLetterOrDigit;

import java.util.regex.Pattern;

/** Writes the punctuation that a machine lacks with its nearest mark, or else in words, as cables did. */
final class PunctuationSpeller {
    private static final String BEFORE_A_SIGN = " ([{=<>^~+*/:;,\"";
    private static final Pattern AMOUNT = Pattern.compile("(?:[.$]|[A-Z]{3} )?\\d");

    private final CharacterTable type;
    private final String text;
    private final SpelledLine out;
    private boolean inDoubleQuotes;
    private boolean inSingleQuotes;

    PunctuationSpeller(CharacterTable type, String text, SpelledLine out) {
        this.type = type;
        this.text = text;
        this.out = out;
    }

    /** Spells the mark at an index, and returns the index after all that this stood for. */
    int spell(char c, int i) {
        boolean inNumber = isDigit(at(i - 1)) && isDigit(at(i + 1));
        switch (c) {
            case '"' -> doubleQuote(i);
            case '\'' -> singleQuote(i);
            case '-' -> {
                return hyphen(i);
            }
            case '!' -> {
                int end = SpelledLine.runEnd(text, i);
                if (at(i - 1) != '?' && at(end) != '?') {
                    out.add(isDigit(at(end)) ? ". " : ".");
                }
                return end;
            }
            case ';' -> out.add(inNumber ? ", " : ",");
            case ',' -> comma(i);
            case ':' -> {
                if (inNumber && isDigit(at(i + 2)) && !isDigit(at(i + 3))) {
                    out.add('.');
                } else {
                    out.word("COLON");
                }
            }
            case '?' -> out.word("QUERY");
            case '(' -> out.word("PAREN");
            case ')' -> out.unit("UNPAREN");
            case '.' -> out.word(isDigit(at(i + 1)) ? "POINT" : "STOP");
            case '/' -> out.word("SLANT");
            default -> out.separateWords();
        }
        return i + 1;
    }

    private void comma(int i) {
        boolean groupsThousands = isDigit(at(i - 1))
                && isDigit(at(i + 1))
                && isDigit(at(i + 2))
                && isDigit(at(i + 3))
                && !isDigit(at(i + 4));
        if (!groupsThousands) {
            out.apart("COMMA");
        }
    }

    private void doubleQuote(int i) {
        boolean afterFeet = (at(i - 2) == '\'' && isDigit(at(i - 3))) || (at(i - 3) == '\'' && isDigit(at(i - 4)));
        boolean inches = isDigit(at(i - 1)) && (afterFeet || !inDoubleQuotes || closesLater(i));
        inDoubleQuotes = inches ? inDoubleQuotes : opens(i);
        if (type.has('\'')) {
            out.add(inches ? "''" : "'");
        } else {
            out.word(inches ? "DOUBLE PRIME" : inDoubleQuotes ? "QUOTE" : "UNQUOTE");
        }
    }

    /** Whether the next double quote ends a quotation, so that this one, as in "a 12" pizza", cannot. */
    private boolean closesLater(int i) {
        int next = text.indexOf('"', i + 1);
        return next > 0 && !opens(next) && !isDigit(at(next - 1));
    }

    private void singleQuote(int i) {
        if ((isLetter(at(i - 1)) && isLetter(at(i + 1))) || (isDigit(at(i - 1)) && at(i + 1) == 's')) {
            return;
        }
        if (opens(i) && isLetter(at(i + 1))) {
            inSingleQuotes = true;
            out.word("QUOTE");
        } else if (inSingleQuotes) {
            inSingleQuotes = false;
            out.word("UNQUOTE");
        } else if (isDigit(at(i - 1))) {
            out.word("PRIME");
        }
    }

    private boolean opens(int i) {
        return " (-\"'".indexOf(at(i - 1)) >= 0 && at(i + 1) != ' ';
    }

    private int hyphen(int i) {
        int end = SpelledLine.runEnd(text, i);
        boolean single = end - i == 1;
        if (end - i > 2) {
            out.add((type.has('.') ? "." : "X").repeat(end - i));
            out.separateWords();
        } else if (single
                && BEFORE_A_SIGN.indexOf(at(i - 1)) >= 0
                && AMOUNT.matcher(text).region(end, text.length()).lookingAt()) {
            out.word("MINUS");
        } else if (single && isLetterOrDigit(at(i - 1)) && isLetter(at(end))) {
            out.add(' ');
        } else {
            out.word("DASH");
        }
        return end;
    }

    private char at(int index) {
        return SpelledLine.at(text, index);
    }
}
