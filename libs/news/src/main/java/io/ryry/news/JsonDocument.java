package io.ryry.news;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ryry.input.BadInputException;
import io.ryry.news.Listing.Format;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the JSON formats apart by the name of their list, and reads that list entry by entry. */
final class JsonDocument {
    private static final Map<String, Format> LISTS = Map.of(
            "items", Format.FEED, "results", Format.NEWSWIRE, "features", Format.ALERTS, "@graph", Format.ALERTS);

    private final String base;
    private final int forecastPeriods;
    private final ObjectNode head = JsonNodeFactory.instance.objectNode();
    private final NewestItems<FeedEntry> entries = new NewestItems<>();
    private final NewestItems<Item> items = new NewestItems<>();
    private @Nullable Format format;
    private @Nullable JsonNode stranger;

    JsonDocument(String base, int forecastPeriods) {
        this.base = base;
        this.forecastPeriods = forecastPeriods;
    }

    Listing read(Reader text) throws IOException {
        try (JsonParser parser = JsonTrees.FACTORY.createParser(text)) {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                list(parser, Format.NEWSWIRE);
            } else {
                fields(parser);
            }
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    "the JSON is beyond the limit of %d characters in a value or %d levels"
                            .formatted(JsonTrees.MAX_STRING_CHARS, JsonTrees.MAX_DEPTH),
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new BadInputException("the JSON is broken or cut short" + where, e);
        }
        return format == null ? single() : listing(format);
    }

    private void fields(JsonParser parser) throws IOException {
        JsonTrees trees = new JsonTrees();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            Format named = LISTS.get(name);
            if (parser.nextToken() == JsonToken.START_ARRAY && named != null && format == null) {
                list(parser, named);
            } else {
                trees.field(head, name, parser);
            }
        }
    }

    private void list(JsonParser parser, Format named) throws IOException {
        format = named;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            JsonNode json = new JsonTrees().value(parser);
            if (named == Format.FEED && JsonFeed.isEntry(json)) {
                FeedEntry entry = JsonFeed.entry(json, base);
                entries.add(entry, entry.published());
            } else if (named == Format.NEWSWIRE && TimesItems.isItem(json)) {
                add(TimesItems.item(json));
            } else if (named == Format.ALERTS && properties(json).has("event")) {
                add(WeatherAlert.fromJson(properties(json)).item());
            } else {
                stranger = json;
            }
        }
    }

    private void add(Item item) {
        items.add(item, item.article().published());
    }

    private Listing listing(Format found) {
        if (entries.isEmpty()
                && items.isEmpty()
                && JsonTrees.text(head, "status").equalsIgnoreCase("error")) {
            throw new BadInputException(
                    Faults.describe(head).orElse("the server reports an error, and does not say which"));
        }
        if (stranger != null && entries.isEmpty() && items.isEmpty()) {
            throw stranger.has("display_name")
                    ? new BadInputException("this is the Times's list of sections, not of articles")
                    : unknown();
        }
        return found == Format.FEED
                ? Listing.of(found, JsonFeed.items(head, entries.inDocumentOrder(), base), entries.omitted())
                : Listing.of(found, items.inDocumentOrder(), items.omitted());
    }

    /** A document without a list: one item, a forecast, a place or a server's complaint. */
    private Listing single() {
        JsonNode properties = properties(head);
        if (properties.path("periods").isArray()) {
            return Listing.of(Format.FORECAST, List.of(WeatherForecast.item(properties, forecastPeriods, base)), 0);
        }
        String forecastUrl = Links.resolve(base, JsonTrees.text(properties, "forecast"));
        if (!forecastUrl.isEmpty()) {
            return new Listing(Format.FORECAST, List.of(), 0, false, null, forecastUrl);
        }
        if (properties.has("event") && properties.has("severity")) {
            return Listing.of(
                    Format.ALERTS, List.of(WeatherAlert.fromJson(properties).item()), 0);
        }
        if (TimesItems.isItem(head)) {
            return Listing.of(Format.NEWSWIRE, List.of(TimesItems.item(head)), 0);
        }
        if (JsonTrees.text(head, "status").equals("OK") && head.has("num_results")) {
            return Listing.of(Format.NEWSWIRE, List.of(), 0);
        }
        throw Faults.describe(head).map(BadInputException::new).orElseGet(JsonDocument::unknown);
    }

    private static JsonNode properties(JsonNode feature) {
        return feature.has("properties") ? feature.path("properties") : feature;
    }

    private static BadInputException unknown() {
        return new BadInputException(
                "this JSON is not a JSON Feed, a Times Newswire reply, a list of weather alerts or a forecast");
    }
}
