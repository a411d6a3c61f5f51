package io.ryry.wire.config;

import io.ryry.input.Printable;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Makes a tree of the text. The parser stops at its first slip, so to find the next, a gap is put in place of the least
 * that will let it pass: the line, its entry of a list, or its section.
 */
final class YamlSyntax {
    private static final int MAX_SLIPS = 20;

    /** Each slip has the whole text parsed again, so a long one is searched for fewer. */
    private static final int MAX_REREAD = 500_000;

    private static final String GAP = "!ryry-gap";
    private static final Pattern KEY = Pattern.compile("( *+(?:- ++)?[A-Za-z][\\w-]*+)[:= ].*");
    private static final Pattern ENTRY = Pattern.compile("( *+)-(?: .*)?");
    private static final Pattern SECTION = Pattern.compile("([A-Za-z][\\w-]*+).*");

    private final Consumer<YamlSlips.Slip> faults;
    private String text;

    private record Parse(@Nullable Node root, YamlSlips.@Nullable Slip slip) {}

    /** The lines from one index up to another, and what stands in the first of them instead. */
    private record Gap(int from, int to, String start) {}

    YamlSyntax(String text, Consumer<YamlSlips.Slip> faults) {
        this.text = text;
        this.faults = faults;
    }

    static boolean isGap(Node node) {
        return node.getTag().getValue().equals(GAP);
    }

    String textOf(Node node) {
        return text.substring(
                text.offsetByCodePoints(0, node.getStartMark().getIndex()),
                text.offsetByCodePoints(0, node.getEndMark().getIndex()));
    }

    /** Empty if the parser cannot be brought past a slip. */
    Optional<Node> compose() {
        Parse parse = parse(text);
        List<String> lines = YamlSlips.lines(text);
        for (int count = 1; parse.slip() != null; count++) {
            YamlSlips.Slip slip = parse.slip();
            faults.accept(slip);
            List<Gap> gaps = count < MAX_SLIPS && (long) count * text.length() < MAX_REREAD
                    ? gaps(lines, Math.min(slip.line(), lines.size()) - 1)
                    : List.of();
            // A gap has helped if the parser then gets beyond the entry, and so is not just tripped by the gap.
            int beyond =
                    gaps.isEmpty() ? 0 : gaps.get(Math.min(1, gaps.size() - 1)).to();
            Parse next = null;
            for (int i = 0; i < gaps.size() && next == null; i++) {
                List<String> tried = without(lines, gaps.get(i));
                Parse result = parse(String.join("\n", tried));
                YamlSlips.Slip later = result.slip();
                boolean ownSlip = later != null
                        && later.line() > slip.line()
                        && !later.problem().contains(YamlSlips.MISFIT);
                if (later == null
                        || ownSlip
                        || later.line() > Math.max(beyond, gaps.get(i).to())) {
                    next = result;
                    lines = tried;
                    text = String.join("\n", tried);
                }
            }
            if (next == null) {
                return Optional.empty();
            }
            parse = next;
        }
        return Optional.ofNullable(parse.root());
    }

    private static Parse parse(String yaml) {
        try {
            Node root = new Yaml(new LoaderOptions()).compose(new StringReader(yaml));
            return new Parse(root != null ? root : new ScalarNode(Tag.NULL, "", null, null, ScalarStyle.PLAIN), null);
        } catch (MarkedYAMLException e) {
            // The exception's own message quotes the line, which may hold a key.
            YamlSlips.Slip slip = new YamlSlips(yaml).behind(e);
            return new Parse(null, new YamlSlips.Slip(slip.line(), "not valid YAML: " + slip.problem()));
        } catch (ReaderException e) {
            return new Parse(null, new YamlSlips(yaml).controlCharacter(e.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            return new Parse(
                    null, new YamlSlips.Slip(0, "not valid YAML: " + Printable.line(String.valueOf(e.getMessage()))));
        }
    }

    /** From the smallest to the largest. */
    private static List<Gap> gaps(List<String> lines, int at) {
        if (at < 0) {
            return List.of();
        }
        List<Gap> gaps = new ArrayList<>();
        Matcher key = KEY.matcher(lines.get(at));
        if (key.matches()) {
            gaps.add(new Gap(at, at + 1, key.group(1) + ": " + GAP + " ~"));
        } else if (lines.get(at).matches("\\s*+(?:#|//|;|---|```).*")) {
            gaps.add(new Gap(at, at + 1, ""));
        }
        int section = at;
        while (section >= 0 && !SECTION.matcher(lines.get(section)).matches()) {
            section--;
        }
        if (section < 0) {
            return gaps;
        }
        int end = at + 1;
        while (end < lines.size() && !SECTION.matcher(lines.get(end)).matches()) {
            end++;
        }
        entry(lines, section, end, at).ifPresent(gaps::add);
        gaps.add(new Gap(section, end, SECTION.matcher(lines.get(section)).replaceFirst("$1: " + GAP + " ~")));
        return gaps;
    }

    /** The first hyphen of a section shows how far its entries are indented. */
    private static Optional<Gap> entry(List<String> lines, int section, int end, int at) {
        String hyphen = null;
        int from = -1;
        int to = section + 1;
        for (; to < end; to++) {
            Matcher entry = ENTRY.matcher(lines.get(to));
            if (entry.matches() && (hyphen == null || hyphen.equals(entry.group(1) + "- "))) {
                if (to > at) {
                    break;
                }
                hyphen = entry.group(1) + "- ";
                from = to;
            }
        }
        return from < 0 ? Optional.empty() : Optional.of(new Gap(from, to, hyphen + GAP + " ~"));
    }

    private static List<String> without(List<String> lines, Gap gap) {
        List<String> rest = new ArrayList<>(lines);
        for (int i = gap.from(); i < gap.to(); i++) {
            rest.set(i, i == gap.from() ? gap.start() : "");
        }
        return rest;
    }
}
