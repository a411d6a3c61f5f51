package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Urls;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.SourceConfig.Newswire;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts together the Newswire API and the feeds that stand in for it. */
final class NewswireFactory {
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
            "middleeast",
            "MiddleEast",
            "asiapacific",
            "AsiaPacific",
            "homepage",
            "HomePage");

    private NewswireFactory() {}

    static Source open(SourceConfig config, SourceFactory sources) throws FetchException {
        Newswire newswire = config.details(Newswire.class);
        Clock clock = sources.clock();
        // Most posts of a live blog have no abstract; any other item without one is a headline over nothing.
        Predicate<Item> kinds = item -> switch (item.kind()) {
            case STORY -> newswire.http().fullText() || !item.article().body().isEmpty();
            case LIVE -> newswire.liveBlogs();
            default -> false;
        };
        SourceSite site = sources.site(config);
        NewswireApi api = new NewswireApi(site, newswire.apiKey());
        Source source = new NewswireSource(
                api, new CallBudget(sources.state(), clock, api.key()), kinds, config.filter(), clock);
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
            SourceSite feed = sources.site(newswire.http(), url);
            if (sources.web().reaches(feed.url())) {
                feeds.add(ListSource.feed(feed, kinds, filter, clock));
            }
        }
        return feeds.isEmpty() ? source : new FallbackSource(source, feeds, filter, clock);
    }

    private static List<String> timesFeeds(List<String> sections) {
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
