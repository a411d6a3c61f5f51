package io.ryry.news;

import io.ryry.input.BadInputException;
import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Plain text as an article: the first line is the title. A weather service product is known by its WMO heading. */
public final class Bulletins {
    private static final int MAX_TITLE_CHARS = 200;
    private static final int HEADING_LINES = 20;
    /** All but the line ends, the tab and the bell. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n\\r\\t\\a]]");

    private static final Pattern LINE_END = Pattern.compile("(?<!\\r)\\r++\\n");
    private static final Pattern LAID_OUT = Pattern.compile("\\S(?: {3}|\\t)\\h*+\\S|^\\h{6}|\\r");
    private static final Pattern WMO_HEADING = Pattern.compile("[A-Z]{4}\\d\\d [A-Z]{4} \\d{6}(?: [A-Z]{3})?");
    /** The ICAO codes of the states and territories of the US, less those of its military centres. */
    private static final Pattern US_OFFICE =
            Pattern.compile(" (?!KAWN|KGWC|KNGU|PGTW|PHNC)(?:K[A-Z]{3}|P[AFGHOP][A-Z]{2}|T[IJ][A-Z]{2}|NSTU) ");

    private static final Pattern END_OF_REPORT = Pattern.compile("(?<!=)=$");
    private static final Pattern ENVELOPE = Pattern.compile("ZCZC(?: \\d{1,5})?|NNNN");
    private static final Pattern ISSUER = Pattern.compile("(?i)(?:NWS |National Weather Service ).*");

    /** Other services name the product, in their own language, right under the heading. */
    private static final Pattern OWN_NAME = Pattern.compile("(?=.*\\p{L}{6})\\p{Lu}[\\p{L} ,'/-]{7,79}");

    private static final Pattern DOCUMENT =
            Pattern.compile("(?i)\\s*+(?:%PDF-|\\{\\\\rtf|<!doctype html|<html|<\\?xml)");

    /** The terminal codes in a program's output. */
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;?]{0,40}[A-Za-z]");

    private Bulletins() {}

    /** Where {@code preformatted} is null, the lines of a picture or a table are kept and prose is wrapped anew. */
    public static Article.Builder read(String text, @Nullable Boolean preformatted) {
        List<String> lines = lines(COLOUR.matcher(text).replaceAll(""));
        if (lines.isEmpty()) {
            throw new BadInputException("the text is empty");
        }
        Optional<String> heading =
                lines.stream().limit(3).filter(WMO_HEADING.asMatchPredicate()).findFirst();
        boolean keep = preformatted == null ? heading.isPresent() || isLaidOut(lines) : preformatted;
        if (heading.isPresent()) {
            boolean american = US_OFFICE.matcher(heading.get()).find();
            List<String> body = new ArrayList<>(withoutSignals(lines, american));
            int next = body.indexOf(heading.get()) + 1;
            boolean named = !american
                    && next + 1 < body.size()
                    && OWN_NAME.matcher(body.get(next)).matches();
            String title = named
                    ? PlainText.line(body.remove(next))
                    : productName(lines).orElse("Weather bulletin");
            return article(title, body, keep)
                    .credit(american ? WeatherAlert.CREDIT : null)
                    .priority(priority(text));
        }
        String first = lines.get(0);
        boolean partOfPicture =
                keep && (first.startsWith(" ") || LAID_OUT.matcher(first).find());
        return first.length() > MAX_TITLE_CHARS || partOfPicture
                ? article("", lines, keep)
                : article(PlainText.line(first), lines.subList(1, lines.size()), keep);
    }

    private static Article.Builder article(String title, List<String> lines, boolean keep) {
        String body =
                String.join("\n", lines.stream().dropWhile(String::isEmpty).toList());
        return Article.builder(title, keep ? body : body.replace('\r', '\n')).preformatted(keep);
    }

    /** The equals sign that ends each report is for machines, and so are the lines round a relayed bulletin. */
    private static List<String> withoutSignals(List<String> lines, boolean american) {
        return lines(lines.stream()
                .filter(line -> american || !ENVELOPE.matcher(line).matches())
                .map(line -> END_OF_REPORT.matcher(line).replaceFirst(""))
                .collect(Collectors.joining("\n")));
    }

    /** Without blank lines at either end. A lone CR overstrikes, unless it is the only line end in the text. */
    private static List<String> lines(String text) {
        if (text.chars().filter(c -> c < ' ' && c != 0 && (c < 7 || c > 13)).count() > 8 + text.length() / 50) {
            throw new BadInputException("this is not text");
        }
        if (DOCUMENT.matcher(text).lookingAt()) {
            throw new BadInputException("this is PDF, RTF, HTML or XML, not plain text; save it as text");
        }
        String plain = CONTROLS.matcher(text).replaceAll("");
        plain = plain.contains("\n") ? LINE_END.matcher(plain).replaceAll("\n") : plain.replace('\r', '\n');
        return List.of(plain.stripTrailing().split("\n", -1)).stream()
                .map(String::stripTrailing)
                .dropWhile(String::isEmpty)
                .toList();
    }

    private static boolean isLaidOut(List<String> lines) {
        long laidOut =
                lines.stream().filter(line -> LAID_OUT.matcher(line).find()).count();
        return laidOut >= 2
                && laidOut * 5 >= lines.stream().filter(line -> !line.isEmpty()).count();
    }

    /** The product's name stands on the line above that of the office. */
    private static Optional<String> productName(List<String> lines) {
        for (int i = 1; i < Math.min(lines.size(), HEADING_LINES); i++) {
            if (ISSUER.matcher(lines.get(i)).matches() && !lines.get(i - 1).isEmpty()) {
                return Optional.of(PlainText.line(lines.get(i - 1)));
            }
        }
        return Optional.empty();
    }

    private static Priority priority(String product) {
        return Vtec.in(product).stream()
                .filter(code -> code.inForce() && !code.test())
                .map(code -> switch (code.hazard()) {
                    case "TO.W", "EW.W", "TS.W" -> Priority.FLASH;
                    default -> code.hazard().endsWith("W") ? Priority.BULLETIN : Priority.URGENT;
                })
                .max(Priority::compareTo)
                .orElse(Priority.ROUTINE);
    }
}
