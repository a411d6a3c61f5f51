package io.ryry.wire;

/** A message about one article on one channel. */
public interface Routed {
    /** The same for the article's page, frame and chunk on this channel. */
    String id();

    String channel();

    Heading article();
}
