package io.ryry.transmitter.menu;

import io.ryry.order.StoryVersions;
import io.ryry.order.StoryVersions.Fact;
import io.ryry.wire.Ids;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The latest withdrawals and replacements, since either may come before its story. Thread-safe. */
final class EndedStories implements StoryVersions.Facts {
    private static final int MOST = 4000;
    private static final int LONGEST_ID = 64;

    private final Set<String> keys;

    EndedStories(List<String> keys) {
        this.keys = new LinkedHashSet<>(keys);
    }

    @Override
    public synchronized boolean has(Fact fact, String articleId) {
        return keys.contains(key(fact, articleId));
    }

    @Override
    public synchronized void add(Fact fact, String articleId) {
        if (keys.add(key(fact, articleId)) && keys.size() > MOST) {
            keys.remove(keys.iterator().next());
        }
    }

    /** Oldest first. */
    synchronized List<String> keys() {
        return List.copyOf(keys);
    }

    private static String key(Fact fact, String articleId) {
        return fact + " " + (articleId.length() > LONGEST_ID ? Ids.of(articleId) : articleId);
    }
}
