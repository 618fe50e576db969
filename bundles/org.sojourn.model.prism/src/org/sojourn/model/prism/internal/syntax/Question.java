package org.sojourn.model.prism.internal.syntax;

import java.util.List;
import java.util.Optional;

/**
 * An operator P, S, R, E or A as it was written, without any threshold or filter.
 *
 * @param negated whether a {@code !} stands before the path formula
 * @param operand the text of the states that it asks about, for a sentence; empty if there are none
 * @param conditions the sets of states that it names: two for U, W, R and F, else one or none
 * @param rewards which reward structure: a {@link Expression.Label} for a name, else a number; empty for the first
 */
public record Question(
        Kind kind,
        boolean negated,
        String operand,
        List<Expression> conditions,
        Interval interval,
        Optional<Expression> rewards,
        Place place)
        implements Expression {

    /** What is asked. */
    public enum Kind {
        /** {@code P=? [ a U b ]}, and {@code P=? [ F b ]} with a = true. */
        UNTIL,
        /** {@code P=? [ G a ]}. */
        ALWAYS,
        /** {@code P=? [ a W b ]}. */
        WEAK_UNTIL,
        /** {@code P=? [ a R b ]}. */
        RELEASE,
        /** {@code P=? [ X a ]}. */
        NEXT,
        /** {@code P=? [ a ]}, which asks about the start of a path. */
        NOW,
        /** {@code S=? [ a ]}. */
        STEADY,
        /** {@code R=? [ I=t ]}. */
        INSTANT_REWARD,
        /** {@code R=? [ C<=t ]}, or {@code R=? [ C ]} for ever. */
        CUMULATIVE_REWARD,
        /** {@code R=? [ F a ]}. */
        REACHABILITY_REWARD,
        /** {@code R=? [ S ]}. */
        STEADY_REWARD;

        public boolean isProbability() {
            return compareTo(STEADY) <= 0;
        }
    }

    /**
     * A time bound: from 0 and for ever, unless it says otherwise.
     *
     * @param strict whether it was written with {@code <} or {@code >}, which matters only at time 0
     */
    public record Interval(Optional<Expression> from, Optional<Expression> to, boolean strict) {
        static final Interval UNBOUNDED = new Interval(Optional.empty(), Optional.empty(), false);

        static Interval between(Expression from, Expression to) {
            return new Interval(Optional.of(from), Optional.of(to), false);
        }
    }

    Question negate() {
        return new Question(kind, !negated, operand, conditions, interval, rewards, place);
    }
}
