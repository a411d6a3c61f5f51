package io.ryry.fetcher.versions;

import io.ryry.fetcher.source.PollResult;
import io.ryry.wire.config.SourceConfig;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** One poll of one source, while its items are being judged. */
public final class Poll {
    /** More than this look like a new template, or a new way of reading the feed, rather than like news. */
    private static final int MAX_DOUBTFUL_UPDATES = 3;

    private final SourceConfig source;
    private final boolean fallback;
    private final boolean onePlace;
    private final Instant now;
    private final Set<String> chosen;
    private final Set<String> judged = new HashSet<>();
    private int doubtfulUpdates;

    /** @param onePlace whether the source asks for the alerts of a single point or zone */
    public Poll(SourceConfig source, PollResult result, boolean onePlace, Instant now) {
        this.source = source;
        this.fallback = result.fallback();
        this.onePlace = onePlace;
        this.now = now;
        chosen = result.items().chosen().stream()
                .map(item -> item.article().id())
                .collect(Collectors.toSet());
    }

    SourceConfig source() {
        return source;
    }

    boolean fallback() {
        return fallback;
    }

    boolean onePlace() {
        return onePlace;
    }

    Instant now() {
        return now;
    }

    boolean lists(String itemId) {
        return chosen.contains(itemId);
    }

    boolean hasJudged(String articleId) {
        return judged.contains(articleId);
    }

    boolean takesDoubtfulUpdates() {
        return doubtfulUpdates < MAX_DOUBTFUL_UPDATES;
    }

    void settled(Verdict verdict) {
        verdict.notes().forEach(note -> judged.add(note.articleId()));
        doubtfulUpdates += verdict.doubtful() ? 1 : 0;
    }
}
