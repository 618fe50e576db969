package org.sojourn.ui.internal.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.input.Problem;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.ScrollingPage;
import org.sojourn.ui.internal.widgets.TextLink;
import org.sojourn.ui.internal.yaml.YamlText;
import org.sojourn.ui.pages.OpenStudy;

/** The name and the figures of what is selected, beside the diagram. Every key stroke goes into the study. */
final class FigurePanel {
    private final OpenStudy study;
    private final DiagramModel model;
    private final Runnable leave;
    private final ScrollingPage page;
    private final Label heading;
    private final Composite rows;
    private final TextLink more;
    private final Label message;
    private final Map<String, Row> shown = new LinkedHashMap<>();
    private List<Problem> problems = List.of();
    private Optional<Typing> typing = Optional.empty();
    private String refusal = "";
    private String subject = "";
    private boolean all;
    private boolean showing;

    private record Row(Label label, Control input) {}

    /** One visit to a field. Each of its key strokes starts from the study as the first found it, and all are one step to undo. */
    private static final class Typing {
        private final Drawing.Line line;
        private final String base;
        private String left;

        Typing(Drawing.Line line, String base) {
            this.line = line;
            this.base = base;
        }
    }

    /** @param leave gives the focus back to the diagram */
    FigurePanel(Composite parent, OpenStudy study, DiagramModel model, Runnable leave) {
        this.study = study;
        this.model = model;
        this.leave = leave;
        page = new ScrollingPage(parent, 10, 4);
        heading = Look.paragraph(page.body(), "");
        heading.setFont(Look.font(0, SWT.BOLD));
        rows = Look.wide(Look.grid(page.body(), 1, 0, 2));
        more = Look.named(
                new TextLink(page.body(), "", () -> {
                    all = !all;
                    show(problems);
                }),
                "more figures");
        more.setFont(Look.small());
        message = Look.named(Look.remark(page.body(), ""), "figure problem");
        message.setForeground(Look.error());
    }

    Control control() {
        return page.control();
    }

    /** @param found the problems of the selected item */
    void show(List<Problem> found) {
        problems = found;
        if (showing) {
            return;
        }
        showing = true;
        String now = model.selected().map(Sketch.Item::id).orElse("");
        if (!now.equals(subject)
                || typing.filter(visit -> !visit.left.equals(study.text())).isPresent()) {
            subject = now;
            typing = Optional.empty();
            refusal = "";
        }
        List<Drawing.Line> lines = model.lines(all);
        // Emptying a field must not take it from under the user's hands.
        if (typing.isEmpty() && !lines.stream().map(FigurePanel::key).toList().equals(List.copyOf(shown.keySet()))) {
            build(lines);
        }
        lines.stream().filter(line -> shown.containsKey(key(line))).forEach(this::fill);
        Look.say(heading, model.selected().map(Sketch.Item::label).orElse(""));
        more.setText(all ? "Fewer figures" : "More figures");
        Look.reveal(more, model.lines(true).size() > model.lines(false).size());
        Look.say(
                message,
                refusal.isEmpty()
                        ? found.stream()
                                .limit(2)
                                .map(problem -> problem.cause() + " " + problem.remedy())
                                .collect(Collectors.joining("\n"))
                        : refusal);
        page.reflow();
        showing = false;
    }

    /** Puts the cursor into the first field. */
    void focus() {
        shown.values().stream().findFirst().ifPresent(row -> focus(row.input));
    }

    /** Ends the visit to a field. What it refused gives way to what the study has. */
    void finish() {
        typing = Optional.empty();
        if (!rows.isDisposed()) {
            show(problems);
        }
    }

    private static String key(Drawing.Line line) {
        return line.key() + line.options();
    }

    private static void focus(Control input) {
        input.setFocus();
        if (input instanceof Text text) {
            text.selectAll();
        }
    }

    private void build(List<Drawing.Line> lines) {
        Optional<String> focused = shown.keySet().stream()
                .filter(key -> shown.get(key).input.isFocusControl())
                .findFirst();
        Look.clear(rows);
        shown.clear();
        for (Drawing.Line line : lines) {
            Label label = Look.remark(rows, "");
            ((GridData) label.getLayoutData()).verticalIndent = 3;
            shown.put(
                    key(line),
                    new Row(
                            label,
                            Look.wide(Look.named(
                                    line.options().isEmpty() ? field(line.key()) : choice(line),
                                    "figure " + line.key() + (line.options().isEmpty() ? "" : " variant")))));
        }
        Look.reveal(rows, !lines.isEmpty());
        focused.map(shown::get).ifPresent(row -> focus(row.input));
    }

    private Control field(String key) {
        Text text = new Text(rows, SWT.BORDER);
        text.addListener(SWT.Modify, event -> enter(key, text.getText()));
        text.addListener(SWT.FocusOut, event -> {
            typing = Optional.empty();
            event.display.asyncExec(
                    () -> Optional.of(rows).filter(any -> !any.isDisposed()).ifPresent(any -> show(problems)));
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                typing.ifPresent(visit -> study.type(visit.base, visit));
            }
            if (event.detail == SWT.TRAVERSE_ESCAPE || event.detail == SWT.TRAVERSE_RETURN) {
                boolean onward = event.detail == SWT.TRAVERSE_RETURN;
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                // Enter goes on to the next figure that is still missing.
                shown.values().stream()
                        .map(Row::input)
                        .dropWhile(input -> input != text)
                        .skip(1)
                        .filter(input -> onward
                                && !all
                                && input instanceof Text next
                                && next.getText().isEmpty())
                        .findFirst()
                        .ifPresentOrElse(FigurePanel::focus, leave);
            }
        });
        return text;
    }

    private Control choice(Drawing.Line line) {
        Combo combo = new Combo(rows, SWT.READ_ONLY);
        combo.setItems(line.options().toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> {
            enter(line.key(), combo.getText());
            event.display.asyncExec(this::finish);
        });
        return combo;
    }

    private void fill(Drawing.Line line) {
        Row row = shown.get(key(line));
        Look.say(row.label, line.label());
        row.input.setToolTipText(Look.literal(line.help()));
        if (row.input instanceof Combo combo) {
            combo.select(combo.indexOf(line.value()));
        } else if (row.input instanceof Text text) {
            text.setMessage(line.example());
            text.setBackground(
                    problems.stream().anyMatch(problem -> problem.parameter().endsWith("." + line.key()))
                            ? Look.errorGround()
                            : Look.paper());
            if (!text.getText().equals(line.value())
                    && typing.filter(visit -> visit.line.key().equals(line.key()))
                            .isEmpty()) {
                text.setText(line.value());
            }
        }
    }

    private void enter(String key, String typed) {
        if (showing) {
            return;
        }
        typing = typing.filter(visit -> visit.line.key().equals(key)).or(() -> model.lines(true).stream()
                .filter(line -> line.key().equals(key))
                .findFirst()
                .map(line -> new Typing(line, study.text())));
        typing.ifPresent(visit -> {
            showing = true;
            try {
                model.apply(visit.line.enter().apply(typed), visit);
                refusal = "";
            } catch (YamlText.Refusal e) {
                study.type(visit.base, visit);
                refusal = typed.isBlank() ? "" : e.getMessage();
            }
            visit.left = study.text();
            subject = model.selected().map(Sketch.Item::id).orElse("");
            showing = false;
        });
        show(problems);
    }
}
