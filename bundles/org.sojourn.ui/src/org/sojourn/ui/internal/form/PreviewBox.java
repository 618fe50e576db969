package org.sojourn.ui.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;
import org.sojourn.report.Cells;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.ResultTable;

/** What the model reads from the study's files, shown beneath the field that names them. */
public final class PreviewBox {
    private static final int ROWS_IN_VIEW = 4;

    private final StudySession session;
    private final Composite box;
    private Optional<Result> shown = Optional.empty();

    PreviewBox(Composite parent, StudySession session) {
        this.session = session;
        box = Look.named(Look.wide(Look.grid(parent, 1, 0, 4)), "preview");
        box.setBackground(Look.quietGround());
        box.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Look.pad(box, 8, 6);
        Look.reveal(box, false);
    }

    /** Returns whether anything changed. */
    boolean show(Optional<Result> preview, Control below, TimeScale scale) {
        if (preview.map(PreviewBox::content).equals(shown.map(PreviewBox::content))) {
            return false;
        }
        shown = preview;
        Look.clear(box);
        Look.reveal(box, preview.isPresent());
        preview.ifPresent(result -> {
            box.moveBelow(below);
            Look.paragraph(box, "What was read").setFont(Look.font(-1, SWT.BOLD));
            sentences(result).forEach(sentence -> Look.paragraph(box, session.shorten(sentence))
                    .setFont(Look.small()));
            result.tables().stream().findFirst().ifPresent(table -> {
                ResultTable rows = new ResultTable(box, SWT.BORDER, "preview table");
                rows.show(table, scale);
                ((GridData) Look.wide(rows.view().table()).getLayoutData()).heightHint =
                        rows.view().heightFor(Math.min(table.rowCount(), ROWS_IN_VIEW));
            });
        });
        return true;
    }

    private static List<Object> content(Result result) {
        return List.of(sentences(result), result.tables());
    }

    /** What a preview says in words. */
    public static List<String> sentences(Result result) {
        return Stream.of(
                        result.conclusions().stream(),
                        result.values().stream()
                                .map(value -> value.quantity().label() + ": " + Cells.of(result, value)),
                        result.notes().stream().map(note -> (note.warning() ? "Warning: " : "") + note.text()))
                .flatMap(lines -> lines)
                .toList();
    }
}
