package io.ryry.news.extract;

import io.ryry.news.extract.TextBlock.Link;
import io.ryry.news.extract.TextBlock.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers words into blocks, and notes how each block follows the one before. */
final class BlockWriter {
    private static final Pattern BLANK_LINES = Pattern.compile("\\n[\\s\\u00A0]*\\n");
    private static final Pattern OWN_NUMBER = Pattern.compile("\\(?\\d{1,3}[.)] ");
    private static final int MAX_PARAGRAPHS = 10_000;

    private final List<TextBlock> blocks;
    private final StringBuilder text = new StringBuilder();
    private final List<Link> links = new ArrayList<>();
    private @Nullable String href;
    private int linkStart;
    private int linked;
    private int emphasised;
    private int paragraph;
    private int numberedParagraph = -1;
    private int lineEnds;
    private String number = "";
    private boolean afterPicture;
    private boolean underPicture;

    BlockWriter(List<TextBlock> blocks) {
        this.blocks = blocks;
    }

    /** What the current block holds so far. */
    StringBuilder text() {
        return text;
    }

    void add(String words, boolean italic) {
        text.append(words);
        int weight = TextMeasures.weight(words);
        // An address that is written out is part of the text, not a way round the site.
        linked += href != null && !words.startsWith("http") && !words.startsWith("www.") ? weight : 0;
        emphasised += italic ? weight : 0;
        afterPicture &= weight == 0;
    }

    /** Starts a link, or with null ends one. */
    void link(@Nullable String target) {
        if (href != null) {
            String words = TextMeasures.tidy(text.substring(Math.min(linkStart, text.length())));
            if (!words.isEmpty()) {
                links.add(new Link(words, href));
            }
        }
        href = target;
        linkStart = text.length();
    }

    void picture() {
        afterPicture = true;
    }

    /** Gives the next block a number. */
    void number(String value) {
        number = value;
    }

    /** Two in a row end the paragraph. */
    void endLine(Region region) {
        end(region);
        lineEnds++;
    }

    void endParagraph(Region region) {
        end(region);
        lineEnds += 2;
    }

    /** Ends text whose lines are to stay as they are. */
    void endPreformatted(Region region) {
        for (String part : BLANK_LINES.split("\n\n" + text.toString().replace("\r\n", "\n"), MAX_PARAGRAPHS)) {
            laidOut(part.lines().map(TextMeasures::tidyRow).collect(Collectors.joining("\n")), 0, region);
        }
        clear();
    }

    void laidOut(String rows, int linkedWeight, Region region) {
        if (!rows.isBlank()) {
            Place place = new Place(++paragraph, "", true, false);
            add(new TextBlock(
                    rows.stripTrailing(), TextMeasures.weight(rows), linkedWeight, 0, List.of(), region, place));
            lineEnds = 2;
        }
    }

    private void end(Region region) {
        link(href);
        String tidy = TextMeasures.tidy(text);
        if (!tidy.isEmpty()) {
            boolean listGoesOn = !number.isEmpty() && numberedParagraph == paragraph;
            paragraph += lineEnds > 1 && !listGoesOn ? 1 : 0;
            numberedParagraph = number.isEmpty() ? numberedParagraph : paragraph;
            Place place = new Place(paragraph, OWN_NUMBER.matcher(tidy).lookingAt() ? "" : number, false, underPicture);
            add(new TextBlock(tidy, TextMeasures.weight(tidy), linked, emphasised, List.copyOf(links), region, place));
            number = "";
            lineEnds = 0;
        }
        clear();
    }

    /** The next numbered block starts a list of its own. */
    void endList() {
        numberedParagraph = -1;
    }

    private void add(TextBlock block) {
        blocks.add(block);
        block.region().prose += block.prose();
        block.region().weight += block.weight();
        block.region().linked += block.linked();
    }

    private void clear() {
        text.setLength(0);
        links.clear();
        linkStart = 0;
        linked = 0;
        emphasised = 0;
        underPicture = afterPicture;
    }
}
