package io.ryry.transmitter.menu;

import io.ryry.teletype.Baudot;
import io.ryry.teletype.Decoder;
import io.ryry.teletype.PageSettings;
import java.util.Locale;

/**
 * Gathers the keys of one command. It goes by the key rather than by what that printed, so the shift matters only where
 * a key has two meanings: W is also 2, and O is also 9.
 */
final class MenuKeys {
    private static final String DIGIT_KEYS = "PQWERTYUIO";
    private static final int MOST_KEYS = 40;

    /** {@code STORY} is a number, whether or not the list has it. */
    enum Kind {
        NOTHING,
        HEADLINES,
        MORE,
        STORY,
        WEATHER,
        HELP,
        OFF,
        UNKNOWN
    }

    record Command(Kind kind, int number) {}

    private final boolean baudot;
    private final Decoder letters;
    private final StringBuilder keys = new StringBuilder();
    private int pressed;
    private boolean figures;
    private boolean shiftTyped;
    private boolean anyFigure;

    MenuKeys(PageSettings page) {
        baudot = page.alphabet().isBaudot();
        letters = new Decoder(page);
    }

    /** A shift that we send moves the machine's too, unless the typist has just given one. */
    void sent(byte[] codes) {
        for (byte code : codes) {
            if (baudot && !shiftTyped && (code == Baudot.FIGS || code == Baudot.LTRS)) {
                figures = code == Baudot.FIGS;
            }
        }
    }

    /** The key's letter, a line end or a space; or nothing for a shift and the like. */
    String press(int code) {
        if (baudot && (code == Baudot.FIGS || code == Baudot.LTRS)) {
            figures = code == Baudot.FIGS;
            shiftTyped = true;
            return "";
        }
        if (!baudot && (code == '\b' || code == 0x7F)) {
            keys.setLength(Math.max(0, keys.length() - 1));
        }
        String key = code == 0 ? "" : letters.decode(code).toUpperCase(Locale.ROOT);
        pressed += key.isEmpty() || key.charAt(0) < ' ' || isFull() ? 0 : 1;
        if (!key.isEmpty() && key.charAt(0) > ' ' && !isFull()) {
            keys.append(key);
            anyFigure |= figures && DIGIT_KEYS.contains(key);
        }
        return key;
    }

    boolean inFigures() {
        return figures;
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    boolean isFull() {
        return pressed >= MOST_KEYS;
    }

    void clear() {
        keys.setLength(0);
        pressed = 0;
        anyFigure = false;
        shiftTyped = false;
    }

    /** Ends the command. */
    Command take() {
        String typed = keys.toString();
        Kind word = word(typed);
        // Noise on a line brings stray keys. Those that are part of no command are passed over.
        String meant = word != Kind.UNKNOWN ? typed : typed.replaceAll("[^NB?\\d" + DIGIT_KEYS + "]", "");
        Kind kind = typed.isEmpty() ? Kind.NOTHING : word(meant);
        boolean number =
                meant.matches(baudot ? "[" + DIGIT_KEYS + "]{1,3}" : "\\d{1,3}") && (anyFigure || kind == Kind.UNKNOWN);
        clear();
        if (!number) {
            return new Command(kind, 0);
        }
        return new Command(
                Kind.STORY,
                meant.chars()
                        .map(key -> baudot ? DIGIT_KEYS.indexOf(key) : key - '0')
                        .reduce(0, (sum, digit) -> 10 * sum + digit));
    }

    private static Kind word(String keys) {
        // A key that bounces is the same command.
        return switch (keys.replaceAll("(.)\\1+", "$1")) {
            case "N", "NEWS" -> Kind.HEADLINES;
            case "M", "MORE" -> Kind.MORE;
            case "W", "WX", "WEATHER", "WETER" -> Kind.WEATHER;
            case "?", "B", "H", "HELP" -> Kind.HELP;
            case "O", "OF" -> Kind.OFF;
            default -> Kind.UNKNOWN;
        };
    }
}
