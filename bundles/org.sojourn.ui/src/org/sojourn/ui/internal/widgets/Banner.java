package org.sojourn.ui.internal.widgets;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** A coloured strip with a message and what can be done about it. It takes no room while it has nothing to say. */
public final class Banner {
    private final Composite strip;
    private String shown = "";

    /** The parent has a grid of one column. */
    public Banner(Composite parent, String name) {
        strip = Look.named(Look.wide(Look.grid(parent, 1, 12, 0)), name);
        strip.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Look.pad(strip, 10, 6);
        Look.reveal(strip, false);
    }

    /** An empty message hides it. Returns whether anything changed. */
    public boolean show(String message, Color ground, Offer... offers) {
        if (message.equals(shown)) {
            return false;
        }
        shown = message;
        Look.clear(strip);
        strip.setBackground(ground);
        ((GridLayout) strip.getLayout()).numColumns = 1 + offers.length;
        Look.paragraph(strip, message);
        Stream.of(offers).forEach(offer -> new TextLink(strip, offer.label(), offer.action()));
        Look.reveal(strip, !message.isEmpty());
        strip.getParent().layout(true, true);
        return true;
    }

    public boolean hide() {
        return show("", Look.paper());
    }
}
