package io.ryry.news.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.NodeTraversor;

/** The visible text of a page as blocks, and the regions that hold them, both in reading order. */
record Outline(List<TextBlock> blocks, List<Region> regions) {
    static Outline of(Document page) {
        return of(page.body(), element -> HiddenElements.matches(element) || isLabel(element));
    }

    /** For a page that hides its whole text until a script has run. */
    static Outline withHidden(Document page) {
        return of(page.body(), element -> HiddenElements.isNotText(element) || isLabel(element));
    }

    static Outline of(Element root, Predicate<Element> skipped) {
        Outline outline = new Outline(new ArrayList<>(), new ArrayList<>());
        NodeTraversor.filter(new OutlineWalk(outline, root, skipped), root);
        return outline;
    }

    /** All the words of an element, such as a headline. */
    static String line(Element element) {
        return TextMeasures.tidy(
                TextBlock.join(of(element, HiddenElements::isNotText).blocks()));
    }

    /** A credit, a date or the like in an inline element that is no part of a sentence. */
    private static boolean isLabel(Element element) {
        return OutlineWalk.isInlineTag(element)
                && element.attributesSize() > 0
                && ElementRole.of(element).isOutside()
                && !OutlineWalk.isInSentence(element)
                && OutlineWalk.isShort(element);
    }

    /** The blocks of a region, without the furniture set into it. */
    List<TextBlock> text(Region body) {
        boolean[] dropped = new boolean[body.end - body.index];
        for (Region region : regions.subList(body.index + 1, body.end)) {
            // A name such as "ad-wrapper" on most of the article is not about the article.
            dropped[region.index - body.index] = (region.parent != null && dropped[region.parent.index - body.index])
                    || region.role == ElementRole.RIVAL
                    || (InsertDetector.matches(region) && region.prose <= body.prose / 2);
        }
        return blocks.subList(body.from, body.to).stream()
                .filter(block -> block.region().index >= body.index && !dropped[block.region().index - body.index])
                .toList();
    }
}
