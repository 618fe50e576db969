package org.sojourn.model.resort.internal.system;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Interval;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;
import org.sojourn.model.resort.internal.bounds.Bounds;
import org.sojourn.model.resort.internal.bounds.Truncation;
import org.sojourn.model.resort.internal.independent.StructureFunction;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Ranks the unit types by how much the steady unavailability falls if their units never fail. */
final class UnitRanking {
    private static final String NAME = "importance";
    /** The states that all the systems with one type made perfect may have together. */
    private static final long SOLVED_STATES = 1_200_000;
    /** A type that has a failed unit this often is too common for the estimate, and is solved for if there are few such. */
    private static final double COMMON = 0.05;

    private static final int MOST_COMMON = 6;
    /** The largest error in a share at which a ranking is still given. */
    private static final double MAX_ERROR = 0.01;

    private final RepairableSystem system;
    private final double unavailability;
    private final Map<Integer, Double> without = new LinkedHashMap<>();
    /** The reductions, where they were computed directly and not as differences. */
    private final Map<Integer, Double> falls = new HashMap<>();

    private double error;
    private int estimated;

    private UnitRanking(RepairableSystem system, double unavailability, double error) {
        this.system = system;
        this.unavailability = unavailability;
        this.error = error;
    }

    /** For independent units. */
    static UnitRanking of(RepairableSystem system, StructureFunction function) {
        UnitRanking importance =
                new UnitRanking(system, function.at(Double.POSITIVE_INFINITY).down(), function.error());
        IntToDoubleFunction without = function.unavailabilityWithout();
        system.failingTypes().forEach(type -> importance.without.put(type, without.applyAsDouble(type)));
        if (function.isTree()) {
            IntToDoubleFunction fall = function.fallWithout();
            system.failingTypes().forEach(type -> importance.falls.put(type, fall.applyAsDouble(type)));
        }
        return importance;
    }

    /** Solves the system again for each type, or estimates from its steady state where that would take too long. */
    static UnitRanking of(RepairableSystem system, StateSpace space, Figure unavailability, Progress progress) {
        UnitRanking importance =
                new UnitRanking(system, unavailability.at(0).number().orElseThrow(), unavailability.error());
        List<Integer> toSolve = system.failingTypes().boxed().toList();
        if ((long) toSolve.size() * space.size() > SOLVED_STATES && toSolve.size() > 2) {
            toSolve = importance.estimate(space, progress);
        }
        for (int i = 0; i < toSolve.size(); i++) {
            Progress part = progress.part((double) i / toSolve.size(), (i + 1.0) / toSolve.size());
            // With one type made perfect there are no more states, and a truncation needs about as many.
            importance.solve(toSolve.get(i), 2 * space.size(), part);
        }
        return importance;
    }

    private void solve(int type, int maxStates, Progress progress) {
        RepairableSystem changed = system.withoutFailuresOf(type);
        Optional<StateSpace> all = Generator.complete(changed, maxStates, progress);
        if (all.isPresent()) {
            List<double[]> down =
                    List.of(Measure.indicator(all.get().down(), all.get().size()));
            Estimate estimate = Analysis.of(all.get().chain(), 0)
                    .with(progress)
                    .longRun(down)
                    .getFirst();
            without.put(type, estimate.value());
            error = Math.max(error, estimate.relativeError());
            return;
        }
        Interval bounds = Bounds.unavailability(Truncation.of(changed, maxStates, 0, progress), progress);
        without.put(type, bounds.middle());
        error = Math.max(error, (bounds.upper() - bounds.lower()) / 2 / unavailability);
        if (error > MAX_ERROR) {
            throw new LimitException("The bounds are too far apart for it.", "Raise 'max-states'.");
        }
    }

    /**
     * Takes the unavailability during the times when all units of a type work. That misses only what their earlier
     * failures left behind, such as a longer queue. Gives the types for which that is too rough.
     */
    private List<Integer> estimate(StateSpace space, Progress progress) {
        Estimates steady =
                Analysis.of(space.redirected(0).build(), 0).with(progress).longRunDistribution();
        double[] failed = new double[system.types().size()];
        double[] failedAndDown = new double[failed.length];
        double down = 0;
        for (int s = 0; s < space.size(); s++) {
            double ifDown = space.isDown(s) ? steady.value(s) : 0;
            down += ifDown;
            for (int type : space.failedTypes(s)) {
                failed[type] += steady.value(s);
                failedAndDown[type] += ifDown;
            }
        }
        List<Integer> common = system.failingTypes()
                .filter(type -> failed[type] > COMMON)
                .boxed()
                .toList();
        if (common.size() > MOST_COMMON || down == 0) {
            throw new LimitException(
                    "It would take too long for so many states.", "Rank the units of a subsystem on its own.");
        }
        for (int type : system.failingTypes().filter(t -> failed[t] <= COMMON).toArray()) {
            without.put(type, unavailability * Math.max(1 - failedAndDown[type] / down, 0) / (1 - failed[type]));
            estimated++;
        }
        return common;
    }

    void addTo(Result.Builder result) {
        List<Integer> ranked = without.keySet().stream()
                .sorted(Comparator.comparingDouble(this::rounded).reversed().thenComparing(t -> t))
                .toList();
        Quantity share = Quantity.of("share", "Share of the downtime saved");
        result.table(Table.of(
                NAME,
                "What it would save if a unit never failed",
                Column.ofTexts(
                        Quantity.of("unit", "Unit"),
                        ranked.stream().map(t -> system.type(t).name()).toList()),
                Column.of(
                        Quantity.of("reduction", "Fall in unavailability"),
                        ranked.stream().mapToDouble(this::reduction).toArray()),
                Column.of(
                        share,
                        ranked.stream()
                                .mapToDouble(t -> reduction(t) / unavailability)
                                .toArray()),
                Column.of(
                        Quantity.of("unavailability", "Unavailability then"),
                        ranked.stream().mapToDouble(without::get).toArray())));
        if (ranked.size() > 1 && reduction(ranked.getFirst()) > 0) {
            int first = ranked.getFirst();
            long tied = ranked.stream()
                    .filter(type -> rounded(type) == rounded(first))
                    .count();
            String name = Words.quote(system.type(first).name());
            String who = tied == 1
                    ? name
                    : tied == 2
                            ? name + " or "
                                    + Words.quote(system.type(ranked.get(1)).name())
                            : "any of " + tied + " units such as " + name;
            result.conclusion("Most is to be gained from " + who + ": if it never failed, the downtime would fall by "
                    + Words.percent(reduction(first) / unavailability) + ".");
            result.plot(Plot.of(
                    NAME,
                    "Downtime saved if a unit never failed",
                    Plot.Axis.of("Unit"),
                    Plot.Axis.of(share.label()),
                    Plot.Series.of(NAME, "unit", share.name(), Plot.Style.RANKING)));
        }
        if (estimated > 0) {
            result.warning(
                    "The table 'importance' is an estimate, since solving the system again for each of "
                            + Words.count(estimated, "unit")
                            + " would take long. Small falls may be off severalfold, above all where units often wait for a crew. For an exact one, set that unit's failure rate to 0.");
        } else if (falls.isEmpty()
                && ranked.stream().anyMatch(type -> Math.abs(reduction(type)) < 1e6 * resolution())) {
            result.warning("The falls in the table 'importance' are differences, right to within "
                    + Numbers.format(resolution(), 1)
                    + ". Small ones have few sure digits, and those below that read 0.");
        }
    }

    /** A difference that the errors of its terms could explain is none. */
    private double reduction(int type) {
        double difference = unavailability - without.get(type);
        return falls.getOrDefault(type, estimated > 0 || Math.abs(difference) > resolution() ? difference : 0);
    }

    /** The absolute error of a reduction that is a difference. */
    private double resolution() {
        return (2 * error + 1e-15) * unavailability;
    }

    /** So that rounding errors do not decide the order of equals. */
    private double rounded(int type) {
        return (float) (reduction(type) / unavailability);
    }
}
