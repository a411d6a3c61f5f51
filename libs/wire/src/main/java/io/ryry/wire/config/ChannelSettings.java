package io.ryry.wire.config;

import io.ryry.teletype.Story;
import io.ryry.wire.Article;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** The sections {@code station} and {@code channels} of station.yaml, which is all that typesetting and audio need. */
public interface ChannelSettings {
    String callsign();

    ZoneId timezone();

    List<ChannelConfig> channels();

    Optional<ChannelConfig> channel(String id);

    /** What is typeset of an article that was written to {@code articles.raw} at the given time. */
    Story storyOf(Article article, Instant received);
}
