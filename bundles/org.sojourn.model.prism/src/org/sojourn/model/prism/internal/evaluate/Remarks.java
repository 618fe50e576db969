package org.sojourn.model.prism.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Estimate;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.Property;

/** Says where an answer, though right by the language's rules, may not be what the user meant. */
final class Remarks {
    private Remarks() {}

    static List<Note> on(Query query, Estimate estimate, StateSpace space) {
        List<Note> notes = new ArrayList<>();
        String name = Words.quote(query.name());
        if (Double.isInfinite(estimate.value()) && query.kind() == Property.Kind.REACHABILITY_REWARD) {
            notes.add(new Note(
                    false,
                    name + " is infinite because " + query.property().operand()
                            + " may never be reached. P=? [ F ... ] gives the probability that it is."));
        }
        if (query.kind() == Property.Kind.INSTANT_REWARD
                && !query.rewards().orElseThrow().onTransitions().isEmpty()) {
            notes.add(new Note(
                    true,
                    name + " leaves out the rewards of transitions, since none is earned at one instant."
                            + " C<=t and S include them."));
        }
        if (query.kind() == Property.Kind.NEXT
                && space.firstSteps().stream().anyMatch(step -> step.target() == StateSpace.INITIAL)) {
            notes.add(new Note(false, "The initial state has a self-loop, which " + name + " counts as a step."));
        }
        if (estimate.relativeError() > 1e-6) {
            notes.add(new Note(
                    true,
                    name + " is less accurate than usual: its relative error may be as large as "
                            + Numbers.format(estimate.relativeError(), 2) + "."));
        }
        return notes;
    }
}
