package io.ryry.teletype;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.text.DecimalFormatSymbols;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one language spells its letters, signs, dates and notices. What its table lacks is English, and so is all of a
 * language that has no table. No table is read until something needs it. Thread-safe.
 */
public final class Language {
    /** The language of a text that names none. */
    static final Language NONE = new Language(null, "");

    private static final String TAG = "[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8}){0,6}";

    private final @Nullable String tag;
    private final String code;

    private Language(@Nullable String tag, String code) {
        this.tag = tag;
        this.code = code;
    }

    /** The language of a BCP 47 tag; of null, or of anything that is no tag, none. */
    public static Language of(@Nullable String tag) {
        return NONE.unless(tag);
    }

    /** Reads the key {@code language}, which may be absent. */
    public static Language from(Options options) {
        String text = options.text("language").orElse(null);
        if (text == null) {
            return NONE;
        }
        Language language = of(text.strip().replace('_', '-'));
        // The code of a country, such as dk, would otherwise do nothing, and in silence.
        if (language.tag == null
                || (language.code.length() == 2
                        && !List.of(Locale.getISOLanguages()).contains(language.code))) {
            throw options.refuse("language", Printable.quote(text) + " is not a language tag such as de, da or en-GB");
        }
        return language;
    }

    /** This language, unless a tag names another. */
    public Language unless(@Nullable String other) {
        if (other == null || !other.matches(TAG)) {
            return this;
        }
        String first = other.split("-", 2)[0].toLowerCase(Locale.ROOT);
        // These tags say that the language is undetermined, or that there are several or none.
        return List.of("und", "mul", "mis", "zxx").contains(first) ? this : new Language(other, usualCode(first));
    }

    /** Feeds also use the three-letter codes of libraries, and Bokmål is the usual Norwegian. */
    private static String usualCode(String code) {
        return Map.of(
                        "deu", "de", "ger", "de", "dan", "da", "swe", "sv", "nor", "no", "nob", "no", "nb", "no", "nno",
                        "nn", "rus", "ru")
                .getOrDefault(code, code);
    }

    /** Null if no language was given. */
    public @Nullable String tag() {
        return tag;
    }

    /**
     * The wording under a key of the table, in the language's own letters.
     *
     * @throws IllegalArgumentException if not even the English table has the key
     */
    public String words(String key) {
        String words = find(key);
        if (words == null) {
            throw new IllegalArgumentException("no language table has the key " + key);
        }
        return words;
    }

    /** Whether letters such as ä are letters in their own right, which are not to be confused with a. */
    public boolean hasOwnLetters() {
        return tag != null && !table().letters().isEmpty();
    }

    /** Composed text with this language's own letters as a telex writes them: Ärger becomes Aerger. */
    public String spellLetters(String text) {
        StringBuilder spelled = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            String letters = letter(text, i);
            if (letters == null) {
                spelled.append(text.charAt(i));
            } else {
                spelled.append(letters);
            }
        }
        return spelled.toString();
    }

    /** The letters that stand for the one at an index, in the case of its word; null if the table has none. */
    @Nullable
    String letter(String text, int i) {
        char c = text.charAt(i);
        String small = tag == null || c < 0x80 ? null : table().letters().get(Character.toLowerCase(c));
        if (small == null) {
            return null;
        }
        boolean afterCapital = Character.isUpperCase(SpelledLine.at(text, i - 1));
        // ß is often left as it is among capitals, so it tells nothing about the case of its word.
        char next = SpelledLine.at(text, SpelledLine.at(text, i + 1) == 'ß' ? i + 2 : i + 1);
        if (c == 'ß') {
            boolean amongCapitals = Character.isUpperCase(next) || Character.isUpperCase(SpelledLine.at(text, i - 2));
            return afterCapital && amongCapitals ? small.toUpperCase(Locale.ROOT) : small;
        }
        if (!Character.isUpperCase(c)) {
            return small;
        }
        return Character.isLowerCase(next) && !afterCapital
                ? Character.toUpperCase(small.charAt(0)) + small.substring(1)
                : small.toUpperCase(Locale.ROOT);
    }

    @Nullable
    String find(String key) {
        return table().entries().get(key);
    }

    /** Rewrites the signs that mean something of their own in this language, where the machine lacks them. */
    String applyRules(String line, CharacterTable type) {
        String text = line;
        if (tag != null) {
            for (LanguageTable.Rule rule : table().rules()) {
                text = rule.apply(text, type);
            }
        }
        return text;
    }

    /** Whether a mark sets off thousands, as the comma does in the English 1,500 and the point in the German 1.500. */
    boolean groupsThousandsWith(char mark) {
        return mark == (tag == null ? ',' : numbers(tag).getGroupingSeparator());
    }

    char decimalMark() {
        return tag != null && numbers(tag).getDecimalSeparator() == ',' ? ',' : '.';
    }

    /** The region counts: Mexico writes 1,500.5 and Spain 1.500,5. */
    private DecimalFormatSymbols numbers(String given) {
        return DecimalFormatSymbols.getInstance(Locale.forLanguageTag(given.replaceFirst("^[^-]+", code)));
    }

    /** A date by the pattern under a key, in which MMM and zzz take their names from the table. */
    String date(String key, ZonedDateTime date) {
        String zone = date.getZone() instanceof ZoneOffset offset
                ? "UTC" + offset.getId().replace("Z", "")
                : DateTimeFormatter.ofPattern("zzz", Locale.US).format(date);
        String pattern = words(key)
                .replace("MMM", "'" + words("months").split(" ", -1)[date.getMonthValue() - 1] + "'")
                .replace("zzz", "'" + Objects.requireNonNullElse(find("zone " + zone), zone) + "'");
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(date);
    }

    private LanguageTable table() {
        return LanguageTable.of(tag == null ? LanguageTable.ENGLISH : code);
    }
}
