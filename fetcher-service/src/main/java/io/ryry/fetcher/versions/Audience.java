package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.SentArticle;
import io.ryry.wire.config.ChannelConfig;
import java.util.List;
import java.util.function.Supplier;

/** Which channels an article has reached. */
record Audience(Supplier<List<ChannelConfig>> channels) {
    /** Known if every channel that carries the source has had one of these copies, and else to be published. */
    Outcome outcome(String source, List<SentArticle> copies) {
        boolean reached = !copies.isEmpty()
                && channels.get().stream()
                        .filter(channel -> channel.carries(source))
                        .allMatch(channel -> copies.stream().anyMatch(copy -> channel.carries(copy.source())));
        return reached ? Outcome.KNOWN : Outcome.PUBLISHED;
    }
}
