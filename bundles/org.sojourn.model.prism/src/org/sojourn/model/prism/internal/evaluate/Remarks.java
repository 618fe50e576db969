package org.sojourn.model.prism.internal.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.check.Bounds;
import org.sojourn.model.prism.internal.check.CheckedProperty;
import org.sojourn.model.prism.internal.check.Derivation;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.Question;

/** Says where an answer, though right by the language's rules, may not be what the user meant. */
final class Remarks {
    /** A larger relative error is pointed out. */
    static final double USUAL_ERROR = 1e-6;

    private final CheckedProperty property;
    private final StateSpace space;
    private final String name;
    private final List<Note> notes = new ArrayList<>();

    Remarks(CheckedProperty property, StateSpace space) {
        this.property = property;
        this.space = space;
        name = Words.quote(property.name());
    }

    List<Note> notes() {
        return notes;
    }

    void on(Derivation part, TermValues values) {
        for (Term condition : part.parts()) {
            BitSet undecided = values.undecided(condition);
            if (!undecided.isEmpty()) {
                warn("A threshold within " + name + " is undecided in " + Words.count(undecided.cardinality(), "state")
                        + ", such as (" + space.describe(undecided.nextSetBit(0))
                        + "), since it lies within the error of its value. The stated error allows for both outcomes.");
            }
        }
        if (part instanceof Query query) {
            on(query);
        }
    }

    private void on(Query query) {
        if (query.kind() == Question.Kind.INSTANT_REWARD
                && !query.rewards().orElseThrow().onTransitions().isEmpty()) {
            warn(name + " leaves out the rewards of transitions, since none is earned at one instant."
                    + " C<=t and S include them.");
        }
        if (query.kind() == Question.Kind.NEXT && space.loopRate(StateSpace.INITIAL) > 0) {
            notes.add(new Note(false, "The initial state has a self-loop, which " + name + " counts as a step."));
        }
        if (query.written().kind() == Question.Kind.NOW) {
            warn(name + " has no temporal operator before " + query.written().operand()
                    + ", so it asks only whether that holds at the start. For 'at some time', write F.");
        }
    }

    void onNumbers(List<Bounds> ends, double error) {
        property.query()
                .filter(query -> query.kind() == Question.Kind.REACHABILITY_REWARD)
                .filter(query -> Double.isInfinite(ends.getLast().value()))
                .ifPresent(query -> notes.add(new Note(
                        false,
                        name + " is infinite because " + query.written().operand()
                                + " may never be reached. P=? [ F ... ] gives the probability that it is.")));
        if (error > USUAL_ERROR) {
            warn(name + " is less accurate than usual: its relative error may be as large as "
                    + Numbers.format(error, 2) + ".");
        }
    }

    /** Takes the two sides if the property is a plain comparison. */
    void onUndecided(List<Bounds> sides) {
        String detail = sides.isEmpty()
                ? "a threshold lies within the error of its value."
                : Numbers.format(sides.getFirst().value(), 12) + " and "
                        + Numbers.format(sides.getLast().value(), 12) + " differ by less than their error.";
        warn(name + " is undecided: " + detail);
    }

    void onPrinting(int limit) {
        warn(name + " prints only " + Words.count(limit, "state") + ". Narrow its filter to see the others.");
    }

    private void warn(String text) {
        notes.add(new Note(true, text));
    }
}
