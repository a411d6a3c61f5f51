package io.ryry.news;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.news.extract.LinkShortener;
import io.ryry.wire.Article;
import io.ryry.wire.ArticleKind;
import io.ryry.wire.Ids;
import io.ryry.wire.Priority;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A weather alert in the terms of the Common Alerting Protocol.
 *
 * @param fields the text of a CAP field by its name
 * @param references the ids of the alerts that this one updates
 * @param zones the codes of its counties and zones
 */
record WeatherAlert(UnaryOperator<String> fields, List<Vtec> codes, List<String> references, List<String> zones) {
    static final String CREDIT = "National Weather Service";

    private static final int MAX_REFERENCES = 50;
    private static final int MAX_ALIASED_REFERENCES = 10;
    private static final int MAX_AREAS = 500;
    private static final Pattern ZONE = Pattern.compile("[A-Z]{2}[CZ]\\d{3}");
    private static final Pattern BROKEN_WORD = Pattern.compile("(?<=\\p{L})-\\n(?=\\p{Ll})");
    private static final Pattern NEW_POINT =
            Pattern.compile("\\n\\.(?=[A-Z][A-Z ]{1,30}\\.{3})|(?<=\\D) (?=\\* \\p{L})");

    static WeatherAlert fromJson(JsonNode json) {
        return new WeatherAlert(
                name -> name.equals("description") ? description(json) : JsonTrees.text(json, name),
                Vtec.in(json.path("parameters").path("VTEC").toString()),
                json.path("references")
                        .valueStream()
                        .map(reference -> JsonTrees.line(reference, "identifier"))
                        .filter(reference -> !reference.isEmpty())
                        .limit(MAX_REFERENCES)
                        .toList(),
                zones(json.path("geocode").path("UGC").toString()));
    }

    /** Without the product's code, which some offices put on the first line. */
    private static String description(JsonNode json) {
        String text = JsonTrees.text(json, "description").strip();
        String code = json.path("parameters").path("AWIPSidentifier").path(0).asText("");
        return text.lines().limit(1).anyMatch(line -> line.strip().equals(code)) ? text.substring(code.length()) : text;
    }

    static WeatherAlert fromAtom(XmlElement entry) {
        List<Vtec> codes = Vtec.in(joined(entry, "cap:parameter"));
        return new WeatherAlert(
                name -> switch (name) {
                    case "id" -> entry.text("id");
                    case "headline" -> entry.text("title");
                    case "description" ->
                        entry.all("summary").stream()
                                .map(summary -> summary.element().wholeText())
                                .findFirst()
                                .orElse("");
                    case "sent" -> entry.text("cap:sent", "published", "updated");
                    case "messageType" -> entry.text("cap:msgtype");
                    case "ends" -> PlainText.first(entry.text("cap:ends"), lastEnd(codes));
                    default -> entry.text("cap:" + name.toLowerCase(Locale.ROOT));
                },
                codes,
                List.of(),
                zones(joined(entry, "cap:geocode")));
    }

    private static String joined(XmlElement entry, String name) {
        return entry.all(name).stream().map(XmlElement::line).collect(Collectors.joining());
    }

    private static String lastEnd(List<Vtec> codes) {
        return codes.stream()
                .filter(Vtec::inForce)
                .map(Vtec::endTime)
                .max(Comparator.naturalOrder())
                .orElse("");
    }

    private static List<String> zones(String text) {
        return ZONE.matcher(text)
                .results()
                .map(MatchResult::group)
                .limit(MAX_AREAS)
                .toList();
    }

    Item item() {
        String event = line("event");
        String area = PlainText.squeeze(fields.apply("areaDesc"));
        String text = String.join(
                "\n\n",
                area.isEmpty() ? "" : "For " + area + ".",
                fields.apply("description"),
                fields.apply("instruction"));
        String title = PlainText.first(line("headline"), event, "Weather alert");
        if (is("messageType", "Cancel") && !title.toLowerCase(Locale.ROOT).contains("cancel")) {
            title = PlainText.line("Cancelled: " + title);
        }
        Priority priority = priority();
        String wording =
                Ids.of(event, PlainText.paragraphs(text), line("ends"), priority.name(), String.valueOf(isOver()));
        // The Atom form gives an alert's id as the end of its address.
        String id = line("id").replaceFirst("^https?://[^?]*/alerts/", "");
        // Its expires is only the time by which the office must reissue it.
        Article article = Article.builder(title, forPrint(text))
                .id(articleId(id.isEmpty() ? wording + line("sent") : id))
                .credit(CREDIT)
                .section(event)
                .kind(ArticleKind.WARNING)
                .byline(line("senderName"))
                .published(Dates.parse(line("sent"), line("effective")))
                .expires(Dates.parse(line("ends"), line("expires")))
                .priority(priority)
                .build();
        return new Item(article, kind(), List.of(), aliases(id, wording, area, priority), null, scope(article));
    }

    /** Wrapped anew, with a paragraph for each point and period, and hosts in place of web addresses. */
    private static String forPrint(String text) {
        String joined = BROKEN_WORD.matcher(PlainText.lineEnds(text)).replaceAll("-");
        return LinkShortener.shrink(
                PlainText.paragraphs(NEW_POINT.matcher(joined).replaceAll("\n\n")));
    }

    private static String articleId(String alertId) {
        return Ids.of("alert", alertId);
    }

    private AlertScope scope(Article article) {
        boolean cancels = is("messageType", "Cancel")
                || codes.stream().anyMatch(code -> code.action().equals("CAN"));
        AlertScope.Action ending = cancels ? AlertScope.Action.CANCELS : AlertScope.Action.ENDS;
        Stream<String> names =
                Stream.of(line("areaDesc").split(";", -1)).map(String::strip).filter(name -> !name.isEmpty());
        return new AlertScope(
                isOver() ? ending : AlertScope.Action.WARNS,
                references.stream()
                        .map(WeatherAlert::articleId)
                        .filter(reference -> !reference.equals(article.id()))
                        .toList(),
                codes.stream().map(Vtec::event).distinct().toList(),
                zones.isEmpty() ? names.limit(MAX_AREAS).toList() : zones,
                article.published());
    }

    /** An alert that says nothing new shares one of these with the alert that it repeats. */
    private List<String> aliases(String id, String wording, String area, Priority priority) {
        List<String> aliases = new ArrayList<>();
        String events = codes.stream().map(Vtec::event).collect(Collectors.joining());
        aliases.add(Ids.of("reissue", wording, events, String.valueOf(Dates.parse(line("expires"), line("ends")))));
        if (!id.isEmpty()) {
            aliases.add(Ids.of("update", wording, id));
        }
        references.stream()
                .limit(MAX_ALIASED_REFERENCES)
                .forEach(reference -> aliases.add(Ids.of("update", wording, reference)));
        // A storm on the move is news each time that it is described; an advisory that merely goes on is not.
        boolean corrected = codes.stream().anyMatch(code -> code.action().equals("COR"));
        if (!codes.isEmpty() && !corrected && !is("urgency", "Immediate") && priority != Priority.FLASH && !isOver()) {
            String inForce = codes.stream()
                    .filter(Vtec::inForce)
                    .map(code -> code.event() + code.end())
                    .sorted()
                    .collect(Collectors.joining());
            aliases.add(Ids.of("event", inForce, area, priority.name()));
        }
        return aliases;
    }

    private Priority priority() {
        if (isOver()) {
            return Priority.ROUTINE;
        }
        if (is("event", "Tornado Warning")) {
            return Priority.FLASH;
        }
        // A watch has the severity of the thing watched for, but there is still time.
        boolean later = is("urgency", "Future");
        return switch (line("severity").toLowerCase(Locale.ROOT)) {
            case "extreme" -> later ? Priority.BULLETIN : Priority.FLASH;
            case "severe" -> later ? Priority.URGENT : Priority.BULLETIN;
            case "moderate" -> later ? Priority.ROUTINE : Priority.URGENT;
            default -> Priority.ROUTINE;
        };
    }

    private boolean isOver() {
        return is("messageType", "Cancel")
                || is("urgency", "Past")
                || (!codes.isEmpty() && codes.stream().noneMatch(Vtec::inForce));
    }

    private Item.Kind kind() {
        if (isTest()) {
            return Item.Kind.TEST;
        }
        return line("replacedBy").isEmpty() ? Item.Kind.STORY : Item.Kind.REPLACED;
    }

    private boolean isTest() {
        return !(line("status").isEmpty() || is("status", "Actual"))
                || is("event", "Test Message")
                || line("event").matches("(?i)Required \\w+ Test")
                || is("messageType", "Ack")
                || is("messageType", "Error")
                || (!codes.isEmpty() && codes.stream().allMatch(Vtec::test));
    }

    private boolean is(String field, String value) {
        return line(field).equalsIgnoreCase(value);
    }

    private String line(String field) {
        return PlainText.line(fields.apply(field));
    }
}
