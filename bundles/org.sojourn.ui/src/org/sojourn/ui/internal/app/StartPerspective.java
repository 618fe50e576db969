package org.sojourn.ui.internal.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.sojourn.ui.internal.views.StartView;

/** The start page alone. */
public final class StartPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addStandaloneView(StartView.ID, false, IPageLayout.LEFT, IPageLayout.RATIO_MAX, layout.getEditorArea());
        layout.getViewLayout(StartView.ID).setCloseable(false);
    }
}
