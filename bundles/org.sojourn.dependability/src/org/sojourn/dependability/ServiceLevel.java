package org.sojourn.dependability;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Unit;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.OccupationTime;

/**
 * A promise that a system works for at least a share of one period, which begins at time 0.
 *
 * @param availability the promised share
 */
public record ServiceLevel(double period, double availability) {
    static final String SUBJECT = "the service level";

    private static final Parameter<Double> PERIOD = Parameter.of(
                    "period", "Period", Types.POSITIVE, "The time over which the promise holds, such as 1 month.")
            .withUnit(Unit.TIME);
    private static final Parameter<Double> AVAILABILITY = Parameter.of(
            "availability",
            "Promised availability",
            Types.PROBABILITY,
            "The promised share of up time, such as 99.9 %.");

    /** The parameter {@code sla}. */
    public static final Parameter<ServiceLevel> PARAMETER = Parameter.of(
                    "sla",
                    "Service level",
                    Types.group(PERIOD, AVAILABILITY)
                            .map(sla -> new ServiceLevel(sla.get(PERIOD), sla.get(AVAILABILITY))),
                    "A promise of availability over a period. The result gives the chance of breaking it, and the distribution of the period's downtime.")
            .asOptional()
            .asSetting();

    /** Checks that the period is above 0 and the share a probability. */
    public ServiceLevel {
        if (!(period > 0 && period < Double.POSITIVE_INFINITY && availability >= 0 && availability <= 1)) {
            throw new IllegalArgumentException("an availability of " + availability + " over " + period);
        }
    }

    /** The most downtime that keeps the promise. It is worked out in decimal, so that twelve nines keep their digits. */
    public double allowance() {
        return BigDecimal.ONE
                .subtract(BigDecimal.valueOf(availability))
                .multiply(BigDecimal.valueOf(period))
                .doubleValue();
    }

    /** A downtime above 0 and below the period, near which a plot of the distribution should lie. */
    public double scale() {
        return availability == 0 ? period / 2 : availability == 1 ? period / 10_000 : allowance();
    }

    /** Adds the chance of a breach and the distribution of the downtime, for a chain that has down states. */
    void solve(LabelledChain model, Findings findings, boolean withCurve, Progress progress) {
        OccupationTime downtime =
                new OccupationTime(model.chain(), model.initial(), model.down().orElseThrow(), period, progress);
        Figure breach = Figure.of(downtime.exceeds(allowance()));
        NavigableMap<Double, Estimate> curve = withCurve ? downtime.curveAround(scale()) : new TreeMap<>();
        List<Estimate> points = List.copyOf(curve.values());
        findings.serviceLevel(
                this,
                breach,
                curve.keySet().stream().mapToDouble(x -> x).toArray(),
                new Figure.Computed(
                        String.join(
                                " and ",
                                points.stream().map(Estimate::method).distinct().toList()),
                        points.stream()
                                .mapToDouble(Estimate::relativeError)
                                .max()
                                .orElse(0),
                        points.stream().mapToDouble(Estimate::value).toArray()));
    }
}
