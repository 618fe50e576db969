package org.sojourn.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Banner;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.ScrollingPage;
import org.sojourn.ui.internal.widgets.TextLink;

/** What the workbench shows while no study is open: each model with its question and its examples. */
public final class StartView extends StateView {
    public static final String ID = "org.sojourn.ui.start";

    private ScrollingPage page;
    private Composite recent;
    private Optional<List<Path>> shown = Optional.empty();

    @Override
    void create(Composite parent) {
        page = new ScrollingPage(parent, 24, 6);
        filling(page.control());
        Composite head = Look.wide(Look.grid(page.body(), 2, 12, 0));
        Label logo = new Label(head, SWT.NONE);
        logo.setImage(Look.image("logo"));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Look.paragraph(head, "Sojourn").setFont(Look.font(7, SWT.BOLD));
        Look.paragraph(
                        head,
                        "Draw your system, drop a data file on this window, or look at an example. F1 opens the manual.")
                .setForeground(Look.muted());

        recent = Look.wide(new Composite(page.body(), SWT.NONE));
        recent.setBackground(Look.paper());
        RowLayoutFactory.fillDefaults().wrap(true).spacing(14).margins(0, 4).applyTo(recent);
        new Banner(page.body(), "plug-in faults")
                .show(String.join("\n", WorkbenchState.get().faults()), Look.errorGround());

        new ModelList(page, () -> {});
    }

    @Override
    void show(WorkbenchState state) {
        if (!shown.equals(Optional.of(state.recent()))) {
            shown = Optional.of(state.recent());
            Look.clear(recent);
            new TextLink(recent, "Open a study or a data file…", Studies::choose);
            state.recent().forEach(file -> study(recent, file));
            page.reflow();
        }
    }

    static Hyperlink study(Composite parent, Path file) {
        Hyperlink link = new TextLink(parent, file.getFileName().toString(), () -> Studies.open(file));
        link.setToolTipText(Look.literal(file.toString()));
        return link;
    }
}
