package org.sojourn.dependability;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.text.Unit;

/** The public names of the measures that models of dependability have in common. */
public final class Measures {
    public static final Quantity STEADY_AVAILABILITY =
            Quantity.of("steady-availability", "Steady availability").complementOf("steady-unavailability");
    public static final Quantity STEADY_UNAVAILABILITY = Quantity.of("steady-unavailability", "Steady unavailability");
    public static final Quantity MTTF = Quantity.of("mttf", "Mean time to failure", Unit.TIME);
    public static final Quantity FAILURE_FREQUENCY = Quantity.of("failure-frequency", "Failure frequency", Unit.RATE);
    /** The failure frequency over the availability: with the next, it stands for a system as a unit of another. */
    public static final Quantity EQUIVALENT_FAILURE_RATE =
            Quantity.of("equivalent-failure-rate", "Equivalent failure rate", Unit.RATE);
    /** The failure frequency over the unavailability. */
    public static final Quantity EQUIVALENT_REPAIR_RATE =
            Quantity.of("equivalent-repair-rate", "Equivalent repair rate", Unit.RATE);
    /** The probability of breaking a {@link ServiceLevel}. */
    public static final Quantity SLA_BREACH =
            Quantity.of("sla-breach-probability", "Chance of breaking the service level");

    public static final Quantity STATES = Quantity.of("states", "States");

    public static final Quantity AVAILABILITY =
            Quantity.of("availability", "Availability").complementOf("unavailability");
    public static final Quantity UNAVAILABILITY = Quantity.of("unavailability", "Unavailability");
    public static final Quantity AVERAGE_AVAILABILITY =
            Quantity.of("average-availability", "Average availability").complementOf("average-unavailability");
    public static final Quantity AVERAGE_UNAVAILABILITY =
            Quantity.of("average-unavailability", "Average unavailability");
    public static final Quantity RELIABILITY =
            Quantity.of("reliability", "Reliability").complementOf("unreliability");
    public static final Quantity UNRELIABILITY = Quantity.of("unreliability", "Unreliability");

    /** The reward that says how much a state delivers. */
    public static final String CAPACITY = "capacity";

    /** The measures above, in the order in which a result gives them. Rewards follow. */
    static final List<Quantity> ORDER = List.of(
            STEADY_AVAILABILITY,
            STEADY_UNAVAILABILITY,
            MTTF,
            FAILURE_FREQUENCY,
            EQUIVALENT_FAILURE_RATE,
            EQUIVALENT_REPAIR_RATE,
            SLA_BREACH,
            AVAILABILITY,
            UNAVAILABILITY,
            AVERAGE_AVAILABILITY,
            AVERAGE_UNAVAILABILITY,
            RELIABILITY,
            UNRELIABILITY);

    private Measures() {}

    public static Quantity reward(String name) {
        return Quantity.of(name, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
    }

    public static Quantity steady(String reward) {
        return Quantity.of("steady-" + reward, "Steady " + reward);
    }

    public static Quantity accumulated(String reward) {
        return Quantity.of(reward + "-accumulated", "Accumulated " + reward);
    }

    /** Whether a reward of this name would take the name of another column. */
    public static boolean isTaken(String reward, Set<String> rewards) {
        return reward.equals(Quantity.TIME.name())
                || Stream.of(
                                AVAILABILITY,
                                UNAVAILABILITY,
                                AVERAGE_AVAILABILITY,
                                AVERAGE_UNAVAILABILITY,
                                RELIABILITY,
                                UNRELIABILITY)
                        .anyMatch(quantity -> quantity.name().equals(reward))
                || rewards.stream().anyMatch(other -> accumulated(other).name().equals(reward));
    }

    static Quantity lower(Quantity of) {
        return bound(of, "lower", "upper");
    }

    static Quantity upper(Quantity of) {
        return bound(of, "upper", "lower");
    }

    private static Quantity bound(Quantity of, String side, String otherSide) {
        Quantity bound = Quantity.of(of.name() + "-" + side, of.label() + ", " + side + " bound", of.unit());
        return of.complement().isEmpty() ? bound : bound.complementOf(of.complement() + "-" + otherSide);
    }
}
