package org.sojourn.model.faulttree.internal.openpsa;

import java.util.Optional;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Range;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.law.ProofTested;

/**
 * The values that an element is applied to.
 *
 * @param drawn whether they rest on random draws, which are cut to a closed range where other values are refused
 */
record Arguments(XmlElement xml, double[] values, boolean drawn) {
    private static final Range RATE = Range.closed(0, 1e100);

    double get(int index, String what, Range range) {
        double x = values[index];
        double cut = drawn && !Double.isNaN(x) ? Math.clamp(x, range.min(), range.max()) : x;
        if (!range.contains(cut)) {
            throw new InputException(
                    xml.where(),
                    "The " + what + " of " + xml.find("name").map(Words::quote).orElse("<" + xml.tag() + ">") + " is "
                            + (Double.isNaN(x) ? "not a number" : Numbers.exact(x)) + ".",
                    "Give " + range.describe() + ".");
        }
        return cut;
    }

    double rate(int index, String what) {
        return get(index, what, RATE);
    }

    double positive(int index, String what) {
        return get(index, what, Range.POSITIVE);
    }

    double probability(int index, String what) {
        return get(index, what, Range.PROBABILITY);
    }

    /** The law of a built-in, whose last argument is the time. */
    FailureLaw law() {
        return switch (xml.tag() + " " + values.length) {
            case "exponential 2" -> FailureLaw.Erlang.exponential(rate(0, "failure rate"));
            case "GLM 4" ->
                new FailureLaw.Repaired(
                        probability(0, "probability on demand"), rate(1, "failure rate"), rate(2, "repair rate"));
            case "Weibull 4" ->
                new FailureLaw.Weibull(positive(0, "scale"), positive(1, "shape"), rate(2, "time shift"));
            case "periodic-test 4" -> tested(1, Optional.empty());
            case "periodic-test 5" -> tested(2, Optional.of(ProofTested.Procedure.repairAt(rate(1, "repair rate"))));
            case "periodic-test 11" ->
                tested(
                        3,
                        Optional.of(new ProofTested.Procedure(
                                rate(2, "repair rate"),
                                get(6, "test duration", Range.closed(0, positive(3, "test interval"))),
                                rate(1, "failure rate in a test"),
                                probability(5, "probability of failing at a test's start"),
                                values[7] != 0,
                                probability(8, "test coverage"),
                                probability(9, "probability of a bad restart"))));
            default -> throw miscounted("exponential takes 2, GLM and Weibull 4, and periodic-test 4, 5 or 11");
        };
    }

    InputException miscounted(String rule) {
        return new InputException(
                xml.where(),
                "<" + xml.tag() + "> has " + Words.count(values.length, "argument") + ".",
                "Mend that: " + rule + ".");
    }

    private FailureLaw tested(int interval, Optional<ProofTested.Procedure> procedure) {
        return new ProofTested(
                rate(0, "failure rate"),
                positive(interval, "test interval"),
                rate(interval + 1, "first test"),
                procedure,
                false);
    }
}
