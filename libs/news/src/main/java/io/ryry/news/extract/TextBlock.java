package io.ryry.news.extract;

/**
 * One paragraph, heading, list item or table row.
 *
 * @param weight its length, by {@link TextMeasures#weight}
 * @param linked how much of that length lies in links
 * @param emphasised how much of it is in italics
 */
record TextBlock(String text, int weight, int linked, int emphasised, Region region) {
    private static final int LABEL_WEIGHT = 25;
    private static final int LONG_WEIGHT = 120;

    /** The amount of running text. */
    double prose() {
        if (isHeading() || isLink()) {
            return 0;
        }
        double own = Math.max(0, weight - linked - LABEL_WEIGHT);
        boolean cutShort = text.endsWith("...") || text.endsWith("…") || text.endsWith("…]");
        return !cutShort && (TextMeasures.endsSentence(text) || weight > LONG_WEIGHT) ? own : own / 3;
    }

    boolean isLink() {
        return linked > 0.7 * weight && weight - linked < 2 * LABEL_WEIGHT;
    }

    boolean isHeading() {
        String tag = region.tag();
        return tag.length() == 2 && tag.charAt(0) == 'h' && Character.isDigit(tag.charAt(1));
    }

    boolean isItalic() {
        return emphasised > 0.8 * weight;
    }
}
