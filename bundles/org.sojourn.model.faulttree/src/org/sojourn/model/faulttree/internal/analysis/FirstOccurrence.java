package org.sojourn.model.faulttree.internal.analysis;

import java.util.Arrays;
import java.util.List;
import org.sojourn.core.LimitException;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.logic.LogicModel;
import org.sojourn.stochastic.Chance;

/**
 * The mean time until the top first occurs, where negation lets it go away again. The probability over time does not
 * tell that, so this follows every set of events that may have occurred.
 */
final class FirstOccurrence {
    private static final int MOST_EVENTS = 16;

    private FirstOccurrence() {}

    static double meanTime(TreeSolution solution) {
        int[] events = solution.variables().toArray();
        List<FailureLaw> laws = Arrays.stream(events)
                .boxed()
                .flatMap(v -> solution.law(v).stream())
                .toList();
        double[] rates = laws.stream()
                .mapToDouble(law -> law instanceof FailureLaw.Erlang erlang && erlang.phases() == 1
                        ? erlang.rate()
                        : law.course() == FailureLaw.Course.CONSTANT ? 0 : -1)
                .toArray();
        if (events.length > MOST_EVENTS
                || laws.size() < events.length
                || Arrays.stream(rates).anyMatch(rate -> rate < 0)) {
            throw new LimitException(
                    "Through negation the top event may come and go, and its first time is found only for up to 16 events"
                            + " with constant rates or probabilities.",
                    "Give the negated events a probability in place of a rate.");
        }
        LogicModel.Evaluator top = solution.logic().evaluator(solution.atMission(), solution.progress());
        Chance[] variables = solution.atMission().clone();
        double[] times = new double[1 << events.length];
        double mean = 0;
        for (int set = times.length - 1; set >= 0; set--) {
            solution.progress().check();
            double leaving = 0;
            double after = 1;
            double atStart = 1;
            for (int i = 0; i < events.length; i++) {
                int occurred = set >> i & 1;
                variables[events[i]] = new Chance(occurred, 1 - occurred);
                atStart *= occurred == 1
                        ? laws.get(i).at(0).value()
                        : laws.get(i).at(0).complement();
                if (occurred == 0 && rates[i] > 0) {
                    leaving += rates[i];
                    after += rates[i] * times[set | 1 << i];
                }
            }
            times[set] = top.probability(variables, true).value() == 1 ? 0 : after / leaving;
            mean += atStart == 0 ? 0 : atStart * times[set];
        }
        return mean;
    }
}
