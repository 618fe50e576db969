package org.sojourn.ui.internal.views;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.TextLink;

/** A row of names, one of which is chosen: the plots or the tables of a result. */
final class PartPicker {
    private static final int LONGEST = 30;

    private final Composite row;
    private final Runnable picked;
    private Map<String, String> titles = Map.of();

    /** What the user last chose. It comes back when a result has it again. */
    private String wanted = "";

    PartPicker(Composite parent, Runnable picked) {
        this.picked = picked;
        row = Look.wide(new Composite(parent, SWT.NONE));
        row.setBackground(parent.getBackground());
        RowLayoutFactory.fillDefaults().wrap(true).spacing(2).margins(6, 4).applyTo(row);
    }

    /** Offers the names, which map to their titles. One that the last result lacked is chosen if all others stay. */
    void offer(Map<String, String> offered) {
        if (!List.copyOf(offered.entrySet()).equals(List.copyOf(titles.entrySet()))) {
            if (!titles.isEmpty() && offered.keySet().containsAll(titles.keySet())) {
                wanted = offered.keySet().stream()
                        .filter(name -> !titles.containsKey(name))
                        .findFirst()
                        .orElse(wanted);
            }
            titles = offered;
            Look.clear(row);
            titles.forEach((name, title) -> {
                Hyperlink link =
                        Look.named(new TextLink(row, words(name, title), () -> pick(name)).withMargins(7, 3), name);
                link.setToolTipText(Look.literal(title));
            });
            highlight();
            row.getParent().layout(true, true);
        }
    }

    /** Starts afresh, for another study. */
    void forget() {
        offer(Map.of());
        wanted = "";
    }

    Optional<String> chosen() {
        return titles.containsKey(wanted)
                ? Optional.of(wanted)
                : titles.keySet().stream().findFirst();
    }

    /** The name, which is short; but one that is merely numbered says less than the start of its title. */
    private String words(String name, String title) {
        if (name.matches(".*-\\d+") || titles.containsKey(name + "-2")) {
            return title.length() > LONGEST ? title.substring(0, LONGEST - 1).strip() + "…" : title;
        }
        // Of three or more that start with one word, only the first spells it out.
        String first = name.substring(0, name.indexOf('-') + 1);
        List<String> alike = titles.keySet().stream()
                .filter(other -> !first.isEmpty() && other.startsWith(first))
                .toList();
        if (alike.size() > 2 && !alike.getFirst().equals(name)) {
            return "… " + name.substring(first.length()).replace('-', ' ');
        }
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
    }

    private void pick(String name) {
        wanted = name;
        highlight();
        picked.run();
    }

    private void highlight() {
        for (Control link : row.getChildren()) {
            boolean on = chosen().equals(Optional.of(link.getData()));
            link.setBackground(on ? Look.accent() : row.getBackground());
            link.setForeground(on ? Look.paper() : Look.accent());
        }
    }
}
