package org.sojourn.ui.internal.editor;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.ui.IWorkbenchPage;
import org.sojourn.ui.internal.study.Drafts;
import org.sojourn.ui.internal.study.FileNames;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Perspectives;

/** Saves the study of one editor, with the questions that this may take. */
final class StudySaving {
    private static final String NOT_SAVED = "The study was not saved";

    private final WorkbenchState state = WorkbenchState.get();
    private final StudySession session;
    private final Consumer<Path> renamed;

    /** @param renamed is told the file that the study has after saving */
    StudySaving(StudySession session, Consumer<Path> renamed) {
        this.session = session;
        this.renamed = renamed;
    }

    /** Returns whether it worked, as the other methods do. */
    boolean save() {
        session.lookAtDisk();
        if (state.drafts().holds(session.file())) {
            return askAndSave();
        }
        return (session.disk() != StudySession.Disk.CHANGED
                        || Dialogs.confirm(
                                "The file has changed",
                                "Another program has changed " + session.file().getFileName()
                                        + ". Replace its changes with yours?",
                                "Replace"))
                && saveAs(session.file());
    }

    /** For a draft, it proposes a name that no file has. */
    boolean askAndSave() {
        Path proposal = state.folderOf(session.file())
                .resolve(session.file().getFileName().toString());
        return Dialogs.save(
                        "Save the study as", state.drafts().holds(session.file()) ? Drafts.free(proposal) : proposal)
                .map(this::saveAs)
                .orElse(false);
    }

    /** The data of an example go along. */
    boolean saveAs(Path target) {
        Path old = session.file();
        if (!target.equals(old)
                && Perspectives.page()
                                .findEditors(new StudyInput(target), StudyEditor.ID, IWorkbenchPage.MATCH_INPUT)
                                .length
                        > 0) {
            Dialogs.complain(NOT_SAVED, target + " is open in another editor. Close that one first.");
            return false;
        }
        return Dialogs.attempt(NOT_SAVED, () -> {
            Map<Path, Path> copies = state.drafts().companions(old, target);
            copies.forEach(Drafts::copy);
            session.save(target, FileNames.movedTo(target, session, state.drafts(), copies));
            renamed.accept(target);
            state.remember(target);
            state.drafts().release(old);
            Studies.sessions().filter(other -> other != session).forEach(StudySession::recheck);
        });
    }
}
