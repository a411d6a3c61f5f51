package io.ryry.news.extract;

import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A block-level element, and the run of the page's blocks that lies in it. */
final class Region {
    final Element element;
    final @Nullable Region parent;
    final ElementRole role;
    final int index;
    final int from;

    /** One past its last block. */
    int to;

    /** One past the index of its last descendant. */
    int end;

    /** Totals over all its blocks. */
    double prose;

    int weight;
    int linked;
    int images;

    Region(Element element, @Nullable Region parent, int index, int from) {
        this.element = element;
        this.parent = parent;
        this.role = ElementRole.of(element);
        this.index = index;
        this.from = from;
    }

    String tag() {
        return element.normalName();
    }

    int size() {
        return to - from;
    }

    boolean contains(Region other) {
        return index <= other.index && other.index < end;
    }
}
