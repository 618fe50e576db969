package org.sojourn.dependability;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;

/** Says what the findings mean, in the words that an engineer uses. */
record Conclusions(Findings findings, TimeScale scale) {
    private static final double YEAR = new TimeScale("years").seconds().orElseThrow();

    List<String> sentences() {
        return Stream.of(availability(), outages(), meanTime(), risk(), serviceLevel(), rewards())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> availability() {
        OptionalDouble up = findings.number(Measures.STEADY_AVAILABILITY);
        OptionalDouble down = findings.number(Measures.STEADY_UNAVAILABILITY);
        if (up.isEmpty() || down.isEmpty()) {
            return findings.figure(Measures.STEADY_UNAVAILABILITY)
                    .map(figure -> figure.bounds().getFirst())
                    .map(bounds -> "In the long run the unavailability lies between "
                            + Numbers.format(bounds.lower(), 3) + " and " + Numbers.format(bounds.upper(), 3) + ".");
        }
        return Optional.of(
                up.getAsDouble() == 0
                        ? "Sooner or later the system goes down for good."
                        : "In the long run the availability is "
                                + Words.availability(up.getAsDouble(), down.getAsDouble(), scale) + "." + simulated());
    }

    private String simulated() {
        return findings.figure(Measures.STEADY_UNAVAILABILITY)
                .filter(Figure.Simulated.class::isInstance)
                .map(figure ->
                        " That downtime is simulated, to within " + Numbers.format(100 * figure.error(), 2) + " %.")
                .orElse("");
    }

    private Optional<String> serviceLevel() {
        OptionalDouble breach = findings.number(Measures.SLA_BREACH);
        return findings.downtime()
                .filter(downtime -> breach.isPresent())
                .map(DowntimeDistribution::level)
                .map(level -> "A promise of "
                        + BigDecimal.valueOf(level.availability())
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString()
                        + " % over " + time(level.period()) + " allows "
                        + (level.allowance() == 0 ? "no" : time(level.allowance()) + " of")
                        + " downtime. The chance of breaking it is " + chance(breach.getAsDouble()) + ".");
    }

    private Optional<String> outages() {
        double frequency = findings.number(Measures.FAILURE_FREQUENCY).orElse(0);
        double down = findings.number(Measures.STEADY_UNAVAILABILITY).orElse(0);
        if (frequency < 1e-30 || down == 0) {
            return Optional.empty();
        }
        double yearly = frequency * YEAR / scale.seconds().orElse(Double.POSITIVE_INFINITY);
        String often = yearly >= 2 ? Numbers.grouped(yearly, 3) + " times a year" : "every " + time(1 / frequency);
        return Optional.of("On average an outage comes " + often + " and lasts " + time(down / frequency) + ".");
    }

    private Optional<String> meanTime() {
        return findings.number(Measures.MTTF).stream()
                .mapToObj(mttf -> {
                    if (mttf == Double.POSITIVE_INFINITY) {
                        return "The system may never fail.";
                    }
                    return mttf == 0
                            ? "The system starts down."
                            : "The mean time to the first failure is " + time(mttf) + ".";
                })
                .findFirst();
    }

    /** At the latest time at which the outcome is still open. */
    private Optional<String> risk() {
        double[] times =
                findings.times() == null ? new double[0] : findings.times().values();
        return IntStream.range(0, times.length)
                .filter(i -> times[i] > 0
                        && findings.number(Measures.UNRELIABILITY, i).orElse(1) < 0.9)
                .boxed()
                .max(Comparator.comparingDouble(i -> times[i]))
                .map(i -> "The chance of a failure within " + Words.time(times[i], scale) + " is "
                        + chance(findings.number(Measures.UNRELIABILITY, i).orElseThrow()) + ".");
    }

    /** Only where they are all there is to tell. */
    private Optional<String> rewards() {
        if (findings.values().isEmpty() || findings.values().keySet().stream().anyMatch(Measures.ORDER::contains)) {
            return Optional.empty();
        }
        return Optional.of(findings.values().entrySet().stream()
                .map(e -> e.getKey().name().substring("steady-".length()) + " averages "
                        + e.getValue().at(0).text(x -> Numbers.grouped(x, 4)))
                .collect(Collectors.joining(", ", "In the long run ", ".")));
    }

    private static String chance(double probability) {
        return probability < 1e-5 ? Numbers.format(probability, 3) : Words.percent(probability);
    }

    private String time(double t) {
        OptionalDouble unit = scale.seconds();
        return unit.isPresent() ? Words.duration(t * unit.getAsDouble()) : Words.time(t, scale);
    }
}
