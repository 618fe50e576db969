package org.sojourn.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column of controls that is as wide as its window, and scrolls up and down. */
public final class ScrollingPage {
    private final ScrolledComposite scrolled;
    private final Composite body;

    public ScrollingPage(Composite parent, int margin, int spacing) {
        scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
        scrolled.setBackground(Look.paper());
        scrolled.setBackgroundMode(SWT.INHERIT_DEFAULT);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.setShowFocusedControl(true);
        // A bar that shows only under the pointer would hide that there is more to read.
        scrolled.setScrollbarsMode(SWT.NONE);
        scrolled.getVerticalBar().setIncrement(24);
        body = Look.grid(scrolled, 1, 0, spacing);
        Look.pad(body, margin, Math.min(margin, 3 * spacing));
        scrolled.setContent(body);
        scrolled.addListener(SWT.Resize, event -> fit());
    }

    public ScrolledComposite control() {
        return scrolled;
    }

    public Composite body() {
        return body;
    }

    /** Call it when the content has changed its size. */
    public void reflow() {
        body.layout(true, true);
        fit();
    }

    /** Scrolls the page that holds a control by so many notches of the wheel. */
    public static void scroll(Control control, int notches) {
        if (control instanceof ScrolledComposite page) {
            page.setOrigin(
                    0, page.getOrigin().y - notches * page.getVerticalBar().getIncrement());
        } else if (control.getParent() != null) {
            scroll(control.getParent(), notches);
        }
    }

    private void fit() {
        Rectangle area = scrolled.getClientArea();
        if (area.width > 0) {
            scrolled.setMinHeight(body.computeSize(area.width, SWT.DEFAULT).y);
            scrolled.getVerticalBar().setPageIncrement(area.height);
        }
    }
}
