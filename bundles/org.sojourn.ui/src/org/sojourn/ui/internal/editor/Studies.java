package org.sojourn.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PartInitException;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.input.Problem;
import org.sojourn.ui.internal.imports.ImportDialog;
import org.sojourn.ui.internal.study.StudyFile;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Perspectives;

/** Opens studies in the editor. */
public final class Studies {
    private static final String NOT_OPENED = "The study could not be opened";

    private Studies() {}

    /** Asks for studies to open. */
    public static void choose() {
        String models = WorkbenchState.get().formats().importers().stream()
                .flatMap(format -> format.extensions().stream())
                .map(ending -> ";*." + ending)
                .collect(Collectors.joining());
        Dialogs.open(
                        "Open a study, a model or a data file",
                        Optional.of(WorkbenchState.get().lastFolder()),
                        SWT.MULTI,
                        new Dialogs.Filter("All files", "*"),
                        new Dialogs.Filter("Studies and models", "*.yaml;*.yml;*.json" + models))
                .forEach(Studies::open);
    }

    /** Opens a study. For any other file, it offers the models that can read it. */
    public static void open(Path named) {
        Path file = named.toAbsolutePath().normalize();
        WorkbenchState state = WorkbenchState.get();
        if (Dialogs.attempt(NOT_OPENED, () -> editable(file).ifPresent(Studies::edit))) {
            state.remember(file);
        } else {
            state.forget(file);
        }
    }

    public static void open(Descriptor model, Example example) {
        Dialogs.attempt(NOT_OPENED, () -> edit(WorkbenchState.get().drafts().unpack(model.id(), example)));
    }

    public static void openBlank(Descriptor model) {
        Dialogs.attempt(NOT_OPENED, () -> edit(WorkbenchState.get().drafts().blank(model)));
    }

    /** Shows where a problem lies: in the study in front, or in a study or a model's file that it reads. */
    public static void reveal(Problem problem) {
        String file = problem.location().file();
        boolean elsewhere = WorkbenchState.get()
                .active()
                .filter(session -> !session.file().toString().equals(file))
                .isPresent();
        if (elsewhere
                && (StudyFile.isNamedAsStudy(file) || Language.declaredFor(file).isPresent())) {
            edit(Path.of(file).normalize());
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

    private static Optional<Path> editable(Path file) {
        WorkbenchState state = WorkbenchState.get();
        if (StudyFile.isStudy(file) || Language.declaredFor(file.toString()).isPresent()) {
            return Optional.of(file);
        }
        return ImportDialog.choose(file).map(study -> state.drafts().converted(file, study));
    }

    /** Opens the editor on a file, whatever it holds. */
    public static Optional<StudyEditor> edit(Path file) {
        Perspectives.show(Perspectives.STUDY);
        try {
            return Perspectives.page().openEditor(new StudyInput(file), StudyEditor.ID) instanceof StudyEditor editor
                    ? Optional.of(editor)
                    : Optional.empty();
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The studies whose editors have been shown. */
    static Stream<StudySession> sessions() {
        return Stream.of(Perspectives.page().getEditorReferences())
                .flatMap(reference -> reference.getEditor(false) instanceof StudyEditor editor
                        ? Stream.of(editor.session())
                        : Stream.empty());
    }

    /** Opens the bar that finds text in the editor in front. */
    public static void find() {
        if (Perspectives.page().getActiveEditor() instanceof StudyEditor editor) {
            Perspectives.page().activate(editor);
            editor.find();
        }
    }
}
