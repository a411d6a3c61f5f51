package io.ryry.teletype;

import static java.lang.Character.isDigit;
import static java.lang.Character.isLetter;
import static java.lang.Character.isLetterOrDigit;

import java.util.regex.Pattern;

/** Writes the punctuation that a machine lacks with its nearest mark, or else in words, as cables did. */
final class PunctuationSpeller {
    private static final String BEFORE_A_SIGN = " ([{=<>^~+*/:;,\"";
    private static final Pattern AMOUNT = Pattern.compile("(?:[.$]|[A-Z]{3} )?\\d");

    private final Speller speller;
    private final CharacterTable type;
    private final String text;
    private final SpelledLine out;
    private boolean inDoubleQuotes;
    private boolean inSingleQuotes;

    PunctuationSpeller(Speller speller, String text, SpelledLine out) {
        this.speller = speller;
        this.type = speller.type();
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
            case ',' -> {
                if (!groupsThousands(i)) {
                    out.apart(speller.words(","));
                }
            }
            case ':' -> {
                if (inNumber && isDigit(at(i + 2)) && !isDigit(at(i + 3))) {
                    out.add('.');
                } else {
                    word(":");
                }
            }
            case '?', '(', '/' -> word(String.valueOf(c));
            case ')' -> out.unit(speller.words(")"));
            case '.' -> {
                if (!groupsThousands(i)) {
                    word(isDigit(at(i + 1)) ? "point" : ".");
                }
            }
            default -> out.separateWords();
        }
        return i + 1;
    }

    private boolean groupsThousands(int i) {
        return isDigit(at(i - 1))
                && isDigit(at(i + 1))
                && isDigit(at(i + 2))
                && isDigit(at(i + 3))
                && !isDigit(at(i + 4))
                && speller.language().groupsThousandsWith(at(i));
    }

    private void doubleQuote(int i) {
        boolean afterFeet = (at(i - 2) == '\'' && isDigit(at(i - 3))) || (at(i - 3) == '\'' && isDigit(at(i - 4)));
        boolean inches = isDigit(at(i - 1)) && (afterFeet || !inDoubleQuotes || closesLater(i));
        inDoubleQuotes = inches ? inDoubleQuotes : opens(i);
        if (type.has('\'')) {
            out.add(inches ? "''" : "'");
        } else {
            word(inches ? "double-prime" : inDoubleQuotes ? "quote" : "unquote");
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
            word("quote");
        } else if (inSingleQuotes) {
            inSingleQuotes = false;
            word("unquote");
        } else if (isDigit(at(i - 1))) {
            word("prime");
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
            word("minus");
        } else if (single && isLetterOrDigit(at(i - 1)) && isLetter(at(end))) {
            out.add(' ');
        } else {
            word("-");
        }
        return end;
    }

    private void word(String key) {
        out.word(speller.words(key));
    }

    private char at(int index) {
        return SpelledLine.at(text, index);
    }
}
