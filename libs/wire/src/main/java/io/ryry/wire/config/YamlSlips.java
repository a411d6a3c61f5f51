package io.ryry.wire.config;

import io.ryry.input.Printable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.nodes.ScalarNode;

/**
 * The slips that people make in typing YAML, each with its mend. A parser stumbles some way after the slip, and speaks of
 * tokens. Nothing here quotes the file, which may hold keys.
 */
final class YamlSlips {
    /** The one slip that lies between two lines, and not within one. */
    static final String MISFIT = "the line does not fit the one above";

    private static final int LONGEST_LINE = 1000;
    private static final String START = "^ *+(?:- ++)?";
    private static final String KEY = "[A-Za-z][\\w-]*+";
    private static final String ODD_SPACE = "[\\h\\u200B\\uFEFF&&[^ \\t]]";
    private static final String CURLY_QUOTES = "curly quotes are part of the value; use straight ones, or none";
    private static final String QUOTE_IT = "; put the value in quotes";
    private static final Pattern QUOTED_OR_COMMENT =
            Pattern.compile("(?<=[ \\[{,:])(?:\"[^\"]*+\"|'[^']*+')|(?:^ *+| )#(?: .*|$)|^ *+#.*");
    private static final Pattern IN_CURLY_QUOTES = Pattern.compile("(?s)[“„”«‘‚].*[”“»’‘]");

    record Slip(int line, String problem) {}

    private record Rule(Pattern sign, String problem) {
        Rule(String sign, String problem) {
            this(Pattern.compile(sign), problem);
        }
    }

    /** Slips that may leave valid YAML of another meaning. */
    private static final List<Rule> QUIET = List.of(
            new Rule(
                    "(?:^ *+|^ *+-|:)" + ODD_SPACE,
                    "a no-break or other special space, as copied from a web page; type ordinary spaces"),
            new Rule("^ *+(?://|;)", "a comment starts with #"),
            new Rule("^ *+[–—•*+] ++(?:\\{|" + KEY + ":)", "an entry of a list starts with a plain hyphen and a space"),
            new Rule("^ *+-[A-Za-z{\"]", "the hyphen of a list needs a space after it"),
            new Rule(START + KEY + ":(?!//|\\\\)\\S", "the colon after a key needs a space after it"),
            new Rule(START + KEY + " *+[=;：]", "a key needs a colon and a space before its value"),
            new Rule("^ *+" + KEY + "(?: ++[^ :]++)? *+$", "a key needs a colon and a space after it"),
            new Rule("^\\[\\w++] *+$", "a section is its name and a colon, with its keys indented below"),
            new Rule("(?:: |^ *+- |[\\[,] ?) *+[“„”«‘‚]", CURLY_QUOTES),
            new Rule("(?:: |^ *+- |[\\[,] ?) *+#\\S", "# starts a comment" + QUOTE_IT));

    /** Slips that stop the parser. */
    private static final List<Rule> LOUD = List.of(
            new Rule("^ *+```", "``` marks an example on a web page, and is no part of it; remove the line"),
            new Rule("[\\[{].*\\$\\{", "between brackets, ${NAME} needs quotes around the value"),
            new Rule("(?:: |- |[\\[,]) *+[@`%*&!|>]\\S", "a value cannot start with @ ` % * & ! | or >" + QUOTE_IT),
            new Rule(
                    "(?:: |- |[\\[,]) *+\\x01 *+[^\\s,\\]}#:]",
                    "text follows the closing quote; put all of the value in one pair of quotes, of a kind that is not inside it"),
            new Rule(
                    "(?:: |^ *+- |[\\[,]) *+[\"']",
                    "the quote is not closed; end the value with the same straight quote"),
            new Rule(
                    "(?:: |^ *+- )[\\[{].*(?:\\?|\\w[\\[{]| #)",
                    "between brackets, a value with ? # , [ or { needs quotes"),
            new Rule(
                    "(?:: |^ *+- )[\\[{].*: [^,{]*: ",
                    "a comma is missing between two keys, or a value with a colon needs quotes"),
            new Rule(START + KEY + ": ++- ", "a list starts on the next line, or is written [first, second]"),
            new Rule(START + KEY + ": ++\\[[^\\]]*+] *+[^ #]", "a value that starts with [ is a list" + QUOTE_IT),
            new Rule(
                    START + KEY + ": ++[^\\[{ ].*:(?: |$)",
                    "a second colon; give each key its own line, or put the value in quotes"));

    private final List<String> lines;

    YamlSlips(String text) {
        lines = lines(text);
    }

    /** As the parser counts them. */
    static List<String> lines(String text) {
        return List.of(text.split("\r\n|[\n\r\u0085\u2028\u2029]", -1));
    }

    /** A slip in a line whose key or value has been refused. */
    Optional<Slip> inLine(int line) {
        return find(QUIET, line);
    }

    /** A slip in a value that is accepted as it stands. */
    Optional<String> inValue(ScalarNode value) {
        if (!value.isPlain()) {
            return Optional.empty();
        }
        if (IN_CURLY_QUOTES.matcher(value.getValue()).matches()) {
            return Optional.of(CURLY_QUOTES);
        }
        String line = line(value.getEndMark().getLine() + 1);
        String after = line.substring(Math.min(value.getEndMark().getColumn(), line.length()));
        return after.matches(value.getValue().isEmpty() ? " #\\w.*" : " #\\d.*")
                ? Optional.of("from # on, the line is a comment; if that is part of the value, put the value in quotes")
                : Optional.empty();
    }

    Slip controlCharacter(int c) {
        int index = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).indexOf(c) >= 0)
                .findFirst()
                .orElse(0);
        return new Slip(
                index + 1, "the control character U+%04X; remove it, and save the file as plain text".formatted(c));
    }

    /** The slip that made the parser fail. */
    Slip behind(MarkedYAMLException failure) {
        String problem = String.valueOf(failure.getProblem());
        String context = String.valueOf(failure.getContext());
        int stop =
                failure.getProblemMark() == null ? 1 : failure.getProblemMark().getLine() + 1;
        Mark opening = failure.getContextMark();
        int start = opening == null || context.contains("block") ? stop : opening.getLine() + 1;
        if (problem.contains("TAB") || line(stop).matches(" *\t.*")) {
            return new Slip(stop, "a tab; use spaces instead");
        }
        if (problem.contains("escape") && line(start).contains("\\")) {
            return new Slip(
                    start, "between double quotes, \\ starts an escape; write / in a path, or use single quotes");
        }
        if (problem.contains("another document")) {
            return new Slip(stop, "--- starts a second document; remove the line");
        }
        int before = stop - 1;
        while (before > 1 && bare(before).isBlank()) {
            before--;
        }
        // A line that has lost its colon runs on into the next.
        boolean ranOn = problem.contains("not allowed here") || problem.contains("document start");
        for (int line : ranOn || bare(stop).isBlank() ? List.of(start, stop, before) : List.of(start, stop)) {
            Optional<Slip> slip = find(QUIET, line).or(() -> find(LOUD, line));
            if (slip.isPresent()) {
                return slip.get();
            }
        }
        if (context.contains("flow")) {
            int open = Math.min(start, bare(stop).isBlank() ? Math.max(before, 1) : stop);
            return new Slip(open, "a [ or { is not closed, or a comma is missing between its entries");
        }
        if (context.contains("simple key")) {
            return new Slip(start, "a key needs a colon and a space after it");
        }
        if (context.contains("block") || problem.contains("not allowed here")) {
            return new Slip(
                    stop,
                    MISFIT + "; line up the keys of one entry, and the hyphens of one list,"
                            + " and indent only below a key that has no value");
        }
        return new Slip(stop, Printable.line(problem));
    }

    private Optional<Slip> find(List<Rule> rules, int line) {
        String bare = bare(line);
        return rules.stream()
                .filter(rule -> rule.sign().matcher(bare).find())
                .findFirst()
                .map(rule -> new Slip(line, rule.problem()));
    }

    /** A line without its comment, and with a control character in place of each quoted value. */
    private String bare(int line) {
        return QUOTED_OR_COMMENT
                .matcher(line(line))
                .replaceAll(match -> match.group().matches("[\"'].*") ? "\u0001" : "");
    }

    private String line(int number) {
        return number < 1 || number > lines.size() ? "" : Printable.shorten(lines.get(number - 1), LONGEST_LINE);
    }
}
