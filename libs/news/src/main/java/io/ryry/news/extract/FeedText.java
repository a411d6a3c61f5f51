package io.ryry.news.extract;

import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;

/**
 * The text of a feed's item, read by the same rules as the article of a page.
 *
 * @param title empty if it is only the start of the body
 * @param outlet the publisher that an aggregator names after the headline; mostly empty
 */
public record FeedText(String title, String body, String outlet) {
    /** Fewer than on a page: in a feed, a date or an address is more often news than furniture. */
    private static final Set<String> FURNITURE_WORDS = TextMeasures.list("""
            ad ads advert advertisement promo cta share sharing sharedaddy feedflare related relatedposts yarpp readmore
            newsletter subscribe subscription tags caption captions credit credits bildunterschrift
            """);

    private static final Set<String> CAPTION_WORDS = TextMeasures.list("caption credit copyright bildunterschrift");
    private static final int CAPTION_WEIGHT = 100;
    private static final int FURNITURE_WEIGHT = 400;

    /** The link is the item's own. */
    public static FeedText ofHtml(String title, String html, String link) {
        return of(title, PageParser.parse("<body>" + html).body(), link);
    }

    public static FeedText ofPlain(String title, String text, String link) {
        return of(title, new Element("body").appendText(text), link);
    }

    /** A headline's markup as one line. */
    public static String line(String html) {
        return Outline.line(PageParser.parse("<body>" + html).body());
    }

    private static FeedText of(String title, Element body, String link) {
        TypedLines.markUp(body);
        Outline outline = Outline.of(body, element -> HiddenElements.matches(element) || isCaption(element));
        List<TextBlock> blocks = new Notes(link).without(withoutFurniture(outline));
        while (blocks.size() > 1 && leadsNowhere(blocks.get(blocks.size() - 1))) {
            blocks.remove(blocks.size() - 1);
        }
        String headline = LinkShortener.clean(title.replaceFirst("^★ (?=[^★])", ""));
        return RepeatedHeadline.once(headline.isEmpty() ? LinkShortener.shrink(title) : headline, blocks);
    }

    /** At the end of the text, "Here is the chart:" stood above something that cannot be printed. */
    private static boolean leadsNowhere(TextBlock last) {
        return !last.place().laidOut() && last.text().matches("[^.!?:\\d]{1,40}[:：]");
    }

    private static boolean isCaption(Element element) {
        return element.nameIs("figcaption")
                || (OutlineWalk.isInlineTag(element)
                        && ElementRole.isNamed(element, CAPTION_WORDS)
                        && (!OutlineWalk.isInSentence(element) || isAfterPicture(element)));
    }

    private static boolean isAfterPicture(Element element) {
        Element before = element.previousElementSibling();
        return before != null && before.nameIs("img");
    }

    private static List<TextBlock> withoutFurniture(Outline outline) {
        Region all = outline.regions().get(0);
        boolean[] dropped = new boolean[outline.regions().size()];
        for (Region region : outline.regions().subList(1, dropped.length)) {
            // A name such as "newsletter" on most of the text is not about furniture.
            boolean named = ElementRole.isNamed(region.element, FURNITURE_WORDS)
                    && !region.tag().equals("table")
                    && (region.weight < Math.min(all.weight, FURNITURE_WEIGHT)
                            || region.weight <= all.weight / 2
                            || ElementRole.isNamed(region.element, CAPTION_WORDS));
            dropped[region.index] = (region.parent != null && dropped[region.parent.index])
                    || named
                    || region.tag().matches("nav|form")
                    || isPicture(region, outline);
        }
        return outline.blocks().stream()
                .filter(block -> !dropped[block.region().index])
                .toList();
    }

    /** A slide's figure holds paragraphs of the story, and a chart's may hold a table. */
    private static boolean isPicture(Region region, Outline outline) {
        return region.tag().equals("figure")
                && region.images > 0
                && region.weight < FURNITURE_WEIGHT
                && outline.blocks().subList(region.from, region.to).stream()
                        .noneMatch(block -> block.place().laidOut()
                                || (block.region().tag().matches("p|blockquote") && block.weight() > CAPTION_WEIGHT));
    }
}
