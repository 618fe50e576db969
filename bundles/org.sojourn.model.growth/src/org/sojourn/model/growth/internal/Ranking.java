package org.sojourn.model.growth.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.sojourn.core.Progress;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.Fit;
import org.sojourn.model.growth.internal.fit.Goodness;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.fit.LikelihoodFit;
import org.sojourn.numerics.fit.Region;

/**
 * The fits of several models to one log.
 *
 * @param entries by AIC, the best first
 * @param unfitted why each of the other models has no fit, by its name
 */
record Ranking(List<Entry> entries, Map<String, String> unfitted) {
    /** Fewer failures say nothing about the form of a curve. */
    static final int FEWEST_FAILURES = 5;

    /** AICs that agree this closely are the same curve under two names. */
    private static final double SAME = 1e-5;

    /** A fit with its diagnostics. The prediction error is NaN where the first part of the log is too short. */
    record Entry(Fit fit, Region<FailureProcess> region, double distance, double predictionError) {
        String id() {
            return fit.model().id();
        }
    }

    static Ranking of(List<GrowthModel> models, FailureLog log, double perfectDebugging, Progress progress) {
        Map<String, String> unfitted = Collections.synchronizedMap(new TreeMap<>());
        AtomicInteger done = new AtomicInteger();
        List<Entry> fitted = new ArrayList<>(models.parallelStream()
                .<Entry>mapMulti((model, accept) -> {
                    progress.report("Fitting " + model.id(), done.get() / (double) models.size());
                    Optional<String> obstacle = log.grouped() && model.needsTimes()
                            ? Optional.of("needs failure times")
                            : model.obstacle(log);
                    try {
                        obstacle.or(() -> enter(model, log, perfectDebugging, progress, accept))
                                .ifPresent(why -> unfitted.put(model.id(), why));
                    } catch (MathIllegalArgumentException | MathIllegalStateException e) {
                        unfitted.put(model.id(), "the search did not converge");
                    }
                    done.incrementAndGet();
                })
                .toList());
        List<Entry> ranked = new ArrayList<>();
        while (!fitted.isEmpty()) {
            double least =
                    fitted.stream().mapToDouble(entry -> entry.fit.aic()).min().orElseThrow();
            Entry next = fitted.stream()
                    .filter(entry -> entry.fit.aic() <= least + SAME)
                    .findFirst()
                    .orElseThrow();
            ranked.add(next);
            fitted.remove(next);
        }
        return new Ranking(ranked, unfitted);
    }

    Entry best() {
        return entries.getFirst();
    }

    /** The fits of the named models, the best first. */
    List<Fit> among(String... ids) {
        return entries.stream()
                .filter(entry -> List.of(ids).contains(entry.id()) && !entry.fit.isDegenerate())
                .map(Entry::fit)
                .toList();
    }

    /** The other models whose AIC is within {@code margin} of the best. */
    Stream<Entry> rivals(double margin) {
        return entries.stream()
                .skip(1)
                .filter(entry -> entry.fit.aic() <= best().fit.aic() + margin);
    }

    /** Hands over the entry of a model, or tells why there is none. */
    private static Optional<String> enter(
            GrowthModel model, FailureLog log, double perfectDebugging, Progress progress, Consumer<Entry> accept) {
        Fit fit = new Fit(model, log, perfectDebugging, progress);
        if (!Double.isFinite(fit.logLikelihood())) {
            return Optional.of("the log is impossible under it");
        }
        if (fit.isDegenerate() && !log.grouped()) {
            return Optional.of("the likelihood has no maximum");
        }
        FailureLog seen = log.upTo(Goodness.SEEN * log.end());
        double error = seen.failures() < FEWEST_FAILURES
                        || seen.instants() < 2
                        || model.obstacle(seen).isPresent()
                ? Double.NaN
                : Goodness.predictionError(
                        LikelihoodFit.quickly(model.likelihood(seen, perfectDebugging), progress), seen, log);
        accept.accept(new Entry(fit, fit.maximum().region(), Goodness.distance(fit.process(), log), error));
        return Optional.empty();
    }
}
