package io.ryry.teletype;

/** How much of the air time goes to a story's heading, and whether its body is sent. */
enum PageStyle {
    /** A rule across the page, and "byline, date, source". */
    FULL,
    /** A short rule, and "source, date" with a short date. */
    COMPACT,
    /** A short rule, the headline and the source. A story that cannot do without its body is set as compact. */
    HEADLINES;

    /** A warning is useless without its text, and so is a table or a picture. */
    PageStyle of(Story story) {
        return this == HEADLINES && (story.bells() > 0 || story.preformatted()) ? COMPACT : this;
    }
}
