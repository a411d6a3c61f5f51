package io.ryry.fetcher.recent;

import io.ryry.fetcher.recent.RecentArticle.State;
import io.ryry.input.BadInputException;
import io.ryry.input.TooLargeException;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The end of {@code articles.raw}. It is read only when somebody asks, so it costs nothing until then. Thread-safe. */
@Singleton
public final class RecentArticles {
    /** Withdrawals count too. */
    public static final int MAX_ARTICLES = 2_000;

    static final int MAX_BYTES = 4 * 1024 * 1024;
    private static final int MAX_QUERY_CHARS = 200;

    private final ArticleLog log;
    private final Clock clock;
    private final Map<CopyName, Copy> copies = new HashMap<>();
    private final NavigableSet<Copy> oldestFirst =
            new TreeSet<>(Comparator.comparing(Copy::received).thenComparingLong(Copy::sequence));
    private long sequence;
    private long bytes;

    /** Two sources that feed different channels each publish a story under its one id. */
    private record CopyName(String id, @Nullable String source) {}

    private record Copy(Article article, Instant received, long sequence, int bytes) {
        CopyName name() {
            return new CopyName(article.id(), article.source());
        }
    }

    public RecentArticles(ArticleLog log, Clock clock) {
        this.log = log;
        this.clock = clock;
    }

    /** Newest first, those that hold every word of the query. A blank query or source stands for any. */
    public List<RecentArticle> search(String query, String source, int limit) {
        if (query.length() > MAX_QUERY_CHARS) {
            throw new TooLargeException("q", MAX_QUERY_CHARS, "characters");
        }
        List<String> words = List.of(folded(query).strip().split("\\s+", -1));
        Set<String> listed = new HashSet<>();
        return newestFirst().stream()
                .filter(recent -> source.isBlank()
                        || source.strip().equals(recent.article().source()))
                .filter(recent -> query.isBlank() || holds(recent.article(), words))
                .filter(recent -> listed.add(recent.article().id()))
                .limit(limit)
                .toList();
    }

    /** Each source's copy of an article, the earliest first. */
    public List<RecentArticle> copiesOf(String id) {
        return newestFirst().stream()
                .filter(recent -> recent.article().id().equals(id))
                .sorted(Comparator.comparing(RecentArticle::received))
                .toList();
    }

    private synchronized List<RecentArticle> newestFirst() {
        log.readNew(this::add);
        Map<String, State> endings = new HashMap<>();
        for (Copy copy : oldestFirst) {
            Article later = copy.article();
            State ending = later.withdrawsOnly() || later.cancellation() ? State.WITHDRAWN : State.REPLACED;
            later.replaces()
                    .forEach(id -> endings.merge(id, ending, (one, other) -> one == State.WITHDRAWN ? one : other));
        }
        Instant now = clock.instant();
        return oldestFirst.descendingSet().stream()
                .filter(copy -> !copy.article().withdrawsOnly())
                .map(copy -> {
                    Article article = copy.article();
                    boolean expired =
                            article.expires() != null && !article.expires().isAfter(now);
                    return new RecentArticle(
                            article,
                            copy.received(),
                            endings.getOrDefault(article.id(), expired ? State.EXPIRED : State.CURRENT));
                })
                .toList();
    }

    /** Of a repeat, the first is what went out. */
    private void add(byte[] json, Instant received) {
        Copy copy;
        try {
            copy = new Copy(Json.read(json, Article.class), received, sequence++, json.length);
        } catch (BadInputException deadLetter) {
            // The formatter reports it.
            return;
        }
        Copy known = copies.get(copy.name());
        if (known != null) {
            if (!received.isBefore(known.received())) {
                return;
            }
            remove(known);
        }
        copies.put(copy.name(), copy);
        oldestFirst.add(copy);
        bytes += copy.bytes();
        while (copies.size() > MAX_ARTICLES || bytes > MAX_BYTES) {
            remove(oldestFirst.first());
        }
    }

    private void remove(Copy copy) {
        copies.remove(copy.name());
        oldestFirst.remove(copy);
        bytes -= copy.bytes();
    }

    private static boolean holds(Article article, List<String> words) {
        String text = folded(Stream.of(
                        article.id(),
                        article.title(),
                        article.body(),
                        article.byline(),
                        article.credit(),
                        article.source())
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n")));
        return words.stream().allMatch(text::contains);
    }

    /** As on the paper, case, accents and the shape of an apostrophe make no difference. */
    private static String folded(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        Normalizer.normalize(text.toUpperCase(Locale.ROOT), Normalizer.Form.NFKD)
                .chars()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .forEach(c -> plain.append(c == '’' ? '\'' : (char) c));
        return plain.toString();
    }
}
