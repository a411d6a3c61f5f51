package io.ryry.teletype;

import static java.lang.Character.isDigit;
import static java.lang.Character.isLetter;

import com.anyascii.AnyAscii;
import java.text.Normalizer;
import java.util.Locale;

/** Brings one line down to ASCII and whatever else the machine has, keeping what each character meant. */
final class Transliterator {
    private static final String BULLETS = "•‣⁃∙·・◦▪▫■□●○►▶▸➤◆◇❖";
    /** Up to this many Han characters are a name, written as one word; more are a sentence. */
    private static final int LONGEST_HAN_NAME = 3;

    private final Speller speller;
    private final CharacterTable type;
    private final String text;
    private final SpelledLine out = new SpelledLine();

    private Transliterator(Speller speller, String text) {
        this.speller = speller;
        this.type = speller.type();
        this.text = text;
    }

    static String apply(Speller speller, String line) {
        Transliterator transliterator = new Transliterator(speller, line);
        for (int i = 0; i < line.length(); ) {
            i = transliterator.spell(i);
        }
        return transliterator.out.toString();
    }

    /** Spells what begins at an index, and returns the index after it. */
    private int spell(int i) {
        int c = text.codePointAt(i);
        int next = i + Character.charCount(c);
        if (c < 0x80) {
            out.add((char) c);
        } else if (type.has(c) || type.has(Character.toUpperCase(c))) {
            out.add((char) (type.has(c) ? c : Character.toUpperCase(c)));
        } else if (RaisedDigits.startsAt(at(i))) {
            return RaisedDigits.spell(text, i, out, speller);
        } else if (c == '★' || c == '⭐') {
            next = SpelledLine.runEnd(text, i);
            out.unit("(" + (next - i == 1 ? speller.words("star") : (next - i) + " " + speller.words("stars")) + ")");
        } else if (isHan(at(i))) {
            return han(i);
        } else if (!spellAsOwnLetter(i) && !spellByNeighbours(c, i) && !spellByName(c)) {
            spellByKind(c);
        }
        return next;
    }

    private boolean spellAsOwnLetter(int i) {
        String letters = speller.language().letter(text, i);
        if (letters != null) {
            out.add(letters);
        }
        return letters != null;
    }

    private boolean spellByNeighbours(int c, int i) {
        char before = at(i - 1);
        char after = at(i + 1);
        if (c == '—' || c == '―' || c == '⸺') {
            out.apart("--");
        } else if (c == '–' && before != ' ' && (after == '−' || after == '-') && isDigit(at(i + 2))) {
            out.word(speller.words("range"));
        } else if (c == 'º' && isDigit(before) && "CFNSEW".indexOf(after) >= 0) {
            out.unit(speller.words("°"));
        } else if (c == 'º' && isDigit(before)) {
            // An ordinal or a mistyped degree. As a bare letter it would turn 90º into what reads as 900.
            out.add("(o)");
        } else if (c == '°' && (before == 'N' || before == 'n') && !isLetter(at(i - 2))) {
            out.add("o.");
            out.separateWords();
        } else if (c == '¥' && out.lastLetters().equals("CN")) {
            out.retract(2);
            out.word("CNY");
        } else if (c == '·' && Character.isLetterOrDigit(before) && Character.isLetterOrDigit(after)) {
            // A raised decimal point, or a joint as in kW·h.
            out.add(isDigit(before) && isDigit(after) ? speller.language().decimalMark() : '-');
        } else if (type.alphabet() == Alphabet.MTK2
                && "ЁЪЧёъч".indexOf(c) >= 0
                && (isLetter(before) || isLetter(after))) {
            // The three letters that MTK-2 lacks. Outside a word, 4 would be taken for a number.
            out.separateDigits();
            out.add("Е'4".charAt("ЁЪЧ".indexOf(Character.toUpperCase(c))));
            out.separateDigits();
        } else if (BULLETS.indexOf(c) >= 0) {
            out.apart(isDigit(after) || isDigit(at(i + 2)) ? "--" : "-");
            out.add(after == ' ' ? "" : " ");
        } else if (c == 'µ' || (isGreek(at(i)) && !nearGreekWord(i))) {
            greekSymbol(c, i);
        } else {
            return false;
        }
        return true;
    }

    private boolean spellByName(int c) {
        if (SignNames.MARKS.containsKey(c)) {
            out.add(SignNames.MARKS.get(c));
            out.separateDigits();
        } else if (SignNames.NOTES.containsKey(c)) {
            out.add("(" + speller.words(SignNames.NOTES.get(c)) + ")");
        } else if (SignNames.UNITS.containsKey(c)) {
            out.unit(speller.words(SignNames.UNITS.get(c)));
        } else if (SignNames.WORDS.containsKey(c)) {
            out.word(speller.words(SignNames.WORDS.get(c)));
        } else if (SignNames.CURRENCIES.containsKey(c)) {
            out.word(SignNames.CURRENCIES.get(c));
        } else if (SignNames.STOPS.containsKey(c)) {
            boolean inNumber = isDigit(out.last());
            out.add(SignNames.STOPS.get(c));
            if (!inNumber) {
                out.separateWords();
            }
        } else {
            return false;
        }
        return true;
    }

    private void spellByKind(int c) {
        int kind = Character.getType(c);
        String plain = AnyAscii.transliterate(c);
        String folded = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
        boolean emoji =
                (c >= 0x1F1E6 && c <= 0x1FAFF) || (plain.length() > 2 && plain.startsWith(":") && plain.endsWith(":"));
        if (kind == Character.DECIMAL_DIGIT_NUMBER) {
            out.add(Character.forDigit(Character.digit(c, 10), 10));
        } else if (folded.length() == 1 && folded.charAt(0) < 0x80 && kind != Character.OTHER_NUMBER) {
            out.add(folded);
        } else if (emoji) {
            out.separateWords();
        } else if (isLetter(c) || TextCleaner.isMark(kind)) {
            out.separateDigits();
            out.add(plain.replace('`', '\'').replace('?', '\''));
            out.separateDigits();
        } else if (kind == Character.OTHER_NUMBER || kind == Character.LETTER_NUMBER) {
            out.unit(plain.isEmpty() ? name(c) : plain);
        } else if (kind == Character.MATH_SYMBOL || kind == Character.CURRENCY_SYMBOL) {
            out.word(name(c));
        } else if (kind == Character.OTHER_SYMBOL && (plain.isEmpty() || plain.contains("?"))) {
            out.unit("(" + name(c) + ")");
        } else if (plain.isEmpty()) {
            out.separateWords();
        } else {
            out.separateDigits();
            out.add(plain);
            out.separateDigits();
        }
    }

    /** A Greek letter among Latin ones is a symbol. By its sound alone, 5 μg would become 5 MG. */
    private void greekSymbol(int c, int i) {
        boolean inAmount =
                isDigit(at(i - 1)) || isDigit(at(i - 2)) || ("kM".indexOf(at(i - 1)) >= 0 && isDigit(at(i - 3)));
        if ((c == 'µ' || c == 'μ') && at(i + 1) == 'g') {
            out.unit("mc");
            out.join();
        } else if (c == 'µ' || (c == 'μ' && isLetter(at(i + 1)))) {
            out.unit(speller.words("micro"));
        } else if (c == 'Ω' && inAmount) {
            out.unit(speller.words("ohm"));
        } else {
            String name = name(c).replace("LAMDA", "LAMBDA");
            int letter = name.indexOf("LETTER ");
            out.unit(letter < 0 ? name : name.substring(letter + "LETTER ".length()));
        }
    }

    private boolean nearGreekWord(int i) {
        for (int k = i - 3; k <= i + 2; k++) {
            if (isGreek(at(k)) && isGreek(at(k + 1))) {
                return true;
            }
        }
        return false;
    }

    private int han(int start) {
        int end = start;
        while (isHan(at(end))) {
            end++;
        }
        for (int i = start; i < end; i++) {
            if (i == start || end - start > LONGEST_HAN_NAME) {
                out.separateWords();
            }
            out.add(AnyAscii.transliterate(text.charAt(i)));
        }
        out.separateWords();
        return end;
    }

    private char at(int index) {
        return SpelledLine.at(text, index);
    }

    private static boolean isGreek(char c) {
        return isLetter(c) && Character.UnicodeScript.of(c) == Character.UnicodeScript.GREEK;
    }

    private static boolean isHan(char c) {
        return c >= 0x3400 && Character.isIdeographic(c);
    }

    /** The name in the language's table, or else in Unicode. */
    private String name(int c) {
        String sign = Character.toString(Character.toLowerCase(c));
        return speller.language().find(sign) != null
                ? speller.words(sign)
                : Character.getName(c).toUpperCase(Locale.ROOT).replace(" SIGN", "");
    }
}
