package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Urls;
import io.ryry.fetch.Validators;
import io.ryry.fetch.Visit;
import io.ryry.fetcher.state.Bookmark;
import io.ryry.news.Item;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The weather service's list of active alerts, and the cancellations for the same place, which that list lacks. */
final class AlertSource implements Source {
    private static final Pattern ACTIVE =
            Pattern.compile("([^?]*/alerts)(/active(?:\\.atom)?(?:/(area|zone|region)/([^/?]+))?)?/?(?:\\?(.*))?");
    private static final Pattern PLACE = Pattern.compile("(area|zone|point|region|region_type)(%5B%5D)?=.*");
    private static final Pattern ONE_PLACE = Pattern.compile("point=[^&]*|zone=\\w+");
    /** The warnings wait for this reply. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);
    /** By default, nothing waits longer for the air. */
    private static final Duration FURTHEST_BACK = Duration.ofDays(1);
    /** Alerts reach the API late, and its caches go on listing a cancelled warning. */
    private static final Duration OVERLAP = Duration.ofHours(1);
    /** The most that the API gives in one reply. */
    private static final int MAX_CANCELLATIONS = 500;

    private final ListSource active;
    private final SourceSite cancellations;
    private final boolean onePlace;
    private @Nullable Instant answered;
    private @Nullable Instant deliveredUpTo;

    private AlertSource(ListSource active, URI url, boolean onePlace) {
        this.active = active;
        this.onePlace = onePlace;
        SourceSite site = active.site();
        Visit visit = site.visit();
        Duration timeout = visit.timeout().compareTo(LONGEST_WAIT) < 0 ? visit.timeout() : LONGEST_WAIT;
        // A site of its own, so that its Retry-After does not hold up the warnings.
        cancellations = new SourceSite(
                site.web(), site.state(), site.clock(), new Visit(url, visit.allowPrivate(), timeout, visit.pace()));
    }

    /** An address that is not the API's for active alerts is read as it is. */
    static Source of(ListSource active) throws FetchException {
        Matcher url = ACTIVE.matcher(active.site().url().toString());
        if (!url.matches()) {
            return active;
        }
        List<String> query =
                List.of(Objects.requireNonNullElse(url.group(5), "").split("&", -1));
        if (url.group(2) == null && query.stream().noneMatch(part -> part.startsWith("active="))) {
            return active;
        }
        List<String> parameters = new ArrayList<>();
        if (url.group(3) != null) {
            parameters.add(url.group(3) + "=" + url.group(4));
        }
        query.stream().filter(PLACE.asMatchPredicate()).forEach(parameters::add);
        boolean onePlace = ONE_PLACE.matcher(String.join("&", parameters)).matches();
        parameters.add(0, "message_type=cancel");
        return new AlertSource(active, Urls.parse(url.group(1) + "?" + String.join("&", parameters)), onePlace);
    }

    /** Cancellations are asked for first, so that the list is new enough to hold the update for the other counties. */
    @Override
    public PollResult poll(Bookmark bookmark) throws FetchException {
        active.site().refuseWhilePaused();
        Instant now = active.clock().instant();
        answered = deliveredUpTo;
        List<Item> cancelled;
        try {
            cancelled = cancelled(now);
        } catch (FetchException e) {
            return active.poll(bookmark).despite("warnings are read, but not their cancellations: " + e.reason());
        }
        answered = now;
        return active.poll(bookmark, cancelled);
    }

    @Override
    public void delivered() {
        deliveredUpTo = answered;
    }

    @Override
    public boolean isForOnePlace() {
        return onePlace;
    }

    private List<Item> cancelled(Instant now) throws FetchException {
        Instant start = Stream.ofNullable(deliveredUpTo)
                .filter(time -> !time.isAfter(now))
                .map(time -> time.minus(OVERLAP))
                .filter(now.minus(FURTHEST_BACK)::isBefore)
                .findFirst()
                .orElse(now.minus(FURTHEST_BACK));
        URI url = Urls.parse(cancellations.url() + "&start=" + start.truncatedTo(ChronoUnit.MINUTES));
        return cancellations
                .read(
                        url,
                        Validators.NONE,
                        active.wanted(),
                        (listing, reply) -> active.items(listing).stream()
                                .filter(item ->
                                        item.alert() != null && !item.alert().warns())
                                .limit(MAX_CANCELLATIONS)
                                .toList())
                .orElse(List.of());
    }
}
