package org.sojourn.model.resort.internal.states;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.model.resort.internal.structure.Input;

/**
 * How the rate of a transition depends on the inputs: a product of powers of them, and of 1 minus them. A chain has few
 * different laws. They are built a factor at a time, and each only once.
 */
public final class RateLaw {
    /** x^power, or (1 − x)^power if {@code complement}. */
    public record Factor(Input input, double x, boolean complement, int power) {
        public double value() {
            return Math.pow(complement ? 1 - x : x, power);
        }

        /** ∂ log value / ∂ log x. */
        public double elasticity() {
            return complement ? -power * x / (1 - x) : power;
        }
    }

    private final List<Factor> factors;
    private final double value;
    private final List<Integer> types;
    private final Map<Factor, RateLaw> extended = new HashMap<>();

    /** The law without factors. */
    RateLaw() {
        this(List.of(), 1);
    }

    private RateLaw(List<Factor> factors, double value) {
        this.factors = factors;
        this.value = value;
        types = factors.stream().map(factor -> factor.input().type()).distinct().toList();
    }

    RateLaw times(int type, Input.Field field, double x, int power) {
        return times(new Factor(new Input(type, field), x, false, power));
    }

    RateLaw timesComplement(int type, Input.Field field, double x, int power) {
        return times(new Factor(new Input(type, field), x, true, power));
    }

    private RateLaw times(Factor factor) {
        if (factor.power() == 0) {
            return this;
        }
        return extended.computeIfAbsent(
                factor,
                key -> new RateLaw(
                        Stream.concat(factors.stream(), Stream.of(key)).toList(), value * key.value()));
    }

    public List<Factor> factors() {
        return factors;
    }

    /** The types whose inputs it holds. */
    public List<Integer> types() {
        return types;
    }

    double value() {
        return value;
    }

    /** What the rate is multiplied by if the units of a type never fail. Their start must not be sure to fail. */
    public double withoutFailuresOf(int type) {
        double change = 1;
        for (int i = 0; i < factors.size(); i++) {
            Factor factor = factors.get(i);
            Input.Field field = factor.input().field();
            if (factor.input().type() == type
                    && (field == Input.Field.FAILURE_RATE || field == Input.Field.START_FAILURE)) {
                change *= factor.complement() ? 1 / factor.value() : 0;
            }
        }
        return change;
    }
}
