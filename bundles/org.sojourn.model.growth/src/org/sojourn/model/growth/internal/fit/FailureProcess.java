package org.sojourn.model.growth.internal.fit;

import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A model with values for its parameters, given the log. Times are in the log's unit; "ahead" counts from its end. */
public interface FailureProcess {
    /** In the order of {@link GrowthModel#parameters}. In a limit they may be 0, infinite, or NaN if undetermined. */
    double[] parameters();

    /** One of the {@link #parameters}, as a quantity. */
    static ToDoubleFunction<FailureProcess> parameter(int index) {
        return process -> process.parameters()[index];
    }

    /** What the model has turned into, if it is at a limit. */
    Optional<String> limit();

    /** The failures expected from the start to a time within the log. */
    double fitted(double time);

    /** The intensity that goes with {@link #fitted}. */
    double fittedIntensity(double time);

    /** The failures expected in further testing. */
    double failuresAhead(double time);

    /** The intensity after further testing. It has at most one peak. */
    double intensityAhead(double time);

    /** Infinite where the model knows no last fault. */
    double faultsRemaining();

    /** The probability of no failure within a time ahead is exp(-hazard). */
    double hazardAhead(double time);
}
