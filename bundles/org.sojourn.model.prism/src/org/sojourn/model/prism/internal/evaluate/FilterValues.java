package org.sojourn.model.prism.internal.evaluate;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.check.Bounds;
import org.sojourn.model.prism.internal.check.Derivation;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.FilterKind;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** What a filter makes of the values in its states. Where those are undecided, its bounds allow for either. */
final class FilterValues {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final Derivation.Filter filter;
    private final TermValues values;
    private final StateSpace space;
    private final Members states;

    FilterValues(Derivation.Filter filter, TermValues values, StateSpace space) {
        this.filter = filter;
        this.values = values;
        this.space = space;
        states = values.members(filter.states());
    }

    /** From each state to the filter's value there, which for most filters is the same in all. */
    IntFunction<Bounds> values() {
        FilterKind kind = filter.kind();
        if (kind == FilterKind.PRINT || kind == FilterKind.PRINTALL) {
            return this::at;
        }
        requireStates();
        if (kind == FilterKind.ARGMIN || kind == FilterKind.ARGMAX) {
            // Values that cannot be told apart count as equal, as those of symmetric states are.
            Bounds best = kind == FilterKind.ARGMIN ? least() : most();
            return state -> states.at(state)
                    .join(Bounds.truth(states.possibly().get(state) && overlap(at(state), best)), Math::min);
        }
        Bounds value = single();
        return state -> value;
    }

    private static boolean overlap(Bounds a, Bounds b) {
        return a.low() <= b.high() && b.low() <= a.high();
    }

    /** The least and the greatest value. */
    List<Bounds> range() {
        requireStates();
        return List.of(least(), most());
    }

    private void requireStates() {
        int count = states.likely().cardinality();
        if (count == 0) {
            throw filter.place().fault("No reachable state meets this filter's condition.", "Widen the condition.");
        }
        if (count > 1 && filter.kind() == FilterKind.STATE) {
            throw filter.place()
                    .fault(
                            "This filter needs a single state, but " + Words.count(count, "state")
                                    + " meet its condition.",
                            "Narrow the condition, or ask for the min, max or avg.");
        }
        if (count == 1) {
            values.prepare(List.of(filter.value()), states.likely().nextSetBit(0), 0);
        }
    }

    private Bounds single() {
        return switch (filter.kind()) {
            case MIN, FORALL -> least();
            case MAX, EXISTS -> most();
            case SUM, COUNT -> sum();
            case AVG -> {
                Bounds mean = sum().join(Bounds.exactly(states.likely().cardinality()), (sum, count) -> sum / count);
                yield states.isDecided() ? mean : mean.hull(least()).hull(most());
            }
            case RANGE ->
                throw filter.place()
                        .fault(
                                "A range is two numbers, so it cannot be part of an expression.",
                                "Use the filters min and max.");
            default -> {
                Bounds first = at(states.likely().stream()
                        .reduce((a, b) -> space.compare(a, b) <= 0 ? a : b)
                        .orElseThrow());
                yield states.isDecided() ? first : first.hull(least()).hull(most());
            }
        };
    }

    private Bounds least() {
        return fold(filter.value().type() == ValueType.BOOL ? 1 : ENDLESS, Math::min);
    }

    private Bounds most() {
        return fold(filter.value().type() == ValueType.BOOL ? 0 : -ENDLESS, Math::max);
    }

    private Bounds sum() {
        Bounds sum = fold(0, Double::sum);
        double rounding = sum.isExact() || filter.value().type() != ValueType.DOUBLE || Double.isInfinite(sum.value())
                ? 0
                : Math.sqrt(states.possibly().cardinality()) * Math.ulp(sum.value());
        return new Bounds(sum.value(), sum.low() - rounding, sum.high() + rounding);
    }

    private Bounds fold(double neutral, DoubleBinaryOperator operation) {
        Bounds none = Bounds.exactly(neutral);
        Bounds total = none;
        for (int s = states.possibly().nextSetBit(0);
                s >= 0;
                s = states.possibly().nextSetBit(s + 1)) {
            Bounds value = at(s);
            total = total.join(
                    states.surely().get(s) ? value : states.likely().get(s) ? value.hull(none) : none.hull(value),
                    operation);
        }
        return total;
    }

    private Bounds at(int state) {
        return values.at(filter.value(), state);
    }
}
