package org.sojourn.ui.internal.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Look;

/** A view that follows the shared state. */
abstract class StateView extends ViewPart {
    private Composite frame;

    /** Makes the controls, in a grid of one column. */
    abstract void create(Composite parent);

    abstract void show(WorkbenchState state);

    @Override
    public final void createPartControl(Composite parent) {
        frame = Look.named(Look.grid(parent, 1, 0, 0), getSite().getId());
        frame.setBackground(Look.paper());
        frame.setBackgroundMode(SWT.INHERIT_DEFAULT);
        create(frame);
        Runnable stop = WorkbenchState.get().watch(() -> show(WorkbenchState.get()));
        frame.addListener(SWT.Dispose, event -> stop.run());
    }

    @Override
    public final void setFocus() {
        frame.setFocus();
    }

    static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(control);
        return control;
    }
}
