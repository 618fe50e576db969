package org.sojourn.model.lifedata.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Draws;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.fit.AkaikeWeights;
import org.sojourn.numerics.fit.Estimates;
import org.sojourn.survival.LifeDistribution;
import org.sojourn.survival.LifeFamily;
import org.sojourn.survival.LifeFit;
import org.sojourn.survival.Lifetimes;

/** Adds what the fits say to a result: in words, as values, and as the tables {@code fits} and {@code parameters}. */
record Findings(Analysis analysis, TimeScale scale, Result.Builder result) {
    static final Quantity FAILURES = Quantity.of("failures", "Failures");
    static final Quantity SUSPENSIONS = Quantity.of("suspensions", "Suspensions");
    static final Quantity BEST = Quantity.of("best-distribution", "Best distribution");
    static final Quantity MEAN_LIFE = Quantity.of("mean-life", "Mean life", Unit.TIME);
    static final Quantity B10_LIFE = Quantity.of("b10-life", "B10 life", Unit.TIME);
    static final Quantity RATE = Quantity.of("failure-rate", "Constant failure rate", Unit.RATE);
    static final Quantity SHAPE = Quantity.of("weibull-shape", "Weibull shape");

    private static final Quantity FAILURE_TIME = Quantity.of("failure-time", "Time to failure", Unit.TIME);
    private static final Quantity DISTRIBUTION = Quantity.of("distribution", "Distribution");
    private static final int FEW_FAILURES = 10;
    /** A distribution whose AIC is this close to the best is supported about as well. */
    private static final double AS_GOOD = 2;

    void add() {
        result.value(FAILURES, analysis.failures())
                .value(SUSPENSIONS, analysis.lifetimes().suspensions());
        if (analysis.failures() == 0) {
            addBound();
            return;
        }
        String counts = "From " + Words.count((long) analysis.failures(), "failure") + " and "
                + Words.count((long) analysis.lifetimes().suspensions(), "suspension");
        analysis.best()
                .ifPresentOrElse(
                        best -> addBest(best, counts),
                        () -> result.conclusion(counts + ", no distribution can be fitted: " + obstacle() + "."));
        addWear();
        analysis.rate().ifPresent(this::addRate);
        addTables();
        if (!analysis.fits().isEmpty()) {
            result.accuracy(new Accuracy("estimates", "global search of the likelihood", 1e-4))
                    .accuracy(new Accuracy("widths of the intervals", "profile likelihood, traced at 95 %", 0.01))
                    .draws(new Draws("the likelihood", 3, this::draw));
        }
    }

    static double b10(LifeDistribution life) {
        return life.quantile(Analysis.B10);
    }

    private void addBound() {
        double exposure = analysis.lifetimes().exposure();
        if (exposure == 0) {
            result.conclusion("No unit failed, and none was watched for any time, so nothing follows.");
            return;
        }
        result.value(
                        new Quantity(
                                "failure-rate-upper", "Constant failure rate, one-sided 95 % limit", Unit.RATE, ""),
                        analysis.rateBound())
                .value(
                        new Quantity("mean-life-lower", "Mean life at that rate", Unit.TIME, ""),
                        1 / analysis.rateBound())
                .conclusion("There were 0 failures and "
                        + Words.count((long) analysis.lifetimes().suspensions(), "suspension") + " in "
                        + Words.time(exposure, scale) + " of service, so no distribution is fitted.")
                .conclusion("With 95 % confidence, a constant failure rate is at most "
                        + Estimates.figure(analysis.rateBound()) + Estimates.per(scale)
                        + ". That says nothing of ages beyond "
                        + Words.time(analysis.lifetimes().longest(), scale) + ".");
    }

    private void addBest(LifeFit best, String counts) {
        Interval mean = best.interval(LifeDistribution::mean);
        Interval b10 = best.interval(Findings::b10);
        result.value(BEST, Datum.of(best.family().id()))
                .value(FAILURE_TIME, best.distribution().datum());
        Estimates.add(result, MEAN_LIFE, mean);
        Estimates.add(result, B10_LIFE, b10);
        result.conclusion(counts + ", the "
                        + (analysis.candidates().size() > 1 ? "best distribution by AIC" : "distribution") + " is "
                        + best.family().id() + ", with a mean life of " + Estimates.time(mean, scale) + ".")
                .conclusion("A tenth of the units fail within " + Estimates.time(b10, scale) + ".");
        if (analysis.failures() < FEW_FAILURES) {
            result.warning("With only " + Words.count((long) analysis.failures(), "failure")
                    + ", the choice of distribution is a guess, and the intervals are rough.");
        }
        warnOfExtrapolation(best);
        warnOfRivals(best, mean, b10);
    }

    private void warnOfExtrapolation(LifeFit best) {
        double entry = analysis.lifetimes().firstEntry();
        double unseen = -Math.expm1(-best.distribution().cumulativeHazard(entry));
        if (unseen > Analysis.B10) {
            result.warning(
                    "By the fit, " + Words.percent(unseen) + " of the units fail before " + Words.time(entry, scale)
                            + ", the least age at which any was watched. The mean life and the B10 life are extrapolated.");
        }
        double longest = analysis.lifetimes().longest();
        double beyond = Math.exp(-best.distribution().cumulativeHazard(longest));
        if (beyond > 0.5) {
            result.warning("By the fit, " + Words.percent(beyond)
                    + " of the units outlive the greatest age in the records, " + Words.time(longest, scale)
                    + ". The mean life"
                    + (beyond > 1 - Analysis.B10 ? " and the B10 life are extrapolated." : " is extrapolated."));
        }
    }

    private void warnOfRivals(LifeFit best, Interval mean, Interval b10) {
        List<LifeFit> rivals = analysis.candidates().stream()
                .skip(1)
                .filter(fit -> fit.aic() <= best.aic() + AS_GOOD)
                .toList();
        Interval means =
                rivals.stream().map(fit -> fit.interval(LifeDistribution::mean)).reduce(mean, Interval::widen);
        Interval tenths =
                rivals.stream().map(fit -> fit.interval(Findings::b10)).reduce(b10, Interval::widen);
        if (!rivals.isEmpty()) {
            result.note(new Note(
                    isMuchWider(means, mean) || isMuchWider(tenths, b10),
                    "The intervals take " + best.family().id() + " as true, but "
                            + rivals.stream()
                                    .map(fit -> fit.family().id())
                                    .collect(Collectors.joining(", "))
                                    .replaceFirst(", (\\w+)$", " and $1")
                            + (rivals.size() == 1 ? " fits" : " fit") + " about as well. Allowing for that: mean life "
                            + Estimates.range(means, Estimates::figure) + "; B10 life "
                            + Estimates.range(tenths, Estimates::figure) + "."));
        }
    }

    private static boolean isMuchWider(Interval wide, Interval own) {
        return Math.log(wide.upper() / wide.lower()) > 1.25 * Math.log(own.upper() / own.lower());
    }

    private void addWear() {
        Optional<Interval> shape = analysis.shape();
        Quantity ageing = Quantity.of("ageing", "Ageing");
        if (shape.isEmpty()) {
            result.value(ageing, Datum.of("unknown"))
                    .conclusion("Whether the units wear out cannot be told: "
                            + (analysis.failures() < 2 ? "one failure shows no shape" : obstacle()) + ".");
            if (analysis.failures() > 1 && analysis.best().isPresent()) {
                result.warning("A constant failure rate was assumed, not found: " + obstacle() + ".");
            }
            return;
        }
        boolean rises = shape.get().lower() > 1;
        boolean falls = shape.get().upper() < 1;
        result.value(ageing, Datum.of(rises ? "wear-out" : falls ? "early failures" : "none shown"));
        Estimates.add(result, SHAPE, shape.get());
        result.conclusion((rises
                        ? "The units wear out"
                        : falls
                                ? "The units do not wear out; their failure rate falls with age"
                                : "The records do not show that the units wear out")
                + ": the Weibull shape is " + Estimates.describe(shape.get(), Estimates::figure, "")
                + ", where 1 is a constant rate.");
    }

    private void addRate(Interval rate) {
        Estimates.add(result, RATE, rate);
        if (analysis.shape().filter(shape -> !shape.contains(1)).isPresent()) {
            result.note(
                    "'failure-rate' is the average over the ages in the records, and will change as the fleet ages. For other studies, take 'failure-time' or 'mean-life'.");
        }
    }

    private String obstacle() {
        Lifetimes lifetimes = analysis.lifetimes();
        if (lifetimes.lives().stream().allMatch(life -> life.lower() == life.entry())) {
            return "no unit is known to have survived any time";
        }
        return lifetimes.allowOneAge()
                ? "all failures may have come at one age that no unit outlived, so the likelihood of a shape has no maximum"
                : "the likelihood keeps rising as the shape goes to 0 or to infinity";
    }

    private void addTables() {
        List<List<Datum>> fits = new ArrayList<>();
        List<List<Datum>> parameters = new ArrayList<>();
        for (LifeFit fit : analysis.listed()) {
            Datum name = Datum.of(fit.family().id());
            fits.add(List.of(
                    name,
                    Datum.of(fit.logLikelihood()),
                    Datum.of(fit.aic()),
                    Datum.of(fit.distribution().mean()),
                    Datum.of(b10(fit.distribution())),
                    Datum.of(analysis.candidates().contains(fit) ? "converged" : "too few failures to be chosen")));
            for (String parameter : fit.family().parameters()) {
                int index = fit.family().parameters().indexOf(parameter);
                Interval interval = fit.interval(life -> life.parameters()[index]);
                parameters.add(List.of(
                        name,
                        Datum.of(parameter),
                        Estimates.datum(interval.estimate()),
                        Estimates.datum(interval.lower()),
                        Estimates.datum(interval.upper())));
            }
        }
        analysis.families().stream()
                .filter(family -> analysis.fit(family).isEmpty())
                .forEach(family -> fits.add(List.of(
                        Datum.of(family.id()),
                        Datum.MISSING,
                        Datum.MISSING,
                        Datum.MISSING,
                        Datum.MISSING,
                        Datum.of("not fitted: the likelihood has no maximum"))));
        result.table(Table.ofRows(
                        "fits",
                        "Distributions, by AIC",
                        List.of(
                                DISTRIBUTION,
                                Quantity.of("log-likelihood", "Log-likelihood"),
                                Quantity.of("aic", "AIC"),
                                MEAN_LIFE,
                                B10_LIFE,
                                Quantity.of("status", "Status")),
                        fits))
                .table(Table.ofRows(
                        "parameters",
                        "Estimates with 95 % intervals",
                        List.of(
                                DISTRIBUTION,
                                Quantity.of("parameter", "Parameter"),
                                Quantity.of("estimate", "Estimate"),
                                Quantity.of("lower", "Lower"),
                                Quantity.of("upper", "Upper")),
                        parameters));
    }

    /** The first number sets the level of the hazard in every fit, the second its shape, and the third the family. */
    private Map<String, Datum> draw(double[] u) {
        Map<String, Datum> values = new HashMap<>();
        analysis.fit(LifeFamily.EXPONENTIAL)
                .ifPresent(fit ->
                        values.put(RATE.name(), Datum.of(fit.draw(u[1], u[0]).parameters()[0])));
        analysis.fit(LifeFamily.WEIBULL)
                .ifPresent(fit ->
                        values.put(SHAPE.name(), Datum.of(fit.draw(u[1], u[0]).shape())));
        if (analysis.best().isPresent()) {
            LifeDistribution life = AkaikeWeights.choose(analysis.candidates(), LifeFit::aic, u[2])
                    .draw(u[1], u[0]);
            values.put(FAILURE_TIME.name(), life.datum());
            values.put(MEAN_LIFE.name(), Datum.of(life.mean()));
            values.put(B10_LIFE.name(), Datum.of(b10(life)));
        }
        return values;
    }
}
