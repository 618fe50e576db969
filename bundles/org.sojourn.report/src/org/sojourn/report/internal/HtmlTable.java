package org.sojourn.report.internal;

import static org.sojourn.report.internal.Markup.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.report.Cells;

/** A table for a page. One that is too wide for paper is cut into blocks, each led by the columns that name a row. */
public final class HtmlTable {
    private static final int MOST_ROWS = 1001;

    /** A table that is longer than this is printed in short. */
    private static final int MOST_PRINTED_ROWS = 50;

    private static final int SHORT_ROWS = 21;

    /** A table that is longer than this scrolls on a screen, so its length is not plain to see. */
    private static final int ROWS_IN_SIGHT = 25;

    private static final int MOST_COLUMNS = 100;
    private static final int MOST_KEY_COLUMNS = 4;

    /** Widths are counted in letters. */
    private static final int PAGE_WIDTH = 108;

    /** The width at which a column of words starts to wrap. */
    private static final int WIDEST_TEXT = 32;

    private record Shown(String heading, List<String> cells, boolean numeric, int width) {
        Shown(String heading, List<String> cells, boolean numeric) {
            this(heading, cells, numeric, widthOf(heading, cells));
        }

        private static int widthOf(String heading, List<String> cells) {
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

    private final Table table;

    /** Of a curve, rows from end to end are kept; of a ranking, its top. */
    private final boolean curve;

    private final List<Integer> rows;
    private final Set<Integer> printed;
    private final StringBuilder out = new StringBuilder();

    private HtmlTable(Table table) {
        this.table = table;
        curve = isNumeric(table.columns().getFirst());
        rows = pick(IntStream.range(0, table.rowCount()).boxed().toList(), MOST_ROWS);
        printed = Set.copyOf(rows.size() > MOST_PRINTED_ROWS ? pick(rows, SHORT_ROWS) : rows);
    }

    /** The table under its title, with a line on what is left out of a long one. */
    public static String render(Table table, TimeScale scale) {
        return new HtmlTable(table).render(scale);
    }

    private String render(TimeScale scale) {
        List<Shown> columns = table.columns().stream()
                .limit(MOST_COLUMNS)
                .map(column -> new Shown(
                        column.quantity().heading(scale),
                        rows.stream().map(row -> Cells.of(table, column, row)).toList(),
                        isNumeric(column)))
                .toList();
        out.append("<h3>").append(escape(table.title())).append("</h3>\n");
        if (rows.size() < table.rowCount()) {
            leftOut("aside screen", rows.size(), table.rowCount(), "row", curve);
        } else if (rows.size() > ROWS_IN_SIGHT) {
            out.append("<p class=\"aside screen\">" + Words.count(rows.size(), "row") + "; the table scrolls.</p>\n");
        }
        if (printed.size() < table.rowCount()) {
            leftOut("aside paper", printed.size(), table.rowCount(), "row", curve);
        }
        if (columns.size() < table.columns().size()) {
            leftOut("aside", columns.size(), table.columns().size(), "column", false);
        }
        blocks(columns).forEach(this::write);
        return out.toString();
    }

    private List<Integer> pick(List<Integer> from, int most) {
        return curve ? Spread.of(from, most) : from.subList(0, Math.min(most, from.size()));
    }

    private static boolean isNumeric(Column column) {
        return column.cells().stream().anyMatch(Datum.Real.class::isInstance);
    }

    /** As few blocks as fit the page, of about one width, so that no column is left on its own. */
    private List<List<Shown>> blocks(List<Shown> columns) {
        List<Shown> keys = keys(columns);
        int fewest = blocks(keys, columns, PAGE_WIDTH).size();
        return IntStream.rangeClosed(1, PAGE_WIDTH)
                .mapToObj(width -> blocks(keys, columns, width))
                .filter(blocks -> blocks.size() == fewest)
                .findFirst()
                .orElseThrow();
    }

    private static List<List<Shown>> blocks(List<Shown> keys, List<Shown> columns, int width) {
        List<List<Shown>> blocks = new ArrayList<>(List.of(new ArrayList<>(keys)));
        for (Shown column : columns.subList(keys.size(), columns.size())) {
            List<Shown> block = blocks.getLast();
            if (block.size() > keys.size()
                    && block.stream().mapToInt(Shown::width).sum() + column.width() > width) {
                blocks.add(new ArrayList<>(keys));
            }
            blocks.getLast().add(column);
        }
        return blocks;
    }

    /** The fewest leading columns that tell the rows apart; the first alone if none do. */
    private List<Shown> keys(List<Shown> columns) {
        return IntStream.rangeClosed(1, Math.min(MOST_KEY_COLUMNS, columns.size()))
                .mapToObj(count -> columns.subList(0, count))
                .filter(keys -> IntStream.range(0, rows.size())
                                .mapToObj(i -> keys.stream()
                                        .map(key -> key.cells().get(i))
                                        .toList())
                                .distinct()
                                .count()
                        == rows.size())
                .findFirst()
                .orElse(columns.subList(0, 1));
    }

    private void write(List<Shown> block) {
        out.append(rows.size() > ROWS_IN_SIGHT ? "<div class=\"data long\">" : "<div class=\"data\">");
        out.append("<table>\n<thead><tr>");
        block.forEach(column -> out.append(column.tag("th", column.heading())));
        out.append("</tr></thead>\n<tbody>\n");
        for (int i = 0; i < rows.size(); i++) {
            out.append(printed.contains(rows.get(i)) ? "<tr>" : "<tr class=\"screen\">");
            for (Shown column : block) {
                out.append(column.tag("td", column.cells().get(i)));
            }
            out.append("</tr>\n");
        }
        out.append("</tbody></table></div>\n");
    }

    private void leftOut(String classes, int shown, int all, String noun, boolean spread) {
        String part = Numbers.grouped(shown, 10) + " of " + Words.count(all, noun);
        out.append("<p class=\"%s\">%s. The table <code>%s</code> has all of them in CSV and JSON.</p>\n"
                .formatted(classes, spread ? part + ", evenly spread" : "The first " + part, table.name()));
    }
}
