package io.ryry.teletype;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Sets running text: paragraphs a blank line apart, the writer's own line breaks kept, tables left as they are. */
final class ProseLayout {
    private static final Pattern SPACES = Pattern.compile(" {2,}");
    private static final Pattern LIST_ITEM = Pattern.compile("(?:[-*•–]|\\d{1,3}[.)]) ");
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
        if (speller.type().alphabet() != Alphabet.MORSE && ColumnLayout.areIn(block, width)) {
            return new ColumnLayout(speller, width).set(String.join("\n", block));
        }
        PageLines bounded = new PageLines();
        block.forEach(line -> bounded.add(spell(line)));
        List<String> spelled = bounded.list();
        int margin = block.stream().mapToInt(String::length).max().orElse(0);
        boolean rewrap = margin <= WIDEST_WRAPPED && spelled.stream().anyMatch(line -> line.length() > width);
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

    /** Whether a line ends only because the next word would have passed the margin. */
    private static boolean wasWrapped(String line, String next, int margin) {
        int firstWord = (next + " ").indexOf(' ');
        return line.length() + 1 + firstWord > margin
                && !LIST_ITEM.matcher(next).lookingAt();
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
        return SPACES.matcher(text.strip()).replaceAll(" ");
    }
}
