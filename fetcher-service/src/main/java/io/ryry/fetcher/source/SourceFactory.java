package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Pages;
import io.ryry.fetch.Urls;
import io.ryry.fetch.Visit;
import io.ryry.fetch.Web;
import io.ryry.fetcher.state.FetchState;
import io.ryry.news.ItemFilter;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.SourceConfig.Folder;
import io.ryry.wire.config.SourceConfig.Forecast;
import io.ryry.wire.config.SourceConfig.Http;
import io.ryry.wire.config.SourceConfig.OnWeb;
import io.ryry.wire.config.SourceConfig.Unreadable;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Makes the source that an entry of station.yaml describes. A new type is one line of {@link #source}. */
public record SourceFactory(Web web, FetchState state, Clock clock) {
    /**
     * A source, ready to be polled.
     *
     * @param address what it reads, so that a bookmark is not used for another address
     * @param off whether it is out of reach because the station is offline
     */
    public record Opened(Source source, @Nullable FullText fullText, String address, boolean off) {}

    /** Fetches nothing yet. A source that cannot be opened fails at each poll, and the others go on. */
    public Opened open(SourceConfig config) {
        try {
            return config.details() instanceof Unreadable unreadable ? failing(unreadable.reason()) : opened(config);
        } catch (FetchException e) {
            return failing("url or fallback: " + e.reason());
        }
    }

    private static Opened failing(String reason) {
        Source source = bookmark -> {
            throw new FetchException(reason);
        };
        return new Opened(source, null, "", false);
    }

    private Opened opened(SourceConfig config) throws FetchException {
        if (!(config.details() instanceof OnWeb onWeb)) {
            return new Opened(source(config), null, "", false);
        }
        SourceSite site = site(config);
        FullText fullText = onWeb.http().fullText() ? new FullText(new Pages(web, clock), site.visit(), clock) : null;
        return new Opened(source(config), fullText, onWeb.http().url(), !web.reaches(site.url()));
    }

    private Source source(SourceConfig config) throws FetchException {
        ItemFilter filter = new ItemFilter(config.filter(), config.language());
        return switch (config.type()) {
            case NYT_NEWSWIRE -> NewswireFactory.open(config, this);
            case FEED -> ListSource.feed(site(config), item -> true, filter, clock);
            case NWS_ALERTS -> AlertSource.of(ListSource.alerts(site(config), filter, clock));
            case NWS_FORECAST ->
                new ForecastSource(site(config), config.details(Forecast.class).periods(), filter, clock);
            case FOLDER -> new FolderSource(config.details(Folder.class), filter, clock);
            case SAMPLES -> new SampleSource(filter, clock);
        };
    }

    SourceSite site(SourceConfig config) throws FetchException {
        Http http = config.details(OnWeb.class).http();
        return site(http, http.url());
    }

    SourceSite site(Http http, String url) throws FetchException {
        return new SourceSite(
                web, state, clock, new Visit(Urls.parse(url), http.allowPrivate(), http.timeout(), http.pace()));
    }
}
