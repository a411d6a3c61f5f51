package io.ryry.wire.config;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.input.TooLargeException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

/** YAML as maps, lists and strings, with {@code ${NAME}} filled in and the line of every key remembered. */
final class YamlDocument {
    private static final Pattern VARIABLE = Pattern.compile("\\$(\\$?)\\{(\\w+)(?::-([^${}]*))?}");
    private static final int MAX_DEPTH = 12;
    private static final int MAX_VALUES = 20_000;
    private static final int MAX_KEY_CHARS = 100;
    private static final int MAX_EXPANDED_CHARS = 1_000_000;

    private final String name;
    private final Map<String, String> environment;
    private final Set<String> skipped;
    private final Map<String, Integer> lines = new HashMap<>();
    private int values;
    private long expanded;

    YamlDocument(String name, Map<String, String> environment, Set<String> skipped) {
        this.name = Printable.line(name);
        this.environment = environment;
        this.skipped = skipped;
    }

    Map<String, @Nullable Object> parse(String text) {
        Node root = compose(text);
        if (root == null || root.getTag().equals(Tag.NULL)) {
            return Map.of();
        }
        if (root instanceof MappingNode mapping) {
            return mapping(mapping, "", 0);
        }
        throw new BadInputException(at(line(root)) + "expected the keys station, sources, channels and transmitters");
    }

    /** "file:line: " for a key, or for the nearest entry above it when the key is absent. */
    String place(String key) {
        String path = key;
        while (!path.isEmpty() && !lines.containsKey(path)) {
            path = path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
        }
        return at(lines.getOrDefault(path, 1));
    }

    private @Nullable Node compose(String text) {
        try {
            return new Yaml(new LoaderOptions()).compose(new StringReader(text));
        } catch (MarkedYAMLException e) {
            // The exception's own message quotes the line, which may hold a key.
            int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
            throw new BadInputException(at(line) + "not valid YAML: " + Printable.line(String.valueOf(e.getProblem())));
        } catch (YAMLException | NumberFormatException e) {
            throw new BadInputException(name + ": not valid YAML: " + Printable.line(String.valueOf(e.getMessage())));
        }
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
                lines.put(itemPath, line(item));
                items.add(value(item, itemPath, depth + 1));
            }
            return items;
        }
        return node instanceof ScalarNode scalar && !node.getTag().equals(Tag.NULL)
                ? expand(scalar.getValue(), path)
                : null;
    }

    private Map<String, @Nullable Object> mapping(MappingNode node, String prefix, int depth) {
        count(node, depth);
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        Map<String, @Nullable Object> merged = new LinkedHashMap<>();
        for (NodeTuple tuple : node.getValue()) {
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw new BadInputException(at(line(tuple.getKeyNode())) + "a key must be a plain word");
            }
            if (key.getValue().length() > MAX_KEY_CHARS) {
                throw new TooLargeException(at(line(key)) + "a key", MAX_KEY_CHARS, "characters");
            }
            String path = prefix + key.getValue();
            lines.put(path, line(key));
            if (key.getTag().equals(Tag.MERGE) && tuple.getValueNode() instanceof MappingNode shared) {
                merged.putAll(mapping(shared, prefix, depth + 1));
            } else if (entries.containsKey(key.getValue())) {
                throw new BadInputException(place(path) + Printable.line(path) + ": is given twice");
            } else if (!skipped.contains(path)) {
                entries.put(key.getValue(), value(tuple.getValueNode(), path, depth));
            }
        }
        merged.putAll(entries);
        return merged;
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
        countText(text, path);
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
