package io.ryry.fetcher.adding;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Finds where a new source goes in the text of station.yaml, in the style of its neighbours. Aliases and merges can
 * mislead it, so the result must be parsed before it is trusted.
 */
final class YamlInsertions {
    private static final Pattern NOTHING_MORE = Pattern.compile("[ \\t]*(,)?[ \\t]*(#.*)?");
    private static final Pattern DASH = Pattern.compile("(?m)^( *)-(\\s|$)");
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    private final String text;
    private final String lineEnd;
    private final List<Insertion> insertions = new ArrayList<>();

    /** Puts {@code text} in place of the characters from {@code start} to {@code end}, which are mostly none. */
    record Insertion(int start, int end, String text) {}

    private YamlInsertions(String text) {
        this.text = text;
        Matcher first = LINE_END.matcher(text);
        lineEnd = first.find() ? first.group() : "\n";
    }

    /** In the order of the text, which must be valid and all in ASCII. */
    static List<Insertion> of(String text, NewSource source) {
        YamlInsertions found = new YamlInsertions(text);
        Node root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
        found.addSource(root, source);
        source.channels().forEach(channel -> found.addToChannel(root, channel, source.idAsYaml()));
        return found.insertions.stream()
                .sorted(Comparator.comparingInt(Insertion::start))
                .toList();
    }

    private void addSource(@Nullable Node root, NewSource source) {
        String entry = source.asOneLine();
        if (!(root instanceof MappingNode top)) {
            addLinesAt(text.length(), "sources:", "  - " + entry);
            return;
        }
        NodeTuple sources = entry(top, "sources").orElse(null);
        String indent = " ".repeat(top.getStartMark().getColumn());
        boolean braces = top.getFlowStyle() == FlowStyle.FLOW;
        if (sources == null && braces) {
            insert(
                    text.indexOf('{', start(top)) + 1,
                    "sources: [" + entry + "]" + (top.getValue().isEmpty() ? "" : ", "));
        } else if (sources == null) {
            addLinesAt(end(top), indent + "sources:", indent + "  - " + entry);
        } else if (sources.getValueNode() instanceof SequenceNode list
                && !list.getValue().isEmpty()) {
            boolean keyPerLine = last(list) instanceof MappingNode item && item.getFlowStyle() == FlowStyle.BLOCK;
            append(list, keyPerLine ? source.keys() : List.of(entry));
        } else {
            fillEmptyList(sources, braces, indent, entry);
        }
    }

    private void fillEmptyList(NodeTuple sources, boolean inBraces, String indent, String entry) {
        Node empty = sources.getValueNode();
        int afterColon = text.indexOf(':', end(sources.getKeyNode())) + 1;
        int end = Math.max(afterColon, end(empty));
        if (end <= endOfLine(afterColon) && !inBraces) {
            insertions.add(new Insertion(afterColon, end, ""));
            insert(endOfLine(afterColon), lineEnd + indent + "  - " + entry);
        } else if (empty instanceof SequenceNode) {
            insert(text.indexOf('[', start(empty)) + 1, entry);
        } else if (empty.getTag().equals(Tag.NULL)) {
            insertions.add(new Insertion(Math.min(end, Math.max(afterColon, start(empty))), end, " [" + entry + "]"));
        }
    }

    private void addToChannel(@Nullable Node root, String channel, String id) {
        if (!(value(root, "channels") instanceof SequenceNode channels)) {
            return;
        }
        for (Node each : channels.getValue()) {
            if (value(each, "id") instanceof ScalarNode name && name.getValue().equals(channel)) {
                Node sources = value(each, "sources");
                if (sources instanceof SequenceNode list && !list.getValue().isEmpty()) {
                    append(list, List.of(id));
                } else if (sources instanceof ScalarNode only) {
                    insert(start(only), "[");
                    insert(end(only), ", " + id + "]");
                }
            }
        }
    }

    /** Only a list of dashes is given an item of several lines. */
    private void append(SequenceNode list, List<String> item) {
        if (list.getFlowStyle() == FlowStyle.FLOW) {
            appendInBrackets(list, item.get(0));
            return;
        }
        Matcher dash = DASH.matcher(text);
        if (!dash.find(start(list) - list.getStartMark().getColumn())) {
            return;
        }
        // A list ends where the next key begins. Comments before that belong to its last item only if they are
        // indented.
        String indent = dash.group(1);
        int after = endOfLine(dash.start());
        for (int at = after + 1; at < end(list); at = endOfLine(at) + 1) {
            String line = text.substring(at, Math.min(endOfLine(at), end(list)));
            if (!line.isBlank() && (!line.strip().startsWith("#") || line.startsWith(indent + " "))) {
                after = endOfLine(at);
            }
        }
        insert(after, lineEnd + indent + "- " + String.join(lineEnd + indent + "  ", item));
    }

    /** Where the last item ends its line, its comment stays with it and the new one gets the next line. */
    private void appendInBrackets(SequenceNode list, String item) {
        Node last = last(list);
        int end = end(last);
        Matcher rest = NOTHING_MORE.matcher(text.substring(end, endOfLine(end)));
        if (!rest.matches()) {
            insert(end, ", " + item);
            return;
        }
        boolean comma = rest.group(1) != null;
        insert(end, comma ? "" : ",");
        insert(endOfLine(end), lineEnd + " ".repeat(last.getStartMark().getColumn()) + item + (comma ? "," : ""));
    }

    private void addLinesAt(int at, String... lines) {
        boolean fresh = at == 0 || endOfLine(at - 1) == at - 1;
        insert(at, (fresh ? "" : lineEnd) + String.join(lineEnd, lines) + lineEnd);
    }

    private void insert(int at, String more) {
        insertions.add(new Insertion(at, at, more));
    }

    private int endOfLine(int from) {
        Matcher end = LINE_END.matcher(text);
        return end.find(from) ? end.start() : text.length();
    }

    private static Optional<NodeTuple> entry(MappingNode mapping, String key) {
        return mapping.getValue().stream()
                .filter(tuple -> tuple.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equalsIgnoreCase(key))
                .findFirst();
    }

    private static @Nullable Node value(@Nullable Node node, String key) {
        return node instanceof MappingNode mapping
                ? entry(mapping, key).map(NodeTuple::getValueNode).orElse(null)
                : null;
    }

    private static Node last(SequenceNode list) {
        return list.getValue().get(list.getValue().size() - 1);
    }

    private static int start(Node node) {
        return node.getStartMark().getIndex();
    }

    private static int end(Node node) {
        return node.getEndMark().getIndex();
    }
}
