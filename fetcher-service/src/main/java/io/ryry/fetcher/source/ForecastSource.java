package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Urls;
import io.ryry.fetch.Validators;
import io.ryry.fetcher.state.Bookmark;
import io.ryry.news.ItemFilter;
import io.ryry.news.Listing;
import io.ryry.news.NewsReader;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;

/** A forecast, at its own address or at that of a place, which names it. */
record ForecastSource(SourceSite site, int periods, ItemFilter filter, Clock clock) implements Source {
    private record Answer(Listing listing, Validators validators) {}

    @Override
    public PollResult poll(Bookmark bookmark) throws FetchException {
        URI url = site.url();
        Optional<Answer> answer = ask(url, bookmark);
        // The place is asked each time and unconditionally, since the service moves places between grid squares.
        String forecastUrl = answer.map(place -> place.listing().forecastUrl()).orElse(null);
        if (forecastUrl != null) {
            url = Urls.parse(forecastUrl);
            answer = ask(url, bookmark);
        }
        if (answer.isEmpty()) {
            return PollResult.nothing(PollResult.Outcome.UNCHANGED, bookmark);
        }
        Listing forecast = answer.get().listing();
        if (forecast.items().isEmpty()) {
            throw new FetchException("the address named as the forecast is that of another place");
        }
        return PollResult.of(
                filter.choose(forecast.items(), clock.instant()),
                1,
                Bookmark.START.with(url, answer.get().validators()));
    }

    private Optional<Answer> ask(URI url, Bookmark bookmark) throws FetchException {
        SourceSite.Wanted wanted =
                new SourceSite.Wanted(SourceSite.GEO_JSON, new NewsReader(periods), Listing.Format.FORECAST, Set.of());
        return site.read(
                url, bookmark.validatorsOf(url), wanted, (listing, reply) -> new Answer(listing, reply.validators()));
    }
}
