package org.sojourn.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.Descriptor;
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
        for (Descriptor model : WorkbenchState.get().models()) {
            Label heading = heading(page.body(), model.title());
            heading.setToolTipText(Look.literal(model.question()));
            StartView.examples(page.body(), model).forEach(link -> link.setFont(Look.small()));
        }
    }

    @Override
    void show(WorkbenchState state) {
        if (!shown.equals(Optional.of(state.recent()))) {
            shown = Optional.of(state.recent());
            Look.clear(studies);
            Look.reveal(studies, !state.recent().isEmpty());
            heading(studies, "Recent studies");
            state.recent()
                    .forEach(file -> Look.wide(StartView.study(studies, file)).setFont(Look.small()));
            page.reflow();
        }
    }

    private static Label heading(Composite parent, String text) {
        Label heading = Look.paragraph(parent, text);
        heading.setFont(Look.font(-1, SWT.BOLD));
        ((GridData) heading.getLayoutData()).verticalIndent = parent.getChildren().length > 1 ? 6 : 0;
        return heading;
    }
}
