package io.ryry.news.extract;

import java.util.List;

/**
 * One line of a paragraph, a heading, a list item or a table.
 *
 * @param weight its length, by {@link TextMeasures#weight}
 * @param linked how much of that length lies in links
 * @param emphasised how much of it is in italics
 */
record TextBlock(String text, int weight, int linked, int emphasised, List<Link> links, Region region, Place place) {
    private static final int LABEL_WEIGHT = 25;
    private static final int LONG_WEIGHT = 120;

    record Link(String text, String href) {}

    /**
     * @param paragraph blocks with the same number follow one another without a blank line
     * @param number what stands before an item of a numbered list
     * @param laidOut its spaces and line ends carry meaning
     * @param underPicture it starts on a new line, and the last thing before it was a picture
     */
    record Place(int paragraph, String number, boolean laidOut, boolean underPicture) {}

    /** The blocks as an article's body. */
    static String join(List<TextBlock> blocks) {
        StringBuilder body = new StringBuilder();
        int paragraph = -1;
        for (TextBlock block : blocks) {
            body.append(body.isEmpty() ? "" : block.place.paragraph == paragraph ? "\n" : "\n\n");
            body.append(block.place.number).append(block.text);
            paragraph = block.place.paragraph;
        }
        return body.toString();
    }

    TextBlock with(String other) {
        return new TextBlock(other, weight, linked, emphasised, links, region, place);
    }

    /** The amount of running text. */
    double prose() {
        if (isHeading() || isLink()) {
            return 0;
        }
        if (isTable()) {
            return Math.max(0, weight - linked - LABEL_WEIGHT * text.lines().count()) / 3.0;
        }
        double own = Math.max(0, weight - linked - LABEL_WEIGHT);
        boolean cutShort = text.endsWith("...") || text.endsWith("…") || text.endsWith("…]");
        return !cutShort && (TextMeasures.endsSentence(text) || weight > LONG_WEIGHT) ? own : own / 3;
    }

    boolean isLink() {
        return linked > 0.7 * weight && weight - linked < 2 * LABEL_WEIGHT;
    }

    boolean isTable() {
        return place.laidOut && region.tag().equals("table");
    }

    boolean isHeading() {
        String tag = region.tag();
        return tag.length() == 2 && tag.charAt(0) == 'h' && Character.isDigit(tag.charAt(1));
    }

    boolean isListItem() {
        return region.tag().equals("li")
                || (region.parent != null && region.parent.tag().equals("li"));
    }

    boolean isItalic() {
        return emphasised > 0.8 * weight || (emphasised > 0.6 * weight && emphasised + linked > 0.9 * weight);
    }
}
