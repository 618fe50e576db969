package org.sojourn.ui.internal.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.yaml.Variation;

/** The values of a sweep, or the range of a goal, in the field whose own value they replace. */
final class VariedInput implements Input {
    private final ValuePlace place;
    private final Variation variation;
    private final Text text;
    private Object gesture = new Object();
    private String known = "";
    private boolean showing;

    VariedInput(Composite parent, ValuePlace place, Variation variation) {
        this.place = place;
        this.variation = variation;
        text = Look.named(Look.wide(new Text(parent, SWT.BORDER)), place.name());
        text.setBackground(Look.warningGround());
        text.setToolTipText(variation.kind().help());
        text.addListener(SWT.FocusIn, event -> gesture = new Object());
        text.addListener(SWT.Modify, event -> {
            // An empty field on the way to other values must not end the sweep, and take this field away.
            if (!showing && !text.getText().isBlank()) {
                enter();
            }
        });
        text.addListener(SWT.FocusOut, event -> event.display.asyncExec(this::finish));
    }

    @Override
    public void show() {
        if (!showing && !written().equals(known)) {
            known = written();
            showing = true;
            text.setText(known);
            showing = false;
        }
    }

    @Override
    public void finish() {
        if (!text.isDisposed() && text.getText().isBlank() && !known.isEmpty()) {
            enter();
        }
    }

    private void enter() {
        showing = true;
        String typed = text.getText();
        place.edit(gesture, (yaml, at) -> variation.enter(yaml, typed, (same, own) -> same));
        known = written();
        showing = false;
    }

    private String written() {
        return place.session()
                .study()
                .map(study -> variation.text(study.root(), ""))
                .orElse("");
    }
}
