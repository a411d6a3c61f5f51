package io.ryry.news;

import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The language that a document declares, as a BCP 47 tag. The empty string stands for none. */
final class LanguageTags {
    private static final Pattern SHAPE = Pattern.compile("[a-z]{2,3}(?:-[a-z0-9]{1,8}){0,5}");
    private static final Set<String> NO_LANGUAGE = Set.of("und", "mul", "mis", "zxx");
    /** BCP 47 allows only the shortest code of a language. */
    private static final Map<String, String> SHORTEST = new HashMap<>(Map.of("ger", "de", "fre", "fr", "dut", "nl"));

    static {
        for (String code : Locale.getISOLanguages()) {
            SHORTEST.put(code, code);
            SHORTEST.put(Locale.forLanguageTag(code).getISO3Language(), code);
        }
    }

    private LanguageTags() {}

    /** The first of the texts that is a tag. */
    static String first(String... declared) {
        for (String text : declared) {
            String tag = read(text.strip().replace('_', '-').toLowerCase(Locale.ROOT));
            if (!tag.isEmpty()) {
                return tag;
            }
        }
        return "";
    }

    private static String read(String text) {
        if (!SHAPE.matcher(text).matches()) {
            return "";
        }
        String code = text.split("-", 2)[0];
        if (NO_LANGUAGE.contains(code) || (code.length() == 2 && !SHORTEST.containsKey(code))) {
            return "";
        }
        try {
            String tag = SHORTEST.getOrDefault(code, code) + text.substring(code.length());
            return new Locale.Builder()
                    .setLanguageTag(tag)
                    .build()
                    .stripExtensions()
                    .toLanguageTag();
        } catch (IllformedLocaleException malformed) {
            return "";
        }
    }
}
