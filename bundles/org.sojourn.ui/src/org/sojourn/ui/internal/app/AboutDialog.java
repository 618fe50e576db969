package org.sojourn.ui.internal.app;

import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.sojourn.core.Descriptor;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Look;

/** Names the product, its models and its log. */
final class AboutDialog {
    private AboutDialog() {}

    static void show() {
        String text = """
                Sojourn %s
                A workbench for dependability analysis

                Licensed under the Apache License, Version 2.0.
                Built on the Eclipse Rich Client Platform and SWTChart.

                Models: %s
                Java %s
                Log: %s""".formatted(
                Platform.getBundle(WorkbenchState.BUNDLE).getVersion(),
                WorkbenchState.get().models().stream().map(Descriptor::id).collect(Collectors.joining(", ")),
                Runtime.version(),
                Platform.getLogFileLocation().toOSString());
        new MessageDialog(
                Dialogs.shell(),
                "About Sojourn",
                null,
                Look.literal(text),
                MessageDialog.NONE,
                0,
                IDialogConstants.CLOSE_LABEL) {
            @Override
            public Image getImage() {
                return Look.image("logo");
            }
        }.open();
    }
}
