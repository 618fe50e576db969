package org.sojourn.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** A link that wraps as labels do. That of Forms starts some of its lines with a space. */
public final class TextLink extends Hyperlink {
    public TextLink(Composite parent, String text, Runnable action) {
        super(parent, SWT.NONE);
        setText(text);
        setForeground(Look.accent());
        setBackground(parent.getBackground());
        addListener(SWT.MouseEnter, event -> setUnderlined(true));
        addListener(SWT.MouseExit, event -> setUnderlined(false));
        // The action may dispose of the link.
        addHyperlinkListener(
                IHyperlinkListener.linkActivatedAdapter(event -> getDisplay().asyncExec(action)));
    }

    public TextLink withMargins(int across, int down) {
        marginWidth = across;
        marginHeight = down;
        return this;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        TextLayout layout = layout(widthHint == SWT.DEFAULT ? -1 : widthHint - 2 * marginWidth);
        Rectangle bounds = layout.getBounds();
        layout.dispose();
        return new Point(
                widthHint == SWT.DEFAULT ? bounds.width + 2 * marginWidth + 1 : widthHint,
                bounds.height + 2 * marginHeight);
    }

    @Override
    protected void paintText(GC gc, Rectangle bounds) {
        TextLayout layout = layout(bounds.width);
        TextStyle style = new TextStyle(null, getForeground(), null);
        style.underline = isUnderlined();
        layout.setStyle(style, 0, getText().length());
        layout.draw(gc, bounds.x, bounds.y);
        layout.dispose();
    }

    private TextLayout layout(int width) {
        TextLayout layout = new TextLayout(getDisplay());
        layout.setFont(getFont());
        layout.setText(getText());
        layout.setWidth(width > 0 ? width : -1);
        return layout;
    }
}
