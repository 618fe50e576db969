package org.sojourn.dependability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;

/** Collects the measures of a chain or a system, by whatever method each was had. {@link #toResult} presents them. */
public final class Findings {
    private static final String LEFT_OUT = "The result leaves out ";

    private final Map<Quantity, Figure> values = new LinkedHashMap<>();
    private final Map<Quantity, Figure> curves = new LinkedHashMap<>();
    private final List<Note> notes = new ArrayList<>();
    private final boolean partial;
    private LimitException firstLimit;
    private Times times;
    private DowntimeDistribution downtime;

    private Findings(boolean partial) {
        this.partial = partial;
    }

    /** Findings that fail as a whole when a measure cannot be had. */
    public static Findings whole() {
        return new Findings(false);
    }

    /** Findings that leave out what cannot be had, and say so. */
    public static Findings partial() {
        return new Findings(true);
    }

    public void value(Quantity quantity, Figure figure) {
        values.put(quantity, figure);
    }

    /** Sets the times of all the curves. */
    public void at(Times curveTimes) {
        times = curveTimes;
    }

    /** Whether an average up to this time equals the value at it: no rate allowed has any effect so soon. */
    public static boolean isInstant(double t) {
        return t < 1e-200;
    }

    public void curve(Quantity quantity, Figure figure) {
        curves.put(quantity, figure);
    }

    /** Sets the chance of breaking a service level, and those of exceeding some rising amounts of downtime. It withdraws the warning of a method that could not. */
    public void serviceLevel(ServiceLevel level, Figure breach, double[] amounts, Figure exceeded) {
        notes.removeIf(note -> note.text().startsWith(LEFT_OUT + ServiceLevel.SUBJECT));
        value(Measures.SLA_BREACH, breach);
        downtime = new DowntimeDistribution(level, amounts.clone(), exceeded);
    }

    Optional<DowntimeDistribution> downtime() {
        return Optional.ofNullable(downtime);
    }

    /** Where a measure has bounds, keeps what they have in common with others that another method has proved. */
    public void narrow(Quantity quantity, String method, List<Interval> others) {
        if (figure(quantity).orElse(null) instanceof Figure.Bounded old) {
            List<Interval> both = IntStream.range(0, others.size())
                    .mapToObj(i -> old.bounds().get(i).within(others.get(i)))
                    .toList();
            (values.containsKey(quantity) ? values : curves)
                    .put(quantity, new Figure.Bounded(old.method() + " and " + method, both));
        }
    }

    public void note(String text) {
        notes.add(new Note(false, text));
    }

    public void warning(String text) {
        notes.add(new Note(true, text));
    }

    /** Runs a step that adds some measures, named as in "the reliability". */
    public void attempt(String measures, Runnable step) {
        if (partial) {
            attemptOrLeaveOut(measures, step);
        } else {
            step.run();
        }
    }

    /** As {@link #attempt}, for measures whose lack never fails the others. */
    public void attemptOrLeaveOut(String measures, Runnable step) {
        try {
            step.run();
        } catch (LimitException limit) {
            firstLimit = firstLimit == null ? limit : firstLimit;
            warning(LEFT_OUT + measures + ". " + limit.getMessage());
        }
    }

    public Optional<Figure> figure(Quantity quantity) {
        return Optional.ofNullable(values.getOrDefault(quantity, curves.get(quantity)));
    }

    /** The number of a value, if it has one. */
    public OptionalDouble number(Quantity quantity) {
        return number(quantity, 0);
    }

    OptionalDouble number(Quantity quantity, int index) {
        return figure(quantity).map(figure -> figure.at(index).number()).orElse(OptionalDouble.empty());
    }

    /** A result with conclusions, values, curves, plots and statements of accuracy, for the solver to add to. */
    public Result.Builder toResult(TimeScale scale) {
        return toResult(scale, true);
    }

    /** The same, but without the conclusions where the request does not need them. */
    public Result.Builder toResult(Request request) {
        return toResult(request.timeScale(), request.need() == Request.Need.ALL);
    }

    private Result.Builder toResult(TimeScale scale, boolean inWords) {
        requireAny();
        addEquivalentRate(Measures.EQUIVALENT_FAILURE_RATE, Measures.STEADY_AVAILABILITY);
        addEquivalentRate(Measures.EQUIVALENT_REPAIR_RATE, Measures.STEADY_UNAVAILABILITY);
        return Presentation.of(this, inWords ? new Conclusions(this, scale).sentences() : List.of());
    }

    /** A system that ends up for good or down for good has no such rates, unless it is never down. */
    private void addEquivalentRate(Quantity rate, Quantity share) {
        boolean changes = number(Measures.FAILURE_FREQUENCY).orElse(-1) > 0
                || number(Measures.FAILURE_FREQUENCY).isPresent()
                        && number(Measures.STEADY_UNAVAILABILITY).orElse(1) == 0;
        if (changes && number(share).orElse(0) > 0) {
            values.computeIfAbsent(rate, q -> quotient(values.get(Measures.FAILURE_FREQUENCY), values.get(share)));
        }
    }

    private static Figure quotient(Figure above, Figure below) {
        double number =
                above.at(0).number().orElseThrow() / below.at(0).number().orElseThrow();
        double error = Math.min(above.error() + below.error(), 1);
        Figure loosest = above.bounds().isEmpty() || below instanceof Figure.Simulated ? below : above;
        if (loosest.bounds().isEmpty()) {
            return new Figure.Computed(above.method(), error, number);
        }
        Interval a = Interval.around(above);
        Interval b = Interval.around(below);
        List<Interval> bounds =
                List.of(new Interval(a.lower() / b.upper(), a.upper() == 0 ? 0 : a.upper() / b.lower()));
        return loosest instanceof Figure.Simulated
                ? new Figure.Simulated(loosest.method(), error, bounds, number)
                : new Figure.Bounded(loosest.method(), bounds);
    }

    /** Throws the first limit that was hit if no measure at all was had. */
    private void requireAny() {
        if (values.isEmpty() && curves.isEmpty() && firstLimit != null) {
            throw firstLimit;
        }
    }

    Map<Quantity, Figure> values() {
        return ordered(values);
    }

    Map<Quantity, Figure> curves() {
        return ordered(curves);
    }

    public Times times() {
        return times;
    }

    List<Note> notes() {
        return notes;
    }

    private static Map<Quantity, Figure> ordered(Map<Quantity, Figure> figures) {
        Map<Quantity, Figure> ordered = new LinkedHashMap<>();
        Measures.ORDER.stream().filter(figures::containsKey).forEach(q -> ordered.put(q, figures.get(q)));
        ordered.putAll(figures);
        return ordered;
    }
}
