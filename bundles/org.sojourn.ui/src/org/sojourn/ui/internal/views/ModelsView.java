package org.sojourn.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.ScrollingPage;

/** The recent studies, and the models with their examples. A click opens one. */
public final class ModelsView extends StateView {
    public static final String ID = "org.sojourn.ui.models";

    private ScrollingPage page;
    private Composite studies;
    private Optional<List<Path>> shown = Optional.empty();

    @Override
    void create(Composite parent) {
        page = new ScrollingPage(parent, 8, 4);
        filling(page.control());
        studies = Look.wide(Look.grid(page.body(), 1, 0, 3));
        new ModelList(page, () -> {});
    }

    @Override
    void show(WorkbenchState state) {
        if (!shown.equals(Optional.of(state.recent()))) {
            shown = Optional.of(state.recent());
            Look.clear(studies);
            Look.reveal(studies, !state.recent().isEmpty());
            Look.paragraph(studies, "Recent studies").setFont(Look.font(-1, SWT.BOLD));
            state.recent()
                    .forEach(file -> Look.wide(StartView.study(studies, file)).setFont(Look.small()));
            page.reflow();
        }
    }
}
