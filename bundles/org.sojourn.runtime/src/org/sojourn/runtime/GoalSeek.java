package org.sojourn.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.internal.Crossing;
import org.sojourn.runtime.internal.Crossing.Trial;
import org.sojourn.runtime.internal.Figure;
import org.sojourn.runtime.internal.GoalPlot;
import org.sojourn.runtime.internal.Parallel;
import org.sojourn.runtime.internal.Phrases;
import org.sojourn.runtime.internal.Requirement;
import org.sojourn.runtime.internal.Results;

/** Finds the input at which a value just meets its goal: a scan of the range, and then a search where the verdict changes. */
final class GoalSeek {
    private static final int SCANNED = 9;

    /** An end of the range that the model refuses, such as a time of 0, moves this share of the way to the next input. */
    private static final double INWARDS = 1e-9;

    /** A value that is this far inside the bound, beside an input that misses it, is not continuous there. */
    private static final double JUMP = 1e-4;

    private final Goal goal;
    private final Study study;
    private final GuardedSolver solver;
    private final Progress progress;
    private final Progress quiet;
    private final Solved first;
    private final Requirement target;
    private final Quantity input;
    private final TimeScale scale;
    private final boolean whole;
    private final double noise;
    private final Map<Double, Trial> trials = new ConcurrentSkipListMap<>();
    private final Map<Double, RuntimeException> failures = new ConcurrentSkipListMap<>();
    private final Result.Builder front = Result.builder();

    GoalSeek(Goal goal, Study study, GuardedSolver solver, Progress progress) {
        this.goal = goal;
        this.study = study;
        this.solver = solver;
        this.progress = progress;
        this.quiet = Progress.silent(progress::isCancelled);
        this.whole = goal.isWhole(study, solver);
        this.first = solver.solve(solver.accepts(study) ? study : goal.at(study, goal.to()), progress.part(0, 0.1));
        first.requireScale(goal.input().scale());
        this.scale = first.request().timeScale();
        String name = goal.written().get(Declarations.GOAL_VALUE);
        Quantity value = Figure.named(first.result(), name, goal.written().location(), "goal.value")
                .quantity();
        this.noise = Figure.noise(first.result(), value);
        this.target = Requirements.resolve(value, goal.written(), 0, scale);
        this.input = Quantity.of("goal-input", goal.input().path(), goal.input().unit());
    }

    /** The study at the input found or, if there is none, at the one that comes closest to the bound. */
    Solved seek() {
        List<Trial> scan = scan();
        List<Integer> changes = IntStream.range(1, scan.size())
                .filter(i -> scan.get(i).met() != scan.get(i - 1).met())
                .boxed()
                .toList();
        Trial found;
        if (changes.isEmpty()) {
            found = scan.stream()
                    .min(Comparator.comparingDouble(t -> Math.abs(t.excess())))
                    .orElseThrow();
            concludeWithout(scan, found);
        } else {
            int i = changes.getFirst();
            found = Crossing.narrow(scan.get(i - 1), scan.get(i), whole, noise, x -> {
                progress.report("Closing in on the goal", 0.6);
                return trial(x);
            });
            conclude(found, scan.get(i).met(), changes.size() == 1);
        }
        front.value(
                Quantity.of(input.name(), "Goal input, " + input.label(), input.unit()),
                changes.isEmpty() ? Datum.MISSING : Datum.of(found.input()));
        GoalPlot.add(
                List.copyOf(trials.values()),
                target,
                input,
                whole,
                changes.isEmpty() ? List.of() : List.of(new Plot.Marker.Vertical("goal input", found.input())),
                front);
        Solved solved = solveAt(found);
        return new Solved(solved.study(), solved.request(), Results.join(front, solved.result()), Optional.of(target));
    }

    private List<Trial> scan() {
        double[] inputs = Crossing.spread(goal.from(), goal.to(), SCANNED, whole);
        Parallel.map(inputs.length, "Goal: input", progress.part(0.1, 0.6), i -> {
            attempt(inputs[i])
                    .filter(failure -> i > 0 && i < inputs.length - 1
                            || inputs.length < 2
                            || attempt(inwards(inputs[i], inputs[i == 0 ? 1 : i - 1]))
                                    .isPresent())
                    .ifPresent(failure -> failures.put(inputs[i], failure));
            return i;
        });
        if (trials.size() < 2) {
            throw failures.values().stream()
                    .findFirst()
                    .orElseGet(() ->
                            new LimitException("The goal's range holds only one valid input.", "Widen 'between'."));
        }
        failures.entrySet().stream()
                .findFirst()
                .ifPresent(failure -> front.warning("The search for the goal leaves out " + failures.size() + " of "
                        + Words.count(inputs.length, "input") + ", which failed. At " + text(failure.getKey()) + ": "
                        + Failures.reason(failure.getValue())));
        return new ArrayList<>(trials.values());
    }

    private double inwards(double end, double next) {
        return end + (whole ? Math.signum(next - end) : INWARDS * (next - end));
    }

    /** Why the trial failed, if it did. */
    private Optional<RuntimeException> attempt(double x) {
        try {
            trial(x);
            return Optional.empty();
        } catch (InputException | LimitException e) {
            return Optional.of(e);
        }
    }

    private Trial trial(double x) {
        Figure figure = Figure.of(solver.values(first.atSameTimes(goal.at(study, x)), quiet), target.quantity());
        if (Double.isNaN(figure.value())) {
            throw new LimitException(
                    "The result has no " + target.quantity().name() + " where " + input.label() + " is " + text(x)
                            + ".",
                    "Give the goal a narrower range.");
        }
        double use = target.use(figure);
        double over = Double.isFinite(target.atLeast())
                ? target.atLeast() - figure.value()
                : figure.value() - target.atMost();
        Trial trial =
                new Trial(x, figure, target.isMetBy(figure), target.bound() > 0 && use >= 0 ? Math.log(use) : over);
        trials.put(x, trial);
        return trial;
    }

    /** The model chooses the times again, unless the goal's value depends on them. */
    private Solved solveAt(Trial found) {
        Solved solved = solver.solve(goal.at(study, found.input()), progress.part(0.9, 1));
        Study pinned = first.atSameTimes(solved.study());
        return pinned == solved.study()
                        || Figure.of(solved.result(), target.quantity()).equals(found.figure())
                ? solved
                : solver.solve(pinned, quiet);
    }

    private void conclude(Trial found, boolean rising, boolean once) {
        front.conclusion(subject() + " is met where " + goal.input().phrase(study) + " is "
                + (once ? rising ? "at least " : "at most " : "") + text(roundedToMeet(found.input(), rising))
                + ". The figures are those at this input.");
        if (!once) {
            front.warning(
                    "The goal is met in some parts of the range and not in others. This is the lowest input at which"
                            + " that changes; the table 'goal' shows the rest.");
        }
        if (noise > 0) {
            front.warning(target.quantity().name() + " is simulated to within " + Words.percent(noise)
                    + ", so the goal's input is no more exact than that allows.");
        } else if (!whole && target.bound() > 0 && found.excess() < -JUMP) {
            front.note(target.quantity().name() + " jumps across the bound at the goal's input.");
        }
    }

    /** So that the three digits in the sentence meet the goal too. */
    private double roundedToMeet(double x, boolean rising) {
        return whole || isNearOne(x)
                ? x
                : BigDecimal.valueOf(x)
                        .round(new MathContext(8))
                        .round(new MathContext(3, rising ? RoundingMode.CEILING : RoundingMode.FLOOR))
                        .doubleValue();
    }

    private boolean isNearOne(double x) {
        return x > 0.9 && x < 1 && input.unit().timePower() == 0;
    }

    private void concludeWithout(List<Trial> scan, Trial closest) {
        String phrase = goal.input().phrase(study);
        String range = " of the " + Words.count(scan.size(), "value") + " of " + phrase + " that were tried, from "
                + text(scan.getFirst().input()) + " to " + text(scan.getLast().input()) + ".";
        front.conclusion(subject() + " is met "
                + (closest.met() ? "everywhere in the range: at all" : "nowhere in the range: at none")
                + range + " The figures are those at " + text(closest.input()) + ", where "
                + Phrases.the(target.quantity().label()) + " comes closest to the bound, with "
                + closest.figure().text(scale) + ".");
        front.warning("The goal is met " + (closest.met() ? "everywhere" : "nowhere")
                + " in its range, so there is no goal-input. Widen 'between'.");
    }

    private String subject() {
        return Phrases.capital(target.describe("goal", scale));
    }

    private String text(double x) {
        return new Figure(input, x, isNearOne(x) ? 1 - x : Double.NaN).text(scale);
    }
}
