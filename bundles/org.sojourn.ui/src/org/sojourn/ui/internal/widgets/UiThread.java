package org.sojourn.ui.internal.widgets;

import java.util.concurrent.Executor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Runs what background jobs have to say on the UI thread, unless the workbench has closed meanwhile. */
public final class UiThread {
    private UiThread() {}

    public static Executor of(Display display) {
        return task -> {
            try {
                display.asyncExec(task);
            } catch (SWTException e) {
                if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                    throw e;
                }
            }
        };
    }
}
