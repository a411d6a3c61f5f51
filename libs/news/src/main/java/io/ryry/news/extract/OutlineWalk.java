package io.ryry.news.extract;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** Fills an outline in one pass over a page or the text of a feed's item. It recurses only into a table's cells. */
final class OutlineWalk implements NodeFilter {
    private static final Set<String> INLINE_TAGS = TextMeasures.list("""
            a abbr acronym b bdi bdo big br cite code data del dfn em font i img ins kbd mark nobr q ruby s samp small
            span strike strong sub sup time tt u var wbr
            """);

    private static final int LABEL_CHARS = 300;

    private final Outline outline;
    private final Element root;
    private final Predicate<Element> skipped;
    private final BlockWriter out;
    private final ListNumbers numbers = new ListNumbers();
    private Region region;
    private int italics;
    private boolean preformatted;

    OutlineWalk(Outline outline, Element root, Predicate<Element> skipped) {
        this.skipped = skipped;
        this.outline = outline;
        this.root = root;
        out = new BlockWriter(outline.blocks());
        region = new Region(root, null, 0, 0);
        outline.regions().add(region);
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof TextNode words) {
            out.add(InlineMarkup.words(words), italics > 0);
        } else if (node instanceof Element element && !element.equals(root)) {
            return skipped.test(element) || isReplaced(element) ? FilterResult.SKIP_ENTIRELY : enter(element);
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            inline(element, false);
            if (element.equals(region.element)) {
                endRegion();
            } else if (preformatted && element.tag().isBlock() && !element.nameIs("br") && !isInline(element)) {
                out.add("\n", false);
            }
        }
        return FilterResult.CONTINUE;
    }

    /** Writes what stands for an element that is deleted, raised or lowered. */
    private boolean isReplaced(Element element) {
        if (InlineMarkup.isDeleted(element)) {
            numbers.next(element);
            InlineMarkup.closeGap(element, out.text(), preformatted);
            return true;
        }
        Optional<String> words = InlineMarkup.replacement(element, out.text());
        words.ifPresent(text -> out.add(text, italics > 0));
        return words.isPresent();
    }

    private FilterResult enter(Element element) {
        inline(element, true);
        if (preformatted) {
            out.add(element.nameIs("br") ? "\n" : "", false);
        } else if (element.nameIs("br")) {
            out.endLine(region);
        } else if (element.nameIs("img") || element.nameIs("amp-img")) {
            region.images++;
            out.picture();
        } else if ((element.nameIs("td") || element.nameIs("th")) && isShort(element)) {
            // A cell that holds a value joins its row; one that lays out the page is a region.
            out.add(" ", false);
        } else if (!isInline(element)) {
            return startRegion(element);
        }
        return FilterResult.CONTINUE;
    }

    private FilterResult startRegion(Element element) {
        out.endParagraph(region);
        region = new Region(
                element, region, outline.regions().size(), outline.blocks().size());
        outline.regions().add(region);
        preformatted = element.nameIs("pre");
        numbers.next(element).ifPresent(out::number);
        Optional<Table> table = element.nameIs("table") ? Table.of(element) : Optional.empty();
        table.ifPresent(data -> out.laidOut(data.text(), data.linked(), region));
        return table.isPresent() ? FilterResult.SKIP_CHILDREN : FilterResult.CONTINUE;
    }

    private void endRegion() {
        if (preformatted) {
            out.endPreformatted(region);
            preformatted = false;
        }
        out.endParagraph(region);
        if (region.tag().equals("li")) {
            out.number("");
        } else if (numbers.ends(region.element)) {
            out.endList();
        }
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

    private void inline(Element element, boolean start) {
        if (element.nameIs("a") && element.hasAttr("href")) {
            out.link(start ? element.attr("href") : null);
        } else if (element.nameIs("em") || element.nameIs("i")) {
            italics += start ? 1 : -1;
        }
    }

    /** Custom elements are inline in the middle of a paragraph or a line, and boxes anywhere else. */
    private boolean isInline(Element element) {
        return isInlineTag(element)
                || (!element.tag().isKnownTag() && (region.tag().equals("p") || isInSentence(element)));
    }

    static boolean isInlineTag(Element element) {
        return INLINE_TAGS.contains(element.normalName());
    }

    static boolean isInSentence(Element element) {
        return (element.previousSibling() instanceof TextNode before && !before.isBlank())
                || (element.nextSibling() instanceof TextNode after && !after.isBlank());
    }

    static boolean isShort(Element element) {
        int chars = 0;
        int nodes = 0;
        for (var inside = element.nodeStream().iterator(); inside.hasNext() && nodes < 20; nodes++) {
            chars += inside.next() instanceof TextNode words
                    ? words.getWholeText().length()
                    : 0;
        }
        return nodes < 20 && chars < LABEL_CHARS;
    }
}
