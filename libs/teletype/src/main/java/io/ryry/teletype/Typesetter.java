package io.ryry.teletype;

import io.ryry.input.TooLargeException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets text as a page that one kind of receiver can print, losing none of its meaning. Thread-safe. */
public final class Typesetter {
    public static final int MAX_CHARACTERS = 2_000_000;

    private static final String CUT_NOTICE = "(CUT FOR AIR TIME)";

    private final PageSettings settings;
    private final AirTime airTime;
    private final CharacterTable type;
    private final ProseLayout headings;

    public Typesetter(PageSettings settings, AirTime airTime) {
        this.settings = settings;
        this.airTime = airTime;
        this.type = settings.type();
        this.headings = new ProseLayout(new Speller(type, false, true), settings.width());
    }

    /** Bells, a rule, the headline, "byline, date, source", a blank line and the body. */
    public Page typeset(Story story) {
        String bells = type.has(Page.BELL) ? String.valueOf(Page.BELL).repeat(story.bells()) : "";
        List<String> heading = new ArrayList<>(heading(story.title()));
        heading.addAll(heading(credit(story)));
        List<String> body = set(clean(story.body(), false), story.preformatted(), new Speller(type, false, true));
        int first = 0;
        while (first < body.size() && body.get(first).isEmpty()) {
            first++;
        }
        return page(story.id(), bells, concat(List.of(bells + rule()), heading), body.subList(first, body.size()));
    }

    /**
     * Bare text, with no heading. Text that shows a layout keeps it even if it is not called preformatted, and Morse
     * prosigns may be written as {@code <AR>}.
     */
    public Page typeset(String text, boolean preformatted) {
        String clean = clean(text, false);
        boolean laidOut = preformatted || ColumnLayout.areIn(List.of(clean.split("\n", -1)), settings.width());
        return page("", "", List.of(), set(clean, laidOut, new Speller(type, true, true)));
    }

    /**
     * The operator's own text, line for line, with its bells, NNNN and ZCZC, and with no framing or air-time limit.
     * The page is for {@link Encoder#encodeOperatorText}.
     */
    public Page typesetOperatorText(String text) {
        return join(set(clean(text, type.has(Page.BELL)), true, new Speller(type, true, false)));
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
                line -> airTime.seconds(
                        encoder.encodeOperatorText(new Page(line + "\n")).get(0)));
        if (cut.fits(whole)) {
            return join(whole);
        }
        List<String> end = concat(heading(CUT_NOTICE), closing);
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

    private String rule() {
        if (settings.alphabet() == Alphabet.MORSE) {
            // The break sign, BT: a line of hyphens would take a minute.
            return "=";
        }
        return (type.has('-') ? "-" : type.has('.') ? "." : "X").repeat(settings.width());
    }

    private List<String> heading(String text) {
        return headings.setRunOn(clean(text, false));
    }

    private static String credit(Story story) {
        return Stream.of(story.byline(), date(story.date()), story.source())
                .filter(Objects::nonNull)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static @Nullable String date(@Nullable ZonedDateTime date) {
        if (date == null) {
            return null;
        }
        String zone = date.getZone() instanceof ZoneOffset offset
                ? "'UTC" + offset.getId().replace("Z", "") + "'"
                : "zzz";
        return DateTimeFormatter.ofPattern("d MMM uuuu HHmm " + zone, Locale.US).format(date);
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
