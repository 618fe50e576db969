package org.sojourn.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PartInitException;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.input.Problem;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Perspectives;

/** Opens studies in the editor. */
public final class Studies {
    private static final String NOT_OPENED = "The study could not be opened";

    private Studies() {}

    /** Asks for studies to open. */
    public static void choose() {
        Dialogs.open(
                        "Open a study",
                        Optional.of(WorkbenchState.get().lastFolder()),
                        SWT.MULTI,
                        new Dialogs.Filter("All files", "*"),
                        new Dialogs.Filter("YAML and JSON", "*.yaml;*.yml;*.json"))
                .forEach(Studies::open);
    }

    public static void open(Path named) {
        Path file = named.toAbsolutePath().normalize();
        WorkbenchState state = WorkbenchState.get();
        if (Dialogs.attempt(NOT_OPENED, () -> edit(state.drafts().editable(file, state.runner())))) {
            state.remember(file);
        } else {
            state.forget(file);
        }
    }

    public static void open(Descriptor model, Example example) {
        Dialogs.attempt(NOT_OPENED, () -> edit(WorkbenchState.get().drafts().unpack(model.id(), example)));
    }

    /** Shows where a problem lies: in the study in front, or in another study that it takes a value from. */
    public static void reveal(Problem problem) {
        String file = problem.location().file();
        boolean elsewhere = WorkbenchState.get()
                .active()
                .filter(session -> !session.file().toString().equals(file))
                .isPresent();
        if (elsewhere && file.matches("(?i).*\\.(ya?ml|json)")) {
            open(Path.of(file));
        }
        if (Perspectives.page().getActiveEditor() instanceof StudyEditor editor) {
            Perspectives.page().activate(editor);
            editor.reveal(problem);
        }
    }

    /** Turns the editor in front to the study's text. */
    public static void showText() {
        if (Perspectives.page().getActiveEditor() instanceof StudyEditor editor) {
            editor.showText();
        }
    }

    private static void edit(Path file) {
        Perspectives.show(Perspectives.STUDY);
        try {
            Perspectives.page().openEditor(new StudyInput(file), StudyEditor.ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
