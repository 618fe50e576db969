package org.sojourn.model.prism.internal.check;

import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** Takes the faults of expressions. A faulty expression becomes {@link #FAULTY}. */
final class FaultLog {
    /** Stands for an expression whose fault is on record, so that it causes no further messages. */
    static final Term FAULTY = new Term.Constant(Double.NaN, ValueType.INT);

    private final Problems problems;
    private int faults;

    FaultLog(Problems problems) {
        this.problems = problems;
    }

    /** Locating a fault takes time, so checking ends once there are more than would be shown. */
    boolean isFull() {
        return faults >= Problems.LIMIT;
    }

    void report(Place place, String cause, String remedy) {
        if (faults++ < Problems.LIMIT) {
            problems.add(place.problem(cause, remedy));
        }
    }

    /** The value of a term that must be the same in all states. */
    Term fixed(Term term, Place place, String role) {
        if (term == FAULTY) {
            return term;
        }
        if (!term.variables().isEmpty() || !term.dependsOnVariablesOnly()) {
            return add(place.fault(role + " cannot depend on the state.", "Use numbers and constants only."));
        }
        try {
            double value = term.value(null);
            return Double.isNaN(value)
                    ? add(place.fault(role + " has no value.", "Look for 0/0, or a logarithm or root below 0."))
                    : new Term.Constant(value, term.type());
        } catch (Undefined e) {
            problems.add(e.problem());
            return FAULTY;
        }
    }

    Term add(InputException fault) {
        fault.problems().forEach(problems::add);
        faults++;
        return FAULTY;
    }
}
