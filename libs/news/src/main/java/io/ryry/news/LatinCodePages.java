package io.ryry.news;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** No detector tells the Latin code pages apart reliably, but a feed's language tag and that language's letters do. */
final class LatinCodePages {
    private static final Pattern TAG = Pattern.compile(
            "(?i)(?:<(?:dc:)?language>\\s*+(?:<!\\[CDATA\\[)?|xml:lang=[\"']|\"language\"\\s*+:\\s*+\")([a-z]{2})(?![a-z])");
    private static final int TAG_BYTES = 16 * 1024;
    private static final int SAMPLE_BYTES = 256 * 1024;
    private static final List<String> CENTRAL = List.of("windows-1250", "ISO-8859-2");
    private static final List<String> BALTIC = List.of("windows-1257");

    private record Spelling(String letters, List<String> encodings) {}

    private LatinCodePages() {}

    /** The encoding that yields the most letters of the feed's language, if it yields more than {@code usual}. */
    static Optional<Charset> encoding(byte[] bytes, Charset usual) {
        Matcher tag = TAG.matcher(new String(bytes, 0, Math.min(bytes.length, TAG_BYTES), ISO_8859_1));
        Spelling spelling = spelling(tag.find() ? tag.group(1).toLowerCase(Locale.ROOT) : "");
        Optional<Charset> best = Optional.empty();
        for (String name : spelling.encodings()) {
            Charset charset = Charset.forName(name);
            if (letters(bytes, charset, spelling) > letters(bytes, best.orElse(usual), spelling)) {
                best = Optional.of(charset);
            }
        }
        return best;
    }

    private static Spelling spelling(String language) {
        return switch (language) {
            case "cs" -> new Spelling("áčďéěíňóřšťúůýž", CENTRAL);
            case "sk" -> new Spelling("áäčďéíĺľňóôŕšťúýž", CENTRAL);
            case "pl" -> new Spelling("ąćęłńóśźż", CENTRAL);
            case "hu" -> new Spelling("áéíóöőúüű", CENTRAL);
            case "bs", "hr", "sl", "sr" -> new Spelling("čćđšž", CENTRAL);
            case "ro" -> new Spelling("ăâîşţ", CENTRAL);
            case "tr" -> new Spelling("çğıöşü", List.of("windows-1254"));
            case "lt" -> new Spelling("ąčęėįšųūž", BALTIC);
            case "lv" -> new Spelling("āčēģīķļņšūž", BALTIC);
            case "et" -> new Spelling("äõöüšž", BALTIC);
            default -> new Spelling("", List.of());
        };
    }

    private static long letters(byte[] bytes, Charset charset, Spelling spelling) {
        return new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset)
                .chars()
                .filter(c -> c > 0x7F && spelling.letters().indexOf(Character.toLowerCase(c)) >= 0)
                .count();
    }
}
