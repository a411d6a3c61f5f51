package io.ryry.teletype;

import io.ryry.input.TooLargeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets text as a page that one kind of receiver can print, losing none of its meaning. Thread-safe. */
public final class Typesetter {
    public static final int MAX_CHARACTERS = 2_000_000;

    private static final int SHORT_RULE = 3;

    private final PageSettings settings;
    private final AirTime airTime;
    private final CharacterTable type;
    private final Language language;

    public Typesetter(PageSettings settings, AirTime airTime) {
        this(settings, airTime, settings.language());
    }

    private Typesetter(PageSettings settings, AirTime airTime, Language language) {
        this.settings = settings;
        this.airTime = airTime;
        this.type = settings.type();
        this.language = language;
    }

    /** A typesetter for text in another language. Where the tag is null or names none, it keeps to this one's. */
    public Typesetter in(@Nullable String tag) {
        return new Typesetter(settings, airTime, language.unless(tag));
    }

    /** Bells, a rule, the headline, a dateline, a blank line and the body, as far as the style has them. */
    public Page typeset(Story story) {
        return in(story.language()).typeset(story, settings.style().of(story));
    }

    private Page typeset(Story story, PageStyle style) {
        String bells = type.has(Page.BELL) ? String.valueOf(Page.BELL).repeat(story.bells()) : "";
        List<String> heading = new ArrayList<>(heading(story.title()));
        String text = clean(story.body(), false);
        if (style == PageStyle.HEADLINES) {
            heading.addAll(heading.isEmpty() ? heading(new Sentences(language).lead(text)) : List.of());
            text = "";
        }
        heading.addAll(heading(Dateline.of(story, style, language)));
        List<String> body = set(text, story.preformatted(), new Speller(type, language, false, true));
        int first = 0;
        while (first < body.size() && body.get(first).isEmpty()) {
            first++;
        }
        String rule = rule(style == PageStyle.FULL ? settings.width() : SHORT_RULE);
        return page(story.id(), bells, concat(List.of(bells + rule), heading), body.subList(first, body.size()));
    }

    /**
     * Bare text, with no heading and so no style. Text that shows a layout keeps it even if it is not called preformatted, and Morse
     * prosigns may be written as {@code <AR>}.
     */
    public Page typeset(String text, boolean preformatted) {
        String clean = clean(text, false);
        boolean laidOut = preformatted || ColumnLayout.areIn(List.of(clean.split("\n", -1)), settings.width());
        return page("", "", List.of(), set(clean, laidOut, new Speller(type, language, true, true)));
    }

    /**
     * The operator's own text, line for line, with its bells, NNNN and ZCZC, and with no framing or air-time limit.
     * The page is for {@link Encoder#encodeOperatorText}.
     */
    public Page typesetOperatorText(String text) {
        return join(set(clean(text, type.has(Page.BELL)), true, new Speller(type, language, true, false)));
    }

    private List<String> set(String clean, boolean preformatted, Speller speller) {
        return preformatted && settings.alphabet() != Alphabet.MORSE
                ? new ColumnLayout(speller, settings.width()).set(clean)
                : new ProseLayout(speller, settings.width()).set(clean);
    }

    private Page page(String id, String bells, List<String> heading, List<String> body) {
        List<String> opening = settings.framing() ? List.of(opening(id)) : List.of();
        List<String> closing = settings.framing() ? List.of(SelectorDetector.OFF) : List.of();
        List<String> top = concat(opening, heading, heading.isEmpty() || body.isEmpty() ? List.of() : List.of(""));
        List<String> whole = concat(top, body, closing);
        Duration limit = settings.maxAirTime();
        if (limit == null) {
            return join(whole);
        }
        Encoder encoder = new Encoder(settings);
        AirTimeCut cut = new AirTimeCut(
                limit,
                new Sentences(language),
                line -> airTime.seconds(
                        encoder.encodeOperatorText(new Page(line + "\n")).get(0)));
        if (cut.fits(whole)) {
            return join(whole);
        }
        List<String> end = concat(heading("(" + language.words("cut") + ")"), closing);
        if (heading.isEmpty() || cut.fits(concat(top, end))) {
            return join(concat(top, cut.cut(top, body, end), end));
        }
        // Not even the heading fits, so the rule gives up its time to the headline.
        List<String> start = concat(opening, bells.isEmpty() ? List.of() : List.of(bells));
        List<String> text = concat(top.subList(opening.size() + 1, top.size()), body);
        List<String> withoutRule = concat(start, text, closing);
        return join(cut.fits(withoutRule) ? withoutRule : concat(start, cut.cut(start, text, end), end));
    }

    private String opening(String id) {
        String line = SelectorDetector.ON + " "
                + String.join("", heading(id).stream().limit(1).toList());
        return line.substring(0, Math.min(line.length(), settings.width())).stripTrailing();
    }

    private String rule(int length) {
        if (settings.alphabet() == Alphabet.MORSE) {
            // The break sign, BT: a line of hyphens would take a minute.
            return "=";
        }
        return (type.has('-') ? "-" : type.has('.') ? "." : "X").repeat(length);
    }

    private List<String> heading(String text) {
        return new ProseLayout(new Speller(type, language, false, true), settings.width()).setRunOn(clean(text, false));
    }

    private static String clean(String text, boolean keepBells) {
        if (text.length() > MAX_CHARACTERS) {
            throw new TooLargeException("the text", MAX_CHARACTERS, "characters");
        }
        return TextCleaner.clean(text, keepBells);
    }

    private static Page join(List<String> lines) {
        return new Page(lines.isEmpty() ? "" : String.join("\n", lines) + "\n");
    }

    @SafeVarargs
    private static List<String> concat(List<String>... parts) {
        List<String> lines = new ArrayList<>();
        for (List<String> part : parts) {
            lines.addAll(part);
        }
        return lines;
    }
}
