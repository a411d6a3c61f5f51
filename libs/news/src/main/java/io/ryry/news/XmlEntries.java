package io.ryry.news;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields of RSS items and Atom entries. */
record XmlEntries(String base, boolean atom) {
    private static final Pattern ADDRESS_THEN_NAME = Pattern.compile("[^\\s@]++@\\S++(?: \\((.*)\\))?");
    private static final Pattern NAME_THEN_ADDRESS = Pattern.compile(" [(<][^\\s@]++@[^\\s)>]++[)>]$");

    FeedEntry read(XmlElement entry) {
        String guid = PlainText.first(entry.text("guid", "id"), PlainText.line(entry.attribute("rdf:about")));
        boolean permalink = Links.isWeb(guid)
                && entry.all("guid").stream()
                        .noneMatch(field -> field.attribute("isPermaLink").equalsIgnoreCase("false"));
        return new FeedEntry(
                title(entry),
                body(entry),
                PlainText.first(link(entry), permalink ? guid : ""),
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

    String title(XmlElement parent) {
        return fields(parent, "title", "dc:title")
                .map(field -> isPlain(field) ? field.line() : Markup.title(field.content()))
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
    private String body(XmlElement entry) {
        String body = "";
        for (XmlElement field : fields(entry, "content:encoded", "content", "description", "summary", "dc:description")
                .toList()) {
            String text = text(field);
            body = text.length() > body.length() ? text : body;
        }
        if (!body.isEmpty()) {
            return body;
        }
        return Stream.concat(
                        entry.all("itunes:summary").stream(),
                        entry.all("media:group").stream().flatMap(group -> group.all("media:description").stream()))
                .map(this::text)
                .findFirst()
                .orElse("");
    }

    private String text(XmlElement field) {
        String type = field.attribute("type");
        if (type.contains("/") && !type.startsWith("text/") && !type.contains("html")) {
            return "";
        }
        return type.equals("text") || type.equals("text/plain")
                ? PlainText.paragraphs(field.element().wholeText())
                : Markup.body(field.content());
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
