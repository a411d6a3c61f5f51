package io.ryry.wire;

/** A message about one article on one channel. */
public interface Routed {
    /**
     * The channel of a page or frame that has no text, and only carries its article's {@code replaces}. A transmitter
     * from before withdrawals passes over it, as over any channel but its own.
     */
    String NO_CHANNEL = "ryry.withdrawals";

    /** The same for the article's page, frame and chunk on this channel. */
    String id();

    String channel();

    Heading article();
}
