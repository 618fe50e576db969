package org.sojourn.ui.internal.app;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.sojourn.ui.internal.views.ModelsView;
import org.sojourn.ui.internal.views.PlotsView;
import org.sojourn.ui.internal.views.ProblemsView;
import org.sojourn.ui.internal.views.ResultsView;
import org.sojourn.ui.internal.views.TablesView;

/** The editor, and beside it the results above the plots. The models come in on the left when they are asked for. */
public final class StudyPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.createPlaceholderFolder("left", IPageLayout.LEFT, 0.18f, editor).addPlaceholder(ModelsView.ID);
        IFolderLayout pictures = layout.createFolder("pictures", IPageLayout.RIGHT, 0.6f, editor);
        pictures.addView(PlotsView.ID);
        pictures.addView(TablesView.ID);
        IFolderLayout words = layout.createFolder("words", IPageLayout.TOP, 0.45f, "pictures");
        words.addView(ResultsView.ID);
        words.addView(ProblemsView.ID);
    }
}
