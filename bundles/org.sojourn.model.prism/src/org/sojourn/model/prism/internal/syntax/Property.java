package org.sojourn.model.prism.internal.syntax;

import java.util.List;
import java.util.Optional;

/**
 * A property as it was written.
 *
 * @param name its own name, or else its text
 * @param operand the text of the states that it asks about, for a sentence; empty if there are none
 * @param conditions the sets of states that it names: two for {@code UNTIL}, else one or none
 * @param rewards which reward structure: a {@link Expression.Label} for a name, else a number; empty for the first
 */
public record Property(
        Name name,
        String text,
        Kind kind,
        String operand,
        List<Expression> conditions,
        Interval interval,
        Optional<Expression> rewards) {

    /** What a property asks. */
    public enum Kind {
        /** {@code P=? [ a U b ]}, and {@code P=? [ F b ]} with a = true. */
        UNTIL,
        /** {@code P=? [ G a ]}. */
        ALWAYS,
        /** {@code P=? [ X a ]}. */
        NEXT,
        /** {@code S=? [ a ]}. */
        STEADY,
        /** {@code R=? [ I=t ]}. */
        INSTANT_REWARD,
        /** {@code R=? [ C<=t ]}. */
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
}
