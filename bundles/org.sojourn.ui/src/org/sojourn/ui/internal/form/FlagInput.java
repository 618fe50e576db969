package org.sojourn.ui.internal.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Types;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.yaml.Nodes;

/** A check box. */
final class FlagInput implements Input {
    private final ValuePlace place;
    private final Button box;

    FlagInput(Composite parent, Field field) {
        place = field.place();
        box = Look.named(new Button(parent, SWT.CHECK), place.name());
        box.setToolTipText(Look.literal(place.declared().help()));
        box.addListener(
                SWT.Selection, event -> field.enter(Nodes.text(Boolean.toString(box.getSelection())), new Object()));
    }

    @Override
    public void show() {
        box.setSelection(place.effective()
                .flatMap(node -> Types.FLAG.read(node, "", new Problems()))
                .orElse(false));
    }
}
