package io.ryry.teletype;

import java.util.Locale;
import java.util.Set;

/** Superscripts and subscripts, whose meaning lies in what stands before them. */
final class RaisedDigits {
    private static final String PLAIN = "0123456789+-()n";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙ";
    private static final Set<String> LENGTHS = Set.of("mm", "cm", "m", "km", "in", "ft", "yd", "mi");
    private static final int SHORTEST_WORD = 4;

    private RaisedDigits() {}

    static boolean startsAt(char c) {
        return RAISED.indexOf(c) >= 0 || LOWERED.indexOf(c) >= 0;
    }

    /** Spells the run that begins at {@code start}, and returns the index after it. */
    static int spell(String text, int start, SpelledLine out, Speller speller) {
        boolean raised = RAISED.indexOf(text.charAt(start)) >= 0;
        String digits = run(text, start, raised ? RAISED : LOWERED);
        int end = start + digits.length();
        String denominator = raised && "⁄/".indexOf(SpelledLine.at(text, end)) >= 0 ? run(text, end + 1, LOWERED) : "";
        if (!denominator.isEmpty()) {
            out.unit(digits + "/" + denominator);
            return end + 1 + denominator.length();
        }
        if (raised) {
            superscript(digits, out, speller);
        } else if (Character.isDigit(out.last())) {
            out.unit(speller.words("subscript") + " " + digits);
        } else {
            out.add(digits);
        }
        out.separateDigits();
        return end;
    }

    private static void superscript(String digits, SpelledLine out, Speller speller) {
        String letters = out.lastLetters();
        char base = out.last();
        boolean charge = digits.endsWith("+") || digits.endsWith("-");
        if (LENGTHS.contains(letters.toLowerCase(Locale.ROOT)) && (digits.equals("2") || digits.equals("3"))) {
            out.retract(letters.length());
            out.unit(speller.words(digits.equals("2") ? "square" : "cubic").replace("{}", letters));
        } else if (charge || letters.length() >= SHORTEST_WORD || ".,;:?!\"'".indexOf(base) >= 0) {
            // The charge of an ion, or a footnote.
            out.add(digits.startsWith("(") ? digits : "(" + digits + ")");
        } else if (Character.isLetterOrDigit(base) || base == ')') {
            out.add("^" + digits);
            out.separateWords();
        } else {
            out.add(digits);
        }
    }

    private static String run(String text, int start, String forms) {
        StringBuilder plain = new StringBuilder();
        for (int i = start; forms.indexOf(SpelledLine.at(text, i)) >= 0; i++) {
            plain.append(PLAIN.charAt(forms.indexOf(text.charAt(i))));
        }
        return plain.toString();
    }
}
