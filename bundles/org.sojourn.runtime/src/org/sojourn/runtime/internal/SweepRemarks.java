package org.sojourn.runtime.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;

/** Adds the conclusions and notes of a sweep, or of alternatives, to its result. */
record SweepRemarks(SweepGrid grid, TimeScale scale, Result.Builder result) {
    private static final int MOST_NOTES = 20;
    private static final int MOST_NAMED = 6;

    /** {@code headline} is the column of the summary that matters most, if any varies. */
    void conclude(Optional<Column> headline) {
        int total = SweepAxis.points(grid.axes());
        String over = grid.alternatives()
                ? "what the alternatives change"
                : grid.axes().stream().map(axis -> axis.quantity().name()).collect(Collectors.joining(" and "));
        if (grid.points().size() < total) {
            result.conclusion("This slice has " + grid.points().size() + " of the " + Words.count(total, grid.noun())
                    + (grid.alternatives() ? "." : " of the sweep over " + over + "."));
        } else if (!grid.alternatives()) {
            result.conclusion("The sweep over " + over + " has " + Words.count(total, "point") + ".");
        }
        headline.ifPresent(this::range);
        requirements();
        List<SweepPoint> solved = grid.solved();
        if (headline.isEmpty()
                && grid.stated().filter(SweepPlan.Stated::alike).isEmpty()
                && solved.size() > 1
                && solved.stream()
                        .allMatch(p -> p.values().equals(solved.getFirst().values())
                                && p.tables().equals(solved.getFirst().tables()))) {
            result.warning("Every " + grid.noun() + " has the same result. Check that the model uses " + over + ".");
        }
    }

    private void range(Column column) {
        double[] y = column.numbers();
        List<Integer> order = IntStream.range(0, y.length)
                .filter(i -> !Double.isNaN(y[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> y[i]))
                .toList();
        IntFunction<String> at = i -> (grid.alternatives()
                        ? new Figure(column.quantity(), y[i], Double.NaN).text(scale)
                        : Numbers.grouped(y[i], 6))
                + " " + grid.at(grid.points().get(i));
        result.conclusion(column.quantity().label() + " ranges from " + at.apply(order.getFirst()) + " to "
                + at.apply(order.getLast()) + ".");
    }

    private void requirements() {
        Map<Boolean, List<SweepPoint>> met = grid.points().stream()
                .filter(point -> point.table(Verdicts.TABLE).isPresent())
                .collect(Collectors.partitioningBy(point -> Verdicts.allMet(point.tables())));
        List<String> clauses = new ArrayList<>();
        for (boolean verdict : new boolean[] {true, false}) {
            List<SweepPoint> points = met.get(verdict);
            if (!points.isEmpty()) {
                clauses.add((verdict ? "met " : "not met ")
                        + (points.size() > MOST_NAMED
                                ? "at " + points.size() + " of "
                                        + Words.count(grid.points().size(), grid.noun())
                                : points.stream().map(this::withProbability).collect(Collectors.joining(" and "))));
            }
        }
        if (!clauses.isEmpty()) {
            result.conclusion("What is required is " + String.join(", but ", clauses) + ".");
        }
    }

    private String withProbability(SweepPoint point) {
        double[] probabilities = point.table(Verdicts.TABLE)
                .flatMap(table -> table.column(Verdicts.PROBABILITY.name()))
                .map(Column::numbers)
                .orElse(new double[0]);
        return grid.at(point) + (probabilities.length == 1 ? " (" + Verdicts.share(probabilities[0]) + ")" : "");
    }

    void addNotes() {
        List<SweepPoint> solved = grid.solved();
        grid.points().stream()
                .filter(SweepPoint::hasFailed)
                .findFirst()
                .ifPresent(first -> result.warning((grid.points().size() - solved.size()) + " of "
                        + Words.count(grid.points().size(), grid.noun()) + " failed; the column 'error' of the table '"
                        + grid.summary() + "' says why. " + Phrases.capital(grid.at(first)) + ": " + first.error()));
        Map<Note, List<SweepPoint>> notes = new LinkedHashMap<>();
        solved.forEach(point -> point.notes().forEach(note -> notes.computeIfAbsent(note, n -> new ArrayList<>())
                .add(point)));
        for (boolean warning : new boolean[] {true, false}) {
            List<Note> kind = notes.keySet().stream()
                    .filter(note -> note.warning() == warning)
                    .toList();
            for (Note note : kind.subList(0, Math.min(kind.size(), MOST_NOTES))) {
                List<SweepPoint> at = notes.get(note);
                String more = at.size() > 1 ? " and " + Words.count(at.size() - 1, "more " + grid.noun()) : "";
                result.note(
                        at.size() == solved.size()
                                ? note
                                : new Note(
                                        warning, Phrases.capital(grid.at(at.getFirst())) + more + ": " + note.text()));
            }
            if (kind.size() > MOST_NOTES) {
                result.note(new Note(
                        warning,
                        "Other points have "
                                + Words.count(kind.size() - MOST_NOTES, warning ? "more warning" : "more note")
                                + ". Run a point on its own to see all of its notes."));
            }
        }
    }
}
