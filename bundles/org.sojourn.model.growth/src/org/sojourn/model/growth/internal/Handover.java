package org.sojourn.model.growth.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.Fit;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.model.growth.internal.markov.GeometricWeibull;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.numerics.fit.AkaikeWeights;
import org.sojourn.numerics.fit.Estimates;
import org.sojourn.numerics.fit.Likelihood;

/** The values that the other software models take as parameters. Their rates fall only if the log shows growth. */
final class Handover {
    private static final Quantity FROM_START =
            Quantity.of("failure-rate", "Failure rates from the start of the log", Unit.RATE);
    private static final Quantity FROM_END = Quantity.of("field-failure-rate", "Failure rates from its end", Unit.RATE);
    private static final Quantity SHAPE = Quantity.of("shape", "Shape of geometric-weibull");
    private static final Quantity FOR_SHAPE =
            Quantity.of("shape-failure-rate", "Failure rates for that shape", Unit.rateToThePowerOf(SHAPE.name()));
    private static final Quantity MODEL = Quantity.of("failure-rate-model", "Model behind these rates");
    private static final double MUCH_WORSE = 10;

    private final Ranking ranking;
    private final Trend trend;
    private final FailureLog log;
    private final double a;
    /** The fits that give a rate sequence, the best first. */
    private final List<Fit> sources;

    private final Optional<Fit> shaped;

    Handover(Ranking ranking, Trend trend, FailureLog log, double a, Progress progress) {
        this.ranking = ranking;
        this.trend = trend;
        this.log = log;
        this.a = a;
        List<Fit> chains = ranking.among("geometric", "jelinski-moranda");
        sources = chains.isEmpty() ? ranking.among("exponential", "musa-okumoto") : chains;
        shaped = ranking.among("geometric-weibull").stream()
                .findFirst()
                .map(fit -> trend.showsGrowth() ? fit : new Fit(GeometricWeibull.RENEWAL, log, a, progress));
    }

    void add(Result.Builder result, TimeScale scale) {
        if (!trend.showsGrowth()) {
            constant(0).forEach(result::value);
            result.value(MODEL, Datum.of("constant"));
            String constant = "The failure rate for other studies is the log's average, "
                    + Estimates.figure(log.failures() / log.end()) + Estimates.per(scale);
            result.note(new Note(
                    trend.showsDecay(),
                    constant
                            + (trend.showsDecay()
                                    ? ". It cannot rise, so it understates the risk."
                                    : ", and does not fall.")));
        } else if (!sources.isEmpty()) {
            Fit source = sources.getFirst();
            sequences(source.model(), source.process()).forEach(result::value);
            result.value(MODEL, Datum.of(source.model().id()));
            double behind = source.aic() - ranking.best().fit().aic();
            if (behind > MUCH_WORSE) {
                result.warning("The failure rates for other studies come from "
                        + source.model().id() + ", which fits much worse than "
                        + ranking.best().id() + " (AIC higher by " + Numbers.format(behind, 3) + ").");
            }
        }
        result.value(Quantity.of("debugged", "Debugging actions"), log.failures());
        result.value(Quantity.of("perfect-debugging", "Perfect debugging"), a);
        shaped.ifPresent(fit -> forShape(fit.process()).forEach(result::value));
    }

    /** The values for three numbers that draw a member of a fit, and one that chooses among the fits. */
    Map<Quantity, Datum> draw(double[] member, double choice) {
        Map<Quantity, Datum> values = new HashMap<>();
        if (!trend.showsGrowth()) {
            values.putAll(constant(SpecialFunctions.normalQuantile(member[2])));
        } else if (!sources.isEmpty()) {
            Fit source = AkaikeWeights.choose(sources, Fit::aic, choice);
            values.putAll(sequences(source.model(), source.maximum().draw(member)));
        }
        shaped.ifPresent(fit -> values.putAll(forShape(fit.maximum().draw(member))));
        return values;
    }

    private Map<Quantity, Datum> constant(double z) {
        Datum rate = geometric(Likelihood.factor(z, log.failures()) * log.failures() / log.end(), 1);
        return pair(FROM_START, rate, FROM_END, rate);
    }

    private Map<Quantity, Datum> sequences(GrowthModel model, FailureProcess process) {
        double[] estimates = process.parameters();
        DoubleFunction<Datum> sequence =
                switch (process.limit().isPresent() ? "constant" : model.id()) {
                    case "geometric" -> rate -> geometric(rate, estimates[1]);
                    case "jelinski-moranda" -> rate -> linear(rate, estimates[1]);
                    // These two have the mean counts of the two chains.
                    case "musa-okumoto" -> rate -> geometric(rate, 1 / (1 + 1 / (a * estimates[0])));
                    case "exponential" -> rate -> linear(rate, estimates[1] / a);
                    default -> rate -> geometric(rate, 1);
                };
        return pair(
                FROM_START,
                sequence.apply(process.fittedIntensity(0)),
                FROM_END,
                sequence.apply(process.intensityAhead(0)));
    }

    private static Map<Quantity, Datum> forShape(FailureProcess process) {
        double[] estimates = process.parameters();
        return pair(SHAPE, Datum.of(estimates[2]), FOR_SHAPE, geometric(estimates[0], estimates[1]));
    }

    private static Datum geometric(double initial, double ratio) {
        return sequence("geometric", pair("initial", Datum.of(initial), "ratio", Datum.of(ratio)));
    }

    private static Datum linear(double initial, double perFault) {
        return sequence("linear", pair("faults", Datum.of(initial / perFault), "per-fault", Datum.of(perFault)));
    }

    private static Datum sequence(String kind, Map<String, Datum> fields) {
        Map<String, Datum> entries = new LinkedHashMap<>(Map.of("kind", Datum.of(kind)));
        entries.putAll(fields);
        return new Datum.Group(entries);
    }

    private static <K> Map<K, Datum> pair(K firstKey, Datum first, K secondKey, Datum second) {
        Map<K, Datum> entries = new LinkedHashMap<>(Map.of(firstKey, first));
        entries.put(secondKey, second);
        return entries;
    }
}
