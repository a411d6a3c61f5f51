package io.ryry.audio.web;

import io.ryry.audio.edition.Edition;
import io.ryry.input.Printable;
import java.io.StringWriter;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A channel's editions as an RSS 2.0 feed with MP3 enclosures, and the tags that directories demand. */
final class Podcast {
    private static final String ITUNES = "http://www.itunes.com/dtds/podcast-1.0.dtd";
    private static final String ATOM = "http://www.w3.org/2005/Atom";
    private static final int LISTED_TITLES = 40;
    private static final int TITLE_CHARS = 200;
    private static final DateTimeFormatter TITLE_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Podcast() {}

    static String xml(String title, String author, String origin, ChannelPaths paths, List<Edition> editions) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("rss");
            xml.writeAttribute("version", "2.0");
            xml.writeNamespace("itunes", ITUNES);
            xml.writeNamespace("atom", ATOM);
            xml.writeStartElement("channel");
            xml.writeEmptyElement("atom", "link", ATOM);
            xml.writeAttribute("href", origin + paths.file("podcast.xml"));
            xml.writeAttribute("rel", "self");
            xml.writeAttribute("type", "application/rss+xml");
            element(xml, "title", title);
            element(xml, "link", origin + "/");
            element(xml, "description", "News as teleprinter audio, for a terminal unit or a decoding program.");
            element(xml, "language", "en");
            element(xml, "itunes:author", author);
            element(xml, "itunes:explicit", "false");
            xml.writeEmptyElement("itunes:image");
            xml.writeAttribute("href", origin + "/podcast.png");
            xml.writeEmptyElement("itunes:category");
            xml.writeAttribute("text", "News");
            // An extra edition takes the place of its regular one, or an app would fetch the hour's news at every
            // flash.
            Set<String> listed = new HashSet<>();
            for (Edition edition : editions) {
                if (listed.add(edition.regularName())) {
                    item(xml, origin, paths, edition);
                }
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString();
    }

    private static void item(XMLStreamWriter xml, String origin, ChannelPaths paths, Edition edition)
            throws XMLStreamException {
        xml.writeStartElement("item");
        element(xml, "title", "Edition " + edition.number() + ", " + TITLE_TIME.format(edition.cut()));
        element(xml, "link", origin + paths.edition(edition, "wav"));
        element(
                xml,
                "description",
                edition.items().stream()
                        .limit(LISTED_TITLES)
                        .map(Podcast::listItem)
                        .collect(Collectors.joining("", "<ol>", "</ol>")));
        element(
                xml,
                "pubDate",
                DateTimeFormatter.RFC_1123_DATE_TIME.format(edition.cut().atOffset(ZoneOffset.UTC)));
        xml.writeStartElement("guid");
        xml.writeAttribute("isPermaLink", "false");
        xml.writeCharacters(paths.channel() + "/" + edition.regularName());
        xml.writeEndElement();
        xml.writeEmptyElement("enclosure");
        xml.writeAttribute("url", origin + paths.edition(edition, "mp3"));
        xml.writeAttribute("length", String.valueOf(EditionMp3s.of(edition).bytes()));
        xml.writeAttribute("type", "audio/mpeg");
        element(xml, "itunes:duration", String.valueOf(Math.round(edition.seconds())));
        xml.writeEndElement();
    }

    /** Podcast players show a description as HTML, so a headline is escaped for that as well as for XML. */
    private static String listItem(Edition.Item item) {
        String credit = item.article().credit();
        String line = Printable.shorten(item.article().title(), TITLE_CHARS)
                + (credit == null ? "" : " (" + Printable.shorten(credit, TITLE_CHARS) + ")");
        return "<li>" + line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</li>";
    }

    private static void element(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(Printable.line(text).replaceAll("[\\x{FFFE}\\x{FFFF}\\p{Cs}]", " "));
        xml.writeEndElement();
    }
}
