package io.ryry.teletype;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The characters that one machine has, and their codes: an alphabet with the user's overrides. */
final class CharacterTable {
    private static final int ABSENT = -1;
    /** Added to a five-bit code that is meant in the figures case. */
    private static final int FIGURES = 0x100;
    /** Added to one that is meant in the Cyrillic case. */
    private static final int CYRILLIC = 0x200;

    private static final char NOTHING = '\0';
    private static final String LETTERS = "\0E\nA SIU\rDRJNFCKTZLWHYPQOBG\0MXV\0";
    /** What the keys A to Z print in the third case of MTK-2. */
    private static final String CYRILLIC_LETTERS = "АБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗ";

    private static final String DIGIT_KEYS = "PQWERTYUIO";
    private static final String SIGN_KEYS = "ABCDFGHJKLMNSVXZ";
    /** ITU-R M.1677-1. */
    private static final String MORSE_SIGNS = " .,:?'-/()\"=+@";

    private final Alphabet alphabet;
    private final Map<String, String> overrides;
    private final char[] figures = new char[LETTERS.length()];
    private final int[] asciiCodes = new int[128];
    private final Map<Character, Integer> otherCodes = new HashMap<>();

    private CharacterTable(Alphabet alphabet, Map<String, String> overrides, boolean capitals) {
        this.alphabet = alphabet;
        this.overrides = Collections.unmodifiableMap(overrides);
        Arrays.fill(asciiCodes, ABSENT);
        if (alphabet.isBaudot()) {
            fillBaudot();
            return;
        }
        for (char c = ' '; c <= '~'; c++) {
            // A capitals-only ASCII machine has the 64 characters up to the underscore.
            boolean present = alphabet == Alphabet.ASCII
                    ? !capitals || c <= '_'
                    : (c <= 'Z' && Character.isLetterOrDigit(c)) || MORSE_SIGNS.indexOf(c) >= 0;
            asciiCodes[c] = present ? c : ABSENT;
        }
        asciiCodes[Page.BELL] = alphabet == Alphabet.ASCII ? Page.BELL : ABSENT;
    }

    static CharacterTable from(Options options, Alphabet alphabet, boolean capitals) {
        Map<String, String> overrides = new TreeMap<>();
        options.map("figures").forEach((name, value) -> {
            String key = name.strip().toUpperCase(Locale.ROOT);
            if (!alphabet.isBaudot()) {
                throw options.refuse("figures", Options.name(alphabet) + " has no figures case");
            }
            if (key.length() != 1 || !SIGN_KEYS.contains(key)) {
                throw options.refuse("figures", Printable.quote(name) + " is not one of the keys " + SIGN_KEYS);
            }
            String word = value.strip().toLowerCase(Locale.ROOT);
            boolean named = word.equals("bell") || word.equals("none");
            if (!named && !isSign(word)) {
                throw options.refuse(
                        "figures",
                        key + " is " + Printable.quote(value)
                                + "; give bell, none, or one character other than A to Z and 0 to 9");
            }
            overrides.put(key, named ? word : String.valueOf(Character.toUpperCase(word.charAt(0))));
        });
        return new CharacterTable(alphabet, overrides, capitals);
    }

    Alphabet alphabet() {
        return alphabet;
    }

    Map<String, String> overrides() {
        return overrides;
    }

    /** The five bits that send a character of a Baudot alphabet. */
    int bits(char c) {
        return code(c) & ~(FIGURES | CYRILLIC);
    }

    /** The shift in which they print it. */
    byte shift(char c) {
        int code = code(c);
        return code >= CYRILLIC ? Baudot.RUS : code >= FIGURES ? Baudot.FIGS : Baudot.LTRS;
    }

    /** The code, plus the mark of its case, or {@link #ABSENT}. */
    private int code(int c) {
        if (c < asciiCodes.length) {
            return asciiCodes[c];
        }
        return c > Character.MAX_VALUE ? ABSENT : otherCodes.getOrDefault((char) c, ABSENT);
    }

    boolean has(int c) {
        return code(c) != ABSENT;
    }

    /** What a five-bit code does after a shift; empty if nothing. */
    String printed(int code, byte shift) {
        char c = LETTERS.charAt(code);
        if (c > ' ' && shift != Baudot.LTRS) {
            c = shift == Baudot.FIGS ? figures[code] : CYRILLIC_LETTERS.charAt(c - 'A');
        }
        return c == NOTHING ? "" : String.valueOf(c);
    }

    /** The key that sends a character: its letter in the letters case, or the letter that shares its code. */
    char key(char c) {
        return alphabet.isBaudot() && has(c) ? LETTERS.charAt(bits(c)) : Character.toUpperCase(c);
    }

    private void fillBaudot() {
        for (int code = 0; code < LETTERS.length(); code++) {
            if (LETTERS.charAt(code) >= ' ') {
                asciiCodes[LETTERS.charAt(code)] = code;
            }
        }
        for (int i = 0; alphabet == Alphabet.MTK2 && i < CYRILLIC_LETTERS.length(); i++) {
            otherCodes.put(CYRILLIC_LETTERS.charAt(i), LETTERS.indexOf('A' + i) | CYRILLIC);
        }
        for (int digit = 0; digit < DIGIT_KEYS.length(); digit++) {
            place(DIGIT_KEYS.charAt(digit), (char) ('0' + digit));
        }
        overrides.forEach((key, value) -> place(
                key.charAt(0),
                switch (value) {
                    case "bell" -> Page.BELL;
                    case "none" -> NOTHING;
                    default -> value.charAt(0);
                }));
        String signs = signs(alphabet);
        for (int i = 0; i < SIGN_KEYS.length(); i++) {
            char key = SIGN_KEYS.charAt(i);
            if (overrides.containsKey(String.valueOf(key))) {
                continue;
            }
            if (signs.charAt(i) == '#') {
                // FIGS-H stops the motor of many such machines, so it is read but, unless overridden, never sent.
                figures[LETTERS.indexOf(key)] = '#';
            } else {
                place(key, signs.charAt(i));
            }
        }
    }

    /** Of two keys with one sign, the first placed sends it. */
    private void place(char key, char sign) {
        int code = LETTERS.indexOf(key);
        figures[code] = sign;
        if (sign == NOTHING || has(sign)) {
            return;
        }
        if (sign < asciiCodes.length) {
            asciiCodes[sign] = code | FIGURES;
        } else {
            otherCodes.put(sign, code | FIGURES);
        }
    }

    /** In the order of {@link #SIGN_KEYS}. The WRU of ITA2 is left out, so that no character can reach it. */
    private static String signs(Alphabet alphabet) {
        return switch (alphabet) {
            case ITA2 -> "-?:\0\0\0\0\7().,'=/+";
            case MTK2 -> "-?:\0ЭШЩЮ().,'=/+";
            case TDD -> "-?:$!+='().,-;/\"";
            case WEATHER -> "↑⊕○↗→↘↓↙←↖.⦷\7⦶/+";
            case FRACTIONS -> "-⅝⅛$¼&#'½¾.⅞\7⅜/\"";
            default -> "-?:$!&#'().,\7;/\"";
        };
    }

    private static boolean isSign(String text) {
        if (text.length() != 1 || !Printable.line(text).equals(text)) {
            return false;
        }
        char c = Character.toUpperCase(text.charAt(0));
        return !Character.isSurrogate(c) && !Character.isSpaceChar(c) && !(c < 128 && Character.isLetterOrDigit(c));
    }
}
