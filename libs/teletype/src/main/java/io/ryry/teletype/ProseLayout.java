package io.ryry.teletype;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sets running text: paragraphs a blank line apart, the writer's own line breaks kept, tables left as they are. */
final class ProseLayout {
    private static final Pattern SPACES = Pattern.compile(" {2,}");
    private static final Pattern LIST_ITEM =
            Pattern.compile("(?:[-*•–]|(?:\\d{1,3}\\.){0,3}\\d{1,3}[.)]|[a-z][.)]|[IVX]{1,6}\\.) ");
    private static final Pattern LABELLED = Pattern.compile("[^:]{1,40}: ");
    private static final Pattern CLAUSE_END = Pattern.compile("[.!?:;,][\"'”“)]?$");
    private static final Pattern COLUMN_GAP = Pattern.compile("(?<=[^ .!?]) {2,}");
    private static final int NARROWEST_WRAPPED = 55;
    /** Text with longer lines than this was not wrapped by an editor or a mail program. */
    private static final int WIDEST_WRAPPED = 100;

    private final Speller speller;
    private final int width;

    ProseLayout(Speller speller, int width) {
        this.speller = speller;
        this.width = width;
    }

    List<String> set(String text) {
        PageLines lines = new PageLines();
        List<String> block = new ArrayList<>();
        for (String line : (text.replace('\r', '\n') + "\n").split("\n", -1)) {
            if (!line.isBlank()) {
                block.add(line.stripTrailing());
            } else if (!block.isEmpty()) {
                List<String> set = setBlock(block);
                if (!lines.list().isEmpty() && !set.isEmpty()) {
                    lines.add("");
                }
                set.forEach(lines::add);
                block.clear();
            }
        }
        return lines.list();
    }

    /** Text as one paragraph, whatever line breaks it has. */
    List<String> setRunOn(String text) {
        PageLines lines = new PageLines();
        wrap(spell(text.replace('\r', ' ').replace('\n', ' ')), lines);
        return lines.list();
    }

    private List<String> setBlock(List<String> block) {
        if (TableLayout.isTable(block)) {
            return new TableLayout(speller, width).set(block);
        }
        if (speller.type().alphabet() != Alphabet.MORSE && (ColumnLayout.areIn(block, width) || linesUp(block))) {
            return new ColumnLayout(speller, width).set(String.join("\n", block));
        }
        PageLines bounded = new PageLines();
        block.forEach(line -> bounded.add(spell(line)));
        List<String> spelled = bounded.list();
        int margin = block.stream().mapToInt(String::length).max().orElse(0);
        boolean rewrap = margin <= WIDEST_WRAPPED
                && isWrappedProse(block, margin)
                && spelled.stream().anyMatch(line -> line.length() > width);
        PageLines lines = new PageLines();
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < block.size(); i++) {
            joined.append(joined.isEmpty() || spelled.get(i).isEmpty() ? "" : " ")
                    .append(spelled.get(i));
            if (!rewrap || i + 1 == block.size() || !wasWrapped(block.get(i), block.get(i + 1), margin)) {
                wrap(joined.toString(), lines);
                joined.setLength(0);
            }
        }
        return lines.list();
    }

    /** Whether most lines have a gap at a place where the one before has one too, as the rows of a table do. */
    private static boolean linesUp(List<String> block) {
        long aligned = IntStream.range(1, block.size())
                .filter(i -> COLUMN_GAP
                        .matcher(block.get(i))
                        .results()
                        .anyMatch(gap -> block.get(i - 1).startsWith("  ", gap.end() - 2)
                                || block.get(i - 1).startsWith("  ", gap.start())))
                .count();
        return aligned > 0 && 2 * aligned >= block.size() - 1;
    }

    /** Whether the margin cuts a clause somewhere. Rows of figures and whole clauses end where they were meant to. */
    private static boolean isWrappedProse(List<String> block, int margin) {
        String all = String.join("", block);
        return 4 * all.chars().filter(Character::isDigit).count() < all.length()
                && IntStream.range(1, block.size())
                        .anyMatch(i -> wasWrapped(block.get(i - 1), block.get(i), margin)
                                && !CLAUSE_END.matcher(block.get(i - 1)).find()
                                && (margin >= NARROWEST_WRAPPED
                                        || Character.isLowerCase(block.get(i).charAt(0))));
    }

    /** Whether a line ends only because the next word would have passed the margin. */
    private static boolean wasWrapped(String line, String next, int margin) {
        int firstWord = (next + " ").indexOf(' ');
        return line.length() + 1 + firstWord > margin
                && !LIST_ITEM.matcher(next).lookingAt()
                && !(LABELLED.matcher(line).lookingAt()
                        && LABELLED.matcher(next).lookingAt());
    }

    private String spell(String line) {
        return squeeze(speller.spell(squeeze(line)));
    }

    private void wrap(String spelled, PageLines lines) {
        if (!spelled.isEmpty()) {
            LineWrapper.wrap(spelled, width, 0, lines);
        }
    }

    private static String squeeze(String text) {
        return text.contains("  ") ? SPACES.matcher(text.strip()).replaceAll(" ") : text.strip();
    }
}
