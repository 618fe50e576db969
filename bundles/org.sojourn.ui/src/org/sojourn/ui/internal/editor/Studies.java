package org.sojourn.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PartInitException;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.input.Problem;
import org.sojourn.ui.internal.study.Desk;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Layouts;

/** Opens studies in the editor. */
public final class Studies {
    private static final String NOT_OPENED = "The study could not be opened";

    private Studies() {}

    /** Asks for studies to open. */
    public static void choose() {
        Dialogs.open(
                        "Open a study",
                        Optional.of(Desk.get().lastFolder()),
                        SWT.MULTI,
                        new Dialogs.Filter("All files", "*"),
                        new Dialogs.Filter("YAML and JSON", "*.yaml;*.yml;*.json"))
                .forEach(Studies::open);
    }

    public static void open(Path named) {
        Path file = named.toAbsolutePath().normalize();
        Desk desk = Desk.get();
        if (Dialogs.attempt(NOT_OPENED, () -> edit(desk.drafts().editable(file, desk.runner())))) {
            desk.remember(file);
        } else {
            desk.forget(file);
        }
    }

    public static void open(Descriptor model, Example example) {
        Dialogs.attempt(NOT_OPENED, () -> edit(Desk.get().drafts().unpack(model.id(), example)));
    }

    /** Shows where a problem lies: in the study in front, or in another study that it takes a value from. */
    public static void reveal(Problem problem) {
        String file = problem.location().file();
        boolean elsewhere = Desk.get()
                .active()
                .filter(session -> !session.file().toString().equals(file))
                .isPresent();
        if (elsewhere && file.matches("(?i).*\\.(ya?ml|json)")) {
            open(Path.of(file));
        }
        if (Layouts.page().getActiveEditor() instanceof StudyEditor editor) {
            Layouts.page().activate(editor);
            editor.reveal(problem);
        }
    }

    private static void edit(Path file) {
        Layouts.show(Layouts.STUDY);
        try {
            Layouts.page().openEditor(new StudyInput(file), StudyEditor.ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
