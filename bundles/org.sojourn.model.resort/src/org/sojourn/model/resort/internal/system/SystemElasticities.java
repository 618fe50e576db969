package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Elasticity;
import org.sojourn.core.result.Quantity;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Measures;
import org.sojourn.markov.Analysis;
import org.sojourn.model.resort.internal.explain.RateEffects;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.Input;
import org.sojourn.model.resort.internal.structure.Input.Field;
import org.sojourn.stochastic.Distribution;

/**
 * The elasticities of a value with respect to the fields of all units. On a chain they all come from one solve.
 * Independent units take so little time that they are varied one by one.
 */
record SystemElasticities(Request request, SystemDescription description) {
    private static final double STEP = 1e-4;

    /** A field as the study writes it, which is the input to the given power. */
    private record Written(Parameter<Double> parameter, Field field, int power) {}

    private static final List<Written> FIELDS = List.of(
            new Written(UnitParameters.MTBF, Field.FAILURE_RATE, -1),
            new Written(UnitParameters.MTTF, Field.FAILURE_RATE, -1),
            new Written(UnitParameters.FAILURE_RATE, Field.FAILURE_RATE, 1),
            new Written(UnitParameters.MTTR, Field.REPAIR_RATE, -1),
            new Written(UnitParameters.REPAIR_RATE, Field.REPAIR_RATE, 1),
            new Written(UnitParameters.DORMANCY, Field.DORMANCY, 1),
            new Written(UnitParameters.START_FAILURE, Field.START_FAILURE, 1),
            new Written(UnitParameters.COMMON_CAUSE, Field.COMMON_CAUSE, 1),
            new Written(UnitParameters.COVERAGE, Field.COVERAGE, 1),
            new Written(UnitParameters.RECOVERY_TIME, Field.RECOVERY_TIME, 1),
            new Written(UnitParameters.FAILOVER_TIME, Field.FAILOVER_TIME, 1));

    /** Each value as a product of powers of the basic ones. */
    private static Map<Quantity, Integer> factors(String value) {
        Quantity capacity = Measures.steady(Measures.CAPACITY);
        if (value.equals(Measures.EQUIVALENT_FAILURE_RATE.name())) {
            return Map.of(Measures.FAILURE_FREQUENCY, 1, Measures.STEADY_AVAILABILITY, -1);
        }
        if (value.equals(Measures.EQUIVALENT_REPAIR_RATE.name())) {
            return Map.of(Measures.FAILURE_FREQUENCY, 1, Measures.STEADY_UNAVAILABILITY, -1);
        }
        return Stream.of(
                        Measures.STEADY_AVAILABILITY,
                        Measures.STEADY_UNAVAILABILITY,
                        Measures.FAILURE_FREQUENCY,
                        Measures.MTTF,
                        capacity)
                .filter(quantity -> quantity.name().equals(value))
                .collect(Collectors.toMap(quantity -> quantity, quantity -> 1));
    }

    /** Other values, such as that of a service level, need a solve for each input. */
    List<Elasticity> of(String value, Progress progress) {
        Map<Quantity, Integer> factors = factors(value);
        if (factors.isEmpty()) {
            return byPath(true, input -> Double.NaN);
        }
        Findings findings = Findings.partial();
        SystemAnalysis analysis = new SystemAnalysis(
                request, description.system(), description.withCapacity(), findings, progress.part(0, 0.3));
        SimulatedRest rest = new SimulatedRest(request, description.system(), description.withCapacity(), findings);
        boolean whole = analysis.way() instanceof SystemWay.Whole;
        if (!whole) {
            analysis.values(factors.containsKey(Measures.MTTF), progress.part(0.3, 0.5));
        }
        List<ToDoubleFunction<Input>> terms = new ArrayList<>();
        factors.forEach((quantity, power) -> {
            ToDoubleFunction<Input> basic = !whole
                            && rest.lacks(
                                    quantity == Measures.STEADY_AVAILABILITY
                                            ? Measures.STEADY_UNAVAILABILITY
                                            : quantity)
                    ? simulated(rest, quantity, progress.part(0.5, 1))
                    : analysis.statesOf(quantity)
                            .flatMap(space -> adjoint(space, quantity, progress.part(0.5, 1)))
                            .orElseGet(() -> input -> difference(input, quantity, progress));
            terms.add(input -> power * basic.applyAsDouble(input));
        });
        return byPath(factors.containsKey(Measures.steady(Measures.CAPACITY)), input -> terms.stream()
                .mapToDouble(term -> term.applyAsDouble(input))
                .sum());
    }

    /** By likelihood ratios, for the rates of an exponential system. Other inputs have none. */
    private ToDoubleFunction<Input> simulated(SimulatedRest rest, Quantity quantity, Progress progress) {
        Map<Input, Double> found =
                quantity == Measures.MTTF || !description.system().isExponential()
                        ? Map.of()
                        : rest.elasticities(progress).getOrDefault(quantity, Map.of());
        return input -> found.getOrDefault(input, Double.NaN);
    }

    private static Optional<ToDoubleFunction<Input>> adjoint(StateSpace space, Quantity quantity, Progress progress) {
        try {
            Map<Input, Double> found = effects(space, quantity, progress).elasticities();
            return Optional.of(input -> (quantity == Measures.MTTF ? -1 : 1) * found.getOrDefault(input, 0.0));
        } catch (LimitException noPotential) {
            return Optional.empty();
        }
    }

    private static RateEffects effects(StateSpace space, Quantity quantity, Progress progress) {
        if (quantity == Measures.MTTF) {
            return RateEffects.ofRenewals(space, progress);
        }
        double[] steady = Analysis.of(space.chain(), 0)
                .with(progress)
                .longRunDistribution()
                .values();
        if (quantity == Measures.FAILURE_FREQUENCY) {
            return RateEffects.ofFrequency(space, steady, progress);
        }
        boolean down = quantity == Measures.STEADY_UNAVAILABILITY;
        double[] rewards = down || quantity == Measures.STEADY_AVAILABILITY
                ? space.each(s -> space.isDown(s) == down ? 1 : 0)
                : space.capacities(progress);
        return RateEffects.ofReward(space, steady, rewards, progress);
    }

    private double difference(Input input, Quantity quantity, Progress progress) {
        DoubleUnaryOperator logarithm = step -> {
            Findings findings = Findings.partial();
            Progress silent = Progress.silent(progress::isCancelled);
            new SystemAnalysis(
                            request,
                            description.system().scaled(input, Math.exp(step)),
                            description.withCapacity(),
                            findings,
                            silent)
                    .values(quantity == Measures.MTTF, silent);
            return Math.log(findings.number(quantity).orElse(Double.NaN));
        };
        return (logarithm.applyAsDouble(STEP) - logarithm.applyAsDouble(-STEP)) / (2 * STEP);
    }

    /** NaN asks the host to vary a field. It can do so to one side, which is all that a probability of 1 allows. */
    private List<Elasticity> byPath(boolean ofCapacity, ToDoubleFunction<Input> elasticity) {
        List<Elasticity> found = new ArrayList<>();
        description.units().forEach((type, unit) -> {
            String path = "units." + description.system().type(type).name() + ".";
            for (Written written : FIELDS) {
                unit.find(written.parameter()).ifPresent(x -> {
                    boolean atEnd = written.parameter().unit().timePower() == 0 && x > 1 - STEP;
                    double number = x == 0
                            ? 0
                            : atEnd
                                    ? Double.NaN
                                    : written.power() * elasticity.applyAsDouble(new Input(type, written.field()));
                    found.add(new Elasticity(
                            path + written.parameter().name(), x, Double.isFinite(number) ? number + 0.0 : Double.NaN));
                });
            }
            found.addAll(listedTimes(type, unit, elasticity));
            unit.find(UnitParameters.CAPACITY)
                    .ifPresent(x -> found.add(
                            new Elasticity(path + UnitParameters.CAPACITY.name(), x, ofCapacity ? Double.NaN : 0)));
        });
        return found;
    }

    /**
     * The host varies the distributions that the study writes, but cannot see those of a parts list. An exponential one
     * has its elasticity in the mean. Any other is named, so that the result says that it is left out.
     */
    private List<Elasticity> listedTimes(int type, Values unit, ToDoubleFunction<Input> elasticity) {
        String name = description.system().type(type).name();
        Optional<Node> own = request.source(SystemParameters.UNITS).flatMap(units -> units.child(name));
        List<Elasticity> found = new ArrayList<>();
        for (Parameter<Distribution> time : List.of(UnitParameters.FAILURE_TIME, UnitParameters.REPAIR_TIME)) {
            if (unit.isGiven(time)
                    && own.flatMap(node -> node.child(time.name())).isEmpty()) {
                Distribution law = unit.get(time);
                Field field = time == UnitParameters.FAILURE_TIME ? Field.FAILURE_RATE : Field.REPAIR_RATE;
                double number = law.exponentialRate().isPresent()
                        ? 0 - elasticity.applyAsDouble(new Input(type, field))
                        : Double.NaN;
                found.add(new Elasticity(
                        "units." + name + "." + time.name(),
                        law.mean(),
                        Double.isFinite(number) ? number : Double.NaN));
            }
        }
        return found;
    }
}
