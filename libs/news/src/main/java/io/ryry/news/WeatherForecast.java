package io.ryry.news;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.input.BadInputException;
import io.ryry.wire.Article;
import io.ryry.wire.ArticleKind;
import io.ryry.wire.Ids;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The weather service's forecast for a grid square or a zone, as one article with a paragraph for each period. */
final class WeatherForecast {
    private WeatherForecast() {}

    static Item item(JsonNode forecast, int count, String base) {
        List<JsonNode> periods =
                forecast.path("periods").valueStream().limit(count).toList();
        String body = PlainText.body(periods.stream()
                .filter(period -> !outlook(period).isEmpty())
                .map(period -> name(period) + ": " + outlook(period))
                .collect(Collectors.joining("\n\n")));
        if (body.isEmpty()) {
            throw new BadInputException("the forecast has no periods");
        }
        String lastEnd = JsonTrees.line(periods.get(periods.size() - 1), "endTime");
        // The reply is stamped anew each time that it is made, so only its words tell whether it has changed.
        return Item.of(Article.builder("Weather forecast", body)
                .id(Ids.of("forecast", base, body, lastEnd))
                .credit(WeatherAlert.CREDIT)
                .section("Forecast")
                .kind(ArticleKind.FORECAST)
                .published(Dates.parse(JsonTrees.line(forecast, "updateTime"), JsonTrees.line(forecast, "updated")))
                .expires(Dates.parse(lastEnd))
                .build());
    }

    /** The periods of an hourly forecast have no names. */
    private static String name(JsonNode period) {
        return PlainText.first(
                JsonTrees.line(period, "name"),
                JsonTrees.line(period, "startTime").replaceFirst("^.{10}T(\\d\\d:\\d\\d).*", "$1"));
    }

    private static String outlook(JsonNode period) {
        String temperature = JsonTrees.line(period, "temperature");
        String wind = JsonTrees.line(period, "windSpeed");
        return PlainText.first(
                JsonTrees.line(period, "detailedForecast"),
                Stream.of(
                                JsonTrees.line(period, "shortForecast"),
                                temperature.isEmpty()
                                        ? ""
                                        : temperature + " " + JsonTrees.line(period, "temperatureUnit"),
                                wind.isEmpty() ? "" : "Wind " + JsonTrees.line(period, "windDirection") + " " + wind)
                        .filter(part -> !part.isEmpty())
                        .map(part -> PlainText.line(part) + ".")
                        .collect(Collectors.joining(" ")));
    }
}
