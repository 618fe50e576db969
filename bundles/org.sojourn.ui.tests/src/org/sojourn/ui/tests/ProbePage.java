package org.sojourn.ui.tests;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.text.Numbers;
import org.sojourn.ui.pages.EditorPage;
import org.sojourn.ui.pages.OpenStudy;

/** A page as a plug-in would add it, with nothing but the API: it doubles the probe's number, and shows the result. */
public final class ProbePage implements EditorPage {
    private OpenStudy study;
    private Button button;

    @Override
    public Control create(Composite parent, OpenStudy open) {
        study = open;
        button = new Button(parent, SWT.PUSH);
        button.addListener(
                SWT.Selection,
                event -> study.set(
                        List.of("number"),
                        Optional.of(new Node.Scalar(Numbers.exact(2 * echo()), Location.of("page"))),
                        event));
        return button;
    }

    @Override
    public void show() {
        button.setText("Double " + Numbers.exact(echo()));
    }

    private double echo() {
        return study.outcome().map(outcome -> outcome.result().number("echo")).orElse(0.0);
    }
}
