package org.sojourn.ui.internal.app;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.sojourn.ui.internal.study.WorkbenchState;

/** GTK's default theme pads fields for fingers. With this style sheet a study's form fits a laptop's screen. */
final class GtkStyle {
    private static final String PROPERTY = "org.eclipse.swt.internal.gtk.cssFile";

    private GtkStyle() {}

    /** To be called before there is a display. A style sheet of the user's own takes precedence. */
    static void install() {
        if (SWT.getPlatform().equals("gtk") && System.getProperty(PROPERTY) == null) {
            try {
                URL file = FileLocator.toFileURL(
                        Platform.getBundle(WorkbenchState.BUNDLE).getEntry("css/gtk.css"));
                System.setProperty(PROPERTY, file.getPath());
            } catch (IOException e) {
                ILog.get().warn("The fields keep the size that the theme gives them.", e);
            }
        }
    }
}
