package io.ryry.news.extract;

import java.util.Set;

/** Tells what is set into an article from the article, by name or else by shape. */
final class InsertDetector {
    private static final Set<String> BOXES = TextMeasures.list("div section ul ol dl article table center");
    private static final int CAPTION_WEIGHT = 200;

    private InsertDetector() {}

    static boolean matches(Region region) {
        return region.role.isOutside()
                || TimesMarkers.isInsert(region.element)
                || region.tag().equals("form")
                || (region.tag().equals("figure") && region.images > 0)
                || (BOXES.contains(region.tag()) && (isLinkList(region) || isPicture(region)));
    }

    private static boolean isLinkList(Region region) {
        return region.linked > 0.5 * region.weight && region.prose < 0.25 * region.weight;
    }

    private static boolean isPicture(Region region) {
        return region.tag().equals("div") && region.images > 0 && region.weight < CAPTION_WEIGHT;
    }
}
