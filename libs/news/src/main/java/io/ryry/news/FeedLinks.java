package io.ryry.news;

import io.ryry.input.Printable;
import io.ryry.input.TextEncoding;
import io.ryry.news.XmlScanner.Token;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the feeds that a web page points to. */
public final class FeedLinks {
    private static final int MAX_LINKS = 20;
    private static final int MAX_PARSED_TAGS = 500;
    private static final int TITLE_CHARS = 100;
    private static final Pattern MENTION = Pattern.compile("(?i)rss|atom|feed|rdf|\\.xml");
    private static final Pattern FEED_ADDRESS =
            Pattern.compile("(?i)(?<![a-z])(rss|atom|feeds?)(?![a-z])|\\.(xml|rdf)($|\\?)");

    /** The title is empty if the page gives none. */
    public record Link(String url, String title) {}

    private FeedLinks() {}

    /**
     * The feeds that the page declares, in its order, or if it declares none its ordinary links that look like feeds.
     * Only http and https addresses count, and at most 20.
     *
     * @return empty if the document is not a web page
     */
    public static Optional<List<Link>> in(byte[] html, @Nullable String contentType, String url) {
        try (Reader text = TextEncoding.of(html, contentType).reader()) {
            return read(new XmlScanner(text), url);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<List<Link>> read(XmlScanner scanner, String url) throws IOException {
        Map<String, Link> declared = new LinkedHashMap<>();
        Map<String, Link> likely = new LinkedHashMap<>();
        String base = url;
        boolean page = false;
        int parsed = 0;
        for (Token token = scanner.next(); token != Token.DONE && parsed < MAX_PARSED_TAGS; token = scanner.next()) {
            String name = token == Token.START ? scanner.name() : "";
            page |= name.equals("html") || name.equals("head") || name.equals("body") || name.equals("meta");
            boolean links = name.equals("link") || name.equals("a");
            if (!name.equals("base")
                    && !(links && MENTION.matcher(scanner.xml()).find())) {
                continue;
            }
            parsed++;
            Element tag = Jsoup.parse(scanner.xml()).selectFirst("[href]");
            String href = tag == null ? "" : Links.resolve(base, tag.attr("href"));
            if (tag == null || href.isEmpty()) {
                continue;
            }
            Link link = new Link(href, Printable.shorten(PlainText.line(tag.attr("title")), TITLE_CHARS));
            if (name.equals("base")) {
                base = href;
            } else if (tag.is("[type~=(?i)(rss|atom|feed)\\+]")) {
                declared.putIfAbsent(href, link);
            } else if (name.equals("a")
                    && FEED_ADDRESS.matcher(tag.attr("href")).find()) {
                likely.putIfAbsent(href, link);
            }
        }
        List<Link> found = (declared.isEmpty() ? likely : declared)
                .values().stream().limit(MAX_LINKS).toList();
        return page || !declared.isEmpty() ? Optional.of(found) : Optional.empty();
    }
}
