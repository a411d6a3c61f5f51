package io.ryry.order;

import io.ryry.input.Options;
import io.ryry.wire.Heading;
import io.ryry.wire.Routed;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What replacements and withdrawals mean in one place that puts news out. Messages may come in any order and any number
 * of times, since all that is kept is a set of facts, which only grows.
 */
public record StoryVersions(Facts facts) {
    /** What can be known of an article's id. */
    public enum Fact {
        WITHDRAWN,
        REPLACED,
        /** It, or a version before it, has begun to go out here. */
        WENT_OUT
    }

    /** Where the facts are kept, for longer than Kafka keeps a frame. */
    public interface Facts {
        boolean has(Fact fact, String articleId);

        void add(Fact fact, String articleId);
    }

    /** Takes note of a frame of any channel, also of one that is itself a repeat or withdrawn. */
    public void arrived(Routed message) {
        Heading article = message.article();
        article.replaces().forEach(old -> facts.add(endingBy(message), old));
        if (isUpdate(article)) {
            wentOut(article.id());
        }
    }

    /** What the message does to the articles that it replaces. */
    public static Fact endingBy(Routed message) {
        boolean withdraws =
                message.article().cancellation() || message.channel().equals(Routed.NO_CHANNEL);
        return withdraws ? Fact.WITHDRAWN : Fact.REPLACED;
    }

    public void wentOut(String articleId) {
        facts.add(Fact.WENT_OUT, articleId);
    }

    /** Whether the article has been withdrawn or replaced, and which. */
    public Optional<Fact> ending(String articleId) {
        return Stream.of(Fact.WITHDRAWN, Fact.REPLACED)
                .filter(fact -> facts.has(fact, articleId))
                .findFirst();
    }

    /** Whether an older text of the story has gone out here. */
    public boolean isUpdate(Heading article) {
        return article.replaces().stream().anyMatch(old -> facts.has(Fact.WENT_OUT, old));
    }

    /** Why the article must not go out here, in words for a log. */
    public Optional<String> refusal(Heading article) {
        return ending(article.id())
                .map(Options::name)
                .or(() -> article.cancellation() && !isUpdate(article)
                        ? Optional.of("what it cancels did not go out here")
                        : Optional.empty());
    }
}
