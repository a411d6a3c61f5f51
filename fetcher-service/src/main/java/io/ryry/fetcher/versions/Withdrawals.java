package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.state.SentArticle;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import io.ryry.wire.Priority;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Publishes a producer's article. What it replaces or withdraws goes in all its versions, and is not fetched again. */
public record Withdrawals(FetchState state, Clock clock, Consumer<Article> articlePublisher) {
    public void publish(Article article) {
        if (article.replaces().isEmpty()) {
            articlePublisher.accept(article);
            return;
        }
        state.catchUp();
        state.alone(() -> {
            List<SentArticle> fetched = fetched(article.replaces());
            Stream<String> latestFirst = Stream.concat(
                    fetched.stream().map(SentArticle::latestId),
                    fetched.stream().flatMap(old -> old.ids().stream()));
            articlePublisher.accept(article.toBuilder()
                    .replaces(Stream.concat(article.replaces().stream(), latestFirst)
                            .filter(id -> !id.equals(article.id()))
                            .distinct()
                            .limit(Article.MAX_REPLACES)
                            .toList())
                    .build());
            fetched.forEach(old -> state.remember(old.withdrawnAt(clock.instant())));
            return true;
        });
    }

    /**
     * Publishes each source's copy of an article again with a higher priority, and returns the new id. That becomes the
     * story's latest version, so that a later correction, cancellation or withdrawal of the story reaches it too.
     */
    public String raise(List<Article> copies, Priority priority) {
        String old = copies.get(0).id();
        String raised = Ids.of("raised", old, priority.toString());
        state.catchUp();
        return state.alone(() -> {
            List<SentArticle> noted = fetched(List.of(old));
            for (Article copy : copies) {
                articlePublisher.accept(copy.toBuilder()
                        .id(raised)
                        .priority(priority)
                        .replaces(Stream.concat(Stream.of(old), copy.replaces().stream())
                                .limit(Article.MAX_REPLACES)
                                .toList())
                        .build());
            }
            // A producer's article has had no note so far.
            for (SentArticle story : noted.isEmpty() ? List.of(new SentArticle("", old, "", List.of())) : noted) {
                if (story.ids().contains(old)) {
                    state.remember(story.withIds(Stream.concat(story.ids().stream(), Stream.of(raised))
                            .distinct()
                            .toList()));
                }
            }
            return raised;
        });
    }

    /** An id may also be that of a copy or a reissue, which went out under another. */
    private List<SentArticle> fetched(List<String> named) {
        Set<String> ids = named.stream()
                .flatMap(id -> {
                    List<SentArticle> found = state.find(id);
                    return found.isEmpty()
                                    || found.stream()
                                            .anyMatch(old -> old.articleId().equals(id))
                            ? Stream.of(id)
                            : found.stream().map(SentArticle::articleId);
                })
                .collect(Collectors.toSet());
        return state.search(old -> ids.contains(old.articleId()) || !Collections.disjoint(ids, old.versions()));
    }
}
