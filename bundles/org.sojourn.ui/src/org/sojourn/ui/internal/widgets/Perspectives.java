package org.sojourn.ui.internal.widgets;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The two arrangements of the window: the start page while no study is open, and else the editor among its views. */
public final class Perspectives {
    public static final String START = "org.sojourn.ui.layout.start";
    public static final String STUDY = "org.sojourn.ui.layout.study";

    private Perspectives() {}

    /** The page of the workbench's one window, whether that has the focus or not. */
    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static void show(String layout) {
        page().setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(layout));
    }

    public static void showView(String id) {
        try {
            page().showView(id);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
