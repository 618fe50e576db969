package org.sojourn.ui.internal.widgets;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.report.Cells;
import org.sojourn.report.CsvReport;

/** A table of a result. Ctrl+C copies it at full precision, in the form that spreadsheets paste. */
public final class ResultTable {
    private final LazyTable view;
    private Optional<Table> shown = Optional.empty();

    public ResultTable(Composite parent, int style, String name) {
        view = new LazyTable(parent, style, name);
        view.table().setLinesVisible(true);
        // Without a bar in view, a number that is cut off at the edge could pass for whole.
        view.table().setScrollbarsMode(SWT.NONE);
        view.onKey(SWT.MOD1, 'c', () -> copy(view.chosenRows()));
        view.table()
                .setMenu(Offer.menu(
                        view.table(),
                        () -> List.of(
                                new Offer("Copy the selected rows", () -> copy(view.chosenRows())),
                                new Offer("Copy the whole table", this::copyAll))));
    }

    public LazyTable view() {
        return view;
    }

    public void show(Table table, TimeScale scale) {
        shown = Optional.of(table);
        view.show(
                table.columns().stream()
                        .map(column -> new LazyTable.Heading(
                                column.quantity().heading(scale),
                                column.quantity().heading(scale) + "\n" + column.name(),
                                column.cells().stream().limit(100).noneMatch(Datum.Text.class::isInstance)))
                        .toList(),
                table.rowCount(),
                (row, column) -> Cells.of(table, table.columns().get(column), row));
    }

    public void copyAll() {
        copy(IntStream.range(0, view.table().getItemCount()).toArray());
    }

    private void copy(int[] rows) {
        shown.ifPresent(table -> copy(table, rows));
    }

    /** Puts rows on the clipboard under their header, with tabs between the cells. */
    public static void copy(Table table, int[] rows) {
        List<Column> columns = table.columns().stream()
                .map(column -> new Column(
                        column.quantity(),
                        IntStream.of(rows).mapToObj(column.cells()::get).toList()))
                .toList();
        StringWriter text = new StringWriter();
        try {
            CsvReport.write(new Table(table.name(), table.title(), columns), '\t', text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Dialogs.copy(text.toString());
    }
}
