package io.ryry.news.extract;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** A table of values, read into a grid. A cell that spans rows or columns stands in each of them. */
final class Table {
    private static final int MAX_COLUMNS = 40;
    private static final int MAX_CELLS = 20_000;
    private static final int MAX_CHARS = 200_000;
    private static final int VALUE_CHARS = 200;

    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> captions = new ArrayList<>();
    private final int[] rowsLeft = new int[MAX_COLUMNS];
    private List<String> headings = List.of();
    private List<String> above = List.of();
    private int columns;
    private boolean holdsProse;
    private boolean hasValues;
    private int linked;
    private int chars;

    private Table() {}

    /** Empty for a table that only lays out a page, or is beyond the limits. */
    static Optional<Table> of(Element element) {
        if (element.attr("role").equals("presentation")
                || element.stream().skip(1).anyMatch(inner -> inner.normalName().matches("table|pre|h1|article"))) {
            return Optional.empty();
        }
        Table table = new Table();
        for (Element part : element.select("caption, tr")) {
            if (part.nameIs("caption")) {
                table.captions.add(table.read(part));
            } else if (!HiddenElements.matches(part) && !InlineMarkup.isDeleted(part) && !table.add(part)) {
                return Optional.empty();
            }
        }
        return table.holdsValues() ? Optional.of(table) : Optional.empty();
    }

    int linked() {
        return linked;
    }

    /** A row of one cell across all the columns divides the table, and stands as a paragraph. */
    String text() {
        if (headings.isEmpty() && startsWithNames()) {
            headings = rows.remove(0);
        }
        List<String> parts = new ArrayList<>(captions);
        List<List<String>> part = new ArrayList<>();
        for (List<String> row : rows) {
            if (row.size() > 1) {
                part.add(padded(row));
            } else {
                parts.add(TableText.of(padded(headings), part));
                parts.add(row.get(0));
                part.clear();
            }
        }
        parts.add(TableText.of(padded(headings), part));
        parts.removeIf(String::isEmpty);
        return String.join("\n\n", parts);
    }

    private boolean holdsValues() {
        long filled = rows.stream()
                .filter(row -> row.stream().filter(cell -> !cell.isEmpty()).count() > 1)
                .count();
        return headings.isEmpty() ? filled > 0 && rows.size() > 1 && !holdsProse : hasValues;
    }

    /** Words above a column of numbers are headings, even if they are not marked so. */
    private boolean startsWithNames() {
        List<String> first = padded(rows.get(0));
        return columns > 2
                && first.stream().skip(1).allMatch(cell -> cell.matches("\\p{L}\\D*"))
                && IntStream.range(1, columns)
                        .anyMatch(column -> rows.stream()
                                .skip(1)
                                .allMatch(row -> padded(row).get(column).matches("\\W?\\d.*")));
    }

    private boolean add(Element tr) {
        List<Element> cells = tr.children().stream()
                .filter(cell -> (cell.nameIs("td") || cell.nameIs("th")) && !HiddenElements.matches(cell))
                .toList();
        List<String> row = new ArrayList<>();
        for (Element cell : cells) {
            carryDown(row);
            String text = InlineMarkup.isDeleted(cell) ? "" : read(cell);
            for (int i = span(cell, "colspan"); i > 0 && row.size() < MAX_COLUMNS; i--) {
                rowsLeft[row.size()] = span(cell, "rowspan") - 1;
                row.add(text);
            }
        }
        carryDown(row);
        above = row;
        chars += row.stream().mapToInt(String::length).sum()
                + String.join("", headings).length();
        if (row.stream().anyMatch(cell -> !cell.isEmpty())) {
            place(row, cells, tr);
        }
        return cells.size() <= MAX_COLUMNS && rows.size() * columns <= MAX_CELLS && chars <= MAX_CHARS;
    }

    private void place(List<String> row, List<Element> cells, Element tr) {
        if (cells.size() == 1
                && span(cells.get(0), "colspan") > 1
                && Collections.frequency(row, row.get(0)) == row.size()) {
            rows.add(List.of(row.get(0)));
            return;
        }
        columns = Math.max(columns, row.size());
        boolean marked =
                tr.parentNameIs("thead") || cells.stream().allMatch(cell -> cell.nameIs("th") || !cell.hasText());
        if (!hasValues
                && row.size() > 1
                && (marked || (headings.isEmpty() && cells.stream().allMatch(Table::isBold)))) {
            List<String> upper = padded(headings);
            List<String> lower = padded(row);
            headings = IntStream.range(0, columns)
                    .mapToObj(i -> upper.get(i).equals(lower.get(i)) ? lower.get(i) : upper.get(i) + " " + lower.get(i))
                    .map(String::strip)
                    .toList();
        } else if (!row.equals(headings)) {
            rows.add(row);
            hasValues |= row.size() > 1;
        }
    }

    /** Adds the cells that reach down from the row above. */
    private void carryDown(List<String> row) {
        for (int next = row.size(); next < above.size(); next++) {
            if (rowsLeft[next] <= 0) {
                return;
            }
            rowsLeft[next]--;
            row.add(above.get(next));
        }
    }

    private String read(Element cell) {
        List<TextBlock> blocks = Outline.of(cell, HiddenElements::matches).blocks();
        linked += blocks.stream().mapToInt(TextBlock::linked).sum();
        // Under a heading, a symbol such as a sun or a red light may be the value.
        String symbol =
                headings.isEmpty() || cell.hasText() ? "" : cell.select("img").attr("alt");
        String text = symbol + TextBlock.join(blocks).replaceAll("(?<=\\d)\\n+(?=\\d)", ", ");
        holdsProse |=
                text.length() > VALUE_CHARS || NoteWording.MORE.matcher(text).matches();
        return Normalizer.normalize(LinkShortener.shrink(TextMeasures.tidy(text)), Normalizer.Form.NFC);
    }

    private List<String> padded(List<String> row) {
        List<String> cells = new ArrayList<>(row);
        cells.addAll(Collections.nCopies(Math.max(0, columns - row.size()), ""));
        return cells;
    }

    private static boolean isBold(Element cell) {
        Element bold = cell.selectFirst("b, strong");
        return bold == null ? !cell.hasText() : bold.text().equals(cell.text());
    }

    private static int span(Element cell, String attribute) {
        String value = cell.attr(attribute).strip();
        return value.matches("[1-9]\\d{0,3}") ? Integer.parseInt(value) : 1;
    }
}
