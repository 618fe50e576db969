package org.sojourn.model.growth.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.log.FailureLog;

/** Adds the values that the other software models take as parameters. */
final class Handover {
    private Handover() {}

    static void add(Ranking ranking, FailureLog log, double a, Result.Builder result) {
        Optional<Ranking.Entry> source =
                ranking.among("geometric", "jelinski-moranda").or(() -> ranking.among("exponential", "musa-okumoto"));
        source.ifPresent(entry -> {
            FailureProcess process = entry.fit().process();
            double first = process.fittedIntensity(0);
            double now = process.intensityAhead(0);
            double[] estimates = process.parameters();
            Function<Double, Datum> sequence =
                    switch (process.limit().isPresent() ? "constant" : entry.id()) {
                        case "geometric" -> rate -> geometric(rate, estimates[1]);
                        case "jelinski-moranda" -> rate -> linear(rate, estimates[1]);
                        // These two have the mean counts of the two chains.
                        case "musa-okumoto" -> rate -> geometric(rate, 1 / (1 + 1 / (a * estimates[0])));
                        case "exponential" -> rate -> linear(rate, estimates[1] / a);
                        default -> rate -> geometric(rate, 1);
                    };
            result.value(Quantity.of("failure-rate", "Failure rates from the start of the log"), sequence.apply(first));
            result.value(Quantity.of("field-failure-rate", "Failure rates from its end"), sequence.apply(now));
            result.value(Quantity.of("failure-rate-model", "Model behind these rates"), Datum.of(entry.id()));
            double behind = entry.fit().aic() - ranking.best().fit().aic();
            if (behind > 10) {
                result.warning(
                        "The failure rates for other studies come from " + entry.id() + ", which fits much worse than "
                                + ranking.best().id() + " (AIC higher by " + Numbers.format(behind, 3) + ").");
            }
        });
        result.value(Quantity.of("debugged", "Debugging actions"), log.failures());
        result.value(Quantity.of("perfect-debugging", "Perfect debugging"), a);
        ranking.among("geometric-weibull")
                .map(entry -> entry.fit().process().parameters())
                .ifPresent(estimates -> {
                    result.value(Quantity.of("shape", "Shape of geometric-weibull"), estimates[2]);
                    result.value(
                            Quantity.of("shape-failure-rate", "Failure rates for that shape"),
                            geometric(estimates[0], estimates[1]));
                });
    }

    private static Datum geometric(double initial, double ratio) {
        return sequence("geometric", "initial", initial, "ratio", ratio);
    }

    private static Datum linear(double initial, double perFault) {
        return sequence("linear", "faults", initial / perFault, "per-fault", perFault);
    }

    private static Datum sequence(String kind, String firstName, double first, String secondName, double second) {
        Map<String, Datum> entries = new LinkedHashMap<>();
        entries.put("kind", Datum.of(kind));
        entries.put(firstName, Datum.of(first));
        entries.put(secondName, Datum.of(second));
        return new Datum.Group(entries);
    }
}
