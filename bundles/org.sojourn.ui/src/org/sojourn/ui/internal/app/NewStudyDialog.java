package org.sojourn.ui.internal.app;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.ui.dialogs.ListDialog;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Dialogs;

/** Asks which study to start from. */
final class NewStudyDialog {
    private NewStudyDialog() {}

    static void choose() {
        Map<String, Runnable> starts = new TreeMap<>();
        WorkbenchState.get().models().forEach(model -> model.examples()
                .forEach(example ->
                        starts.put(model.title() + ": " + example.title(), () -> Studies.open(model, example))));
        ListDialog dialog = new ListDialog(Dialogs.shell());
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(new LabelProvider());
        dialog.setTitle("New study");
        dialog.setInput(starts.keySet());
        if (dialog.open() == IDialogConstants.OK_ID) {
            Stream.of(dialog.getResult())
                    .forEach(choice -> starts.get(choice.toString()).run());
        }
    }
}
