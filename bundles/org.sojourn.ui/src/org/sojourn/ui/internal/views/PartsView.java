package org.sojourn.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.ui.internal.study.BackgroundRuns;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Banner;
import org.sojourn.ui.internal.widgets.Look;

/** A view of one part of a result at a time, which the user picks from a row of names. */
abstract class PartsView extends StateView {
    private final String noun;
    private PartPicker picker;
    private Banner outdated;
    private Label placeholder;
    private Control content;
    private Optional<StudySession> session = Optional.empty();
    private List<Object> shown = List.of();

    /** @param noun what the parts are, such as "plots" */
    PartsView(String noun) {
        this.noun = noun;
    }

    abstract Control createContent(Composite parent);

    /** The titles of a result's parts, by their names. */
    abstract Map<String, String> parts(Result result);

    /** @param anew whether it is another part than before, and not the same one of a later run */
    abstract void show(Outcome outcome, String name, boolean anew);

    /** Switches what acts on the part on or off. */
    abstract void enable(boolean enabled);

    @Override
    final void create(Composite parent) {
        picker = new PartPicker(parent, () -> show(WorkbenchState.get()));
        placeholder = Look.paragraph(parent, "");
        placeholder.setAlignment(SWT.CENTER);
        placeholder.setForeground(Look.muted());
        ((GridData) placeholder.getLayoutData()).grabExcessVerticalSpace = true;
        content = filling(createContent(parent));
        outdated = new Banner(parent, noun + " outdated");
    }

    @Override
    final void show(WorkbenchState state) {
        boolean sameStudy = state.active().equals(session);
        session = state.active();
        if (!sameStudy) {
            picker.forget();
        }
        Optional<Outcome> outcome = state.outcome();
        picker.offer(outcome.map(o -> parts(o.result())).orElse(Map.of()));
        Optional<String> name = picker.chosen();
        String nothing = outcome.isPresent()
                ? "This result has no " + noun + "."
                : "The " + noun + " appear here once the study is solved.";
        if (Look.say(placeholder, name.isEmpty() ? nothing : "") | Look.reveal(content, name.isPresent())) {
            content.getParent().layout(true, true);
        }
        boolean current = name.isEmpty()
                || session.map(StudySession::runs)
                        .filter(runs -> runs.isBusy() || runs.state() == BackgroundRuns.State.SOLVED)
                        .isPresent();
        outdated.show(
                current ? "" : "These " + noun + " are from before the last change to the study.",
                Look.warningGround());

        // A result has no equals of its own, so this tells runs apart at no cost.
        List<Object> now =
                List.of(name, outcome.map(Outcome::result), state.baseline().map(Outcome::result));
        if (!now.equals(shown)) {
            boolean anew = !sameStudy || shown.isEmpty() || !shown.getFirst().equals(name);
            shown = now;
            enable(name.isPresent());
            name.ifPresent(chosen -> show(outcome.orElseThrow(), chosen, anew));
        }
    }

    /** Asks where to write the part that is shown, and writes it there. */
    final void export(String extension, Consumer<Path> writer) {
        picker.chosen().ifPresent(name -> Exports.ask("-" + name + "." + extension, writer));
    }
}
