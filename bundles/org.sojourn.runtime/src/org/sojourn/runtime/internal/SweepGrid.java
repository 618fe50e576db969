package org.sojourn.runtime.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;

/**
 * The finished points of a sweep at their places.
 *
 * @param stated present where the only axis is that of a study's {@code alternatives}
 */
record SweepGrid(List<SweepAxis> axes, List<SweepPoint> points, Optional<SweepPlan.Stated> stated) {
    boolean alternatives() {
        return stated.isPresent();
    }

    /** Those of the study as it stands, or else those that all points share. */
    List<Diagram> diagrams() {
        List<SweepPoint> solved = solved();
        return stated.map(own -> own.result().diagrams())
                .filter(own -> !own.isEmpty())
                .orElseGet(() -> solved.stream()
                        .limit(1)
                        .flatMap(first -> first.diagrams().stream())
                        .filter(d -> solved.stream().allMatch(p -> p.diagrams().contains(d)))
                        .toList());
    }

    /** The name of the table with a row for each point. */
    String summary() {
        return alternatives() ? "alternatives" : "sweep";
    }

    String noun() {
        return alternatives() ? "alternative" : "point";
    }

    List<SweepPoint> solved() {
        return points.stream().filter(point -> !point.hasFailed()).toList();
    }

    List<Datum> coordinates(SweepPoint point) {
        int[] at = SweepAxis.coordinates(axes, point.index());
        return IntStream.range(0, at.length)
                .mapToObj(i -> axes.get(i).values().get(at[i]))
                .toList();
    }

    /** "crews = 2, duty = 0.5", or the name of an alternative in quotes. */
    String describe(SweepPoint point) {
        List<String> at = coordinates(point).stream()
                .map(value -> value.text(x -> Numbers.format(x, 6)))
                .toList();
        return alternatives()
                ? Words.quote(at.getFirst())
                : IntStream.range(0, at.size())
                        .mapToObj(i -> axes.get(i).quantity().name() + " = " + at.get(i))
                        .collect(Collectors.joining(", "));
    }

    /** "at crews = 2", or "with 'third node'". */
    String at(SweepPoint point) {
        return (alternatives() ? "with " : "at ") + describe(point);
    }
}
