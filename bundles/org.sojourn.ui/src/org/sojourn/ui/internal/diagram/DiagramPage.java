package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Study;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.form.FormProblems;
import org.sojourn.ui.internal.study.StudyFile;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.widgets.Banner;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.LazyTable;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.TextLink;
import org.sojourn.ui.pages.EditorPage;
import org.sojourn.ui.pages.OpenStudy;

/** A study as a diagram to draw in, for the models that declare a {@link Notation}. */
public final class DiagramPage implements EditorPage {
    private static final int PANEL_WIDTH = 215;
    private static final int SETS_IN_VIEW = 5;

    private StudySession session;
    private Optional<Notation> notation = Optional.empty();
    private DiagramModel model;
    private Composite frame;
    private Composite buttons;
    private DiagramCanvas canvas;
    private FigurePanel panel;
    private LazyTable sets;
    private Label legend;
    private Banner banner;
    private List<String> offered = List.of();
    private Findings findings = Findings.NONE;
    private Optional<Result> found = Optional.empty();

    /** What a key, a button or an item of the menu does. */
    private record Tool(String label, String button, char key, Runnable action) {
        String hint() {
            return key == SWT.DEL
                    ? "Delete"
                    : key == ' ' ? "Space" : key == SWT.CR ? "Enter" : Character.toString(Character.toUpperCase(key));
        }
    }

    @Override
    public boolean suits(OpenStudy study) {
        return StudyFile.isYaml(study.text())
                && study.study()
                        .flatMap(read ->
                                Notation.of(read.descriptor()).filter(declared -> !declared.readsFile(read.root())))
                        .isPresent();
    }

    @Override
    public Control create(Composite parent, OpenStudy study) {
        session = (StudySession) study;
        frame = new Composite(parent, SWT.NONE) {
            @Override
            public boolean setFocus() {
                return notation.isPresent() && canvas.control().setFocus();
            }
        };
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        frame.setBackground(Look.paper());
        frame.setBackgroundMode(SWT.INHERIT_DEFAULT);
        return frame;
    }

    @Override
    public void show() {
        Optional<Notation> declared = session.study()
                .map(Study::descriptor)
                .filter(named -> !notation.map(Notation::model).equals(Optional.of(named)))
                .flatMap(Notation::of);
        declared.ifPresent(this::build);
        if (notation.isEmpty()) {
            return;
        }
        model.refresh();
        takeFindings();
        // Those of a diagram that is not begun say only that.
        List<Problem> problems =
                model.sketch().items().isEmpty() && model.obstacle().isEmpty() ? List.of() : session.problems();
        Set<String> leaves = model.sketch().items().stream()
                .flatMap(item -> item.names().stream())
                .collect(Collectors.toSet());
        canvas.show(new Marks(findings.shares(), Findings.named(session.selectedSet(), leaves), problems));
        panel.show(problems.stream()
                .filter(problem -> model.selected()
                        .filter(item -> Marks.blames(problem, item))
                        .isPresent())
                .toList());
        showButtons();
        if (Look.say(legend, canvas.instruction().orElseGet(this::hint))) {
            frame.layout();
        }
        List<Problem> elsewhere = problems.stream()
                .filter(problem ->
                        model.sketch().items().stream().noneMatch(item -> item.solid() && Marks.blames(problem, item)))
                .toList();
        banner.show(
                (model.obstacle() + "\n" + FormProblems.describe(elsewhere, "")).strip(),
                Look.errorGround(),
                new Offer("Show the YAML", Studies::showText));
    }

    @Override
    public void finishEditing() {
        notation.ifPresent(any -> panel.finish());
    }

    @Override
    public boolean reveal(Problem problem) {
        Optional<Sketch.Item> blamed = notation.flatMap(any -> model.sketch().items().stream()
                .filter(item -> item.solid() && Marks.blames(problem, item))
                .findFirst());
        blamed.ifPresent(item -> {
            model.select(item.id(), false);
            show();
            canvas.revealSelection();
            panel.focus();
        });
        return blamed.isPresent();
    }

    private void build(Notation declared) {
        notation = Optional.of(declared);
        model = new DiagramModel(session, declared);
        offered = List.of();
        Look.clear(frame);
        buttons = Look.wide(new Composite(frame, SWT.NONE));
        buttons.setBackground(Look.quietGround());
        RowLayoutFactory.fillDefaults().wrap(true).spacing(0).margins(4, 3).applyTo(buttons);
        Composite middle = Look.grid(frame, 3, 0, 0);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(middle);
        canvas = new DiagramCanvas(middle, model, this::perform, this::show);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        GridDataFactory.fillDefaults().applyTo(new Label(middle, SWT.SEPARATOR | SWT.VERTICAL));
        Composite side = Look.grid(middle, 1, 0, 0);
        GridDataFactory.fillDefaults().hint(PANEL_WIDTH, 1).applyTo(side);
        panel = new FigurePanel(side, session, model, canvas.control()::setFocus);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(panel.control());
        sets = new LazyTable(side, SWT.NONE, "failure sets");
        Look.wide(sets.table()).setFont(Look.small());
        Look.reveal(sets.table(), false);
        sets.table()
                .addListener(
                        SWT.Selection,
                        event -> session.selectSet(IntStream.of(sets.table().getSelectionIndices())
                                .mapToObj(row -> findings.sets().get(row).getFirst())
                                .collect(Collectors.joining(", "))));
        legend = Look.named(Look.remark(frame, ""), "diagram hint");
        ((GridData) legend.getLayoutData()).horizontalIndent = 8;
        banner = new Banner(frame, "diagram problems");
        frame.setTabList(new Control[] {middle, buttons});
        canvas.control().setMenu(Offer.menu(canvas.control(), () -> tools().stream()
                .map(tool -> new Offer(tool.label + "\t" + tool.hint(), tool.action))
                .toList()));
        canvas.control().addListener(SWT.KeyDown, event -> {
            if (event.doit && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
                run(
                        event.keyCode == SWT.F2
                                ? SWT.CR
                                : event.character == SWT.BS
                                        ? SWT.DEL
                                        : event.character == '=' ? '+' : Character.toLowerCase(event.character));
            }
        });
        canvas.control().addListener(SWT.MouseDoubleClick, event -> model.selected()
                .filter(item -> item.foldKey().isEmpty())
                .ifPresent(leaf -> panel.focus()));
        frame.layout(true, true);
    }

    private String hint() {
        if (model.sketch().items().isEmpty()) {
            return model.steps().stream()
                    .map(step -> "Start with '" + step.label() + "' above.")
                    .findFirst()
                    .orElse("");
        }
        String alike = notation.orElseThrow().kind() == Notation.Kind.BLOCKS ? ", for all of one name together" : "";
        return (findings.shares().isEmpty() ? "" : "Shading: " + findings.meaning() + alike + ". ")
                + "Right-click for all steps and their keys.";
    }

    /** The last result stays while the next is on its way, and goes when none is. */
    private void takeFindings() {
        Optional<Result> result = session.outcome().map(Outcome::result);
        if (result.equals(found) || session.runs().isBusy()) {
            return;
        }
        found = result;
        findings = result.map(solved -> Findings.of(
                        notation.orElseThrow(), session.study().orElseThrow().root(), solved))
                .orElse(Findings.NONE);
        List<List<String>> rows = findings.sets();

        sets.show(
                List.of(
                        new LazyTable.Heading("", "", true),
                        new LazyTable.Heading("Failures", findings.setsTitle(), false)),
                rows.size(),
                (row, column) -> rows.get(row).get(1 - column));
        sets.table().deselectAll();
        ((GridData) sets.table().getLayoutData()).heightHint = sets.heightFor(Math.min(rows.size(), SETS_IN_VIEW));
        Look.reveal(sets.table(), !rows.isEmpty());
        sets.table().getParent().layout();
        if (!session.selectedSet().isEmpty()) {
            session.selectSet("");
        }
    }

    private List<Tool> tools() {
        List<Tool> tools = new ArrayList<>(model.steps().stream()
                .map(step -> new Tool(step.label(), step.button(), step.key(), () -> perform(step)))
                .toList());
        if (model.selected().isPresent()) {
            tools.add(new Tool("Edit the name and figures", "", SWT.CR, panel::focus));
            tools.add(new Tool(
                    model.dragLabel(),
                    notation.orElseThrow().kind() == Notation.Kind.CHAIN ? "+ Transition" : "",
                    'm',
                    canvas::pickUp));
            if (model.sketch().items().stream().anyMatch(item -> !item.foldKey().isEmpty())) {
                tools.add(new Tool("Fold or unfold the group", "", ' ', () -> fold(model::toggleFold)));
                tools.add(new Tool(
                        "Fold or unfold all",
                        "Fold",
                        'f',
                        () -> fold(() -> {
                            model.toggleAllFolds();
                            canvas.fit();
                        })));
            }
            tools.add(new Tool("Zoom out", "−", '-', () -> canvas.zoom(-1)));
            tools.add(new Tool("Zoom in", "+", '+', () -> canvas.zoom(1)));
            tools.add(new Tool("Show the whole", "Fit", '0', canvas::fit));
        }
        return tools;
    }

    private void run(char key) {
        tools().stream().filter(tool -> tool.key == key).findFirst().ifPresent(tool -> tool.action.run());
    }

    private void showButtons() {
        List<Tool> tools =
                tools().stream().filter(tool -> !tool.button.isEmpty()).toList();
        if (!tools.stream().map(Tool::label).toList().equals(offered)) {
            offered = tools.stream().map(Tool::label).toList();
            Look.clear(buttons);
            for (Tool tool : tools) {
                TextLink link = new TextLink(buttons, tool.button, () -> {
                    canvas.control().setFocus();
                    run(tool.key);
                });
                Look.named(link.withMargins(7, 4), tool.label)
                        .setToolTipText(Look.literal(tool.label + " (" + tool.hint() + ")"));
            }
            frame.layout(true, true);
        }
    }

    private void fold(Runnable change) {
        change.run();
        show();
        canvas.revealSelection();
    }

    private void perform(Drawing.Step step) {
        Dialogs.attempt("The diagram was not changed", () -> {
            panel.finish();
            Drawing.Edited edited = step.edit().get();
            model.apply(edited, new Object());
            show();
            canvas.revealSelection();
            if (edited.fresh()) {
                panel.focus();
            }
        });
    }
}
