package org.sojourn.ui.internal.views;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.Descriptor;
import org.sojourn.ui.internal.diagram.Notation;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.ScrollingPage;
import org.sojourn.ui.internal.widgets.TextLink;

/** The models under the questions that they answer, with a filter. Each offers a blank study and its examples. */
public final class ModelList {
    private static final int CARD_WIDTH = 280;

    private final ScrollingPage page;
    private final Runnable chosen;
    private final Text filter;
    private final Label nothing;
    private final List<Group> groups = new ArrayList<>();

    private record Group(String topic, Label heading, Composite grid, Map<Descriptor, Composite> cards) {}

    /** @param chosen is told just before a study opens */
    public ModelList(ScrollingPage page, Runnable chosen) {
        this.page = page;
        this.chosen = chosen;
        filter = Look.wide(Look.named(
                new Text(page.body(), SWT.BORDER | SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "model filter"));
        filter.setMessage("Filter, such as: standby, Weibull, outage log");
        filter.addListener(SWT.Modify, event -> show());
        Topics.of(WorkbenchState.get().models()).forEach(this::group);
        nothing = Look.remark(page.body(), "");
        page.control().addListener(SWT.Resize, event -> show());
        show();
    }

    public void focus() {
        filter.setFocus();
    }

    private void group(String topic, List<Descriptor> models) {
        Label heading = Look.paragraph(page.body(), topic);
        heading.setFont(Look.font(1, SWT.BOLD));
        ((GridData) heading.getLayoutData()).verticalIndent = 8;
        Composite grid = Look.wide(Look.grid(page.body(), 1, 8, 8));
        ((GridLayout) grid.getLayout()).makeColumnsEqualWidth = true;
        groups.add(new Group(
                topic,
                heading,
                grid,
                models.stream()
                        .collect(Collectors.toMap(
                                model -> model, model -> card(grid, model), (a, b) -> a, IdentityHashMap::new))));
    }

    private Composite card(Composite grid, Descriptor model) {
        Composite card = Look.grid(grid, 1, 0, 3);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(card);
        card.setBackground(Look.quietGround());
        card.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Look.pad(card, 10, 8);
        Look.paragraph(card, model.title()).setFont(Look.font(0, SWT.BOLD));
        Look.remark(card, model.question());
        link(
                        card,
                        Notation.of(model).isPresent() ? "Draw your own" : "Blank study",
                        model.id() + "/blank",
                        () -> Studies.openBlank(model))
                .setFont(Look.font(-1, SWT.BOLD));
        model.examples().forEach(example -> link(
                        card,
                        example.title(),
                        model.id() + "/" + example.fileName(),
                        () -> Studies.open(model, example))
                .setFont(Look.small()));
        return card;
    }

    private Control link(Composite card, String text, String name, Runnable open) {
        return Look.named(
                Look.wide(new TextLink(card, text, () -> {
                    chosen.run();
                    open.run();
                })),
                name);
    }

    private void show() {
        boolean found = false;
        for (Group group : groups) {
            ((GridLayout) group.grid.getLayout()).numColumns =
                    Math.max(1, page.control().getSize().x / CARD_WIDTH);
            group.cards.forEach(
                    (model, card) -> Look.reveal(card, Topics.matches(filter.getText(), group.topic, model)));
            boolean any = group.cards.values().stream().anyMatch(Control::getVisible);
            Look.reveal(group.heading, any);
            Look.reveal(group.grid, any);
            found |= any;
        }
        Look.say(nothing, found ? "" : "No model mentions that. Try fewer words.");
        page.reflow();
    }
}
