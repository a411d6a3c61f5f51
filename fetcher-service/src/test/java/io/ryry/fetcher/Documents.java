package io.ryry.fetcher;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sample replies of each kind of source. */
final class Documents {
    private Documents() {}

    static String rss(String... items) {
        return "<rss version=\"2.0\"><channel><title>Sample Wire</title>" + String.join("", items) + "</channel></rss>";
    }

    static String item(String title, String link, String... more) {
        return "<item><title>%s</title><link>%s</link><description>About %s.</description>%s</item>"
                .formatted(title, link, title, String.join("", more));
    }

    static String alerts(String... features) {
        return "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", features) + "]}";
    }

    static String alert(String id, String event, String severity, String expires) {
        return """
                {"properties": {"id": "%s", "event": "%s", "severity": "%s", "expires": "%s", "status": "Actual",
                 "messageType": "Alert", "urgency": "Immediate", "areaDesc": "Sample County", "description": "A sample."}}
                """.formatted(id, event, severity, expires);
    }

    static String newswire(Stream<String> results) {
        return results.collect(
                Collectors.joining(",", "{\"status\": \"OK\", \"num_results\": 500, \"results\": [", "]}"));
    }

    static String timesLink(int number) {
        return "https://www.nytimes.com/2026/03/01/world/sample-" + number + ".html";
    }

    static String result(int number) {
        return """
                {"section": "World", "title": "Story %d", "abstract": "Abstract %d.", "url": "%s", "item_type": "Article",
                 "material_type_facet": "News", "created_date": "2026-03-01T06:00:00-05:00", "geo_facet": ""}
                """.formatted(number, number, timesLink(number));
    }
}
