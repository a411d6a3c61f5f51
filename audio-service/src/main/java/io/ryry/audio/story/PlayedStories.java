package io.ryry.audio.story;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The articles that have last begun on a channel's live stream. Thread-safe. */
public final class PlayedStories {
    /** As many as can be on offer. */
    static final int MOST = 10_000;

    private final ConcurrentHashMap<String, Long> turns = new ConcurrentHashMap<>();
    private final AtomicLong lastTurn = new AtomicLong();
    private final AtomicLong revision = new AtomicLong();

    public void add(String articleId) {
        if (turns.put(articleId, lastTurn.incrementAndGet()) == null) {
            revision.incrementAndGet();
        }
        if (turns.size() > MOST) {
            turns.entrySet().stream()
                    .min(Map.Entry.comparingByValue())
                    .ifPresent(oldest -> turns.remove(oldest.getKey()));
        }
    }

    /** A view, which follows what is added. */
    public Set<String> ids() {
        return turns.keySet(0L);
    }

    /** The lower, the longer the article has rested; 0 if it has not been played. */
    public long turn(String articleId) {
        return turns.getOrDefault(articleId, 0L);
    }

    /** Grows with each article that is played for the first time. */
    long revision() {
        return revision.get();
    }

    List<String> inTurn() {
        return new HashMap<>(turns)
                .entrySet().stream()
                        .sorted(Comparator.comparingLong(Map.Entry::getValue))
                        .map(Map.Entry::getKey)
                        .toList();
    }
}
