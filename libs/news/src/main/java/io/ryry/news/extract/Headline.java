package io.ryry.news.extract;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * The headline as the page shows it.
 *
 * @param element null when only the metadata gives one
 */
record Headline(String text, @Nullable Element element) {
    private static final int LIMIT_CHARS = 400;
    private static final int CANDIDATES = 40;
    private static final int LIMIT_NODES = 60;
    private static final Pattern LAST_PART = Pattern.compile("(.+) (\\||-|–|—|::|»|·) (.+)");

    static Headline of(Document page, Metadata metadata, @Nullable String url) {
        Element marked = page.selectFirst(TimesMarkers.HEADLINE);
        if (marked != null && marked.hasText()) {
            return shown(marked);
        }
        String site = metadata.site() + " "
                + (url == null
                        ? ""
                        : TextMeasures.start(url.replaceFirst("^\\w+://", "").split("/", 2)[0], 100));
        String declared = withoutSite(clip(metadata.title().orElseGet(page::title)), site);
        String titles = declared + " " + withoutSite(clip(page.title()), site);
        List<Headline> headings = page.stream()
                .filter(element -> element.nameIs("h1") || element.nameIs("h2"))
                .limit(CANDIDATES)
                .filter(element -> element.nodeStream().limit(LIMIT_NODES).count() < LIMIT_NODES)
                .map(Headline::shown)
                .filter(heading -> !heading.text.isEmpty())
                .toList();
        Headline best = new Headline(declared, null);
        double bestFit = 0.3;
        for (Headline heading : headings) {
            boolean first = heading.element != null && heading.element.nameIs("h1");
            double fit = TextMeasures.share(heading.text, titles) * TextMeasures.share(declared, heading.text);
            // Editors often write one headline for the page and another for search engines.
            fit += first ? (heading.text.length() > 25 && !namesSite(heading.text, site) ? 0.31 : 0.1) : 0;
            if (fit > bestFit || (first && best.text.isEmpty())) {
                best = heading;
                bestFit = fit;
            }
        }
        return best;
    }

    private static Headline shown(Element element) {
        return new Headline(clip(Outline.line(element)), element);
    }

    private static String clip(String text) {
        return TextMeasures.tidy(TextMeasures.start(text, LIMIT_CHARS));
    }

    private static String withoutSite(String title, String site) {
        Matcher parts = LAST_PART.matcher(title);
        boolean named = parts.matches()
                && (namesSite(parts.group(3), site)
                        || (parts.group(2).equals("|")
                                && parts.group(3).length() < parts.group(1).length()));
        return named ? withoutSite(parts.group(1), site) : title;
    }

    private static boolean namesSite(String text, String site) {
        String name = letters(text).replaceFirst("^the", "");
        return !name.isEmpty() && letters(site).contains(name);
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
