package org.sojourn.model.systemability.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.debugging.Variant;
import org.sojourn.stochastic.Distribution;
import org.sojourn.stochastic.Expectation;

/** What the three models share: the factor κ by which the field multiplies every failure rate. */
final class FieldEnvironment {
    static final Parameter<Distribution> ENVIRONMENT = Parameter.of(
            "environment",
            "Environment",
            Distribution.TYPE,
            "The distribution of the factor by which the field multiplies every failure rate. It is drawn once.");
    static final Parameter<Integer> DEBUGGED = Parameter.of(
                    "debugged",
                    "Debugging actions",
                    Types.whole(0, 1_000_000),
                    "The number of failures that were debugged before release.")
            .withDefault("0");

    /** The conventional curves, with κ fixed at its mean. */
    static final Variant FIXED = new Variant("-fixed", ", fixed environment");

    private FieldEnvironment() {}

    /** The start of a sentence about the conventional model. */
    static String withFixed(Distribution environment) {
        return "With the environment fixed at its mean of " + Numbers.format(environment.mean(), 3) + ", ";
    }

    /** E[κ], if it is a number to compute with. */
    static double mean(Distribution environment) {
        double mean = environment.mean();
        if (!(mean >= 1e-100 && mean <= 1e100)) {
            throw new LimitException(
                    "The mean of the environment lies outside 1e-100 to 1e100.",
                    "Give a factor on the failure rates; its mean is usually near 1.");
        }
        return mean;
    }

    /** The mean of the figures over κ, with its accuracy added to the result. */
    static double[] average(
            Distribution environment, DoubleFunction<double[]> figures, Result.Builder result, Progress progress) {
        Expectation means = environment.expectation(kappa -> {
            progress.report("Averaging over the environment", -1);
            return figures.apply(kappa);
        });
        if (!environment.isConstant()) {
            result.accuracy(new Accuracy("mean over the environment", "trapezoidal rule", means.relativeError()));
        }
        if (means.relativeError() > 1e-8) {
            result.warning("The mean over the environment reached a relative error of only "
                    + Numbers.format(means.relativeError(), 1) + ".");
        }
        return means.values();
    }

    /** The progress of one solution among many, whose fraction would only flicker. */
    static Progress quiet(Progress progress) {
        return Progress.silent(progress::isCancelled);
    }

    static List<Column> sideBySide(List<Column> uncertain, List<Column> fixed) {
        return Stream.concat(uncertain.stream(), fixed.stream()).toList();
    }
}
