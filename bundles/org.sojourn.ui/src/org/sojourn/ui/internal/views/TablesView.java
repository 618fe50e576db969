package org.sojourn.ui.internal.views;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Words;
import org.sojourn.ui.internal.diagram.Findings;
import org.sojourn.ui.internal.diagram.Notation;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Command;
import org.sojourn.ui.internal.widgets.ResultTable;

/** The tables of the study in front. */
public final class TablesView extends PartsView {
    public static final String ID = "org.sojourn.ui.tables";

    private final Command copy = new Command("Copy", () -> this.view.copyAll())
            .withHint("Copy the whole table, to paste into a spreadsheet");
    private final Command csv =
            new Command("CSV", () -> export("csv", Exports.csv(this.table))).withHint("Export as CSV");

    private ResultTable view;
    private Table table;

    public TablesView() {
        super("tables");
    }

    @Override
    Control createContent(Composite parent) {
        view = new ResultTable(parent, SWT.NONE, "result table");
        view.view().table().addListener(SWT.Selection, event -> WorkbenchState.get()
                .active()
                .ifPresent(this::markSet));
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(copy);
        tools.add(new Separator());
        tools.add(csv);
        return view.view().table();
    }

    /** A selected cut set is marked on the diagram. */
    private void markSet(StudySession session) {
        int row = view.view().table().getSelectionIndex();
        if (row >= 0
                && session.study()
                        .flatMap(study -> Notation.of(study.descriptor()))
                        .filter(notation -> notation.key("sets").equals(table.name()))
                        .isPresent()) {
            session.selectSet(Findings.members(table, row));
        }
    }

    @Override
    Map<String, String> parts(Result result) {
        Map<String, String> parts = new LinkedHashMap<>();
        result.tables()
                .forEach(each -> parts.put(each.name(), each.title() + ", " + Words.count(each.rowCount(), "row")));
        return parts;
    }

    @Override
    void enable(boolean enabled) {
        copy.setEnabled(enabled);
        csv.setEnabled(enabled);
    }

    @Override
    void show(Outcome outcome, String name, boolean anew) {
        table = outcome.result().table(name).orElseThrow();
        view.show(table, outcome.timeScale());
    }
}
