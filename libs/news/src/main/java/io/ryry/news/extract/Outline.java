package io.ryry.news.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** The visible text of a page as blocks, and the regions that hold them, both in reading order. */
record Outline(List<Block> blocks, List<Region> regions) {
    private static final Set<String> UNREAD_TAGS = Words.list("""
            head title script style noscript template svg iframe object embed video audio canvas map button select
            textarea input label dialog rt rp noframes noembed
            """);
    private static final Set<String> INLINE_TAGS = Words.list("""
            a abbr acronym b bdi bdo big br cite code data del dfn em font i img ins kbd mark nobr q ruby s samp small
            span strike strong sub sup time tt u var wbr
            """);
    private static final Set<String> HIDING_CLASSES =
            Words.list("hidden sr-only visually-hidden visuallyhidden screen-reader-text element-invisible");
    private static final Pattern HIDING_STYLE = Pattern.compile("(?i)display: ?none|visibility: ?hidden");

    static Outline of(Document page) {
        Outline outline = new Outline(new ArrayList<>(), new ArrayList<>());
        Walk walk = new Walk(outline, page.body());
        NodeTraversor.filter(walk, page.body());
        return outline;
    }

    /** The blocks of a region, without the furniture set into it. */
    List<Block> text(Region body) {
        boolean[] dropped = new boolean[body.end - body.index];
        for (Region region : regions.subList(body.index + 1, body.end)) {
            // A name such as "ad-wrapper" on most of the article is not about the article.
            dropped[region.index - body.index] = (region.parent != null && dropped[region.parent.index - body.index])
                    || (Inserts.matches(region) && region.prose <= body.prose / 2);
        }
        return blocks.subList(body.from, body.to).stream()
                .filter(block -> block.region().index >= body.index && !dropped[block.region().index - body.index])
                .toList();
    }

    private static boolean isUnseen(Element element) {
        return UNREAD_TAGS.contains(element.normalName())
                || (element.attributesSize() > 0
                        && !Role.isMarkedBody(element)
                        && (element.hasAttr("hidden")
                                || HIDING_STYLE.matcher(element.attr("style")).find()
                                || HIDING_CLASSES.stream().anyMatch(element::hasClass)));
    }

    private static final class Walk implements NodeFilter {
        private static final int LABEL_CHARS = 300;

        private final Outline outline;
        private final Element root;
        private final StringBuilder text = new StringBuilder();
        private Region region;
        private int linked;
        private int emphasised;
        private int links;
        private int italics;

        Walk(Outline outline, Element root) {
            this.outline = outline;
            this.root = root;
            region = new Region(root, null, 0, 0);
            outline.regions.add(region);
        }

        @Override
        public FilterResult head(Node node, int depth) {
            if (node instanceof TextNode words) {
                append(words.getWholeText());
            } else if (node instanceof Element element && !element.equals(root)) {
                if (isUnseen(element) || isLabel(element)) {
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
                    region = new Region(element, region, outline.regions.size(), outline.blocks.size());
                    outline.regions.add(region);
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
                    && Role.of(element).isOutside()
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
            linked += links > 0 && !words.startsWith("http") && !words.startsWith("www.") ? Words.weight(words) : 0;
            emphasised += italics > 0 ? Words.weight(words) : 0;
        }

        private void endBlock() {
            String tidy = Words.tidy(text);
            if (!tidy.isEmpty()) {
                Block block = new Block(tidy, Words.weight(tidy), linked, emphasised, region);
                outline.blocks.add(block);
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
            region.to = outline.blocks.size();
            region.end = outline.regions.size();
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
}
