package org.sojourn.ui.internal.app;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.ui.internal.views.ModelList;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.ScrollingPage;

/** Asks which study to start: a blank one, or an example. */
final class NewStudyDialog extends Dialog {
    private NewStudyDialog() {
        super(Dialogs.shell());
    }

    static void choose() {
        new NewStudyDialog().open();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(940, 660);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New study");
        ScrollingPage page = new ScrollingPage(parent, 16, 6);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(page.control());
        new ModelList(page, this::close).focus();
        return page.control();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }
}
