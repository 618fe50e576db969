package org.sojourn.ui.internal.app;

import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.views.Exports;
import org.sojourn.ui.internal.widgets.Command;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;

/** Items that are made anew each time that their menu opens. */
public abstract class ChangingMenu extends CompoundContributionItem {
    /** The recent studies. */
    public static final class Recent extends ChangingMenu {
        @Override
        List<Offer> offers() {
            return WorkbenchState.get().recent().stream()
                    .map(file ->
                            new Offer(file.getFileName() + "  (" + file.getParent() + ")", () -> Studies.open(file)))
                    .toList();
        }
    }

    /** The formats and files in which the result can be written. */
    public static final class Export extends ChangingMenu {
        @Override
        List<Offer> offers() {
            return Exports.offers();
        }
    }

    abstract List<Offer> offers();

    @Override
    protected final IContributionItem[] getContributionItems() {
        // An action takes what follows its last @ for a shortcut.
        List<Command> commands = offers().stream()
                .map(offer -> new Command(Look.literal(offer.label()) + "@", offer.action()))
                .toList();
        Command nothing = new Command("Nothing yet", () -> {});
        nothing.setEnabled(false);
        return (commands.isEmpty() ? List.of(nothing) : commands)
                .stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
