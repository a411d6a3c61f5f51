package io.ryry.wire.config;

import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.OptionFaults;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.input.TooLargeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** YAML as maps, lists and strings, with {@code ${NAME}} filled in and the line of every key remembered. */
final class YamlDocument {
    private static final Pattern VARIABLE = Pattern.compile("\\$(\\$?)\\{(\\w+)(?::-([^${}]*))?}");
    private static final Pattern ALIAS = Pattern.compile("[\\s,:\\[{]\\*\\S|^[*&]");

    /** The groups whose keys are the user's own, and so keep their spelling. */
    private static final Pattern OWN_KEYS = Pattern.compile(".*\\.(figures|com-ports)\\.");

    private static final int MAX_WARNINGS = 100;
    private static final int MAX_DEPTH = 12;
    private static final int MAX_VALUES = 20_000;
    private static final int MAX_KEY_CHARS = 100;
    private static final int MAX_EXPANDED_CHARS = 1_000_000;

    private final String name;
    private final YamlSyntax syntax;
    private final YamlSlips slips;
    private final Consumer<Finding> faults;
    private final Set<String> unread = new HashSet<>();
    private final @Nullable String encodingDoubt;
    private final Map<String, String> environment;
    private final Sources sources;
    private final Map<String, Lines> lines = new HashMap<>();
    private final List<Options.Warning> warnings = new ArrayList<>();
    private int values;
    private long expanded;

    /** Which entries of {@code sources} are read. */
    enum Sources {
        ALL,
        WITHOUT_VARIABLES,
        NONE
    }

    /** Where a key stands, and where its value starts. */
    private record Lines(int key, int value) {}

    /**
     * The faults are told to a consumer that may throw. If it does not, reading goes on without the faulty part.
     *
     * @param encodingDoubt why characters beyond ASCII cannot be trusted, which does no harm in comments
     */
    YamlDocument(
            String name,
            String text,
            @Nullable String encodingDoubt,
            Map<String, String> environment,
            Sources sources,
            Consumer<Finding> faults) {
        this.name = Printable.line(name);
        // DOS editors end a file with Ctrl-Z.
        String whole = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
        this.slips = new YamlSlips(whole);
        this.syntax = new YamlSyntax(whole, slip -> fault(slip.line(), slip.problem()));
        this.encodingDoubt = encodingDoubt;
        this.environment = environment;
        this.sources = sources;
        this.faults = faults;
    }

    /** Empty if a fault leaves nothing to read. */
    Optional<Map<String, @Nullable Object>> parse() {
        return syntax.compose().flatMap(root -> {
            if (root instanceof MappingNode mapping) {
                return Optional.of(mapping(mapping, "", 0));
            }
            if (root.getTag().equals(Tag.NULL)) {
                return Optional.of(Map.of());
            }
            fault(
                    line(root),
                    "expected the keys station, sources, channels and transmitters"
                            + slips.inLine(line(root))
                                    .map(slip -> "; " + slip.problem())
                                    .orElse(""));
            return Optional.empty();
        });
    }

    String name() {
        return name;
    }

    /** The keys and entries that have no value because of a fault. */
    Set<String> unread() {
        return unread;
    }

    /** Names the line. A slip in the typing there is the cause, and the refused option only its effect. */
    Finding refusal(BadOptionException refused) {
        Lines place = lines(refused.key());
        return slips.inLine(place.key())
                .or(() -> slips.inLine(place.value()))
                .map(slip -> new Finding(name, slip.line(), slip.problem(), true))
                .orElseGet(() -> finding(refused.key(), refused.problem(), true));
    }

    /** Its own warnings and those about its options, each with its line. */
    List<Finding> warnings(List<Options.Warning> ofOptions) {
        return Stream.concat(warnings.stream(), ofOptions.stream())
                .map(warning -> finding(warning.key(), warning.problem(), false))
                .sorted(Comparator.comparingInt(Finding::line))
                .distinct()
                .limit(MAX_WARNINGS)
                .toList();
    }

    Finding finding(String key, String problem, boolean fault) {
        return new Finding(name, lines(key).key(), Printable.line(key) + ": " + problem, fault);
    }

    private void fault(int line, String problem) {
        faults.accept(new Finding(name, line, problem, true));
    }

    /** A list of words is read as a whole, so one without a value takes the list with it. */
    private void unreadable(String path, String problem) {
        faults.accept(finding(path, problem, true));
        unread.add(path.endsWith("]") ? OptionFaults.outer(path) : path);
    }

    private String place(String key) {
        return at(lines(key).key());
    }

    /** Those of a key, or of the nearest entry above it when the key is absent. */
    private Lines lines(String key) {
        String path = key;
        while (!path.isEmpty() && !lines.containsKey(path)) {
            path = OptionFaults.outer(path);
        }
        return lines.getOrDefault(path, new Lines(1, 1));
    }

    private @Nullable Object value(Node node, String path, int depth) {
        if (node instanceof MappingNode mapping) {
            return mapping(mapping, path + ".", depth + 1);
        }
        count(node, depth);
        if (YamlSyntax.isGap(node)) {
            unread.add(path);
            return null;
        }
        if (node instanceof SequenceNode sequence) {
            List<@Nullable Object> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                String itemPath = path + "[" + items.size() + "]";
                lines.put(itemPath, new Lines(line(item), line(item)));
                items.add(
                        sources == Sources.WITHOUT_VARIABLES && path.equals("sources") && mayUseVariable(item)
                                ? Map.of("id", "unread." + items.size(), "type", "samples")
                                : value(item, itemPath, depth + 1));
            }
            return items;
        }
        return node instanceof ScalarNode scalar ? scalar(scalar, path) : null;
    }

    /** An alias may bring one in from elsewhere. */
    private boolean mayUseVariable(Node node) {
        String written = syntax.textOf(node);
        return node instanceof MappingNode
                && (written.contains("${") || ALIAS.matcher(written).find());
    }

    private @Nullable String scalar(ScalarNode node, String path) {
        String value = node.getValue();
        countText(value, path);
        if (encodingDoubt != null && value.chars().anyMatch(c -> c >= 0x80)) {
            unreadable(path, encodingDoubt);
        }
        slips.inValue(node).ifPresent(problem -> warnings.add(new Options.Warning(Printable.line(path), problem)));
        // To YAML a lone ~ is nothing, but a folder source must have a path.
        boolean home = value.equals("~") && path.endsWith(".path");
        return node.getTag().equals(Tag.NULL) && !home ? null : expand(value, path);
    }

    private Map<String, @Nullable Object> mapping(MappingNode node, String prefix, int depth) {
        count(node, depth);
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        Map<String, @Nullable Object> merged = new LinkedHashMap<>();
        Node previous = null;
        String lastWord = "";
        for (NodeTuple tuple : node.getValue()) {
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                fault(line(tuple.getKeyNode()), "a key must be a plain word");
                continue;
            }
            if (key.getValue().length() > MAX_KEY_CHARS) {
                throw new TooLargeException(at(line(key)) + "a key", MAX_KEY_CHARS, "characters");
            }
            String word = OWN_KEYS.matcher(prefix).matches() ? key.getValue() : usualSpelling(key.getValue());
            String path = prefix + word;
            Lines place = new Lines(line(key), line(tuple.getValueNode()));
            if (!entries.containsKey(word)) {
                lines.put(path, place);
            }
            lines.putIfAbsent(prefix + word.split("[:= ]", 2)[0], place);
            if (previous != null && isRestOfValue(previous, tuple) && entries.get(lastWord) instanceof String start) {
                entries.put(lastWord, start + "," + scalar(key, prefix + lastWord));
                countText(start, path);
            } else if (key.getTag().equals(Tag.MERGE) && tuple.getValueNode() instanceof MappingNode shared) {
                merged.putAll(mapping(shared, prefix, depth + 1));
            } else if (entries.containsKey(word)) {
                fault(
                        line(key),
                        Printable.line(path)
                                + ": is given twice; remove one, or start the next entry of a list with \"- \"");
            } else if (sources != Sources.NONE || !path.equals("sources")) {
                entries.put(word, value(tuple.getValueNode(), path, depth));
                lastWord = word;
            }
            previous = hasValue(tuple) ? tuple.getValueNode() : key;
        }
        merged.putAll(entries);
        return merged;
    }

    /** {@code API_KEY}, {@code Api-Key} and {@code apiKey} are all {@code api-key}. */
    private static String usualSpelling(String key) {
        return key.replaceAll("(?<=[a-z])(?=[A-Z])|[_–]", "-").toLowerCase(Locale.ROOT);
    }

    /** Between braces, YAML ends {@code 45,45} or {@code 39.7,-105} at the comma and takes the rest for a key. */
    private static boolean isRestOfValue(Node previous, NodeTuple tuple) {
        return !hasValue(tuple)
                && tuple.getKeyNode() instanceof ScalarNode key
                && key.getValue().matches("[-+]?\\d.*")
                && key.getStartMark().getIndex() == previous.getEndMark().getIndex() + 1;
    }

    private static boolean hasValue(NodeTuple tuple) {
        return !(tuple.getValueNode() instanceof ScalarNode value
                && value.getValue().isEmpty());
    }

    /** Aliases can make a small file endless or enormous. */
    private void count(Node node, int depth) {
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw new BadInputException(
                    at(line(node)) + "more than " + MAX_VALUES + " values, or nested more than " + MAX_DEPTH + " deep");
        }
    }

    private void countText(String text, String path) {
        expanded += text.length();
        if (expanded > MAX_EXPANDED_CHARS) {
            throw new TooLargeException(
                    place(path) + "the text, with aliases and variables filled in,", MAX_EXPANDED_CHARS, "characters");
        }
    }

    private String expand(String text, String path) {
        return VARIABLE.matcher(text).replaceAll(match -> {
            if (!match.group(1).isEmpty()) {
                return Matcher.quoteReplacement(match.group().substring(1));
            }
            String value = environment.getOrDefault(match.group(2), "");
            if (value.isEmpty() && match.group(3) == null) {
                unreadable(path, "the environment variable " + match.group(2) + " is not set");
                return "";
            }
            countText(value, path);
            return Matcher.quoteReplacement(value.isEmpty() ? match.group(3) : value);
        });
    }

    private String at(int line) {
        return name + ":" + line + ": ";
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
