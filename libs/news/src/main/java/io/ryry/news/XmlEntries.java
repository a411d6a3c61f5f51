package io.ryry.news;

import io.ryry.news.extract.FeedText;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields of RSS items and Atom entries. */
record XmlEntries(String base, boolean atom) {
    private static final Pattern ADDRESS_THEN_NAME = Pattern.compile("[^\\s@]++@\\S++(?: \\((.*)\\))?");
    private static final Pattern NAME_THEN_ADDRESS = Pattern.compile(" [(<][^\\s@]++@[^\\s)>]++[)>]$");

    private record Body(FeedText text, String wording) {}

    FeedEntry read(XmlElement entry) {
        String guid = PlainText.first(entry.text("guid", "id"), PlainText.line(entry.attribute("rdf:about")));
        boolean permalink = Links.isWeb(guid)
                && entry.all("guid").stream()
                        .noneMatch(field -> field.attribute("isPermaLink").equalsIgnoreCase("false"));
        String link = PlainText.first(link(entry), permalink ? guid : "");
        String title = title(entry, Markup::title);
        Body body = body(entry, title, link);
        return new FeedEntry(
                withOutlet(body.text(), entry),
                new IdentityText(title(entry, IdentityText::ofTitle), body.wording()),
                language(entry),
                link,
                guid,
                byline(entry),
                fields(entry, "category", "dc:subject")
                        .map(field -> Markup.title(
                                PlainText.first(field.attribute("label"), field.attribute("term"), field.line())))
                        .filter(name -> !name.isEmpty())
                        .limit(FeedEntry.MAX_CATEGORIES)
                        .toList(),
                Dates.parse(
                        entry.text("pubdate"),
                        entry.text("published", "issued", "dcterms:issued"),
                        entry.text("dc:date"),
                        entry.text("updated", "modified", "atom:updated", "a10:updated")));
    }

    /** Of an entry or a feed. A tag on the text itself counts most. */
    String language(XmlElement parent) {
        return LanguageTags.first(Stream.of(
                        fields(parent, "content:encoded", "content", "description", "summary", "title")
                                .map(field -> field.attribute("xml:lang")),
                        fields(parent, "language", "dc:language").map(XmlElement::line),
                        Stream.of(parent.attribute("xml:lang")))
                .flatMap(tags -> tags)
                .toArray(String[]::new));
    }

    String title(XmlElement parent, UnaryOperator<String> fromHtml) {
        return fields(parent, "title", "dc:title")
                .map(field -> isPlain(field) ? field.line() : fromHtml.apply(field.content()))
                .filter(title -> !title.isEmpty())
                .findFirst()
                .orElse("");
    }

    String link(XmlElement parent) {
        String here = PlainText.first(Links.resolve(base, parent.attribute("xml:base")), base);
        return fields(parent, "feedburner:origlink", "link", "atom:link")
                .filter(link -> List.of("", "alternate").contains(link.attribute("rel")))
                .map(link -> Links.resolve(here, PlainText.first(link.attribute("href"), link.line())))
                .filter(link -> !link.isEmpty())
                .findFirst()
                .orElse("");
    }

    String byline(XmlElement parent) {
        return PlainText.line(fields(parent, "dc:creator", "author")
                .map(field -> field.all("name").isEmpty() ? field.content() : field.text("name"))
                .map(text -> withoutAddress(Markup.title(text)))
                .filter(name -> !name.isEmpty())
                .distinct()
                .limit(FeedEntry.MAX_AUTHORS)
                .collect(Collectors.joining(", ")));
    }

    /** The fullest text that the feed itself gives. */
    private Body body(XmlElement entry, String title, String link) {
        FeedText best = Markup.plainItem(title, "", link);
        String wording = "";
        for (XmlElement field : fields(entry, "content:encoded", "content", "description", "summary", "dc:description")
                .toList()) {
            Body body = read(field, title, link);
            // A summary may be the same text stripped of its tags, and longer only by what was struck out.
            int toBeat = best.body().isEmpty() ? 0 : Math.max(best.body().length(), wording.length());
            best = body.text().body().length() > toBeat || wording.isEmpty() ? body.text() : best;
            wording = body.wording().length() > wording.length() ? body.wording() : wording;
        }
        if (!wording.isEmpty()) {
            return new Body(best, wording.equals(best.body()) ? best.body() : wording);
        }
        return Stream.concat(
                        entry.all("itunes:summary").stream(),
                        entry.all("media:group").stream().flatMap(group -> group.all("media:description").stream()))
                .map(field -> read(field, title, link))
                .findFirst()
                .orElse(new Body(best, ""));
    }

    private static Body read(XmlElement field, String title, String link) {
        String type = field.attribute("type");
        if (type.contains("/") && !type.startsWith("text/") && !type.contains("html")) {
            return new Body(Markup.plainItem(title, "", link), "");
        }
        if (type.equals("text") || type.equals("text/plain")) {
            String text = field.element().wholeText();
            return new Body(Markup.plainItem(title, text, link), PlainText.paragraphs(text));
        }
        String content = field.content();
        return new Body(Markup.item(title, content, link), IdentityText.ofBody(content));
    }

    /** An aggregator names the feed from which it took an entry. Others put a picture's owner or an address there. */
    private FeedText withOutlet(FeedText text, XmlElement entry) {
        for (XmlElement source : fields(entry, "source", "news:source").toList()) {
            String name = atom ? title(source, Markup::title) : Markup.title(source.content());
            String home = atom ? link(source) : source.attribute("url");
            String headline = Credits.headline(text.title(), name);
            boolean named = !headline.equals(text.title());
            if (!name.isEmpty()
                    && !Links.isWeb(name)
                    && (named || !home.isEmpty() || atom || !source.element().nameIs("source"))) {
                return new FeedText(headline, text.body(), named ? name : Credits.of(name, home));
            }
        }
        return text;
    }

    /** RFC 4287 section 3.1.1: an Atom title is plain text unless it says otherwise. */
    private boolean isPlain(XmlElement field) {
        return atom && !field.attribute("type").contains("html");
    }

    private static String withoutAddress(String author) {
        Matcher address = ADDRESS_THEN_NAME.matcher(author);
        if (address.matches()) {
            return address.group(1) == null ? "" : address.group(1);
        }
        return NAME_THEN_ADDRESS.matcher(author).replaceFirst("");
    }

    private static Stream<XmlElement> fields(XmlElement parent, String... names) {
        return Stream.of(names).flatMap(name -> parent.all(name).stream());
    }
}
