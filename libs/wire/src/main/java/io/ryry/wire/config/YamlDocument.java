package io.ryry.wire.config;

import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.input.TooLargeException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** YAML as maps, lists and strings, with {@code ${NAME}} filled in and the line of every key remembered. */
final class YamlDocument {
    private static final Pattern VARIABLE = Pattern.compile("\\$(\\$?)\\{(\\w+)(?::-([^${}]*))?}");
    /** The groups whose keys are the user's own, and so keep their spelling. */
    private static final Pattern OWN_KEYS = Pattern.compile(".*\\.(figures|com-ports)\\.");

    private static final int MAX_WARNINGS = 100;
    private static final int MAX_DEPTH = 12;
    private static final int MAX_VALUES = 20_000;
    private static final int MAX_KEY_CHARS = 100;
    private static final int MAX_EXPANDED_CHARS = 1_000_000;

    private final String name;
    private final String text;
    private final YamlSlips slips;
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

    /** @param encodingDoubt why characters beyond ASCII cannot be trusted, which does no harm in comments */
    YamlDocument(
            String name,
            String text,
            @Nullable String encodingDoubt,
            Map<String, String> environment,
            Sources sources) {
        this.name = Printable.line(name);
        // DOS editors end a file with Ctrl-Z.
        this.text = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
        this.slips = new YamlSlips(this.text);
        this.encodingDoubt = encodingDoubt;
        this.environment = environment;
        this.sources = sources;
    }

    Map<String, @Nullable Object> parse() {
        Node root = compose();
        if (root == null || root.getTag().equals(Tag.NULL)) {
            return Map.of();
        }
        if (root instanceof MappingNode mapping) {
            return mapping(mapping, "", 0);
        }
        throw new BadInputException(at(line(root)) + "expected the keys station, sources, channels and transmitters"
                + slips.inLine(line(root)).map(slip -> "; " + slip.problem()).orElse(""));
    }

    /** Names the line. A slip in the typing there is the cause, and the refused option only its effect. */
    BadInputException refusal(BadOptionException refused) {
        Lines place = lines(refused.key());
        Optional<YamlSlips.Slip> slip = slips.inLine(place.key()).or(() -> slips.inLine(place.value()));
        return new BadInputException(slip.map(this::describe).orElse(at(place.key()) + refused.reason()), refused);
    }

    /** Its own warnings and those about its options, each with its line. */
    List<String> warnings(List<Options.Warning> ofOptions) {
        return Stream.concat(warnings.stream(), ofOptions.stream())
                .sorted(Comparator.comparingInt(warning -> lines(warning.key()).key()))
                .map(warning -> place(warning.key()) + warning.key() + ": " + warning.problem())
                .distinct()
                .limit(MAX_WARNINGS)
                .toList();
    }

    private String place(String key) {
        return at(lines(key).key());
    }

    /** Those of a key, or of the nearest entry above it when the key is absent. */
    private Lines lines(String key) {
        String path = key;
        while (!path.isEmpty() && !lines.containsKey(path)) {
            path = path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
        }
        return lines.getOrDefault(path, new Lines(1, 1));
    }

    private @Nullable Node compose() {
        try {
            return new Yaml(new LoaderOptions()).compose(new StringReader(text));
        } catch (MarkedYAMLException e) {
            // The exception's own message quotes the line, which may hold a key.
            YamlSlips.Slip slip = slips.behind(e);
            throw new BadInputException(at(slip.line()) + "not valid YAML: " + slip.problem());
        } catch (ReaderException e) {
            throw new BadInputException(describe(slips.controlCharacter(e.getCodePoint())));
        } catch (YAMLException | NumberFormatException e) {
            throw new BadInputException(name + ": not valid YAML: " + Printable.line(String.valueOf(e.getMessage())));
        }
    }

    private String describe(YamlSlips.Slip slip) {
        return at(slip.line()) + slip.problem();
    }

    private @Nullable Object value(Node node, String path, int depth) {
        if (node instanceof MappingNode mapping) {
            return mapping(mapping, path + ".", depth + 1);
        }
        count(node, depth);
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
        int start = text.offsetByCodePoints(0, node.getStartMark().getIndex());
        String written = text.substring(
                start, text.offsetByCodePoints(0, node.getEndMark().getIndex()));
        return written.contains("${") || written.contains("*");
    }

    private @Nullable String scalar(ScalarNode node, String path) {
        String value = node.getValue();
        countText(value, path);
        if (encodingDoubt != null && value.chars().anyMatch(c -> c >= 0x80)) {
            throw new BadInputException(place(path) + Printable.line(path) + ": " + encodingDoubt);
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
                throw new BadInputException(at(line(tuple.getKeyNode())) + "a key must be a plain word");
            }
            if (key.getValue().length() > MAX_KEY_CHARS) {
                throw new TooLargeException(at(line(key)) + "a key", MAX_KEY_CHARS, "characters");
            }
            String word = OWN_KEYS.matcher(prefix).matches() ? key.getValue() : usualSpelling(key.getValue());
            String path = prefix + word;
            Lines place = new Lines(line(key), line(tuple.getValueNode()));
            lines.put(path, place);
            lines.putIfAbsent(prefix + word.split("[:= ]", 2)[0], place);
            if (previous != null && isRestOfValue(previous, tuple) && entries.get(lastWord) instanceof String start) {
                entries.put(lastWord, start + "," + scalar(key, prefix + lastWord));
                countText(start, path);
            } else if (key.getTag().equals(Tag.MERGE) && tuple.getValueNode() instanceof MappingNode shared) {
                merged.putAll(mapping(shared, prefix, depth + 1));
            } else if (entries.containsKey(word)) {
                throw new BadInputException(place(path) + Printable.line(path)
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
                throw new BadInputException(place(path) + Printable.line(path) + ": the environment variable "
                        + match.group(2) + " is not set");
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
