package io.ryry.news.extract;

import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** Fills an outline in one pass over a page, without recursion. */
final class OutlineWalk implements NodeFilter {
    private static final Set<String> INLINE_TAGS = TextMeasures.list("""
            a abbr acronym b bdi bdo big br cite code data del dfn em font i img ins kbd mark nobr q ruby s samp small
            span strike strong sub sup time tt u var wbr
            """);

    private static final int LABEL_CHARS = 300;

    private final Outline outline;
    private final Element root;
    private final Predicate<Element> skipped;
    private final StringBuilder text = new StringBuilder();
    private Region region;
    private int linked;
    private int emphasised;
    private int links;
    private int italics;

    OutlineWalk(Outline outline, Element root, Predicate<Element> skipped) {
        this.skipped = skipped;
        this.outline = outline;
        this.root = root;
        region = new Region(root, null, 0, 0);
        outline.regions().add(region);
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words) {
            append(words.getWholeText());
        } else if (node instanceof Element element && !element.equals(root)) {
            if (skipped.test(element) || isLabel(element)) {
                return FilterResult.SKIP_ENTIRELY;
            }
            count(element, 1);
            if (element.nameIs("br")) {
                endBlock();
            } else if (element.nameIs("img") || element.nameIs("amp-img")) {
                region.images++;
            } else if (isDataCell(element)) {
                text.append(' ');
            } else if (!isInline(element)) {
                endBlock();
                region = new Region(
                        element,
                        region,
                        outline.regions().size(),
                        outline.blocks().size());
                outline.regions().add(region);
            }
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            count(element, -1);
            if (element.equals(region.element)) {
                endRegion();
            }
        }
        return FilterResult.CONTINUE;
    }

    /** Custom elements are inline in the middle of a paragraph, and boxes anywhere else. */
    private boolean isInline(Element element) {
        return INLINE_TAGS.contains(element.normalName())
                || (!element.tag().isKnownTag() && region.tag().equals("p"));
    }

    /** A credit, a date or the like in an inline element that is no part of a sentence. */
    private boolean isLabel(Element element) {
        return INLINE_TAGS.contains(element.normalName())
                && element.attributesSize() > 0
                && ElementRole.of(element).isOutside()
                && !(element.previousSibling() instanceof TextNode before && !before.isBlank())
                && !(element.nextSibling() instanceof TextNode after && !after.isBlank())
                && isShort(element);
    }

    private static boolean isShort(Element element) {
        int chars = 0;
        int nodes = 0;
        for (var inside = element.nodeStream().iterator(); inside.hasNext() && nodes < 20; nodes++) {
            chars += inside.next() instanceof TextNode words
                    ? words.getWholeText().length()
                    : 0;
        }
        return nodes < 20 && chars < LABEL_CHARS;
    }

    /** A cell that holds a value joins its row; one that lays out the page is a region. */
    private static boolean isDataCell(Element element) {
        return (element.nameIs("td") || element.nameIs("th")) && isShort(element);
    }

    private void count(Element element, int step) {
        links += element.nameIs("a") && element.hasAttr("href") ? step : 0;
        italics += element.nameIs("em") || element.nameIs("i") ? step : 0;
    }

    private void append(String words) {
        if (region.tag().equals("pre")) {
            String[] paragraphs = words.split("\\n\\r?\\n", 10_000);
            for (int i = 0; i < paragraphs.length - 1; i++) {
                text.append(paragraphs[i]);
                endBlock();
            }
            text.append(paragraphs[paragraphs.length - 1]);
            return;
        }
        text.append(words);
        // An address that is written out is part of the text, not a way round the site.
        linked += links > 0 && !words.startsWith("http") && !words.startsWith("www.") ? TextMeasures.weight(words) : 0;
        emphasised += italics > 0 ? TextMeasures.weight(words) : 0;
    }

    private void endBlock() {
        String tidy = TextMeasures.tidy(text);
        if (!tidy.isEmpty()) {
            TextBlock block = new TextBlock(tidy, TextMeasures.weight(tidy), linked, emphasised, region);
            outline.blocks().add(block);
            region.prose += block.prose();
            region.weight += block.weight();
            region.linked += linked;
        }
        text.setLength(0);
        linked = 0;
        emphasised = 0;
    }

    private void endRegion() {
        endBlock();
        region.to = outline.blocks().size();
        region.end = outline.regions().size();
        Region parent = region.parent;
        if (parent != null) {
            parent.prose += region.prose;
            parent.weight += region.weight;
            parent.linked += region.linked;
            parent.images += region.images;
            region = parent;
        }
    }
}
