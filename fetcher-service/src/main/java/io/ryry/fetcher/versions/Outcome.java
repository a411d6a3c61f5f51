package io.ryry.fetcher.versions;

/** What became of a listed item. */
public enum Outcome {
    PUBLISHED,
    KNOWN,
    /** It changes so often that this change must wait, and be offered again. */
    HELD,
    /** It did not pass the filter, and follows nothing that did. */
    UNWANTED
}
