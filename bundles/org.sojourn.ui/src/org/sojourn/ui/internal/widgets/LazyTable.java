package org.sojourn.ui.internal.widgets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table that asks only for the cells in view, so that its length costs nothing. */
public final class LazyTable {
    private static final int SAMPLED_ROWS = 300;
    private static final int CELL_PADDING = 16;
    private static final int WIDEST_COLUMN = 420;

    /** A column has room for this, lest a number in a row that was not sampled lose digits. */
    private static final String LONG_NUMBER = "-0.000888888";

    /** The text of a cell. */
    @FunctionalInterface
    public interface Source {
        String text(int row, int column);
    }

    /** The heading of a column, with its tool tip. Numbers stand on the right. */
    public record Heading(String text, String help, boolean numeric) {}

    private final Table table;
    private List<Heading> headings = List.of();
    private Source source = (row, column) -> "";
    private BiConsumer<TableItem, Integer> decorator = (item, row) -> {};
    private int[] needed = {};

    public LazyTable(Composite parent, int style, String name) {
        table = Look.named(new Table(parent, style | SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI), name);
        table.setHeaderVisible(true);
        table.setHeaderForeground(Look.muted());
        table.setBackground(Look.paper());
        table.addListener(SWT.SetData, event -> {
            TableItem item = (TableItem) event.item;
            item.setText(IntStream.range(0, headings.size())
                    .mapToObj(column -> source.text(event.index, column))
                    .toArray(String[]::new));
            decorator.accept(item, event.index);
        });
        table.addListener(SWT.Resize, event -> spread());
        onKey(SWT.MOD1, 'a', table::selectAll);
    }

    public Table table() {
        return table;
    }

    /** Colours each row as it comes into view. */
    public void decorate(BiConsumer<TableItem, Integer> rowDecorator) {
        decorator = rowDecorator;
    }

    public void onKey(int modifiers, int key, Runnable action) {
        table.addListener(SWT.KeyDown, event -> {
            if ((event.stateMask & SWT.MODIFIER_MASK) == modifiers && event.keyCode == key) {
                event.doit = false;
                action.run();
            }
        });
    }

    /** The selected rows in order; all of them if none is selected. */
    public int[] chosenRows() {
        return table.getSelectionCount() == 0
                ? IntStream.range(0, table.getItemCount()).toArray()
                : Arrays.stream(table.getSelectionIndices()).sorted().toArray();
    }

    /** Shows other content. Under the same headings, the selection and the place scrolled to stay. */
    public void show(List<Heading> newHeadings, int rows, Source newSource) {
        if (!newHeadings.equals(headings) || rows < table.getItemCount() - SAMPLED_ROWS) {
            table.removeAll(); // far quicker than dropping rows one by one
        }
        source = newSource;
        if (!newHeadings.equals(headings)) {
            headings = List.of();
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            for (Heading heading : newHeadings) {
                TableColumn column = new TableColumn(table, heading.numeric ? SWT.RIGHT : SWT.LEFT);
                column.setText(Look.literal(heading.text));
                column.setToolTipText(Look.literal(heading.help.isEmpty() ? heading.text : heading.help));
            }
            headings = newHeadings;
        }
        table.setItemCount(rows);
        table.clearAll();
        measure();
        spread();
    }

    /** The height that shows so many rows without scrolling. */
    public int heightFor(int rows) {
        boolean scrolls = IntStream.of(needed).sum() > table.getClientArea().width && table.getClientArea().width > 0;
        return rows * table.getItemHeight() + table.getHeaderHeight() + 2 + (scrolls ? 10 : 0);
    }

    private void measure() {
        int rows = table.getItemCount();
        int[] sample = IntStream.range(0, Math.min(rows, SAMPLED_ROWS))
                .map(i -> rows <= SAMPLED_ROWS ? i : (int) (i * (rows - 1L) / (SAMPLED_ROWS - 1)))
                .toArray();
        GC gc = new GC(table);
        needed = new int[headings.size()];
        for (int c = 0; c < needed.length; c++) {
            int column = c;
            Heading heading = headings.get(c);
            String longest = Stream.concat(
                            IntStream.of(sample).mapToObj(row -> source.text(row, column)),
                            Stream.of(heading.numeric && rows > SAMPLED_ROWS ? LONG_NUMBER : ""))
                    .max(Comparator.comparingInt(String::length))
                    .orElseThrow();
            int width = Math.max(
                    gc.stringExtent(longest).x, table.getHeaderVisible() ? gc.stringExtent(heading.text).x : 0);
            needed[c] = Math.min(width + CELL_PADDING, WIDEST_COLUMN);
        }
        gc.dispose();
    }

    /** Shares the spare width among the columns. */
    private void spread() {
        int spare = table.getClientArea().width - IntStream.of(needed).sum() - 1;
        for (int c = 0; c < Math.min(needed.length, table.getColumnCount()); c++) {
            // Where nothing scrolls sideways, the first column gives way, lest a number lose digits at the edge.
            boolean yields = c == 0 && table.getHorizontalBar() == null;
            table.getColumn(c)
                    .setWidth(
                            spare >= 0
                                    ? needed[c] + spare / needed.length
                                    : yields ? Math.max(needed[c] + spare, needed[c] * 3 / 5) : needed[c]);
        }
    }
}
