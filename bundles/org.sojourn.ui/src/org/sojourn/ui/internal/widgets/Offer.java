package org.sojourn.ui.internal.widgets;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Something that the user can do, as a link or an item of a menu. */
public record Offer(String label, Runnable action) {
    /** Gives a control a context menu, which asks what is on offer each time that it opens. */
    public static Menu menu(Control owner, Supplier<List<Offer>> offers) {
        Menu menu = new Menu(owner);
        menu.addListener(SWT.Show, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            for (Offer offer : offers.get()) {
                MenuItem item = new MenuItem(menu, SWT.PUSH);
                item.setText(Look.literal(offer.label));
                // The action may dispose of the menu.
                item.addListener(SWT.Selection, chosen -> owner.getDisplay().asyncExec(offer.action));
            }
        });
        owner.addListener(SWT.Dispose, event -> menu.dispose());
        return menu;
    }
}
