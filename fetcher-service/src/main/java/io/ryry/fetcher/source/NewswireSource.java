package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetcher.state.Bookmark;
import io.ryry.fetcher.state.Bookmark.Walk;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import io.ryry.news.Selection;
import io.ryry.wire.config.FilterConfig;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The Times Newswire API, read page by page back to the items that the last poll began with. */
final class NewswireSource implements Source {
    /** The largest page by the API's specification. */
    private static final int SMALL_PAGE = 20;
    /** All that the API holds, which it has been seen to give in one reply. */
    private static final int LARGE_PAGE = 500;
    /** One known or old item among new ones may have been listed anew; this many show that the new ones are over. */
    private static final int CONVINCING = 3;
    /** The whole wire is never silent for so long, though one section may be. */
    private static final Duration STALE = Duration.ofHours(6);

    private static final Duration STALE_SECTION = Duration.ofDays(7);

    private final NewswireApi api;
    private final CallBudget budget;
    private final Predicate<Item> kinds;
    private final ItemFilter filter;
    private final int maxItems;
    private final @Nullable Duration staleAfter;
    private final Clock clock;
    private boolean largePagesRefused;
    private boolean wasEmpty;

    NewswireSource(NewswireApi api, CallBudget budget, Predicate<Item> kinds, FilterConfig filter, Clock clock) {
        this.api = api;
        this.budget = budget;
        this.kinds = kinds;
        this.filter = new ItemFilter(filter);
        this.maxItems = filter.maxItems();
        this.staleAfter = staleAfter(api.isForOneSection() ? STALE_SECTION : STALE, filter.maxAge());
        this.clock = clock;
    }

    /** An operator who asks for news of more than a day old, or of any age, does not find it stale. */
    private static @Nullable Duration staleAfter(Duration usual, @Nullable Duration maxAge) {
        return maxAge == null || (maxAge.compareTo(Duration.ofDays(1)) > 0 && maxAge.compareTo(usual) > 0)
                ? maxAge
                : usual;
    }

    @Override
    public PollResult poll(Bookmark bookmark) throws FetchException {
        Walk walk = bookmark.walk() == null ? new Walk(0, List.of(), 0) : bookmark.walk();
        int room = maxItems - walk.taken();
        List<Item> listed = new ArrayList<>();
        Set<String> met = new HashSet<>(walk.top());
        while (true) {
            boolean large = !largePagesRefused
                    && (walk.offset() > 0 || bookmark.newest().isEmpty());
            List<Item> page;
            try {
                // A call that is not made must not be counted.
                api.refuseWhilePaused();
                Duration wait = budget.take();
                if (!wait.isZero()) {
                    PollResult part = listed.isEmpty()
                            ? PollResult.nothing(PollResult.Outcome.PUT_OFF, bookmark)
                            : result(listed, room, bookmark.walking(walk));
                    return part.resumingIn(wait);
                }
                page = api.page(walk.offset(), large ? LARGE_PAGE : SMALL_PAGE);
            } catch (FetchException e) {
                if (e.status() == 400 && large) {
                    largePagesRefused = true;
                    continue;
                }
                return interrupted(e, listed, room, bookmark, walk);
            }
            if (walk.offset() == 0) {
                refuseIfLifeless(page, bookmark);
            }
            List<Item> fresh =
                    page.stream().filter(item -> met.add(item.article().id())).toList();
            listed.addAll(fresh);
            walk = new Walk(
                    walk.offset() + page.size(),
                    walk.offset() == 0 ? top(page) : walk.top(),
                    walk.taken() + select(fresh).chosen().size());
            if (fresh.isEmpty() || isLast(page, walk, bookmark)) {
                return result(listed, room, bookmark.readUpTo(walk.top().isEmpty() ? bookmark.newest() : walk.top()));
            }
        }
    }

    /** The API has been known to fail by answering with no items, or with the same old ones. */
    private void refuseIfLifeless(List<Item> page, Bookmark bookmark) throws FetchException {
        boolean staysEmpty = page.isEmpty() && wasEmpty;
        wasEmpty = page.isEmpty();
        if (staysEmpty) {
            throw new FetchException("the Newswire API keeps answering with an empty list");
        }
        Instant now = clock.instant();
        Instant newest = page.stream()
                .limit(SMALL_PAGE)
                .flatMap(item -> ItemFilter.dateOf(item.article(), now).stream())
                .max(Comparator.naturalOrder())
                .orElse(now);
        if (staleAfter != null && bookmark.newest().containsAll(top(page)) && newest.isBefore(now.minus(staleAfter))) {
            throw new FetchException("the Newswire API has listed nothing new since " + newest);
        }
    }

    /** Keeps the pages that came before a failure. */
    private PollResult interrupted(FetchException failure, List<Item> listed, int room, Bookmark bookmark, Walk walk)
            throws FetchException {
        Duration pause = failure.retryAfter().orElse(null);
        if (walk.offset() == 0 || (pause != null && listed.isEmpty())) {
            throw failure;
        }
        if (pause != null) {
            return result(listed, room, bookmark.walking(walk))
                    .despite(failure.reason())
                    .resumingIn(pause);
        }
        if (failure.status() == 400) {
            // The offset is beyond what the API holds.
            return result(listed, room, bookmark.readUpTo(walk.top()));
        }
        // The next poll starts from the top again, or an older page that never comes would hide all new ones.
        return result(listed, room, bookmark.walking(null)).despite(failure.reason());
    }

    private boolean isLast(List<Item> page, Walk walk, Bookmark bookmark) {
        Predicate<Item> known =
                item -> bookmark.newest().contains(item.article().id());
        return page.size() < SMALL_PAGE
                || walk.offset() >= LARGE_PAGE
                || walk.taken() >= maxItems
                || page.stream().skip(page.size() - CONVINCING).allMatch(item -> filter.isTooOld(item, clock.instant()))
                || known.test(page.get(page.size() - 1))
                || page.stream().filter(known).count() >= CONVINCING;
    }

    private PollResult result(List<Item> listed, int room, Bookmark bookmark) {
        Selection all = select(listed);
        return PollResult.of(
                new Selection(all.chosen().stream().limit(Math.max(0, room)).toList(), all.followUps()),
                listed.size(),
                bookmark);
    }

    private Selection select(List<Item> items) {
        return filter.select(items.stream().filter(kinds).toList(), clock.instant());
    }

    private static List<String> top(List<Item> page) {
        return page.stream().limit(SMALL_PAGE).map(item -> item.article().id()).toList();
    }
}
