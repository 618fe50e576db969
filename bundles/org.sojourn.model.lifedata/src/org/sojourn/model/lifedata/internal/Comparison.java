package org.sojourn.model.lifedata.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.numerics.fit.Estimates;
import org.sojourn.survival.LifeDistribution;
import org.sojourn.survival.LifeFamily;
import org.sojourn.survival.LifeFit;
import org.sojourn.survival.Lifetimes;

/** Fits the groups or the failure modes of a fleet apart, and compares them. */
record Comparison(Analysis all, TimeScale scale, LifePlots plots, Result.Builder result, Progress progress) {
    private static final int MOST_DRAWN = 6;
    /** Fewer failures leave the estimate of a shape too far from normal for a test. */
    private static final int FEWEST_FOR_SHAPE = 10;

    private static final Quantity GROUP = Quantity.of("group", "Group");
    /** So that a file of the table {@code parts} can be read in any other unit. */
    private static final Quantity TIME_UNIT = Quantity.of("time-unit", "Time unit");

    private static final Quantity MODE = Quantity.of("mode", "Mode");

    /** The cells of a part's row, and what the tests need of it. It holds no lifetimes, of which there may be millions. */
    private record Part(
            String name,
            double failures,
            double expected,
            Optional<Interval> shape,
            Optional<Double> mean,
            List<Datum> cells) {}

    void addGroups(Fleet.Division groups) {
        List<Part> parts = add(GROUP, groups, "Each group's own fit");
        result.table(Table.ofRows(
                "parts",
                "The groups as parts of a system",
                List.of(Quantity.of("part", "Part"), Quantity.of("mttf", "MTTF", Unit.TIME), TIME_UNIT),
                parts.stream()
                        .filter(part -> part.mean.isPresent())
                        .map(part -> List.of(Datum.of(part.name), Datum.of(part.mean.get()), Datum.of(scale.plural())))
                        .toList()));
        String these = "The " + parts.size() + " groups of " + Words.quote(groups.column());
        if (parts.size() < 2 || all.fits().isEmpty()) {
            result.conclusion(
                    parts.size() < 2
                            ? "There is only one group of " + Words.quote(groups.column()) + "."
                            : these + " cannot be compared without a fit.");
            return;
        }
        double level = sameLevel(parts);
        OptionalDouble shape = sameShape(parts);
        double p = shape.isPresent() ? Math.min(1, 2 * Math.min(level, shape.getAsDouble())) : level;
        String test = p < 1e-4 ? " (p < 0.0001)" : " (p = " + Numbers.format(p, 2) + ")";
        result.value(Quantity.of("groups-p-value", "Chance of such differences between like groups"), p);
        if (p >= 0.05) {
            result.conclusion(these + " differ no more than chance explains" + test + ".");
            return;
        }
        Part worst = Collections.max(
                parts,
                Comparator.comparingDouble(part -> (part.failures - part.expected) / Math.sqrt(part.expected + 1)));
        result.conclusion(these + " differ" + test
                        + (level < 0.05
                                ? ". " + Words.quote(worst.name) + " stands out, with "
                                        + Words.count((long) worst.failures, "failure")
                                        + " where the common fit expects " + Estimates.figure(worst.expected) + "."
                                : ", in how their failure rates change with age."))
                .warning(
                        "The fit to all units mixes groups that differ. Use the table 'groups', or select one with 'where'.");
    }

    void addModes(Fleet.Division modes) {
        List<Part> parts = add(MODE, modes, "Each failure mode's own fit, with the others as suspensions");
        Part first = parts.getFirst();
        result.conclusion("The most frequent failure mode in " + Words.quote(modes.column()) + " is "
                + Words.quote(first.name) + ", with " + Words.count((long) first.failures, "failure") + " of "
                + Numbers.grouped(all.failures(), 12) + ".");
        boolean differ = sameShape(parts).orElse(1) < 0.05;
        result.warning("The fit counts every failure mode in " + Words.quote(modes.column()) + " as a failure"
                + (differ ? ", though they age differently, which one distribution cannot show" : "")
                + ". The table 'modes' fits "
                + (parts.stream().mapToDouble(Part::failures).sum() < all.failures() ? "the most frequent" : "each")
                + " apart; set 'mode' to fit only some.");
    }

    private List<Part> add(Quantity kind, Fleet.Division division, String title) {
        Map<String, Analysis> drawn = new ConcurrentHashMap<>();
        AtomicInteger done = new AtomicInteger();
        List<String> first = division.names().stream().limit(MOST_DRAWN).toList();
        List<Part> parts = division.names().parallelStream()
                .map(name -> {
                    progress.report(
                            "Fitting each " + kind.name(),
                            done.getAndIncrement() / (double) division.names().size());
                    Analysis own = Analysis.of(
                            division.part().apply(name), all.families(), Progress.silent(progress::isCancelled));
                    if (first.contains(name) && own.failures() > 0) {
                        drawn.put(name, own);
                    }
                    return part(name, own);
                })
                .toList();
        List<Quantity> quantities =
                new ArrayList<>(List.of(kind, Findings.FAILURES, Findings.SUSPENSIONS, Findings.BEST));
        for (Quantity quantity : List.of(Findings.MEAN_LIFE, Findings.B10_LIFE, Findings.SHAPE, Findings.RATE)) {
            quantities.addAll(List.of(
                    quantity,
                    Quantity.of(quantity.name() + "-lower", "2.5 %", quantity.unit()),
                    Quantity.of(quantity.name() + "-upper", "97.5 %", quantity.unit())));
        }
        result.table(Table.ofRows(
                kind.name() + "s",
                title,
                quantities,
                parts.stream().map(Part::cells).toList()));
        if (!drawn.isEmpty()) {
            plots.addParts(kind, new TreeMap<>(drawn));
        }
        if (parts.size() > MOST_DRAWN) {
            result.note("The plot by " + kind.name() + " shows the first " + MOST_DRAWN + ".");
        }
        return parts;
    }

    private Part part(String name, Analysis own) {
        Optional<LifeFit> best = own.best();
        List<Datum> cells = new ArrayList<>(List.of(
                Datum.of(name),
                Datum.of(own.failures()),
                Datum.of(own.lifetimes().suspensions()),
                best.map(fit -> Datum.of(fit.family().id())).orElse(Datum.MISSING)));
        Interval none = new Interval(Double.NaN, Double.NaN, Double.NaN);
        Stream.of(
                        best.map(fit -> fit.interval(LifeDistribution::mean)).orElse(none),
                        best.map(fit -> fit.interval(Findings::b10)).orElse(none),
                        own.shape().orElse(none),
                        own.rate().orElse(own.failures() == 0 ? new Interval(Double.NaN, 0, own.rateBound()) : none))
                .flatMap(interval -> Stream.of(interval.estimate(), interval.lower(), interval.upper()))
                .forEach(number -> cells.add(Estimates.datum(number)));
        double expected = all.fits().isEmpty()
                ? 0
                : expected(
                        own.lifetimes(),
                        all.fit(LifeFamily.WEIBULL)
                                .orElse(all.fits().getFirst())
                                .distribution());
        return new Part(
                name,
                own.failures(),
                expected,
                own.shape(),
                best.map(fit -> fit.distribution().mean()),
                cells);
    }

    /** The failures that a distribution expects of some units: their cumulative hazard while they were watched. */
    private static double expected(Lifetimes lifetimes, LifeDistribution common) {
        return lifetimes.lives().stream()
                .mapToDouble(life -> {
                    double reached = common.cumulativeHazard(life.lower());
                    double within = life.isInterval() ? common.cumulativeHazard(life.upper()) - reached : 0;
                    return life.count()
                            * (reached
                                    - common.cumulativeHazard(life.entry())
                                    + (within > 0 ? 1 - within / Math.expm1(within) : 0));
                })
                .sum();
    }

    /** The p-value of the deviance of the failures from those expected, with Williams's correction for small counts. */
    private static double sameLevel(List<Part> parts) {
        List<Part> watched = parts.stream().filter(part -> part.expected > 0).toList();
        double scale = watched.stream().mapToDouble(Part::failures).sum()
                / watched.stream().mapToDouble(Part::expected).sum();
        double deviance = watched.stream()
                .filter(part -> part.failures > 0)
                .mapToDouble(part -> 2 * part.failures * Math.log(part.failures / (scale * part.expected)))
                .sum();
        double excess = watched.stream()
                .mapToDouble(part -> 1 / (6 * Math.max(1, part.expected)))
                .sum();
        return watched.size() < 2 ? 1 : chiSquare(deviance / (1 + excess / (watched.size() - 1)), watched.size() - 1);
    }

    /** The p-value of the scatter of the logarithms of the Weibull shapes, if two or more are known well enough. */
    private static OptionalDouble sameShape(List<Part> parts) {
        List<Interval> shapes = parts.stream()
                .filter(part -> part.failures >= FEWEST_FOR_SHAPE)
                .flatMap(part -> part.shape.stream())
                .filter(shape -> Double.isFinite(shape.upper() / shape.lower()))
                .toList();
        ToDoubleFunction<Interval> weight =
                shape -> Math.pow(2 * SpecialFunctions.Z975 / Math.log(shape.upper() / shape.lower()), 2);
        double mean = shapes.stream()
                        .mapToDouble(shape -> weight.applyAsDouble(shape) * Math.log(shape.estimate()))
                        .sum()
                / shapes.stream().mapToDouble(weight).sum();
        double scatter = shapes.stream()
                .mapToDouble(shape -> weight.applyAsDouble(shape) * Math.pow(Math.log(shape.estimate()) - mean, 2))
                .sum();
        return shapes.size() < 2 ? OptionalDouble.empty() : OptionalDouble.of(chiSquare(scatter, shapes.size() - 1));
    }

    private static double chiSquare(double statistic, int freedom) {
        return SpecialFunctions.gammaQ(freedom / 2.0, Math.max(0, statistic) / 2);
    }
}
