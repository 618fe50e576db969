package org.sojourn.model.resort.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Measures;

/** Puts estimates into the findings, and says where they fall short. */
final class SimulatedFigures {
    static final String TOO_RARE = "The simulation cannot reach the outages of this system often enough to give ";

    private final Findings findings;
    private final double precision;
    private final boolean sketch;
    private final List<String> imprecise = new ArrayList<>();

    /** The curves of a {@code sketch} are not held to the precision. */
    SimulatedFigures(Findings findings, double precision, boolean sketch) {
        this.findings = findings;
        this.precision = precision;
        this.sketch = sketch;
    }

    void warnOfImprecision() {
        if (!imprecise.isEmpty()) {
            findings.warning("The simulation would take too long to reach a precision of " + Words.percent(precision)
                    + ". It reached " + String.join(", ", imprecise)
                    + ". Such intervals may be too narrow, since they rest on few outages.");
            imprecise.clear();
        }
    }

    void exactly(Quantity quantity, double value) {
        findings.value(quantity, new Figure.Computed("the structure", 0, value));
    }

    void value(Quantity quantity, Statistic statistic, double most) {
        if (statistic.ifUsable().isKnown()) {
            findings.value(quantity, Statistic.figure(most, statistic));
            noteError(quantity, statistic.error());
        } else {
            findings.warning(TOO_RARE + "'" + quantity.name() + "', which is left out.");
        }
    }

    void availability(Statistic[] down, Statistic[] averageDown) {
        probability(Measures.UNAVAILABILITY, down, Measures.AVAILABILITY, complements(down));
        probability(
                Measures.AVERAGE_UNAVAILABILITY, averageDown, Measures.AVERAGE_AVAILABILITY, complements(averageDown));
    }

    static Statistic[] complements(Statistic[] probabilities) {
        return Stream.of(probabilities).map(Statistic::complement).toArray(Statistic[]::new);
    }

    /** The precision is that of the chance of failing. Its complement has the same interval, turned round. */
    void probability(Quantity failing, Statistic[] chances, Quantity working, Statistic[] complements) {
        curve(failing, chances, 1);
        Figure figure = Statistic.figure(1, complements);
        double[] numbers = Stream.of(complements).mapToDouble(Statistic::value).toArray();
        findings.curve(
                working,
                new Figure.Simulated(
                        figure.method(), findings.figure(failing).orElseThrow().error(), figure.bounds(), numbers));
    }

    void curve(Quantity quantity, Statistic[] points, double most) {
        Figure figure = Statistic.figure(most, points);
        findings.curve(quantity, figure);
        long unknown = Stream.of(points).filter(point -> !point.isKnown()).count();
        if (!sketch && unknown > 0) {
            findings.warning(TOO_RARE + "'" + quantity.name() + "' at " + Words.count(unknown, "time") + ".");
        }
        if (!sketch) {
            noteError(quantity, figure.error());
        }
    }

    void noteError(Quantity quantity, double error) {
        if (error > precision) {
            imprecise.add(Numbers.format(100 * error, 2) + " % for '" + quantity.name() + "'");
        }
    }
}
