package org.sojourn.ui.internal.app;

import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.editor.StudyInput;
import org.sojourn.ui.internal.study.Recovery;
import org.sojourn.ui.internal.widgets.Dialogs;

/** Offers what an earlier start left unsaved. Nothing is thrown away unless the user says so. */
final class RecoveryPrompt {
    private static final int RESTORE = 0;
    private static final int DISCARD = 1;

    private RecoveryPrompt() {}

    static void offer(List<Recovery.Unsaved> left) {
        if (left.isEmpty()) {
            return;
        }
        String names = left.stream()
                .map(unsaved -> "    " + new StudyInput(unsaved.file()).getToolTipText())
                .collect(Collectors.joining("\n"));
        int answer = Dialogs.ask(
                "Unsaved work",
                "Sojourn ended before these were saved:\n\n" + names,
                RESTORE,
                "Restore",
                "Discard",
                "Ask Next Time");
        for (Recovery.Unsaved unsaved : left) {
            if (answer == RESTORE) {
                Studies.edit(unsaved.file()).ifPresent(editor -> editor.restore(unsaved));
            } else if (answer == DISCARD) {
                unsaved.discard();
            }
        }
    }
}
