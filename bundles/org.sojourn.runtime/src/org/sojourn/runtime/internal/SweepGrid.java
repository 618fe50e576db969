package org.sojourn.runtime.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.result.Datum;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;

/**
 * The finished points of a sweep at their places.
 *
 * @param alternatives whether the only axis is that of a study's {@code alternatives}
 */
record SweepGrid(List<SweepAxis> axes, List<SweepPoint> points, boolean alternatives) {
    /** The name of the table with a row for each point. */
    String summary() {
        return alternatives ? "alternatives" : "sweep";
    }

    String noun() {
        return alternatives ? "alternative" : "point";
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
        return alternatives
                ? Words.quote(at.getFirst())
                : IntStream.range(0, at.size())
                        .mapToObj(i -> axes.get(i).quantity().name() + " = " + at.get(i))
                        .collect(Collectors.joining(", "));
    }

    /** "at crews = 2", or "with 'third node'". */
    String at(SweepPoint point) {
        return (alternatives ? "with " : "at ") + describe(point);
    }
}
