package org.sojourn.ui.internal.widgets;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;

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

    /** For a tool bar, with its text beside its icon. */
    public IContributionItem labelled() {
        ActionContributionItem item = new ActionContributionItem(this);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        return item;
    }

    @Override
    public void run() {
        action.run();
    }
}
