package io.ryry.order;

import io.ryry.input.Printable;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Decoder;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Language;
import io.ryry.teletype.Page;
import io.ryry.teletype.Typesetter;
import io.ryry.wire.Heading;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The short lines that tell a reader what has happened to a story, as line codes in its language. On a framed channel a story that stops
 * is closed with NNNN, and opened again with ZCZC, or a machine that obeys those would miss the rest.
 */
public record StoryMarks(LineFormat format, Heading article) {
    private static final Pattern NOT_THE_HEADLINE = Pattern.compile("ZCZC.*|[^\\p{L}\\p{N}]*|\\a*X+");

    /** Ends a story that will go on later. */
    public List<byte[]> interrupted() {
        return join(notice("more-later"), framing("NNNN"));
    }

    /** Comes before the rest of an interrupted story. */
    public List<byte[]> continued() {
        return join(framing("ZCZC"), named("continued"));
    }

    /** Ends a story that has been withdrawn or replaced while it was going out. */
    public List<byte[]> ended(StoryVersions.Fact ending) {
        return join(notice(ending == StoryVersions.Fact.WITHDRAWN ? "withdrawn" : "replaced"), framing("NNNN"));
    }

    /** Takes the place of the rest of an interrupted story that has been withdrawn since. */
    public List<byte[]> withdrawnMeanwhile() {
        return join(framing("ZCZC"), join(named("withdrawn"), framing("NNNN")));
    }

    /** Comes before the {@link #headline} of a story whose old text has gone out. */
    public List<byte[]> update() {
        return notice("update");
    }

    /** Comes before the {@link #headline} of an urgent story that is no longer new, and so goes out without bells. */
    public List<byte[]> repeat() {
        return notice("repeat");
    }

    /** The index of a page's first line of words, after its ZCZC, bells and rule. */
    public int headline(List<byte[]> lines) {
        for (int i = 0; i < lines.size(); i++) {
            String text = String.join("", new Decoder(format.page(), false).decodeEach(lines.get(i)))
                    .replaceAll("[\\r\\n]", "");
            if (!NOT_THE_HEADLINE.matcher(text).matches()) {
                return i;
            }
        }
        return 0;
    }

    /** One line, with as many words of the headline as fit. */
    private List<byte[]> named(String key) {
        List<String> words = List.of(
                Printable.line(Printable.shorten(article.title(), format.page().width()))
                        .strip()
                        .split(" +", -1));
        for (int count = words.size(); count > 0 && !article.title().isBlank(); count--) {
            List<byte[]> lines = line("(" + language().words(key) + ": " + String.join(" ", words.subList(0, count))
                    + (count < words.size() ? "...)" : ")"));
            if (lines.size() == 1) {
                return lines;
            }
        }
        return notice(key);
    }

    private List<byte[]> notice(String key) {
        return line("(" + language().words(key) + ")");
    }

    private Language language() {
        return format.page().language().unless(article.language());
    }

    /** Set as news is, so that a headline cannot ring bells or switch a machine. */
    private List<byte[]> line(String text) {
        LineFormat bare = format.with(Map.of("framing", false, "max-air-time", "off"));
        return bare.encode(new Typesetter(bare.page(), bare.signal())
                .in(article.language())
                .typeset(text, false));
    }

    private List<byte[]> framing(String word) {
        return format.page().framing()
                ? new Encoder(format.page()).encodeOperatorText(new Page(word + "\n"))
                : List.of();
    }

    private static List<byte[]> join(List<byte[]> first, List<byte[]> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
