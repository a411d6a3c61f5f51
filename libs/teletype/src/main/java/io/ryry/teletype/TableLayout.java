package io.ryry.teletype;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sets a table whose columns are shown by a rule of ─ under its headings, or on top if it has none. The columns are
 * measured after their signs are spelled out. If they do not fit, each row becomes lines of "heading: value".
 */
final class TableLayout {
    private static final Pattern RULE = Pattern.compile("─++(?: {2}─++){1,60}");
    private static final Pattern GAP = Pattern.compile(" {2,}");
    private static final int MAX_ROWS = 10_000;
    private static final int INDENT = 2;

    private final Speller speller;
    private final int width;

    TableLayout(Speller speller, int width) {
        this.speller = speller;
        this.width = width;
    }

    static boolean isRule(String line) {
        return line.startsWith("─") && RULE.matcher(line).matches();
    }

    static boolean isTable(List<String> block) {
        return block.size() > 1
                && block.size() <= MAX_ROWS
                && (isRule(block.get(0)) || (block.size() > 2 && isRule(block.get(1))));
    }

    List<String> set(List<String> block) {
        int rule = isRule(block.get(0)) ? 0 : 1;
        List<Integer> starts = new ArrayList<>(List.of(0));
        GAP.matcher(block.get(rule)).results().map(MatchResult::end).forEach(starts::add);
        List<List<String>> rows = IntStream.range(0, block.size())
                .filter(i -> i != rule)
                .mapToObj(i -> cells(block.get(i), starts))
                .toList();
        PageLines lines = new PageLines();
        if (speller.type().alphabet() != Alphabet.MORSE && setInColumns(rows, lines)) {
            return lines.list();
        }
        for (List<String> row : rows.subList(rule, rows.size())) {
            if (rule == 0) {
                wrap(row.get(0).isEmpty() ? "-" : row.get(0), inOrder(row), lines);
            } else {
                setNamed(rows.get(0), row, lines);
            }
        }
        return lines.list();
    }

    private boolean setInColumns(List<List<String>> rows, PageLines lines) {
        List<List<String>> spelled = rows.stream()
                .map(row ->
                        row.stream().map(cell -> speller.spell(cell).strip()).toList())
                .toList();
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(i -> spelled.stream()
                        .mapToInt(row -> row.get(i).length())
                        .max()
                        .orElse(0))
                .toArray();
        // Cells that hold spaces would run together with only one between them.
        boolean spaced = spelled.stream().flatMap(List::stream).anyMatch(cell -> cell.contains(" "));
        int spare = (width - IntStream.of(widths).sum()) / (widths.length - 1);
        if (spare < (spaced ? 2 : 1)) {
            return false;
        }
        for (List<String> row : spelled) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(
                            i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining(spare > 1 ? "  " : " "))
                    .stripTrailing());
        }
        return true;
    }

    private void setNamed(List<String> headings, List<String> row, PageLines lines) {
        if (!lines.list().isEmpty()) {
            lines.add("");
        }
        for (int i = 0; i < row.size(); i++) {
            if (!row.get(i).isEmpty()) {
                wrap(headings.get(i), row.get(i), lines);
            }
        }
    }

    private void wrap(String name, String value, PageLines lines) {
        String label = name.isEmpty() ? "" : name + (name.endsWith(":") ? " " : ": ");
        LineWrapper.wrap(speller.spell(label + value).strip(), width, INDENT, lines);
    }

    private static String inOrder(List<String> row) {
        return row.stream().skip(1).map(cell -> cell.isEmpty() ? "-" : cell).collect(Collectors.joining(" / "));
    }

    /** Each cell goes to the nearest column, since cleaning the text may have shortened the one before. */
    private static List<String> cells(String line, List<Integer> starts) {
        List<String> cells = new ArrayList<>(Collections.nCopies(starts.size(), ""));
        int from = 0;
        for (String cell : GAP.split(line.strip(), starts.size())) {
            int at = line.indexOf(cell, from);
            int column =
                    starts.indexOf(Collections.min(starts, Comparator.comparingInt(start -> Math.abs(start - at))));
            cells.set(column, (cells.get(column) + " " + cell).strip());
            from = at + cell.length();
        }
        return cells;
    }
}
