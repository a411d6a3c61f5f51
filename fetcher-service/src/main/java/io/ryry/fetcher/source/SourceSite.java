package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Reply;
import io.ryry.fetch.Urls;
import io.ryry.fetch.Validators;
import io.ryry.fetch.Visit;
import io.ryry.fetch.Web;
import io.ryry.fetcher.state.FetchState;
import io.ryry.input.BadInputException;
import io.ryry.news.Faults;
import io.ryry.news.Listing;
import io.ryry.news.NewsReader;
import io.ryry.wire.Ids;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** An address that the operator gave, and the terms on which it is read. */
record SourceSite(Web web, FetchState state, Clock clock, Visit visit) {
    static final String FEEDS =
            "application/rss+xml, application/atom+xml, application/feed+json, application/xml;q=0.9, */*;q=0.5";
    static final String GEO_JSON = "application/geo+json, application/json;q=0.9, */*;q=0.5";

    /** What is asked for, and which formats will do. */
    record Wanted(String accept, NewsReader reader, Listing.Format format, Set<Listing.Format> alsoAccepted) {}

    URI url() {
        return visit.home();
    }

    /** A server's Retry-After holds for every fetcher, and across restarts. */
    void refuseWhilePaused() throws FetchException {
        Instant until = state.pause(name()).orElse(null);
        if (until != null) {
            throw FetchException.paused(
                    Urls.hostAndPort(url()) + " has asked for a pause until " + until.truncatedTo(ChronoUnit.SECONDS),
                    Duration.between(clock.instant(), until));
        }
    }

    /** The listing is handed to {@code choice}, which should keep little of it: others wait meanwhile to be read. */
    <T> Optional<T> read(URI url, Validators validators, Wanted wanted, BiFunction<Listing, Reply, T> choice)
            throws FetchException {
        refuseWhilePaused();
        try {
            return web.get(
                    new Web.Request(url, visit, wanted.accept(), NewsReader.MAX_BYTES, validators), (bytes, reply) -> {
                        Listing listing = wanted.reader()
                                .read(bytes, reply.contentType(), reply.url().toString());
                        if (listing.format() != wanted.format()
                                && !wanted.alsoAccepted().contains(listing.format())) {
                            throw new BadInputException(
                                    "this is " + listing.format().description() + ", not "
                                            + wanted.format().description() + "; check the source's type and url");
                        }
                        return choice.apply(listing, reply);
                    });
        } catch (BadInputException e) {
            throw new FetchException("the reply of " + Urls.hostAndPort(url) + " is of no use: " + e.reason());
        } catch (FetchException e) {
            e.retryAfter()
                    .ifPresent(wait -> state.setPause(name(), clock.instant().plus(wait)));
            throw Faults.describe(e.reply())
                    .map(fault -> e.saying(e.reason() + "; " + fault))
                    .orElse(e);
        }
    }

    /** A digest, since the address may hold a key. */
    private String name() {
        return Ids.of(url().toString());
    }
}
