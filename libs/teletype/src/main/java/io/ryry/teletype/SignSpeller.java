package io.ryry.teletype;

import static java.lang.Character.isDigit;
import static java.lang.Character.isLetter;
import static java.lang.Character.isLetterOrDigit;

import java.util.Locale;
import java.util.Map;

/**
 * Spells out the ASCII signs that a machine lacks. One sign may give way to a plainer one that is missing too, as in
 * [ to ( to PAREN, so a line is gone over until nothing changes. Every such chain ends in letters.
 */
final class SignSpeller {
    private static final String RULE_SIGNS = "=*_~#^<>|+\\";
    private static final Map<String, String> DOLLARS = Map.of(
            "US", "USD", "A", "AUD", "AU", "AUD", "C", "CAD", "CA", "CAD", "HK", "HKD", "NZ", "NZD", "S", "SGD", "NT",
            "TWD", "R", "BRL");
    private static final Map<String, String> PAIRS =
            Map.of("<=", "≤", ">=", "≥", "!=", "≠", "->", "→", "=>", "→", "+/-", "±");
    /** How far ahead the partner of a bracket or star is sought. */
    private static final int REACH = 100;

    private final Speller speller;
    private final CharacterTable type;
    private final String text;
    private final SpelledLine out = new SpelledLine();
    private final PunctuationSpeller punctuation;
    private int closingAngle = -1;
    private int closingStar = -1;

    private SignSpeller(Speller speller, String text) {
        this.speller = speller;
        this.type = speller.type();
        this.text = text;
        this.punctuation = new PunctuationSpeller(speller, text, out);
    }

    static String apply(Speller speller, String line, boolean prosigns) {
        String text = line;
        while (true) {
            SignSpeller pass = new SignSpeller(speller, text);
            boolean changed = pass.spellAll(prosigns);
            text = pass.out.toString();
            if (!changed) {
                return text;
            }
        }
    }

    private boolean spellAll(boolean prosigns) {
        boolean changed = false;
        for (int i = 0; i < text.length(); ) {
            char c = text.charAt(i);
            int end = prosigns && c == '<' ? Prosigns.end(text, i) : i;
            if (end > i) {
                out.add(text.substring(i, end).toUpperCase(Locale.ROOT));
            } else if ((end = spellPair(i)) > i) {
                changed = true;
            } else if (type.has(c) || (c >= 'a' && c <= 'z')) {
                out.add(type.has(c) ? c : Character.toUpperCase(c));
                end = i + 1;
            } else {
                end = spell(c, i);
                changed = true;
            }
            i = end;
        }
        return changed;
    }

    private int spellPair(int i) {
        if ("<>!-=+".indexOf(at(i)) < 0 || at(i - 1) == at(i)) {
            return i;
        }
        for (Map.Entry<String, String> pair : PAIRS.entrySet()) {
            if (text.startsWith(pair.getKey(), i) && !pair.getKey().chars().allMatch(type::has)) {
                word(pair.getValue());
                return i + pair.getKey().length();
            }
        }
        return i;
    }

    /** Spells the sign at an index, and returns the index after all that this stood for. */
    private int spell(char c, int i) {
        if (RULE_SIGNS.indexOf(c) >= 0 && at(i + 1) == c && (at(i + 2) == c || c == '_')) {
            int end = SpelledLine.runEnd(text, i);
            out.add("-".repeat(end - i));
            return end;
        }
        boolean afterWord = isLetterOrDigit(at(i - 1)) || at(i - 1) == ')';
        switch (c) {
            case '%' -> out.unit(speller.words("%"));
            case '&', '@', '=', '+', '_', '\\' -> word(String.valueOf(c));
            case '$' -> dollar(i);
            case '#' -> hash(i);
            case '<', '>' -> angle(c, i);
            case '*' -> {
                return star(i);
            }
            case '^' -> word(afterWord && at(i + 1) != ' ' ? "power" : "^");
            case '~' -> word(!amountFollows(i) ? "~" : isDigit(at(i - 1)) ? "range" : "≈");
            case '|' -> out.apart(isDigit(neighbour(i, -1)) && isDigit(neighbour(i, 1)) ? "--" : "/");
            case '[', '{' -> out.add('(');
            case ']', '}' -> out.add(')');
            case '`' -> out.add('\'');
            default -> {
                return punctuation.spell(c, i);
            }
        }
        return i + 1;
    }

    private void dollar(int i) {
        String country = isLetter(at(i - 1)) ? out.lastLetters() : "";
        boolean amount = amountFollows(i) || isDigit(neighbour(i, -1));
        if (amount && DOLLARS.containsKey(country)) {
            out.retract(country.length());
            out.word(DOLLARS.get(country));
        } else {
            out.word(amount && country.isEmpty() ? "USD" : speller.words("$"));
        }
    }

    private void hash(int i) {
        if (at(i - 1) == ' ' || "(\"'".indexOf(at(i - 1)) >= 0) {
            word(isDigit(neighbour(i, 1)) ? "№" : isLetter(at(i + 1)) ? "hashtag" : "hash");
        } else {
            out.unit(speller.words(out.lastLetters().length() == 1 && !isLetterOrDigit(at(i + 1)) ? "sharp" : "hash"));
        }
    }

    private void angle(char c, int i) {
        if (i == closingAngle) {
            out.add(')');
        } else if (c == '<' && closingAngle < i && (isLetter(at(i + 1)) || at(i + 1) == '/') && partner(i, '>') > i) {
            closingAngle = partner(i, '>');
            out.add('(');
        } else {
            word(String.valueOf(c));
        }
    }

    private int star(int i) {
        int end = SpelledLine.runEnd(text, i);
        boolean free = at(i - 1) == ' ' && at(end) == ' ';
        if (i == closingStar) {
            out.add('\'');
        } else if (i == 0 && free && end < text.length()) {
            // A bullet. One hyphen before a number would read as its sign.
            out.add(isDigit(neighbour(end - 1, 1)) ? "--" : "-");
        } else if (!isLetterOrDigit(at(i - 1)) && isLetter(at(end)) && partner(end, '*') > i) {
            closingStar = partner(end, '*');
            out.add('\'');
        } else if (isLetterOrDigit(neighbour(i, -1)) && amountFollows(end - 1) && (free || at(end) != ' ')) {
            word(end - i == 1 ? "⋅" : "power");
        } else {
            out.add(("(" + speller.words("star") + ")").repeat(end - i));
        }
        return end;
    }

    /** The index of the next such sign if it closes a phrase, as in {@code <name>} or {@code *word*}; else -1. */
    private int partner(int from, char sign) {
        for (int i = from + 1; i < Math.min(text.length(), from + REACH); i++) {
            if (at(i) == sign) {
                return at(i - 1) != ' ' && !isDigit(at(i + 1)) ? i : -1;
            }
        }
        return -1;
    }

    private void word(String key) {
        out.word(speller.words(key));
    }

    private boolean amountFollows(int i) {
        int next = at(i + 1) == ' ' ? i + 2 : i + 1;
        return isDigit(at(next)) || (".-$".indexOf(at(next)) >= 0 && isDigit(at(next + 1)));
    }

    /** The character on one side, past at most one space. */
    private char neighbour(int i, int side) {
        return at(i + side) == ' ' ? at(i + 2 * side) : at(i + side);
    }

    private char at(int index) {
        return SpelledLine.at(text, index);
    }
}
