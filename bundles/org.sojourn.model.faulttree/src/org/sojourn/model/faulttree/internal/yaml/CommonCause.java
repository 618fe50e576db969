package org.sojourn.model.faulttree.internal.yaml;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.law.ProofTested;
import org.sojourn.model.faulttree.internal.law.Renewal;
import org.sojourn.stochastic.Distribution;

/** An entry of {@code common-cause}: the share β of its members' failures strikes them all together. */
public record CommonCause(List<String> members, double beta) {
    private static final Parameter<List<String>> EVENTS =
            Parameter.of("events", "Events", Types.listOf(Types.TEXT), "Two or more events that are alike.");
    private static final Parameter<Double> BETA = Parameter.of(
            "beta", "Beta", Types.PROBABILITY, "The share of a member's probability or rate that is common to all.");

    public static final Type<CommonCause> TYPE = Types.group(EVENTS, BETA).map(v -> {
        List<String> members = v.get(EVENTS);
        if (members.size() < 2 || new HashSet<>(members).size() < members.size()) {
            throw new InvalidValue("A common cause needs two or more different events.", "Name each of them once.");
        }
        return new CommonCause(members, v.get(BETA));
    });

    /** A law as its probability or rate, and as a function of that. */
    record Scalable(String kind, double size, DoubleFunction<FailureLaw> resized) {
        /** Empty for a law that has no such figure. */
        static Optional<Scalable> of(FailureLaw law) {
            return Optional.ofNullable(
                    switch (law) {
                        case FailureLaw.Fixed fixed ->
                            new Scalable("probability", fixed.probability(), FailureLaw.Fixed::new);
                        case FailureLaw.Erlang erlang
                        when erlang.phases() == 1 ->
                            new Scalable("rate", erlang.rate(), FailureLaw.Erlang::exponential);
                        case FailureLaw.Erlang erlang ->
                            of(new FailureLaw.Lifetime(Distribution.gamma(erlang.phases(), erlang.rate()), 1))
                                    .orElseThrow();
                        case FailureLaw.Weibull weibull ->
                            of(new FailureLaw.Lifetime(Distribution.weibull(weibull.shape(), weibull.scale()), 1))
                                    .orElseThrow();
                        case FailureLaw.Lifetime life ->
                            new Scalable("distribution", 1, share -> new FailureLaw.Lifetime(life.time(), share));
                        case FailureLaw.Repaired repaired ->
                            new Scalable(
                                    "rate",
                                    repaired.failureRate(),
                                    rate -> new FailureLaw.Repaired(0, rate, repaired.repairRate()));
                        case ProofTested tested ->
                            new Scalable(
                                    "rate",
                                    tested.rate(),
                                    rate -> new ProofTested(rate, tested.interval(), 0, tested.procedure(), true));
                        case Renewal renewal
                        when renewal.up().exponentialRate().isPresent() ->
                            new Scalable(
                                    "rate",
                                    renewal.up().exponentialRate().orElseThrow(),
                                    rate -> rate == 0
                                            ? FailureLaw.Erlang.exponential(0)
                                            : new Renewal(Distribution.exponential(rate), renewal.down()));
                        default -> null;
                    });
        }

        FailureLaw share(double share) {
            return resized.apply(share * size);
        }
    }

    /** The name of the event in which all members occur together. */
    String name() {
        return "[" + String.join(" ", members) + "]";
    }

    /** β times the geometric mean of the members' figures, with the repair and tests of the first. */
    FailureLaw law(List<Scalable> laws) {
        double first = laws.getFirst().size();
        double mean = first == 0
                ? 0
                : first
                        * Math.exp(laws.stream()
                                .mapToDouble(law -> Math.log(law.size() / first))
                                .average()
                                .orElseThrow());
        return laws.getFirst().resized().apply(beta * mean);
    }
}
