package org.sojourn.report.internal;

import static org.sojourn.report.internal.Markup.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.report.Cells;

/** A table for a page. One that is too wide for paper is cut into blocks, each led by the columns that name a row. */
public final class HtmlTable {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_PRINTED_ROWS = 60;
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_KEY_COLUMNS = 3;

    /** Widths are counted in letters. */
    private static final int PAGE_WIDTH = 108;

    /** The width at which a column of words starts to wrap. */
    private static final int WIDEST_TEXT = 32;

    private record Shown(String heading, List<String> cells, boolean numeric) {
        int width() {
            int widest = Stream.concat(cells.stream(), Stream.of(heading.split("[ -]")))
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            return Math.min(widest, WIDEST_TEXT) + 3;
        }

        String tag(String name, String text) {
            return "<" + name + (numeric ? " class=\"number\">" : ">") + escape(text) + "</" + name + ">";
        }
    }

    private HtmlTable() {}

    /** The table under its title, with a line on what is left out of a long one. */
    public static String render(Table table, TimeScale scale) {
        int rows = Math.min(table.rowCount(), MOST_ROWS);
        List<Shown> columns = table.columns().stream()
                .limit(MOST_COLUMNS)
                .map(column -> show(table, column, rows, scale))
                .toList();
        StringBuilder out = new StringBuilder("<h3>" + escape(table.title()) + "</h3>\n");
        blocks(columns, rows).forEach(block -> write(block, rows, out));
        if (rows > MOST_PRINTED_ROWS) {
            out.append(aside("aside paper", MOST_PRINTED_ROWS, table.rowCount(), "row", table));
        }
        if (rows < table.rowCount()) {
            out.append(aside("aside screen", rows, table.rowCount(), "row", table));
        }
        if (columns.size() < table.columns().size()) {
            out.append(aside("aside", columns.size(), table.columns().size(), "column", table));
        }
        return out.toString();
    }

    private static Shown show(Table table, Column column, int rows, TimeScale scale) {
        return new Shown(
                column.quantity().heading(scale),
                IntStream.range(0, rows)
                        .mapToObj(row -> Cells.of(table, column, row))
                        .toList(),
                column.cells().stream().anyMatch(cell -> cell.number().isPresent()));
    }

    private static List<List<Shown>> blocks(List<Shown> columns, int rows) {
        List<Shown> keys = keys(columns, rows);
        List<List<Shown>> blocks = new ArrayList<>(List.of(new ArrayList<>(keys)));
        for (Shown column : columns.subList(keys.size(), columns.size())) {
            List<Shown> block = blocks.getLast();
            if (block.size() > keys.size()
                    && block.stream().mapToInt(Shown::width).sum() + column.width() > PAGE_WIDTH) {
                blocks.add(new ArrayList<>(keys));
            }
            blocks.getLast().add(column);
        }
        return blocks;
    }

    /** The fewest leading columns that tell the rows apart; the first alone if none do. */
    private static List<Shown> keys(List<Shown> columns, int rows) {
        return IntStream.rangeClosed(1, Math.min(MOST_KEY_COLUMNS, columns.size()))
                .mapToObj(count -> columns.subList(0, count))
                .filter(keys -> IntStream.range(0, rows)
                                .mapToObj(row -> keys.stream()
                                        .map(key -> key.cells().get(row))
                                        .toList())
                                .distinct()
                                .count()
                        == rows)
                .findFirst()
                .orElse(columns.subList(0, 1));
    }

    private static void write(List<Shown> block, int rows, StringBuilder out) {
        out.append("<div class=\"scroll\"><table>\n<thead><tr>");
        block.forEach(column -> out.append(column.tag("th", column.heading())));
        out.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < rows; row++) {
            out.append(row < MOST_PRINTED_ROWS ? "<tr>" : "<tr class=\"screen\">");
            for (Shown column : block) {
                out.append(column.tag("td", column.cells().get(row)));
            }
            out.append("</tr>\n");
        }
        out.append("</tbody></table></div>\n");
    }

    private static String aside(String classes, int shown, int all, String noun, Table table) {
        return "<p class=\"%s\">The first %s of %s. The option <code>--out</code> writes all of them to <code>%s.csv</code>.</p>\n"
                .formatted(classes, Numbers.grouped(shown, 10), Words.count(all, noun), table.name());
    }
}
