package org.sojourn.runtime;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Location;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.Elasticities.Fault;
import org.sojourn.runtime.Elasticities.Finding;
import org.sojourn.runtime.internal.Figure;
import org.sojourn.runtime.internal.Results;

/** Ranks the inputs by the elasticity of one value. */
record Sensitivity(Result base, Quantity target, Elasticities elasticities) {
    private static final int MOST_BARS = 20;
    private static final Quantity PARAMETER = Quantity.of("parameter", "Parameter");
    private static final Quantity ELASTICITY = Quantity.of("elasticity", "Elasticity");

    /** Of the value with this name. */
    static Result of(Solved solved, String name, GuardedSolver solver, Progress progress) {
        Location where =
                solved.study().common(Declarations.SENSITIVITY).orElseThrow().location();
        Quantity target =
                Figure.named(solved.result(), name, where, "sensitivity").quantity();
        Result result =
                new Sensitivity(solved.result(), target, new Elasticities(solved, target, solver, progress)).result();
        return solved.request().files().isEmpty()
                ? result
                : result.toBuilder()
                        .note(
                                "The sensitivity does not vary the numbers inside files, but for those that its table lists.")
                        .build();
    }

    /** The base result, with the table {@code sensitivity} and its tornado plot in front. */
    private Result result() {
        String name = target.name();
        double value = Figure.number(base, name);
        if (value == 0 || !Double.isFinite(value)) {
            return base.toBuilder()
                    .warning("There is no sensitivity, since " + name + " is "
                            + (Double.isNaN(value) ? "missing" : Numbers.exact(value)) + ".")
                    .build();
        }
        List<Finding> all = elasticities.findAll();
        List<Finding> ranked = all.stream()
                .filter(f -> f.fault() != Fault.FIXED)
                .sorted(Comparator.comparingDouble(f -> f.fault() == Fault.NONE ? -Math.abs(f.elasticity()) : 1))
                .toList();
        Result.Builder result = Result.builder();
        result.table(table("sensitivity", ranked));
        String plotted = ranked.size() > MOST_BARS ? "sensitivity-largest" : "sensitivity";
        if (ranked.size() > MOST_BARS) {
            result.table(table(plotted, ranked.subList(0, MOST_BARS)));
        }
        if (!ranked.isEmpty()) {
            result.plot(Plot.of(
                    "sensitivity",
                    "Sensitivity of " + name,
                    Plot.Axis.of(PARAMETER.label()),
                    Plot.Axis.of("Elasticity (% change for 1 % more)"),
                    Plot.Series.of(plotted, PARAMETER.name(), ELASTICITY.name(), Plot.Style.RANKING)));
        }
        addNotes(all, result);
        Result.Builder whole = Results.join(result, base).toBuilder();
        ranked.stream()
                .findFirst()
                .filter(f -> f.fault() == Fault.NONE && f.elasticity() != 0)
                .ifPresent(f -> whole.conclusion(sentence(f, value)));
        return whole.build();
    }

    private void addNotes(List<Finding> all, Result.Builder result) {
        String name = target.name();
        double noise = Figure.noise(base, target);
        paths(all, Fault.NOT_SMOOTH)
                .ifPresent(paths -> result.warning(name + " has no elasticity in " + paths
                        + ": it jumps or has a kink there, as when a change breaks a tie."));
        paths(all, Fault.FIXED)
                .ifPresent(paths -> result.note("The sensitivity leaves out " + paths
                        + ", where the model takes no slightly different value."));
        if (noise > 0) {
            Figure figure = Figure.of(base, target);
            double relative = noise * (figure.isNearOne() ? figure.complement() / figure.value() : 1);
            result.note(name + " is simulated, so its elasticities come from steps of 15 %, and are good to about "
                    + Numbers.format(relative / (Math.sqrt(2) * Elasticities.WIDE_STEP), 1)
                    + ". A probability near 1 gets a smaller step, and a rougher figure.");
        }
    }

    /** An elasticity holds for small changes, so a steep one is told for a step that changes the value by at most 10 %. */
    private String sentence(Finding most, double value) {
        double steepness = Math.abs(most.elasticity());
        double step = Math.pow(10, -Math.max(2, Math.ceil(Math.log10(steepness / 0.1))));
        return target.label() + " depends most on " + most.input().path() + ": " + Words.percent(step)
                + " more of that makes it about " + Words.percent(steepness * step)
                + (most.elasticity() * value > 0 ? " higher." : " lower.");
    }

    private Table table(String name, List<Finding> findings) {
        return Table.ofRows(
                name,
                (name.equals("sensitivity") ? "Sensitivity of " : "Largest elasticities of ") + target.name(),
                List.of(PARAMETER, ELASTICITY, Quantity.of("value", "Value")),
                findings.stream()
                        .map(f -> List.of(
                                Datum.of(f.input().path()),
                                f.fault() == Fault.NONE ? Datum.of(f.elasticity()) : Datum.MISSING,
                                Datum.of(f.input().value())))
                        .toList());
    }

    private static Optional<String> paths(List<Finding> findings, Fault fault) {
        return findings.stream()
                .filter(f -> f.fault() == fault)
                .map(f -> f.input().path())
                .reduce((a, b) -> a + ", " + b);
    }
}
