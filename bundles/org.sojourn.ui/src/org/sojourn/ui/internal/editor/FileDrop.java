package org.sojourn.ui.internal.editor;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;

/** Opens the files that are dropped on the window. */
public final class FileDrop extends DropTargetAdapter {
    public static void accept(Control control) {
        DropTarget target = control.getData(DND.DROP_TARGET_KEY) instanceof DropTarget present
                ? present
                : new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop());
    }

    /** A move would make the file manager delete the file. */
    @Override
    public void dragOver(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dropAccept(DropTargetEvent event) {
        dragOver(event);
    }

    @Override
    public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] files) {
            // A dialog must not open while the drag is still under way.
            event.display.asyncExec(() -> Stream.of(files).map(Path::of).forEach(Studies::open));
        }
    }
}
