package io.ryry.fetcher.adding;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Reply;
import io.ryry.fetch.Urls;
import io.ryry.fetch.Validators;
import io.ryry.fetch.Visit;
import io.ryry.fetch.Web;
import io.ryry.input.BadInputException;
import io.ryry.input.Hosts;
import io.ryry.news.FeedLinks;
import io.ryry.news.Listing;
import io.ryry.news.NewsReader;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gets from a pasted address to a feed. As in station.yaml, that address may be a private one, since the operator gave
 * it. Whatever a page or a redirect names elsewhere must be public.
 */
record FeedFinder(Web web, Clock clock) {
    private static final String ACCEPT = "application/rss+xml, application/atom+xml, application/feed+json,"
            + " application/xml;q=0.9, text/html;q=0.8, */*;q=0.5";
    private static final List<String> USUAL_PLACES =
            List.of("feed", "rss", "feed.xml", "rss.xml", "atom.xml", "index.xml");
    private static final int MOST_LINKS_TRIED = 4;

    /** No further request is begun after this time, so that the answer comes while a browser still waits. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** @param offered the feeds that the page names; empty if the address was that of a feed */
    record Found<T>(URI url, T feed, List<FeedLinks.Link> offered) {}

    /** A feed, or else a web page. */
    private record Document<T>(@Nullable T feed, URI url, List<FeedLinks.Link> links) {}

    /** Takes an address as people paste it, perhaps without its scheme. */
    static URI address(String pasted) {
        String text = pasted.strip().replaceFirst("(?i)^feed:(//)?", "");
        if (text.isEmpty()) {
            throw new BadInputException("url is missing; give the address of a feed or a site");
        }
        boolean bare = !text.matches("(?is)[a-z][a-z0-9+.-]*:(?!\\d+(/|$)).*");
        try {
            URI url = Urls.parse(bare ? "https://" + text : text);
            return bare && Hosts.isNearby(Urls.host(url)) ? Urls.parse("http://" + text) : url;
        } catch (FetchException e) {
            throw new BadInputException(e.reason());
        }
    }

    /**
     * @param chosen one of the feeds that the site offers, or null for the first that works
     * @param keep takes what is wanted from the listing, which may be large
     */
    <T> Found<T> find(URI pasted, @Nullable URI chosen, Function<Listing, T> keep) throws FetchException {
        Instant deadline = clock.instant().plus(PATIENCE);
        Visit visit = Visit.of(pasted);
        URI first = chosen == null ? pasted : chosen;
        Document<T> start = get(first, visit, keep);
        if (start.feed() != null) {
            return new Found<>(first, start.feed(), List.of());
        }
        String failure = null;
        List<String> named = start.links().stream()
                .map(FeedLinks.Link::url)
                .limit(MOST_LINKS_TRIED)
                .toList();
        for (String candidate : withUsualPlaces(named, start.url())) {
            if (clock.instant().isAfter(deadline)) {
                break;
            }
            try {
                URI url = Urls.parse(candidate);
                T feed = get(url, visit, keep).feed();
                if (feed != null) {
                    return new Found<>(url, feed, start.links());
                }
            } catch (FetchException e) {
                boolean leaveAlone = e.status() == 429 || e.retryAfter().isPresent();
                failure = failure == null && (leaveAlone || named.contains(candidate)) ? e.reason() : failure;
                if (leaveAlone) {
                    break;
                }
            }
        }
        throw new FetchException(
                failure == null
                        ? "this is a web page, and no feed was found on it or in the usual places; look on the site for a link called RSS or Atom"
                        : "this is a web page, and its feed cannot be read: " + failure);
    }

    /** Below the page first, since a blog may have only a folder of a site. */
    private static List<String> withUsualPlaces(List<String> named, URI page) {
        List<String> candidates = new ArrayList<>(named);
        String site = page.getScheme() + "://" + page.getRawAuthority();
        String folder = page.getRawPath().replaceFirst("/([^/]*\\.[^/]*)?$", "");
        USUAL_PLACES.forEach(place -> candidates.add(site + folder + "/" + place));
        USUAL_PLACES.forEach(place -> candidates.add(site + "/" + place));
        return candidates.stream().distinct().toList();
    }

    private <T> Document<T> get(URI url, Visit visit, Function<Listing, T> keep) throws FetchException {
        try {
            return web.get(
                            new Web.Request(url, visit, ACCEPT, NewsReader.MAX_BYTES, Validators.NONE),
                            (bytes, reply) -> read(bytes, reply, keep))
                    .orElseThrow();
        } catch (BadInputException e) {
            throw new FetchException("the reply of " + Urls.hostAndPort(url) + " is of no use: " + e.reason());
        }
    }

    private static <T> Document<T> read(byte[] bytes, Reply reply, Function<Listing, T> keep) {
        String url = reply.url().toString();
        Listing listing;
        try {
            listing = new NewsReader().read(bytes, reply.contentType(), url);
        } catch (BadInputException noFeed) {
            return new Document<>(
                    null,
                    reply.url(),
                    FeedLinks.in(bytes, reply.contentType(), url).orElseThrow(() -> noFeed));
        }
        if (listing.format() != Listing.Format.FEED) {
            throw new BadInputException("this is " + listing.format().description()
                    + ", not a feed; it has a type of source of its own, which you can write into station.yaml");
        }
        return new Document<>(keep.apply(listing), reply.url(), List.of());
    }
}
