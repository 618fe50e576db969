package org.sojourn.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.report.Cells;
import org.sojourn.report.CsvReport;
import org.sojourn.ui.internal.form.Suggestions;
import org.sojourn.ui.internal.plot.Comparison;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.LazyTable;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.ResultTable;

/** The values of a result, beside those of the pinned run if there is one. */
final class ValuesTable {
    private static final int MOST_ROWS_IN_VIEW = 40;

    private final LazyTable view;
    private Result result = Result.builder().build();

    ValuesTable(Composite parent) {
        view = new LazyTable(parent, SWT.NO_SCROLL | SWT.V_SCROLL, "values");
        Look.wide(view.table());
        view.onKey(SWT.MOD1, 'c', this::copy);
        view.table().setMenu(Offer.menu(view.table(), this::offers));
    }

    Control control() {
        return view.table();
    }

    void show(Optional<Outcome> outcome, Optional<Outcome> pinned) {
        result = outcome.map(Outcome::result).orElse(Result.builder().build());
        List<List<String>> rows = result.values().stream()
                .map(value -> row(value, outcome.orElseThrow(), pinned))
                .toList();
        view.table().setHeaderVisible(pinned.isPresent());
        view.show(
                Stream.of("", "Now", "Pinned", "Change")
                        .limit(pinned.isPresent() ? 4 : 2)
                        .map(text -> new LazyTable.Heading(text, "", false))
                        .toList(),
                rows.size(),
                (row, column) -> rows.get(row).get(column));
        ((GridData) view.table().getLayoutData()).heightHint = view.heightFor(Math.min(rows.size(), MOST_ROWS_IN_VIEW));
        Look.reveal(view.table(), !rows.isEmpty());
    }

    private List<String> row(Value value, Outcome outcome, Optional<Outcome> pinned) {
        Optional<Value> old = pinned.stream()
                .flatMap(run -> run.result().values().stream())
                .filter(other -> other.quantity().name().equals(value.quantity().name()))
                .findFirst();
        boolean sameUnit = pinned.filter(run -> value.quantity()
                        .heading(run.timeScale())
                        .equals(value.quantity().heading(outcome.timeScale())))
                .isPresent();
        return List.of(
                value.quantity().heading(outcome.timeScale()),
                Cells.of(result, value),
                old.map(other -> Cells.of(pinned.orElseThrow().result(), other)).orElse(""),
                old.map(other -> sameUnit ? Comparison.change(other.datum(), value.datum()) : "other unit")
                        .orElse(""));
    }

    private void copy() {
        ResultTable.copy(CsvReport.values(result), view.chosenRows());
    }

    private List<Offer> offers() {
        List<Offer> offers = new ArrayList<>(List.of(new Offer("Copy", this::copy)));
        IntStream.of(view.table().getSelectionIndices())
                .limit(1)
                .mapToObj(result.values()::get)
                .filter(value -> value.datum().number().isPresent())
                .forEach(value -> WorkbenchState.get()
                        .active()
                        .ifPresent(session -> offers.addAll(Suggestions.forResult(session, value))));
        return offers;
    }
}
