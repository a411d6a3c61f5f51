package io.ryry.news.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Text that stands in no paragraph was typed as plain text, so its blank lines and most of its line ends are meant. */
final class TypedLines {
    private static final Pattern BLANK_LINE = Pattern.compile("\\n\\h*+\\n");
    private static final Pattern COLUMN_GAP = Pattern.compile("[^\\s.!?](?: {2}|\\t)\\h*+\\S");
    private static final Pattern OWN_LINE = Pattern.compile("[*•–-] |\\d{1,3}[.)] |\\p{Lu}[\\p{L} ]{0,24}: |\\p{So}");
    private static final int SHORTEST_WRAPPED = 50;
    private static final int MAX_LINES = 5_000;

    private TypedLines() {}

    /** Gives such text the tags that it would have as HTML. */
    static void markUp(Element body) {
        boolean hasBreaks = body.children().stream().anyMatch(child -> child.nameIs("br"));
        List<Node> nodes = new ArrayList<>();
        List<Node> old = body.childNodes();
        body.empty();
        for (Node node : old) {
            if (node instanceof TextNode words && !words.isBlank()) {
                String text = words.getWholeText().replaceAll("\\r\\r?\\n|\\r", "\n");
                String gap = "";
                for (String paragraph : BLANK_LINE.split(text, MAX_LINES)) {
                    if (!gap.isEmpty()) {
                        nodes.add(new Element(gap));
                    }
                    add(paragraph, !hasBreaks, old.size() == 1, nodes);
                    gap = "p";
                }
            } else {
                nodes.add(node);
            }
        }
        body.appendChildren(nodes);
    }

    private static void add(String paragraph, boolean keepLines, boolean plain, List<Node> nodes) {
        String[] lines = paragraph.split("\n", keepLines ? MAX_LINES : 1);
        long rows = paragraph.lines().filter(COLUMN_GAP.asPredicate()).count();
        if (plain && rows > 1 && 2 * rows > lines.length) {
            nodes.add(new Element("pre").appendText(paragraph.stripTrailing().stripIndent()));
            return;
        }
        StringBuilder joined = new StringBuilder(lines[0]);
        for (int i = 1; i < lines.length; i++) {
            if (isMeant(lines[i - 1].strip(), lines[i].strip())) {
                nodes.add(new TextNode(joined.toString()));
                nodes.add(new Element("br"));
                joined.setLength(0);
            }
            joined.append(' ').append(lines[i]);
        }
        nodes.add(new TextNode(joined.toString()));
    }

    /** Whether a line ends for a better reason than the margin. */
    private static boolean isMeant(String line, String next) {
        if (line.isEmpty() || next.isEmpty() || Character.isLowerCase(next.charAt(0))) {
            return false;
        }
        return line.length() < SHORTEST_WRAPPED
                || TextMeasures.endsSentence(line)
                || OWN_LINE.matcher(next).lookingAt();
    }
}
