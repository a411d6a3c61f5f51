package io.ryry.input;

import io.ryry.input.Orthography.Script;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How unlike a language a text is, in points that are roughly bits of surprise. Bytes read in the wrong code page give
 * rare letters, signs inside words, capitals after small letters, and words that mix two scripts. ASCII costs nothing,
 * and neither does well-formed text in a Latin alphabet.
 */
final class Oddness {
    private static final int UNDEFINED = 30;
    private static final int RARE = 14;
    private static final int MISPLACED = 9;
    private static final int UNUSUAL = 5;
    private static final int SLIGHT = 2;
    private static final int SHORTEST_ROW = 6;
    private static final int LONGEST_ROW = 30;
    private static final double PER_RANK = 0.14;

    private static final String JOINING_SIGNS = "’‘´–—…·•°×\u00A0\u00AD\u200C\u200E\u200F،؛؟ـ";
    private static final String OPENING_SIGNS = "„‚¿¡£¥§№";
    private static final String CLOSING_SIGNS = "²³¹ºª®™†‡¢‰";
    private static final String OTHER_SIGNS = "“”«»‹›€©±÷µ¶¼½¾";
    private static final String QUOTES_AND_SPACE = "“”„«»‘’…–—\u00A0";
    /** Those that a hasty typist may leave between two words. */
    private static final String INSIDE_WORDS = "®™©²ºª¿¡«»‹›€";

    private static final String ARM_TO_RIGHT = "─┌└├┬┴┼╓╙╟╥╨╫";
    private static final String ARM_TO_LEFT = "─┐┘┤┬┴┼╖╜╢╥╨╫";
    private static final String DOUBLE_TO_RIGHT = "═╔╚╠╦╩╬╒╘╞╤╧╪";
    private static final String DOUBLE_TO_LEFT = "═╗╝╣╦╩╬╕╛╡╤╧╪";
    private static final String EAST_ASIAN_SIGNS = "，。、：；！？（）「」『』《》【】・～％－／\u3000ー々“”‘’…—·℃";
    private static final String ONLY_LAST = "ςםןךףץةى";
    private static final String NEVER_LAST = "σמנכצþ";
    private static final String NEVER_FIRST = "ьыъςםןךףץةىðğąęńňůßัิีึืุู็่้๊๋์ะาำ";

    private final String text;
    private final Orthography language;
    private final Foreign foreign;

    /** What a text may hold from other languages with the Latin alphabet. */
    enum Foreign {
        NOTHING,
        NAMES,
        WORDS
    }

    private Oddness(String text, Orthography language, Foreign foreign) {
        this.text = text;
        this.language = language;
        this.foreign = foreign;
    }

    static double of(String text, Orthography language, Foreign foreign) {
        Oddness oddness = new Oddness(text, language, foreign);
        double points = 0;
        for (int i = 0; i < text.length(); i++) {
            points += text.charAt(i) < 0x80 ? 0 : oddness.character(i);
        }
        return points;
    }

    private double character(int i) {
        char c = at(i);
        if (c == '\uFFFD' || Character.isISOControl(c)) {
            return UNDEFINED;
        }
        if (language.script() == Script.EAST_ASIAN) {
            return eastAsian(i);
        }
        if (!isLetter(c)) {
            return sign(i);
        }
        if (language.script() == Script.LATIN && isInLetterRow(i)) {
            return 0;
        }
        boolean thrice = c == at(i - 1) && c == at(i - 2);
        return (language.script() == Script.LATIN ? latin(i) : alphabet(i)) + position(i) + (thrice ? SLIGHT : 0);
    }

    private double latin(int i) {
        int run = !isHighLetter(at(i - 1)) ? 1 : !isHighLetter(at(i - 2)) ? 2 : 3;
        if (at(i) == 'Œ' && "uUiIdDnN ".indexOf(at(i + 1)) < 0) {
            // In Shift JIS, this byte starts many common characters.
            return RARE;
        }
        if (rank(at(i)) >= 0) {
            boolean oddLigature = at(i) == 'œ' && "ui".indexOf(at(i + 1)) < 0;
            return (run == 3 ? SLIGHT : 0) + (oddLigature ? UNUSUAL : 0);
        }
        if (Character.UnicodeScript.of(at(i)) != Character.UnicodeScript.LATIN) {
            return RARE;
        }
        if (foreign == Foreign.NOTHING || run == 3 || isAmongFourHighLetters(i)) {
            return MISPLACED;
        }
        return (run == 2 ? SLIGHT : 0) + (foreign == Foreign.WORDS || isInName(i) ? 0 : UNUSUAL);
    }

    private double alphabet(int i) {
        int rank = rank(at(i));
        double letter = rank >= 0 ? rank * PER_RANK : Character.isLetter(at(i)) ? RARE : UNUSUAL;
        boolean alone = !isLetter(at(i - 1)) && !isLetter(at(i + 1));
        return letter + asciiNeighbours(i) * MISPLACED + (alone ? SLIGHT : 0);
    }

    private double eastAsian(int i) {
        char c = at(i);
        if (EAST_ASIAN_SIGNS.indexOf(c) >= 0 || (c >= '０' && c <= 'ｚ')) {
            return 1;
        }
        if (isLetter(c) && c < 0x500) {
            // These code pages have Cyrillic, Greek and a few accented Latin letters too.
            boolean inWord = Stream.of(at(i - 1), at(i + 1))
                    .anyMatch(next -> Character.UnicodeScript.of(next) == Character.UnicodeScript.of(c));
            return inWord ? 1 + position(i) : RARE;
        }
        int letter =
                language.letters().indexOf(c) >= 0 ? 0 : language.everyday().get(c) ? UNUSUAL : RARE;
        boolean alone = at(i - 1) < 0x80 && at(i + 1) < 0x80;
        return letter + (alone ? SLIGHT + asciiNeighbours(i) * UNUSUAL : 0);
    }

    private int position(int i) {
        char c = at(i);
        char small = Character.toLowerCase(c);
        boolean first = !isLetter(at(i - 1));
        boolean last = !isLetter(at(i + 1));
        boolean wrongCase = Character.isUpperCase(c)
                ? Character.isLowerCase(at(i - 1)) || (Character.isUpperCase(at(i - 1)) && isSmall(at(i + 1)))
                : isSmall(c) && Character.isUpperCase(at(i - 1)) && Character.isUpperCase(at(i - 2));
        boolean wrongPlace = (first && !last && NEVER_FIRST.indexOf(small) >= 0)
                || (!last && ONLY_LAST.indexOf(c) >= 0)
                || (last && !first && NEVER_LAST.indexOf(c) >= 0);
        return (wrongCase ? MISPLACED : 0) + (wrongPlace ? MISPLACED : 0);
    }

    private int sign(int i) {
        char c = at(i);
        boolean afterLetter = isLetter(at(i - 1));
        boolean beforeLetter = isLetter(at(i + 1));
        if (isInRule(i)) {
            return 0;
        }
        if (c >= '─' && c <= '▟') {
            return afterLetter || beforeLetter ? RARE : joins(at(i - 1), c) && joins(c, at(i + 1)) ? 0 : MISPLACED;
        }
        int crowded = crowded(i);
        if (JOINING_SIGNS.indexOf(c) >= 0) {
            return crowded;
        }
        if (afterLetter && beforeLetter) {
            boolean paired = ("“”„".indexOf(c) >= 0 && text.contains("“"))
                    || ("«»".indexOf(c) >= 0 && text.contains("«") && text.contains("»"));
            if (paired || isCubicMetre(i) || !isSmall(at(i + 1))) {
                return paired || INSIDE_WORDS.indexOf(c) >= 0 ? SLIGHT : MISPLACED;
            }
            return INSIDE_WORDS.indexOf(c) >= 0 ? MISPLACED : RARE;
        }
        if (OPENING_SIGNS.indexOf(c) >= 0) {
            crowded += at(i - 1) >= 0x80 && at(i + 1) >= 0x80 && !beforeLetter ? UNUSUAL : 0;
            return afterLetter && !Character.isDigit(at(i + 1)) ? (c == '‚' ? RARE : MISPLACED) : crowded;
        }
        if (CLOSING_SIGNS.indexOf(c) >= 0) {
            boolean startsWord = isSmall(at(i + 1)) && !Character.isDigit(at(i - 1));
            return !startsWord ? crowded : "³¹º".indexOf(c) >= 0 ? RARE : MISPLACED;
        }
        if (OTHER_SIGNS.indexOf(c) >= 0) {
            return crowded;
        }
        return afterLetter || beforeLetter ? RARE : UNUSUAL + crowded;
    }

    /** Quotation marks touch anything, but other signs seldom stand in a row of characters beyond ASCII. */
    private int crowded(int i) {
        int row = 0;
        for (int step : new int[] {-1, 1}) {
            for (int far = 1; far <= 2 && at(i + step * far) >= 0x80; far++) {
                row += QUOTES_AND_SPACE.indexOf(at(i + step * far)) < 0 ? 1 : 0;
            }
        }
        return language.script() == Script.LATIN && QUOTES_AND_SPACE.indexOf(at(i)) < 0 ? row * row : 0;
    }

    /** In a drawing, a line that leaves one cell goes on in the next, and shading lies beside shading. */
    private static boolean joins(char left, char right) {
        return left == right
                || left < 0x80
                || right < 0x80
                || (ARM_TO_RIGHT.indexOf(left) >= 0 && ARM_TO_LEFT.indexOf(right) >= 0)
                || (DOUBLE_TO_RIGHT.indexOf(left) >= 0 && DOUBLE_TO_LEFT.indexOf(right) >= 0)
                || ((left >= '▀' || left == '│' || left == '║') && (right >= '▀' || right == '│' || right == '║'));
    }

    private boolean isAmongFourHighLetters(int i) {
        return IntStream.rangeClosed(i - 3, i)
                .anyMatch(first -> IntStream.range(first, first + 4).allMatch(k -> isHighLetter(at(k))));
    }

    private boolean isInRule(int i) {
        return IntStream.rangeClosed(i - 1, i + 1).anyMatch(mid -> at(mid) == at(mid - 1) && at(mid) == at(mid + 1));
    }

    private boolean isCubicMetre(int i) {
        return at(i) == '³' && at(i - 1) == 'm' && !isLetter(at(i - 3));
    }

    /** People try a keyboard with a row of its special letters, each once, as in äöüÄÖÜß. */
    private boolean isInLetterRow(int i) {
        int start = i;
        int end = i;
        while (start > i - LONGEST_ROW && rank(at(start - 1)) >= 0) {
            start--;
        }
        while (end < i + LONGEST_ROW && rank(at(end)) >= 0) {
            end++;
        }
        return end - start >= SHORTEST_ROW
                && !isLetter(at(start - 1))
                && !isLetter(at(end))
                && text.substring(start, end).chars().distinct().count() == end - start;
    }

    private boolean isInName(int i) {
        int start = i;
        while (isLetter(at(start - 1))) {
            start--;
        }
        return Character.isUpperCase(at(start)) && isLetter(at(start + 1)) && !Character.isUpperCase(at(start + 1));
    }

    private int rank(char c) {
        return language.letters().indexOf(c == 'İ' ? c : Character.toLowerCase(c));
    }

    private int asciiNeighbours(int i) {
        return (at(i - 1) < 0x80 && isLetter(at(i - 1)) ? 1 : 0) + (at(i + 1) < 0x80 && isLetter(at(i + 1)) ? 1 : 0);
    }

    /** The letter of an escape such as JSON's {@code \n} is no part of the next word. */
    private char at(int i) {
        if (i < 0 || i >= text.length()) {
            return ' ';
        }
        return i > 0 && text.charAt(i - 1) == '\\' && text.charAt(i) < 0x80 ? ' ' : text.charAt(i);
    }

    /** German keeps ß among capitals. */
    private static boolean isSmall(char c) {
        return isLetter(c) && Character.isLowerCase(c) && c != 'ß';
    }

    private static boolean isHighLetter(char c) {
        return c >= 0x80 && isLetter(c);
    }

    private static boolean isLetter(char c) {
        return (Character.isLetter(c) && "ºªµƒˆˇـ".indexOf(c) < 0)
                || Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
