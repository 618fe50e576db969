package org.sojourn.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Shape;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Parallel;
import org.sojourn.runtime.internal.Slot;

/** The elasticity ∂ log value / ∂ log parameter of one value in every real-valued input, by finite differences. */
final class Sensitivity {
    /** Steps in log parameter. A smaller one is tried where the value bends sharply or a step leaves the range. */
    private static final double[] STEPS = {1e-3, 1e-5, 1e-7};

    private static final int MOST_BARS = 20;
    private static final Quantity PARAMETER = Quantity.of("parameter", "Parameter");
    private static final Quantity ELASTICITY = Quantity.of("elasticity", "Elasticity");

    private record Input(String path, double value, Location location) {}

    /** An elasticity of NaN comes with a {@code fault}. */
    private record Finding(Input input, double elasticity, Fault fault) {}

    private enum Fault {
        NONE,
        FIXED,
        NOT_SMOOTH
    }

    private final Study study;
    private final Result base;
    private final Value target;
    private final Function<Study, Result> solve;

    Sensitivity(Study study, Result base, Node.Scalar name, Function<Study, Result> solve) {
        this.study = study;
        this.base = base;
        this.solve = solve;
        List<Value> numbers = base.values().stream()
                .filter(v -> v.datum().number().isPresent())
                .toList();
        List<String> names = numbers.stream().map(v -> v.quantity().name()).toList();
        if (!names.contains(name.text())) {
            throw new InputException(new Problem(
                    name.location(),
                    "sensitivity",
                    "The result has no number named " + Words.quote(name.text()) + ".",
                    Spelling.suggest(name.text(), names)));
        }
        target = numbers.get(names.indexOf(name.text()));
    }

    /** The base result, with the table {@code sensitivity} and its tornado plot in front. */
    Result addTo(Progress progress) {
        String name = target.quantity().name();
        double value = base.number(name);
        if (value == 0 || Double.isInfinite(value)) {
            return base.toBuilder()
                    .warning("There is no sensitivity, since " + name + " is " + Numbers.exact(value) + ".")
                    .build();
        }
        List<Input> inputs = new ArrayList<>();
        collect(study.slot(), "", inputs);
        List<Finding> all = Parallel.map(inputs.size(), "Sensitivity to input", progress, i -> find(inputs.get(i)));
        List<Finding> ranked = all.stream()
                .filter(f -> f.fault() != Fault.FIXED)
                .sorted(Comparator.comparingDouble(f -> f.fault() == Fault.NONE ? -Math.abs(f.elasticity()) : 1))
                .toList();
        Result.Builder result = Result.builder();
        base.conclusions().forEach(result::conclusion);
        ranked.stream()
                .findFirst()
                .filter(f -> f.fault() == Fault.NONE && f.elasticity() != 0)
                .ifPresent(f -> result.conclusion(target.quantity().label() + " depends most on "
                        + f.input().path() + ": 1 % more of that makes it about "
                        + Words.percent(Math.abs(f.elasticity()) / 100)
                        + (f.elasticity() * value > 0 ? " higher." : " lower.")));
        base.values().forEach(v -> result.value(v.quantity(), v.datum()));
        result.table(table("sensitivity", ranked));
        base.tables().forEach(result::table);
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
        base.plots().forEach(result::plot);
        base.diagrams().forEach(result::diagram);
        base.notes().forEach(result::note);
        base.accuracy().forEach(result::accuracy);
        base.attachments().forEach(result::attachment);
        paths(all, Fault.NOT_SMOOTH)
                .ifPresent(paths -> result.warning(name + " has no elasticity in " + paths
                        + ": it jumps or has a kink there, as when a change breaks a tie."));
        paths(all, Fault.FIXED)
                .ifPresent(paths -> result.note("The sensitivity leaves out " + paths
                        + ", where the model takes no slightly different value."));
        return result.build();
    }

    private Table table(String name, List<Finding> findings) {
        return Table.ofRows(
                name,
                (name.equals("sensitivity") ? "Sensitivity of " : "Largest elasticities of ")
                        + target.quantity().name(),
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

    private static void collect(Slot slot, String path, List<Input> inputs) {
        boolean whole = slot.selected() instanceof Shape.Whole
                || slot.selected() instanceof Shape.ListOf list && list.item() instanceof Shape.Whole;
        if (!whole) {
            slot.number()
                    .ifPresent(value ->
                            inputs.add(new Input(path, value, slot.node().location())));
        }
        slot.childrenWithDefaults().forEach((key, child) -> {
            if (!child.declared().isSetting()) {
                collect(child, path.isEmpty() ? key : path + "." + key, inputs);
            }
        });
    }

    private Finding find(Input input) {
        if (input.value() == 0) {
            return new Finding(input, 0, Fault.NONE);
        }
        double up = Double.NaN;
        double down = Double.NaN;
        for (double h : STEPS) {
            up = slope(input, h);
            down = slope(input, -h);
            // The two slopes differ by h f'', and the error of their mean is of the order of that squared.
            if (Math.abs(up - down) <= Math.max(0.002 * Math.abs(up + down), 1e-5)) {
                return new Finding(input, (up + down) / 2 + 0.0, Fault.NONE);
            }
        }
        if (Double.isNaN(up) == Double.isNaN(down)) {
            return new Finding(input, Double.NaN, Double.isNaN(up) ? Fault.FIXED : Fault.NOT_SMOOTH);
        }
        // At an end of the range, extrapolate from two steps inward.
        double h = Double.isNaN(up) ? -1e-5 : 1e-5;
        double near = slope(input, h);
        double far = slope(input, 2 * h);
        return Math.abs(near - far) <= Math.max(0.005 * Math.abs(near), 1e-5)
                ? new Finding(input, 2 * near - far, Fault.NONE)
                : new Finding(input, Double.NaN, Fault.NOT_SMOOTH);
    }

    /** The change of log value over a step of h in log parameter; NaN if the model refuses the step. */
    private double slope(Input input, double h) {
        Result varied;
        try {
            varied = solve.apply(study.set(
                    input.path(),
                    input.location(),
                    slot -> new Node.Scalar(Numbers.exact(input.value() * Math.exp(h)), input.location())));
        } catch (InputException refused) {
            return Double.NaN;
        }
        double value = base.number(target.quantity().name());
        // Near 1 the change is below the rounding of the value, but not of its complement.
        String complement = target.quantity().complement();
        double change = value > 0.5 && Double.isFinite(number(base, complement))
                ? number(base, complement) - number(varied, complement)
                : number(varied, target.quantity().name()) - value;
        double slope = Math.log1p(change / value) / h;
        return Double.isFinite(slope) ? slope : Math.copySign(Double.MAX_VALUE / 4, h);
    }

    private static double number(Result result, String name) {
        return result.value(name).orElse(Datum.MISSING).number().orElse(Double.NaN);
    }
}
