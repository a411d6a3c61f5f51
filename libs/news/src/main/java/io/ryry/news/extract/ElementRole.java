package io.ryry.news.extract;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** What an element's tag and names say about it, in the vocabulary that publishing systems share. */
enum ElementRole {
    PLAIN,
    /** Named as the text of an article. */
    BODY,
    /** Round the article or set into it: menus, captions, adverts, sharing buttons, teasers. */
    FURNITURE,
    /** Running text that is not the article: readers' comments, consent notices, dialogues. */
    RIVAL;

    private static final int NAME_CHARS = 400;
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");
    private static final Pattern NOT_LETTERS = Pattern.compile("[^a-z]+");

    /** Classes that describe the page's state or subject, such as "has-sidebar" or "tag-social-media". */
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(?<![\\w-])(?:tag|category|has|no|with|is|format|status|topic)-[\\w-]+|share-price|credit-rating");

    private static final Pattern BODY_NAME = Pattern.compile(
            "(?:article|story|entry|post|news|blog|content|main|body) ?(?:body|content|text|copy|entry)\\b");
    private static final Set<String> FURNITURE_TAGS =
            TextMeasures.list("nav aside footer header figcaption menu address");
    private static final Set<String> FURNITURE_ROLES =
            TextMeasures.list("navigation complementary contentinfo banner toolbar menu search");
    private static final Set<String> RIVAL_WORDS = TextMeasures.list("""
            comment comments commentlist disqus respond replies cookie cookies consent gdpr modal popup
            """);
    private static final Set<String> FURNITURE_WORDS = TextMeasures.list("""
            ad ads adv advert adverts advertisement advertising adsense dfp sponsor sponsored banner promo promos
            promotion outbrain taboola cta nav navbar navigation menu breadcrumb breadcrumbs pagination pager toolbar
            sidebar rail aside footer masthead share shares sharing sharedaddy social follow likes rating ratings
            related relatedposts recommended recommendations recirc recirculation trending popular teaser teasers
            readmore newsletter subscribe subscription signup login donate donation caption captions credit credits
            gallery slideshow carousel byline author authors bio timestamp date meta metadata tags copyright
            disclaimer disclosure pullquote print nocontent tooltip toc editsection
            """);

    static ElementRole of(Element element) {
        if (isMarkedBody(element)) {
            return BODY;
        }
        String tag = element.normalName();
        if (tag.equals("body") || tag.equals("html") || tag.equals("main")) {
            return PLAIN;
        }
        String role = element.attr("role");
        String names = names(element);
        boolean furniture = FURNITURE_TAGS.contains(tag) || FURNITURE_ROLES.contains(role);
        for (String word : names.split(" ", -1)) {
            if (RIVAL_WORDS.contains(word)) {
                return RIVAL;
            }
            furniture |= FURNITURE_WORDS.contains(word);
        }
        if (role.endsWith("dialog")) {
            return RIVAL;
        }
        if (furniture && !(names.contains("social") && names.contains("embed"))) {
            return FURNITURE;
        }
        return BODY_NAME.matcher(names).find() ? BODY : PLAIN;
    }

    /** By schema.org's microdata. */
    static boolean isMarkedBody(Element element) {
        return element.attr("itemprop").contains("articleBody");
    }

    static boolean isNamed(Element element, Set<String> words) {
        return element.attributesSize() > 0
                && Arrays.stream(names(element).split(" ")).anyMatch(words::contains);
    }

    boolean isOutside() {
        return this == FURNITURE || this == RIVAL;
    }

    private static String names(Element element) {
        if (element.attributesSize() == 0) {
            return "";
        }
        // A heading's id is made from its words, and says nothing of its role.
        String id = element.normalName().matches("h[1-6]") ? "" : element.id();
        String names = TextMeasures.start(
                element.className() + " " + id + " " + element.attr("itemprop") + " " + element.attr("data-testid"),
                NAME_CHARS);
        String spaced =
                CAMEL_HUMP.matcher(DESCRIPTIVE.matcher(names).replaceAll("")).replaceAll(" ");
        return NOT_LETTERS.matcher(spaced.toLowerCase(Locale.ROOT)).replaceAll(" ");
    }
}
