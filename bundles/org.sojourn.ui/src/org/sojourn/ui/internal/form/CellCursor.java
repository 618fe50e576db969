package org.sojourn.ui.internal.form;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.sojourn.ui.internal.widgets.Look;

/** The text field that lies over the cell being edited. Tab and the arrows move it, Enter ends and Escape takes back. */
final class CellCursor {
    /** What is being edited. */
    interface Owner {
        String text(int row, int column);

        /** @param finished false while the user is still typing */
        void enter(int row, int column, String text, Object gesture, boolean finished);

        /** Whether every key stroke can be entered at once; else the first is, and the others when typing pauses. */
        boolean followsKeys();
    }

    private static final int PAUSE_MILLIS = 400;

    private final Table table;
    private final Owner owner;
    private final TableEditor overlay;
    private Optional<Runnable> closer = Optional.empty();

    CellCursor(Table table, Owner owner) {
        this.table = table;
        this.owner = owner;
        overlay = new TableEditor(table);
        overlay.grabHorizontal = true;
    }

    /** Whether a cell's text is not the study's to replace. */
    boolean isOpen() {
        return closer.isPresent();
    }

    void open(int row, int column) {
        close();
        if (table.isDisposed() || row < 0 || row >= table.getItemCount()) {
            return;
        }
        table.setSelection(row);
        table.notifyListeners(SWT.Selection, new Event());
        table.showColumn(table.getColumn(column));
        String original = owner.text(row, column);
        Object gesture = new Object();
        Text text = Look.named(new Text(table, SWT.SINGLE), table.getData() + " cell");
        text.setBackground(Look.paper());
        text.setText(original);
        text.selectAll();
        AtomicBoolean touched = new AtomicBoolean();
        Runnable enter = () -> {
            if (!text.isDisposed()) {
                owner.enter(row, column, text.getText(), gesture, false);
            }
        };
        text.addListener(SWT.Modify, event -> {
            if (touched.getAndSet(true) && !owner.followsKeys()) {
                event.display.timerExec(PAUSE_MILLIS, enter);
            } else {
                enter.run();
            }
        });
        text.addListener(SWT.FocusOut, event -> table.getDisplay().asyncExec(() -> {
            if (!text.isDisposed() && !text.isFocusControl()) {
                close();
            }
        }));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && touched.get()) {
                text.setText(original);
            }
            traverse(event, row, column);
        });
        closer = Optional.of(() -> {
            String typed = text.getText();
            text.dispose();
            if (touched.get()) {
                owner.enter(row, column, typed, gesture, true);
            }
        });
        overlay.horizontalAlignment = SWT.RIGHT;
        overlay.minimumWidth = Math.min(
                text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x,
                table.getItem(row).getBounds(column).x + table.getColumn(column).getWidth());
        overlay.setEditor(text, table.getItem(row), column);
        text.setFocus();
    }

    /** Ends the editing, and keeps what was typed. */
    void close() {
        Optional<Runnable> open = closer;
        closer = Optional.empty();
        open.filter(any -> !table.isDisposed()).ifPresent(Runnable::run);
    }

    /** Ends the editing, since the rows have changed beneath it. */
    void abandon() {
        closer.ifPresent(any -> overlay.getEditor().dispose());
        closer = Optional.empty();
    }

    private void traverse(Event event, int row, int column) {
        int columns = table.getColumnCount();
        int here = row * columns + column;
        OptionalInt target =
                switch (event.detail) {
                    case SWT.TRAVERSE_TAB_NEXT -> OptionalInt.of(here + 1);
                    case SWT.TRAVERSE_TAB_PREVIOUS -> OptionalInt.of(here - 1);
                    case SWT.TRAVERSE_RETURN, SWT.TRAVERSE_ESCAPE -> OptionalInt.of(-1);
                    default ->
                        event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP
                                ? OptionalInt.of(here + (event.keyCode == SWT.ARROW_DOWN ? columns : -columns))
                                : OptionalInt.empty();
                };
        target.ifPresent(cell -> {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            table.setFocus();
            open(Math.floorDiv(cell, columns), Math.floorMod(cell, columns));
        });
    }
}
