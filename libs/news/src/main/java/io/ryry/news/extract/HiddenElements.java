package io.ryry.news.extract;

import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Elements whose text a reader of the page does not see. */
final class HiddenElements {
    private static final Set<String> UNREAD_TAGS = TextMeasures.list("""
            head title script style noscript template svg iframe object embed video audio canvas map button select
            textarea input label dialog rt rp noframes noembed
            """);
    private static final Set<String> HIDING_CLASSES =
            TextMeasures.list("hidden sr-only visually-hidden visuallyhidden screen-reader-text element-invisible");
    private static final Pattern HIDING_STYLE = Pattern.compile("(?i)display: ?none|visibility: ?hidden");
    private static final Pattern HOVER_CARD = Pattern.compile("(?i)rollover|popover|hover-?card|tooltip");

    private HiddenElements() {}

    static boolean matches(Element element) {
        return isNotText(element) || (element.attributesSize() > 0 && (isHidden(element) || isHoverCard(element)));
    }

    static boolean isNotText(Element element) {
        return UNREAD_TAGS.contains(element.normalName());
    }

    private static boolean isHidden(Element element) {
        return !ElementRole.isMarkedBody(element)
                && (element.hasAttr("hidden")
                        || HIDING_STYLE.matcher(element.attr("style")).find()
                        || HIDING_CLASSES.stream().anyMatch(element::hasClass));
    }

    /** The card stands right after the link that opens it. */
    private static boolean isHoverCard(Element element) {
        return element.previousSibling() instanceof Element before
                && before.nameIs("a")
                && HOVER_CARD.matcher(element.className()).find();
    }
}
