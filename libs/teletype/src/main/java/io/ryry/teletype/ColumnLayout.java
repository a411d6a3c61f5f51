package io.ryry.teletype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sets preformatted text. A line is a row of cells, two or more spaces apart; each starts in its own column, so a sign
 * that is spelled out takes its room from the next gap and moves nothing else.
 */
final class ColumnLayout {
    private static final int WIDEST_LAYOUT = 80;

    private final Speller speller;
    private final int width;

    ColumnLayout(Speller speller, int width) {
        this.speller = speller;
        this.width = width;
    }

    /** Whether lines that nobody marked as preformatted show a layout: indents, columns or a ruled table. */
    static boolean areIn(List<String> lines, int width) {
        int widest = 0;
        int printed = 0;
        int placed = 0;
        for (String line : lines) {
            if (TableLayout.isRule(line)) {
                // Such a table is set anew, among paragraphs of prose.
                return false;
            }
            for (String pass : line.split("\r", -1)) {
                String ink = pass.strip();
                widest = Math.max(widest, pass.stripTrailing().length());
                boolean indented = printed > 0 && !ink.isEmpty() && pass.startsWith("  ");
                placed += indented || ink.contains("   ") || DrawingSigns.isTableEdge(SpelledLine.at(ink, 0)) ? 1 : 0;
                printed += ink.isEmpty() ? 0 : 1;
            }
        }
        return printed > 1 && placed > 0 && (widest <= width || (widest <= WIDEST_LAYOUT && 2 * placed > printed));
    }

    List<String> set(String text) {
        List<List<String>> rows = text.isEmpty() ? List.of() : rows(text);
        int trim = spareIndent(rows);
        PageLines lines = new PageLines();
        for (List<String> row : rows) {
            List<String> passes = row.stream().map(pass -> pass.substring(trim)).toList();
            if (passes.size() == 1) {
                wrap(passes.get(0), lines);
            } else {
                fold(passes, lines);
            }
        }
        return speller.guarded()
                ? lines.list().stream().map(this::withoutSwitches).toList()
                : lines.list();
    }

    /** Each line as its printings, of which a blank line has none. */
    private List<List<String>> rows(String text) {
        List<String> lines = new Page(text.endsWith("\n") ? text : text + "\n").lines();
        long worded = lines.stream().filter(DrawingSigns::hasWords).count();
        boolean mostlyWords =
                2 * worded >= lines.stream().filter(line -> !line.isBlank()).count();
        PageLines placed = new PageLines();
        return lines.stream().map(line -> passes(line, mostlyWords, placed)).toList();
    }

    private List<String> passes(String line, boolean mostlyWords, PageLines placed) {
        boolean overstruck = line.indexOf('\r') >= 0;
        boolean worded = DrawingSigns.hasWords(line);
        // With hyphens for its underscores, an underlining would strike the words out.
        boolean dropUnderlining = overstruck && worded && !speller.type().has('_');
        int first = placed.list().size();
        Arrays.stream(line.split("\r", -1))
                .filter(pass -> !dropUnderlining || !pass.replace('_', ' ').isBlank())
                .map(pass -> place(pass.stripTrailing(), overstruck, mostlyWords || worded))
                .filter(pass -> !pass.isEmpty())
                .forEach(placed::add);
        return List.copyOf(placed.list().subList(first, placed.list().size()));
    }

    private String place(String pass, boolean overstruck, boolean amongWords) {
        StringBuilder placed = new StringBuilder();
        int start = 0;
        while (start < pass.length()) {
            if (pass.charAt(start) == ' ') {
                start++;
                continue;
            }
            int gap = pass.indexOf("  ", start);
            int end = gap < 0 ? pass.length() : gap;
            String cell = pass.substring(start, end);
            boolean drawn = overstruck ? !DrawingSigns.hasWords(cell) : DrawingSigns.is(cell, amongWords);
            String redrawn = DrawingSigns.redraw(speller.type(), cell, drawn);
            placed.append(" ".repeat(Math.max(start - placed.length(), placed.isEmpty() ? 0 : 1)));
            placed.append(drawn || overstruck ? speller.spellUnguarded(redrawn) : speller.spell(redrawn));
            start = end;
        }
        return placed.toString().stripTrailing();
    }

    /** How far everything can move left, and must, to come nearer to fitting. */
    private int spareIndent(List<List<String>> rows) {
        int common = Integer.MAX_VALUE;
        int widest = 0;
        for (List<String> row : rows) {
            for (String pass : row) {
                common = Math.min(common, indent(pass));
                widest = Math.max(widest, pass.length());
            }
        }
        return Math.max(0, Math.min(common, widest - width));
    }

    private void wrap(String line, PageLines lines) {
        int indent = indent(line);
        if (line.length() > width
                && indent < width / 2
                && "-=_.*".indexOf(line.charAt(indent)) >= 0
                && SpelledLine.runEnd(line, indent) == line.length()) {
            lines.add(line.substring(0, width));
        } else {
            LineWrapper.wrap(closedUp(line), width, Math.min(indent, width / 2), lines);
        }
    }

    /** Narrows a line's gaps, from the right, if that alone makes it fit: a wrapped line would tear a picture. */
    private String closedUp(String line) {
        int excess = line.length() - width;
        if (excess <= 0) {
            return line;
        }
        StringBuilder reversed = new StringBuilder();
        for (int i = line.length() - 1; i >= 0; i--) {
            if (excess > 0 && line.charAt(i) == ' ' && SpelledLine.at(line, i - 1) == ' ') {
                excess--;
            } else {
                reversed.append(line.charAt(i));
            }
        }
        return excess > 0 ? line : reversed.reverse().toString();
    }

    /** Cuts every printing at the same columns, so that they still fall on one another. */
    private void fold(List<String> passes, PageLines lines) {
        List<String> left = passes;
        int start = 0;
        do {
            List<String> parts = new ArrayList<>();
            List<String> longer = new ArrayList<>();
            for (String pass : left) {
                parts.add(pass.substring(start, Math.min(pass.length(), start + width))
                        .stripTrailing());
                if (pass.length() > start + width) {
                    longer.add(pass);
                }
            }
            parts.removeIf(String::isEmpty);
            lines.add(String.join("\r", parts));
            left = longer;
            start += width;
        } while (!left.isEmpty());
    }

    /** A row of N in a picture cannot take a space, so every fourth is struck in a printing of its own. */
    private String withoutSwitches(String line) {
        SelectorDetector watch = new SelectorDetector(speller.type());
        char[] first = line.toCharArray();
        StringBuilder later = new StringBuilder();
        int passStart = 0;
        int laterStart = -1;
        for (int i = 0; i < first.length; i++) {
            if (first[i] == '\r') {
                passStart = i + 1;
                laterStart = -1;
            } else if (watch.wouldSwitch(first[i])) {
                laterStart = laterStart < 0 ? later.append('\r').length() : laterStart;
                later.append(" ".repeat(i - passStart - (later.length() - laterStart)))
                        .append(first[i]);
                first[i] = ' ';
            }
            watch.sent(first[i]);
        }
        return later.isEmpty() ? line : new String(first).stripTrailing() + later;
    }

    private static int indent(String line) {
        return line.startsWith(" ") ? SpelledLine.runEnd(line, 0) : 0;
    }
}
