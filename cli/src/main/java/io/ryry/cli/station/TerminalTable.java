package io.ryry.cli.station;

import io.ryry.input.Printable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Aligned columns on a terminal. Cells may hold users' text, so control characters are taken out. */
public final class TerminalTable {
    private final List<List<String>> rows = new ArrayList<>();

    public TerminalTable(String... headings) {
        row((Object[]) headings);
    }

    public void row(Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> Printable.line(cell.toString()))
                .toList());
    }

    public boolean isEmpty() {
        return rows.size() == 1;
    }

    public void print(PrintWriter out) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
