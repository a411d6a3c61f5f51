package io.ryry.audio.story;

import io.ryry.order.StoryVersions;
import io.ryry.order.StoryVersions.Fact;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The replacements and withdrawals that this instance knows of. Asking never waits for S3. Thread-safe. */
public final class KnownChanges {
    private final Set<StoryChange> changes = ConcurrentHashMap.newKeySet();
    private final Map<String, Fact> endings = new ConcurrentHashMap<>();
    private final Map<String, List<String>> earlier = new ConcurrentHashMap<>();

    public void add(StoryChange change) {
        changes.add(change);
        earlier.putIfAbsent(change.articleId(), change.replaces());
        change.replaces().forEach(old -> end(change.ending(), old));
    }

    /** What the changes mean in a place where the articles with these ids have begun to go out. */
    public StoryVersions at(Set<String> wentOut) {
        return new StoryVersions(new StoryVersions.Facts() {
            @Override
            public boolean has(Fact fact, String articleId) {
                return fact == Fact.WENT_OUT ? anyVersionIn(wentOut, articleId) : endings.get(articleId) == fact;
            }

            @Override
            public void add(Fact fact, String articleId) {
                if (fact == Fact.WENT_OUT) {
                    wentOut.add(articleId);
                } else {
                    end(fact, articleId);
                }
            }
        });
    }

    boolean has(StoryChange change) {
        return changes.contains(change);
    }

    void keepOnly(Collection<StoryChange> kept) {
        changes.retainAll(Set.copyOf(kept));
        earlier.keySet().retainAll(kept.stream().map(StoryChange::articleId).collect(Collectors.toSet()));
        endings.keySet()
                .retainAll(kept.stream()
                        .flatMap(change -> change.replaces().stream())
                        .collect(Collectors.toSet()));
    }

    private void end(Fact ending, String articleId) {
        endings.merge(articleId, ending, (known, also) -> known == Fact.WITHDRAWN ? known : also);
    }

    /** Follows the chain of versions when it is asked, since its links may have come in any order. */
    private boolean anyVersionIn(Set<String> wentOut, String articleId) {
        Set<String> seen = new HashSet<>(Set.of(articleId));
        Deque<String> versions = new ArrayDeque<>(seen);
        while (!versions.isEmpty()) {
            String id = versions.remove();
            if (wentOut.contains(id)) {
                return true;
            }
            earlier.getOrDefault(id, List.of()).stream().filter(seen::add).forEach(versions::add);
        }
        return false;
    }
}
