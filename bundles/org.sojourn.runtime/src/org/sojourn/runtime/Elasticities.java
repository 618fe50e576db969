package org.sojourn.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.StudyUnits;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Elasticity;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.runtime.internal.Figure;
import org.sojourn.runtime.internal.Parallel;
import org.sojourn.runtime.internal.Results;
import org.sojourn.runtime.internal.Slot;

/** Finds ∂ log value / ∂ log input of one value in every real-valued input, from the model or by finite differences. */
final class Elasticities {
    /** Steps in log parameter. A smaller one is tried where the value bends sharply or a step leaves the range. */
    private static final double[] STEPS = {1e-3, 1e-5, 1e-7};

    /** The step for a simulated value, whose noise would swamp a smaller one. */
    static final double WIDE_STEP = 0.15;

    /** {@code scaled} writes the input times a factor, as it can stand in the study. */
    record Input(String path, double value, DoubleFunction<String> scaled, Location location) {}

    /** An elasticity of NaN comes with a {@code fault}. */
    record Finding(Input input, double elasticity, Fault fault) {}

    enum Fault {
        NONE,
        FIXED,
        NOT_SMOOTH
    }

    private final Solved solved;
    private final Result base;
    private final Quantity target;
    private final GuardedSolver solver;
    private final Progress progress;
    private final double noise;

    Elasticities(Solved solved, Quantity target, GuardedSolver solver, Progress progress) {
        this.solved = solved;
        this.base = solved.result();
        this.target = target;
        this.solver = solver;
        this.progress = progress;
        this.noise = Figure.noise(base, target);
    }

    /** What the model knows from its one solve, and finite differences for the rest. */
    List<Finding> findAll() {
        Map<String, Finding> known = new LinkedHashMap<>();
        List<Input> inputs = new ArrayList<>();
        collect(solved.study().slot(), "", inputs);
        Set<String> written = inputs.stream().map(Input::path).collect(Collectors.toSet());
        Location where = solved.request().location();
        for (Elasticity e : solver.elasticities(solved.request(), base, target.name(), progress)) {
            DoubleFunction<String> scaled = factor -> solved.request()
                    .units()
                    .write(e.input() * factor, new StudyInput(solved.study(), e.path(), e.path(), where).unit());
            Input input = new Input(e.path(), e.input(), scaled, where);
            if (!Double.isNaN(e.elasticity())) {
                known.put(e.path(), new Finding(input, e.elasticity(), Fault.NONE));
            } else if (!written.contains(e.path())) {
                inputs.add(input);
            }
        }
        inputs.removeIf(input -> known.containsKey(input.path()));
        return Results.concat(
                List.copyOf(known.values()),
                Parallel.map(inputs.size(), "Sensitivity to input", progress, i -> find(inputs.get(i))));
    }

    private void collect(Slot slot, String path, List<Input> inputs) {
        if (!(slot.scalarShape() instanceof Shape.Whole)) {
            input(slot, path).ifPresent(inputs::add);
        }
        slot.childrenWithDefaults().forEach((key, child) -> {
            if (!child.declared().isSetting()) {
                collect(child, path.isEmpty() ? key : path + "." + key, inputs);
            }
        });
    }

    private Optional<Input> input(Slot slot, String path) {
        Location where = slot.node().location();
        Optional<Amount> amount = solved.study().amount(slot);
        if (slot.unit().exponent().isPresent() || slot.scalarShape() instanceof Shape.Formula) {
            // Only the model, or the exponent, says what these are in the study's unit. So they are scaled as written.
            TimeScale scale = solved.request().timeScale();
            return amount.map(a -> slot.unit().timePower() < 0
                            ? Amount.read(slot.numeral().orElseThrow(), Unit.RATE)
                            : a)
                    .map(a -> new Input(
                            path,
                            a.scale().convertsTo(scale)
                                            && slot.unit().exponent().isEmpty()
                                    ? a.in(scale)
                                    : a.number(),
                            factor -> a.times(factor).text(),
                            where));
        }
        StudyUnits units = solved.request().units();
        return slot.numeral()
                .flatMap(text ->
                        StudyUnits.of(units.scale()).read(Types.REAL, slot.unit(), slot.node(), path, new Problems()))
                .map(x -> new Input(path, x, factor -> units.write(x * factor, slot.unit()), where));
    }

    private Finding find(Input input) {
        if (input.value() == 0) {
            return new Finding(input, 0, Fault.NONE);
        }
        if (noise > 0) {
            double step = wideStep(input);
            if (step == 0) {
                return new Finding(input, Double.NaN, Fault.NOT_SMOOTH);
            }
            return DoubleStream.of(slope(input, step), slope(input, -step))
                    .filter(slope -> !Double.isNaN(slope))
                    .average()
                    .stream()
                    .mapToObj(mean -> new Finding(input, mean, Fault.NONE))
                    .findFirst()
                    .orElse(new Finding(input, Double.NaN, Fault.FIXED));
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

    /** A probability near 1 acts through its complement, which a wide step would multiply. */
    private double wideStep(Input input) {
        double x = input.value();
        boolean endsAtOne = x > 0.5 && x <= 1 && !solver.accepts(varied(input, 1.001 / x));
        return endsAtOne ? Math.min(WIDE_STEP, 2 * WIDE_STEP * (1 - x) / x) : WIDE_STEP;
    }

    private Study varied(Input input, double factor) {
        Node scaled = new Node.Scalar(input.scaled().apply(factor), input.location());
        return solved.study().set(input.path(), input.location(), slot -> scaled);
    }

    /** The change of log value over a step of h in log parameter; NaN if the model refuses the step. */
    private double slope(Input input, double h) {
        Result varied;
        try {
            varied = solver.values(varied(input, Math.exp(h)), Progress.silent(progress::isCancelled));
        } catch (InputException refused) {
            return Double.NaN;
        }
        double value = base.number(target.name());
        // Near 1 the change is below the rounding of the value, but not of its complement.
        String complement = target.complement();
        double change = value > 0.5 && Double.isFinite(Figure.number(base, complement))
                ? Figure.number(base, complement) - Figure.number(varied, complement)
                : Figure.number(varied, target.name()) - value;
        double slope = Math.log1p(change / value) / h;
        return Double.isFinite(slope) ? slope : Math.copySign(Double.MAX_VALUE / 4, h);
    }
}
