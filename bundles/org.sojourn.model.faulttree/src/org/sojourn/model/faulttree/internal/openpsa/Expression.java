package org.sojourn.model.faulttree.internal.openpsa;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.stochastic.Chance;

/**
 * A number that may depend on the time, in hours.
 *
 * @param law the law whose probability this is, if it is exactly one
 * @param within the laws of the mission time that it is made from
 * @param cost the operations that a value takes; 0 for a constant
 */
record Expression(DoubleUnaryOperator function, Optional<FailureLaw> law, List<FailureLaw> within, long cost) {
    static final Expression TIME = new Expression(t -> t, Optional.empty(), List.of(), 1);

    static Expression of(double value) {
        return new Expression(t -> value, Optional.empty(), List.of(), 0);
    }

    static Expression of(FailureLaw law) {
        return new Expression(t -> law.at(t).value(), Optional.of(law), List.of(law), 1);
    }

    /** An operation, which is done at once if its arguments are constant. */
    static Expression of(List<Expression> arguments, ToDoubleFunction<double[]> operation) {
        DoubleUnaryOperator function = t -> operation.applyAsDouble(values(arguments, t));
        long cost = arguments.stream().mapToLong(Expression::cost).sum();
        List<FailureLaw> within =
                arguments.stream().flatMap(a -> a.within.stream()).distinct().toList();
        return cost == 0 ? of(function.applyAsDouble(0)) : new Expression(function, Optional.empty(), within, cost + 1);
    }

    static double[] values(List<Expression> expressions, double t) {
        double[] values = new double[expressions.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = expressions.get(i).function.applyAsDouble(t);
        }
        return values;
    }

    boolean isConstant() {
        return cost == 0;
    }

    /** As the probability of an event. {@code checked} refuses or mends a value that is none. */
    FailureLaw asLaw(DoubleUnaryOperator checked) {
        if (isConstant()) {
            return new FailureLaw.Fixed(checked.applyAsDouble(function.applyAsDouble(0)));
        }
        return law.orElseGet(() -> new Computed(function.andThen(checked), within));
    }

    private record Computed(DoubleUnaryOperator probability, List<FailureLaw> within) implements FailureLaw {
        private static final int MOST_BREAKS = 250_000;

        @Override
        public Chance at(double t) {
            double p = probability.applyAsDouble(t);
            return new Chance(p, 1 - p);
        }

        @Override
        public Course course() {
            return Course.CHANGING;
        }

        @Override
        public double shortestTime() {
            return within.stream().mapToDouble(FailureLaw::shortestTime).min().orElse(Double.POSITIVE_INFINITY);
        }

        @Override
        public DoubleStream breaks() {
            return within.size() == 1
                    ? within.getFirst().breaks()
                    : within.stream()
                            .flatMapToDouble(part -> part.breaks().limit(MOST_BREAKS))
                            .sorted();
        }
    }
}
