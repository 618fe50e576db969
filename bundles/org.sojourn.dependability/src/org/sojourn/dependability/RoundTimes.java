package org.sojourn.dependability;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Times;

/** The times of a study that gives none: round numbers, about evenly spaced on a log scale. */
public final class RoundTimes {
    private static final List<String> STEPS = List.of("1", "1.5", "2", "3", "5", "7");

    private RoundTimes() {}

    /** From the power of ten at or below {@code from} to the first round number that reaches {@code to}. */
    public static Times covering(double from, double to) {
        Location nowhere = Location.of("default");
        List<Node> times = new ArrayList<>();
        int first = (int) Math.floor(Math.log10(from));
        double last = 0;
        for (int i = 0; last < to || i <= STEPS.size(); i++) {
            String time = STEPS.get(i % STEPS.size()) + "e" + (first + i / STEPS.size());
            times.add(new Node.Scalar(time, nowhere));
            last = Double.parseDouble(time);
        }
        return Times.TYPE
                .read(new Node.Sequence(times, nowhere), "times", new Problems())
                .orElseThrow();
    }
}
