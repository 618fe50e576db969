package org.sojourn.ui.internal.widgets;

import org.eclipse.jface.action.Action;

/** An item of a menu or tool bar that runs a lambda. */
public final class Command extends Action {
    private final Runnable action;

    public Command(String text, Runnable action) {
        this(text, AS_PUSH_BUTTON, action);
    }

    public Command(String text, int style, Runnable action) {
        super(text, style);
        this.action = action;
    }

    public Command withIcon(String name) {
        setImageDescriptor(Look.icon(name));
        return this;
    }

    public Command withHint(String hint) {
        setToolTipText(hint);
        return this;
    }

    @Override
    public void run() {
        action.run();
    }
}
