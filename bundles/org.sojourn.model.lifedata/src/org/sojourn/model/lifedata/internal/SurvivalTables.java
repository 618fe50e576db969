package org.sojourn.model.lifedata.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.numerics.fit.Estimates;
import org.sojourn.survival.LifeFit;
import org.sojourn.survival.SurvivalCurve;
import org.sojourn.survival.SurvivalCurve.Step;

/** Adds the survival curve of the records themselves, and checks a fit against it. */
record SurvivalTables(Analysis analysis, Result.Builder result) {
    static final Quantity AGE = Quantity.of("t", "Age", Unit.TIME);
    static final int MOST_POINTS = 300;

    private static final int MOST_STEPS = 10_000;
    /** Standard errors by which the records must stray from the fit, at some age, for a warning. */
    private static final double STRAYS = 3.3;

    void add(SurvivalCurve curve) {
        String method = curve.isTurnbull() ? "Turnbull" : "Kaplan-Meier";
        List<Quantity> quantities = List.of(
                AGE,
                Quantity.of("survival", method),
                Quantity.of("lower", method + ", 2.5 %"),
                Quantity.of("upper", method + ", 97.5 %"),
                Quantity.of("failures", "Failures"),
                Quantity.of("at-risk", "At risk"));
        Function<Step, double[]> row = step -> new double[] {
            step.age(),
            step.survival().estimate(),
            step.survival().lower(),
            step.survival().upper(),
            step.failures(),
            step.atRisk()
        };
        List<Step> steps = thin(curve.steps(), MOST_STEPS);
        result.table(table(
                "survival",
                "Survival by " + method
                        + (steps.size() < curve.steps().size()
                                ? ", at " + Words.count(steps.size(), "step") + " of "
                                        + Numbers.grouped(curve.steps().size(), 9)
                                : ""),
                quantities,
                steps.stream().map(row).toList()));
        // Each step stands twice, so that the band has corners too.
        List<double[]> corners =
                new ArrayList<>(List.of(new double[] {analysis.lifetimes().firstEntry(), 1, 1, 1}));
        Step last = curve.steps().getLast();
        for (Step step : thin(curve.steps(), MOST_POINTS)) {
            corners.add(heldUntil(corners.getLast(), step.age()));
            corners.add(row.apply(step));
        }
        corners.add(heldUntil(
                corners.getLast(), Math.max(last.age(), analysis.lifetimes().longest())));
        result.table(
                table("survival-steps", "Survival by " + method + ", as drawn", quantities.subList(0, 4), corners));
        if (curve.rounded()) {
            result.note(
                    "For the table 'survival' and the plots, the ages were rounded to 500 values. The fits use them as they are.");
        }
        if (analysis.lifetimes().firstEntry() > 0) {
            result.note(
                    "No unit was watched from new, so the survival curve and the points of the probability plot count only units that reached the age "
                            + Numbers.grouped(analysis.lifetimes().firstEntry(), 4) + ".");
        }
        if (curve.steps().stream().anyMatch(step -> step != last && step.logSurvival() == Double.NEGATIVE_INFINITY)) {
            result.warning(
                    "The survival curve falls to 0 early, where all of the few units that had entered the records failed. The fits are not affected.");
        }
    }

    private static double[] heldUntil(double[] row, double age) {
        double[] held = row.clone();
        held[0] = age;
        return held;
    }

    void warnOfMisfit(LifeFit best, SurvivalCurve curve) {
        double before =
                best.distribution().cumulativeHazard(analysis.lifetimes().firstEntry());
        for (Step step : thin(curve.steps(), MOST_POINTS)) {
            double hazard = -step.logSurvival();
            double error = Math.sqrt(step.variance()) / hazard;
            double fitted = best.distribution().cumulativeHazard(step.age()) - before;
            // Rounded ages make steps, which a fit may cross anywhere.
            double foot = hazard + Math.log1p(-step.failures() / step.atRisk());
            double gap = Math.log(fitted / Math.min(hazard, Math.max(foot, fitted)));
            if (error < 0.4 && Math.abs(gap) > Math.max(0.1, STRAYS * error)) {
                result.warning("Even the " + best.family().id()
                        + " fit strays from the records more than chance explains: by the age "
                        + Numbers.grouped(step.age(), 4) + " it has " + Words.percent(-Math.expm1(-fitted))
                        + " failed, and they have " + Words.percent(-Math.expm1(-hazard))
                        + ". They may mix populations or failure modes; see the probability plot.");
                return;
            }
        }
    }

    static Table table(String name, String title, List<Quantity> quantities, List<double[]> rows) {
        return Table.ofRows(
                name,
                title,
                quantities,
                rows.stream()
                        .map(row ->
                                Arrays.stream(row).mapToObj(Estimates::datum).toList())
                        .toList());
    }

    /** Keeps more of the first, which a probability plot spreads far apart. */
    static <T> List<T> thin(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .map(i -> i + (int) ((all.size() - most) * Math.pow(i / (most - 1.0), 3)))
                        .mapToObj(all::get)
                        .toList();
    }
}
