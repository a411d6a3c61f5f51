package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Pages;
import io.ryry.fetch.Urls;
import io.ryry.fetch.Web;
import io.ryry.fetcher.memory.Memory;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.SourceConfig.Http;
import io.ryry.wire.config.SourceConfig.Newswire;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the source that an entry of station.yaml describes. A new type is one line of {@link #open}. */
public record Sources(Web web, Memory memory, Clock clock) {
    /** The Times's feeds, by section, whose names are not simply the section's without spaces. */
    private static final Map<String, String> FEED_NAMES = Map.of(
            "us",
            "US",
            "newyork",
            "NYRegion",
            "style",
            "FashionandStyle",
            "fashion",
            "FashionandStyle",
            "food",
            "DiningandWine",
            "realestate",
            "RealEstate",
            "yourmoney",
            "YourMoney",
            "homepage",
            "HomePage");

    /**
     * A source, ready to be polled.
     *
     * @param address what it reads, so that a bookmark is not used for another address
     * @param off whether it is out of reach because the station is offline
     */
    public record Opened(Source source, @Nullable FullText fullText, String address, boolean off) {}

    /** Fetches nothing yet; it throws only if an address is not valid. */
    public Opened open(SourceConfig config) throws FetchException {
        ItemFilter filter = new ItemFilter(config.filter());
        SourceConfig.Details details = config.details();
        if (details instanceof Newswire newswire) {
            return onWeb(newswire.http(), newswire(config, newswire));
        } else if (details instanceof SourceConfig.Feed feed) {
            return onWeb(feed.http(), ListSource.feed(site(feed.http()), item -> true, filter, clock));
        } else if (details instanceof SourceConfig.Alerts alerts) {
            return onWeb(alerts.http(), ListSource.alerts(site(alerts.http()), filter, clock));
        } else if (details instanceof SourceConfig.Forecast forecast) {
            return onWeb(forecast.http(), new ForecastSource(site(forecast.http()), forecast.periods(), filter, clock));
        } else if (details instanceof SourceConfig.Folder folder) {
            return new Opened(new FolderSource(folder, filter, clock), null, "", false);
        }
        return new Opened(new SampleSource(filter, clock), null, "", false);
    }

    private Opened onWeb(Http http, Source source) throws FetchException {
        Site site = site(http);
        FullText fullText = http.fullText() ? new FullText(new Pages(web, clock), site.visit(), clock) : null;
        return new Opened(source, fullText, http.url(), !web.reaches(site.url()));
    }

    private Site site(Http http) throws FetchException {
        return Site.of(web, http, http.url());
    }

    private Source newswire(SourceConfig config, Newswire newswire) throws FetchException {
        // Most posts of a live blog have no abstract; any other item without one is a headline over nothing.
        Predicate<Item> kinds = item -> switch (item.kind()) {
            case STORY -> newswire.http().fullText() || !item.article().body().isEmpty();
            case LIVE -> newswire.liveBlogs();
            default -> false;
        };
        Site site = site(newswire.http());
        NewswireApi api = new NewswireApi(site, newswire.apiKey());
        Source source =
                new NewswireSource(api, new CallBudget(memory, clock, api.key()), kinds, config.filter(), clock);
        List<String> urls = newswire.fallback();
        if (urls == null) {
            urls = Urls.host(site.url()).equals("api.nytimes.com")
                    ? timesFeeds(config.filter().sections())
                    : List.of();
        }
        // The choice of feeds is the choice of sections.
        ItemFilter filter = new ItemFilter(config.filter().inAllSections());
        List<Source> feeds = new ArrayList<>();
        for (String url : urls) {
            Site feed = Site.of(web, newswire.http(), url);
            if (web.reaches(feed.url())) {
                feeds.add(ListSource.feed(feed, kinds, filter, clock));
            }
        }
        return feeds.isEmpty() ? source : new FallbackSource(source, feeds, filter, clock);
    }

    static List<String> timesFeeds(List<String> sections) {
        return (sections.isEmpty() ? Stream.of("homepage") : sections.stream())
                .map(section -> section.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .filter(key -> !key.isEmpty())
                .map(key ->
                        FEED_NAMES.getOrDefault(key, key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1)))
                .distinct()
                .map(name -> "https://rss.nytimes.com/services/xml/rss/nyt/" + name + ".xml")
                .toList();
    }
}
