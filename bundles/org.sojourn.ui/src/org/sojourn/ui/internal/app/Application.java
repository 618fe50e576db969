package org.sojourn.ui.internal.app;

import java.io.InputStream;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.sojourn.ui.internal.widgets.UiThread;

/** Runs the workbench. Its arguments are the studies to open. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] studies = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // A file named "-" is standard input, on which a window must not wait.
        System.setIn(InputStream.nullInputStream());
        GtkStyle.install();
        Display display = PlatformUI.createDisplay();
        try {
            int code = PlatformUI.createAndRunWorkbench(display, new WindowSetup(List.of(studies)));
            return code == PlatformUI.RETURN_OK ? EXIT_OK : Integer.valueOf(1);
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            UiThread.of(workbench.getDisplay()).execute(workbench::close);
        }
    }
}
