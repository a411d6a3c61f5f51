package io.ryry.news.extract;

import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** The marks that the New York Times puts on its own pages. */
final class TimesMarkers {
    static final String HEADLINE = "h1[data-testid=headline], h1[data-test-id=headline], h1.g-headline";

    private TimesMarkers() {}

    static Optional<List<TextBlock>> body(Outline outline) {
        return outline.regions().stream()
                .filter(region -> region.tag().equals("section"))
                .filter(region -> region.element.attr("name").equals("articleBody"))
                .findFirst()
                .map(outline::text);
    }

    static boolean isInsert(Element element) {
        String mark = element.attr("data-testid");
        return mark.equals("optimistic-truncator-message") || mark.equals("inline-interactive");
    }

    /** The first line of the paywall note. */
    static boolean endsBody(String paragraph) {
        return paragraph.startsWith("We are having trouble retrieving the article content");
    }
}
