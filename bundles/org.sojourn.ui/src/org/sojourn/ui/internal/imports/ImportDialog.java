package org.sojourn.ui.internal.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.LazyTable;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.ResultTable;
import org.sojourn.ui.internal.widgets.ScrollingPage;
import org.sojourn.ui.internal.widgets.UiThread;

/** Offers the models that can read a file, with its first rows, the roles of its columns, and what the model then reads. */
public final class ImportDialog extends Dialog {
    private static final String AUTOMATIC = "automatic";
    private static final int MOST_PROBLEMS = 3;

    private final Path file;
    private final FileReadings source;
    private final Optional<Table> rows;
    private final List<FileReadings.Reading> readings;
    private final Map<FileReadings.Reading, FileReadings.Verdict> verdicts = new HashMap<>();
    private LazyTable models;
    private Composite roles;
    private ScrollingPage page;
    private Label verdict;
    private int chosen;
    private boolean chosenByUser;

    private ImportDialog(Path file, FileReadings source, Optional<Table> rows, List<FileReadings.Reading> readings) {
        super(Dialogs.shell());
        this.file = file;
        this.source = source;
        this.rows = rows;
        this.readings = new ArrayList<>(readings);
    }

    /**
     * The study that reads the file, unless the user cancels. A file in one model's own format needs no question.
     *
     * @throws InputException if no model can read it
     */
    public static Optional<Node.Mapping> choose(Path file) {
        WorkbenchState state = WorkbenchState.get();
        FileReadings source = new FileReadings(state.runner(), file);
        Optional<FileReadings.Reading> imported = source.imported(state.formats());
        if (imported.isPresent()) {
            return imported.map(FileReadings.Reading::study);
        }
        List<FileReadings.Reading> readings = source.asTable(state.models());
        if (readings.isEmpty()) {
            throw new InputException(
                    Location.of(file.toString()), "No installed model reads this file.", "Open a study.");
        }
        ImportDialog dialog = new ImportDialog(file, source, glance(source), readings);
        return dialog.open() == OK
                ? Optional.of(dialog.readings.get(dialog.chosen).study())
                : Optional.empty();
    }

    private static Optional<Table> glance(FileReadings source) {
        try {
            return Optional.of(source.glance());
        } catch (InputException | LimitException saidByEachModel) {
            return Optional.empty();
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(900, 680);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Open " + file.getFileName());
        Composite area = (Composite) super.createDialogArea(parent);
        Look.paragraph(area, "What do you want to know from " + file.getFileName() + "?")
                .setFont(Look.font(1, SWT.BOLD));
        models = new LazyTable(area, SWT.BORDER, "readers");
        models.table().setHeaderVisible(false);
        models.table().addListener(SWT.Selection, event -> {
            chosenByUser = true;
            choose(Math.max(0, models.table().getSelectionIndex()));
        });
        ((GridData) Look.wide(models.table()).getLayoutData()).heightHint =
                models.heightFor(Math.min(readings.size(), 7));
        rows.ifPresent(table -> {
            ResultTable preview = new ResultTable(area, SWT.BORDER, "file rows");
            preview.show(table, TimeScale.UNNAMED);
            ((GridData) Look.wide(preview.view().table()).getLayoutData()).heightHint =
                    preview.view().heightFor(5);
        });
        page = new ScrollingPage(area, 8, 8);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(page.control());
        roles = Look.wide(Look.grid(page.body(), 6, 10, 6));
        verdict = Look.named(Look.paragraph(page.body(), ""), "reading");
        choose(0);
        judge(List.copyOf(readings));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Make the Study", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    private void choose(int index) {
        chosen = index;
        Look.clear(roles);
        readings.get(index).roles().forEach(this::offer);
        Look.reveal(roles, roles.getChildren().length > 0);
        show();
    }

    private void offer(FileReadings.Role role) {
        new Label(roles, SWT.NONE).setText(Look.literal(role.declared().label()));
        Combo combo = Look.wide(Look.named(new Combo(roles, SWT.READ_ONLY), role.path() + " variant"));
        combo.setToolTipText(Look.literal(role.declared().help()));
        combo.add(AUTOMATIC);
        role.options().forEach(combo::add);
        rows.filter(any -> role.options().isEmpty()).ifPresent(table -> table.columns()
                .forEach(column -> combo.add(column.quantity().label())));
        combo.select(Math.max(0, combo.indexOf(readings.get(chosen).column(role), 1)));
        combo.addListener(SWT.Selection, event -> {
            chosenByUser = true;
            readings.set(
                    chosen, readings.get(chosen).assign(role, combo.getSelectionIndex() == 0 ? "" : combo.getText()));
            judge(List.of(readings.get(chosen)));
            show();
        });
    }

    /** Reading a long file takes a while, so the verdicts come in from the background. */
    private void judge(List<FileReadings.Reading> waiting) {
        Executor window = UiThread.of(getShell().getDisplay());
        Job.createSystem("Reading " + file.getFileName(), monitor -> {
                    for (FileReadings.Reading reading : waiting) {
                        FileReadings.Verdict found = source.judge(reading);
                        window.execute(() -> take(reading, found));
                    }
                })
                .schedule();
    }

    private void take(FileReadings.Reading reading, FileReadings.Verdict found) {
        if (!roles.isDisposed()) {
            verdicts.put(reading, found);
            if (!chosenByUser && !canRead(readings.get(chosen)) && canRead(reading)) {
                choose(readings.indexOf(reading));
            }
            show();
        }
    }

    private boolean canRead(FileReadings.Reading reading) {
        return verdicts.containsKey(reading) && verdicts.get(reading).problems().isEmpty();
    }

    private void show() {
        models.show(
                Stream.of("Model", "File", "Question")
                        .map(text -> new LazyTable.Heading(text, "", false))
                        .toList(),
                readings.size(),
                (row, column) -> {
                    FileReadings.Reading reading = readings.get(row);
                    String state = !verdicts.containsKey(reading)
                            ? "reading…"
                            : canRead(reading) ? "✓ reads it" : "not as it stands";
                    return List.of(
                                    reading.model().title(),
                                    state,
                                    reading.model().question())
                            .get(column);
                });
        models.table().setSelection(chosen);
        FileReadings.Verdict found =
                verdicts.getOrDefault(readings.get(chosen), new FileReadings.Verdict(List.of("Reading…"), List.of()));
        Stream<String> lines = found.problems().isEmpty()
                ? found.sentences().stream()
                : found.problems().stream()
                        .limit(MOST_PROBLEMS)
                        .map(problem -> problem.cause() + " " + problem.remedy());
        verdict.setForeground(found.problems().isEmpty() ? Look.ink() : Look.error());
        verdict.setText(Look.literal(lines.collect(Collectors.joining("\n"))
                .replace(file.toString(), file.getFileName().toString())));
        page.reflow();
    }
}
