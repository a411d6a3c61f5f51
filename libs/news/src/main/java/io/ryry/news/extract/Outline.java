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
        return of(page, HiddenElements::matches);
    }

    /** For a page that hides its whole text until a script has run. */
    static Outline withHidden(Document page) {
        return of(page, HiddenElements::isNotText);
    }

    private static Outline of(Document page, Predicate<Element> skipped) {
        Outline outline = new Outline(new ArrayList<>(), new ArrayList<>());
        NodeTraversor.filter(new OutlineWalk(outline, page.body(), skipped), page.body());
        return outline;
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
