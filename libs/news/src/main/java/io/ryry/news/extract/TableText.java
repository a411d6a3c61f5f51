package io.ryry.news.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a table in columns, or where no page is wide enough, row by row. The rule under the headings, or on top if
 * there are none, is not printed: it shows the typesetter the columns, so that it can set them for any width.
 */
final class TableText {
    private static final int WIDTH = 69;
    private static final String GAP = "  ";

    private TableText() {}

    /** All rows are as long as the headings, which may be blank. */
    static String of(List<String> headings, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return "";
        }
        boolean headed = headings.stream().anyMatch(heading -> !heading.isEmpty());
        int[] widths = IntStream.range(0, headings.size())
                .map(i -> rows.stream()
                        .mapToInt(row -> row.get(i).length())
                        .reduce(headings.get(i).length(), Math::max))
                .toArray();
        List<String> rule = IntStream.of(widths).mapToObj("─"::repeat).toList();
        if (line(rule, widths).length() > WIDTH) {
            return rows.stream()
                    .map(row -> headed ? named(headings, row) : inOrder(row))
                    .collect(Collectors.joining(headed ? "\n\n" : "\n"));
        }
        List<String> lines = new ArrayList<>(headed ? List.of(line(headings, widths)) : List.of());
        lines.add(line(rule, widths));
        rows.forEach(row -> lines.add(line(row, widths)));
        return String.join("\n", lines);
    }

    private static String line(List<String> cells, int[] widths) {
        return IntStream.range(0, widths.length)
                .filter(i -> widths[i] > 0)
                .mapToObj(
                        i -> cells.get(i) + " ".repeat(widths[i] - cells.get(i).length()))
                .collect(Collectors.joining(GAP))
                .stripTrailing();
    }

    private static String named(List<String> headings, List<String> row) {
        return IntStream.range(0, row.size())
                .filter(i -> !row.get(i).isEmpty())
                .mapToObj(i -> label(headings.get(i)) + row.get(i))
                .collect(Collectors.joining("\n"));
    }

    private static String inOrder(List<String> row) {
        return label(row.get(0).isEmpty() ? "-" : row.get(0))
                + row.stream().skip(1).map(cell -> cell.isEmpty() ? "-" : cell).collect(Collectors.joining(" / "));
    }

    private static String label(String name) {
        return name.isEmpty() ? "" : name + (name.endsWith(":") ? " " : ": ");
    }
}
