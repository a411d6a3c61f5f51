package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.FetchState;
import io.ryry.fetcher.state.SentAlert;
import io.ryry.fetcher.state.SentAlert.State;
import io.ryry.fetcher.state.SentArticle;
import io.ryry.news.AlertScope;
import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a weather warning through its reissues, updates and cancellations. An alert replaces the warnings of every
 * source, but each source keeps its own notes, since its channels may differ.
 */
record AlertJudge(FetchState state, Audience audience) {
    /** Offices use an event's number again the next year. */
    private static final Duration EVENT_KEPT = Duration.ofDays(60);

    Verdict judge(Offer offer, AlertScope scope) {
        Article listed = offer.item().article();
        List<SentArticle> same = state.find(listed.id());
        if (same.isEmpty() && scope.warns()) {
            same = repeated(offer);
        }
        String id = same.isEmpty() ? listed.id() : same.get(0).articleId();
        SentAlert alert = new SentAlert(scope, listed.priority(), listed.expires(), scope.areas(), State.CURRENT);
        Optional<SentArticle> known = offer.own(state.find(id), id)
                .map(own -> offer.withAliases(own.alert() == null ? own.with(alert) : own));
        if (known.isPresent() && scope.warns()) {
            return Verdict.of(Outcome.KNOWN, known.get());
        }
        List<SentArticle> earlier = followed(offer, scope, id);
        if (known.isPresent()) {
            return cancelledAgain(offer, scope, known.get(), earlier);
        }
        SentArticle sighting = offer.firstSighting(id).with(alert);
        return scope.warns() ? warning(offer, scope, sighting, earlier) : ending(offer, scope, sighting, earlier);
    }

    private Verdict warning(Offer offer, AlertScope scope, SentArticle sighting, List<SentArticle> earlier) {
        List<SentArticle> replaced = earlier.stream()
                .filter(old -> offer.isOwn(old) && is(old, State.CURRENT))
                .toList();
        if ((offer.followUp() && replaced.isEmpty()) || isOvertaken(offer, scope)) {
            return Verdict.of(Outcome.UNWANTED);
        }
        SentArticle noted = after(earlier, sighting);
        List<SentArticle> notes = new ArrayList<>(List.of(noted));
        replaced.forEach(old -> notes.add(marked(old, State.REPLACED)));
        return new Verdict(
                audience.outcome(offer.source(), state.find(noted.articleId())),
                notes,
                article -> article.toBuilder()
                        .id(noted.articleId())
                        .replaces(noted.earlierIds())
                        .build(),
                false);
    }

    /** A cancellation for some of a warning's areas replaces nothing, and so goes out everywhere. */
    private Verdict ending(Offer offer, AlertScope scope, SentArticle sighting, List<SentArticle> earlier) {
        List<SentArticle> warnings = earlier.stream()
                .map(old -> offer.own(earlier, old.articleId()).orElse(old))
                .distinct()
                .filter(old -> !is(old, State.CANCELLED))
                .toList();
        Article listed = offer.item().article();
        Instant expires = lastExpiry(listed, warnings);
        if (warnings.stream().noneMatch(offer::isOwn)
                || (expires != null && !expires.isAfter(offer.poll().now()))) {
            return Verdict.of(Outcome.UNWANTED);
        }
        List<SentArticle> over =
                warnings.stream().filter(old -> ends(offer, scope, old)).toList();
        boolean whole = over.size() == warnings.size();
        SentArticle noted = after(over, sighting);
        List<SentArticle> notes = new ArrayList<>(List.of(noted));
        warnings.stream()
                .filter(old -> offer.isOwn(old) && is(old, State.CURRENT))
                .forEach(old -> notes.add(over.contains(old) ? marked(old, State.CANCELLED) : without(old, scope)));
        Stream<Priority> priorities = scope.action() == AlertScope.Action.CANCELS
                ? alerts(warnings).map(SentAlert::priority)
                : Stream.empty();
        Priority priority = priorities.max(Comparator.naturalOrder()).orElse(listed.priority());
        return new Verdict(
                audience.outcome(offer.source(), state.find(noted.articleId())),
                notes,
                article -> article.toBuilder()
                        .body(whole ? article.body() : "In part only. " + shortened(article.body()))
                        .priority(priority.compareTo(article.priority()) > 0 ? priority : article.priority())
                        .expires(expires)
                        .replaces(noted.earlierIds())
                        .cancellation(whole)
                        .build(),
                false);
    }

    /** A warning that was still listed when it was cancelled for the source's place is withdrawn once it is not. */
    private Verdict cancelledAgain(Offer offer, AlertScope scope, SentArticle known, List<SentArticle> earlier) {
        List<SentArticle> over = earlier.stream()
                .filter(old -> offer.isOwn(old) && old.alert() != null && is(old, State.CURRENT))
                .filter(old -> ends(offer, scope, old))
                .toList();
        if (over.isEmpty()) {
            return Verdict.of(Outcome.KNOWN, known);
        }
        List<String> ids = after(over, known).earlierIds();
        return new Verdict(
                Outcome.PUBLISHED,
                over.stream().map(old -> marked(old, State.CANCELLED)).toList(),
                article -> Article.builder("", "").replaces(ids).build(),
                false);
    }

    /** Whether the cancellation leaves nothing of the warning that matters to this station. */
    private boolean ends(Offer offer, AlertScope scope, SentArticle warning) {
        SentAlert alert = warning.alert();
        if (alert == null || alert.state() != State.CURRENT || scope.supersedes(alert.left())) {
            return true;
        }
        // A source for one place is told only of that place, so no update for the other areas will come.
        return offer.poll().onePlace()
                && state.find(warning.articleId()).stream().allMatch(offer::isOwn)
                && Stream.concat(Stream.of(warning.articleId()), warning.aliases().stream())
                        .noneMatch(offer.poll()::lists);
    }

    /** The warnings that it merely repeats. One that lasts longer is no repeat, or the first would expire unsent. */
    private List<SentArticle> repeated(Offer offer) {
        Instant expires = offer.item().article().expires();
        return offer.item().aliases().stream()
                .flatMap(alias -> state.find(alias).stream())
                .filter(old -> is(old, State.CURRENT))
                .filter(old -> expires == null
                        || alerts(List.of(old))
                                .map(SentAlert::expires)
                                .noneMatch(until -> until != null && until.isBefore(expires)))
                .toList();
    }

    /** The warnings of any source that it updates or ends. */
    private List<SentArticle> followed(Offer offer, AlertScope scope, String id) {
        Instant forgotten = offer.poll().now().minus(EVENT_KEPT);
        Stream<SentArticle> named = scope.references().stream().flatMap(reference -> state.find(reference).stream());
        Stream<SentArticle> sameEvent = inThreads(scope.threads().stream())
                .filter(old -> alerts(List.of(old))
                        .anyMatch(alert -> scope.follows(old.articleId(), alert.scope())
                                && (alert.expires() == null || alert.expires().isAfter(forgotten))));
        return Stream.concat(named, sameEvent)
                .filter(old -> !old.articleId().equals(id)
                        && (old.alert() == null || old.alert().scope().warns()))
                .distinct()
                .toList();
    }

    /** Whether a cache has brought up a warning only after the news that superseded it. */
    private boolean isOvertaken(Offer offer, AlertScope scope) {
        String id = offer.item().article().id();
        return alerts(inThreads(Stream.concat(Stream.of(id), scope.threads().stream()))
                        .filter(offer::isOwn)
                        .toList())
                .map(SentAlert::scope)
                .anyMatch(later -> later.follows(id, scope) && later.supersedes(scope.areas()));
    }

    private Stream<SentArticle> inThreads(Stream<String> threads) {
        return threads.flatMap(thread -> state.findInThread(thread).stream());
    }

    /** The sighting as the version that comes after all versions of these. */
    private static SentArticle after(List<SentArticle> earlier, SentArticle sighting) {
        Stream<String> ids = earlier.stream()
                .sorted(Comparator.comparing(old -> old.ids().size()))
                .flatMap(old -> old.ids().stream())
                .filter(id -> !id.equals(sighting.articleId()))
                .distinct();
        return sighting.withIds(
                Stream.concat(ids, Stream.of(sighting.articleId())).toList());
    }

    /** A cancellation soon expires, yet must wait for the air for as long as people believe the warning. */
    private static @Nullable Instant lastExpiry(Article cancellation, List<SentArticle> warnings) {
        return Stream.concat(
                        Stream.ofNullable(cancellation.expires()),
                        alerts(warnings).map(SentAlert::expires))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static String shortened(String body) {
        return body.substring(0, Math.min(body.length(), Article.MAX_BODY_CHARS / 2));
    }

    private static Stream<SentAlert> alerts(List<SentArticle> sightings) {
        return sightings.stream().flatMap(sighting -> Stream.ofNullable(sighting.alert()));
    }

    /** The first release noted no state, and what it noted counts as current. */
    private static boolean is(SentArticle sighting, State wanted) {
        return (sighting.alert() == null ? State.CURRENT : sighting.alert().state()) == wanted;
    }

    private static SentArticle marked(SentArticle sighting, State next) {
        return sighting.alert() == null
                ? sighting
                : sighting.with(sighting.alert().now(next));
    }

    private static SentArticle without(SentArticle sighting, AlertScope cancelled) {
        return sighting.alert() == null
                ? sighting
                : sighting.with(sighting.alert().without(cancelled.areas()));
    }
}
