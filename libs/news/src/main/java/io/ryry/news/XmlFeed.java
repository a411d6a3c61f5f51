package io.ryry.news;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.news.XmlScanner.Token;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** RSS 0.9x, 1.0 and 2.0, and Atom, whose entries may be weather alerts. */
final class XmlFeed {
    private static final Set<String> ROOTS = Set.of("rss", "rdf", "feed", "channel");
    private static final int HINT_TOKENS = 2_000;

    private final NewestItems<FeedEntry> entries = new NewestItems<>();
    private final NewestItems<Item> alerts = new NewestItems<>();
    private String base;
    private String prefix = "";
    private boolean atom;

    XmlFeed(String base) {
        this.base = base;
    }

    Listing read(Reader text) throws IOException {
        XmlScanner scanner = new XmlScanner(text);
        String root = findRoot(scanner);
        atom = localName(root).equals("feed");
        prefix = atom ? root.substring(0, root.indexOf(':') + 1) : "";
        XmlPart head = new XmlPart();
        head.add(Token.START, scanner);
        base = PlainText.first(Links.resolve(base, head.parse().attr("xml:base")), base);
        boolean complete = scanner.selfClosing() || readEntries(scanner, root, head);
        if (!complete && entries.isEmpty() && alerts.isEmpty()) {
            throw new BadInputException("the feed is cut short before its first item ends");
        }
        if (!alerts.isEmpty()) {
            return new Listing(
                    Listing.Format.ALERTS, alerts.inDocumentOrder(), alerts.omitted(), !complete, null, null);
        }
        XmlElement top = new XmlElement(head.parse(), prefix);
        XmlElement channel = top.all("channel").stream().findFirst().orElse(top);
        XmlEntries fields = new XmlEntries(base, atom);
        String ttl = channel.text("ttl");
        return new Listing(
                Listing.Format.FEED,
                new FeedItems(
                                fields.title(channel, IdentityText::ofTitle),
                                fields.link(channel),
                                fields.byline(channel),
                                PlainText.first(fields.language(channel), fields.language(top)),
                                base)
                        .of(entries.inDocumentOrder()),
                entries.omitted(),
                !complete,
                ttl.matches("\\d{1,6}") ? Duration.ofMinutes(Integer.parseInt(ttl)) : null,
                null);
    }

    /** Returns whether the feed has its end. An entry that is cut short is left for a later, whole copy. */
    private boolean readEntries(XmlScanner scanner, String root, XmlPart head) throws IOException {
        String entryName = atom ? prefix + "entry" : "item";
        boolean complete = false;
        XmlPart entry = null;
        for (Token token = scanner.next(); token != Token.DONE; token = scanner.next()) {
            boolean boundary = token != Token.TEXT && scanner.name().equals(entryName);
            boolean last = token == Token.END
                    && (scanner.name().equals(root) || scanner.name().equals("channel"));
            if (entry != null && (boundary || last)) {
                add(new XmlElement(entry.parse(), prefix));
                entry = null;
            }
            if (boundary && token == Token.START && !scanner.selfClosing()) {
                entry = new XmlPart();
            }
            if (entry != null) {
                entry.add(token, scanner);
            } else if (!boundary) {
                head.add(token, scanner);
            }
            complete |= last;
        }
        return complete;
    }

    private void add(XmlElement element) {
        if (element.text("cap:event").isEmpty()) {
            FeedEntry entry = new XmlEntries(base, atom).read(element);
            entries.add(entry, entry.published());
        } else {
            Item alert = WeatherAlert.fromAtom(element).item();
            alerts.add(alert, alert.article().published());
        }
    }

    /** Servers put warnings and blank lines before a feed, so its root need not be the first tag. */
    private String findRoot(XmlScanner scanner) throws IOException {
        String first = "";
        for (Token token = scanner.next(); token != Token.DONE; token = scanner.next()) {
            if (token == Token.START) {
                String name = scanner.name();
                if (ROOTS.contains(localName(name))) {
                    return name;
                }
                if (name.equals("html") || name.equals("head") || name.equals("body")) {
                    throw new BadInputException("this is a web page, not a feed" + feedHint(scanner));
                }
                first = PlainText.first(first, name);
            }
        }
        throw new BadInputException("this is not RSS, Atom or JSON"
                + (first.isEmpty() ? "" : "; its first element is " + Printable.quote(first)));
    }

    private String feedHint(XmlScanner scanner) throws IOException {
        for (int i = 0; i < HINT_TOKENS; i++) {
            if (scanner.next() == Token.START && scanner.name().equals("link")) {
                Element link = Jsoup.parse(scanner.xml()).selectFirst("link[type~=(rss|atom|feed)\\+][href]");
                if (link != null) {
                    String href = PlainText.first(Links.resolve(base, link.attr("href")), link.attr("href"));
                    return "; it names its feed as " + Printable.line(Printable.shorten(href, 200));
                }
            }
        }
        return "";
    }

    private static String localName(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
