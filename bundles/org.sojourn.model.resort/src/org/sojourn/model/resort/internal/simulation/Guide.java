package org.sojourn.model.resort.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.model.resort.internal.structure.UnitType;
import org.sojourn.stochastic.Distribution;

/**
 * Says how many paths each state deserves: its level, which is 1 over the weight of a path in it. Any guide gives
 * unbiased results; a good one gives them sooner. The level has three parts.
 *
 * <ul>
 *   <li>The chance of an outage from the state, as its {@link Nearness} estimates it, times a scale.
 *   <li>A factor for each failed unit, such that every kind of failure is tried about as often as any other. That finds
 *       what the estimate misses: shocks, pools, shared units, and rare repairs that block the crews.
 *   <li>A factor for an unusually long repair that holds the only crew.
 * </ul>
 */
final class Guide {
    /** The strata of long repairs: stratum j holds the survival probabilities from 4^−(j+1) down to the next. */
    static final int STRATA = 16;

    /** A lifetime that varies less has a hazard too peaked to be sampled. */
    private static final double NARROW = 0.02;

    /**
     * How hard to push.
     *
     * @param scale the level of an outage
     * @param curiosity the further failures that are tried during a repair
     * @param usual the chance of an outage up to which a state deserves only the main path
     * @param favours for some types, how many times more they are listed among the kinds of failure
     * @param memory for a service level, the level that an outage deserves after each equal step of the
     *     allowed downtime, from none to all; else one 1
     * @param step the downtime of such a step
     */
    record Effort(
            double scale, double curiosity, double usual, Map<Integer, Integer> favours, double[] memory, double step) {
        static final Effort NONE = of(0, 0, 0);
        /** Next to no branches, but with the chance of an outage worked out. */
        static final Effort SURVEY = of(0, 0.001, 0);

        static Effort of(double scale, double curiosity, double usual) {
            return new Effort(scale, curiosity, usual, Map.of(), new double[] {1}, Double.POSITIVE_INFINITY);
        }

        /** By what factor a breach is likelier once that many steps of downtime are gathered. */
        double headStart(int steps) {
            return memory[memory.length - 1] / memory[memory.length - 1 - steps];
        }

        Effort favouring(Map<Integer, Integer> types) {
            return new Effort(scale, curiosity, usual, types, memory, step);
        }

        Effort remembering(double[] factors, double downtime) {
            return new Effort(scale, curiosity, usual, favours, factors, downtime);
        }
    }

    final Wiring wiring;
    final Effort effort;
    /** For each type, the rate at which a unit's own failure is assumed to come; 0 if it cannot be pushed. */
    final double[] rates;
    /** For each type, the chance that a unit fails within a repair. */
    final double[] chances;
    /** For each event of {@link SystemState#failures}, its share of the tries over its full rate. */
    final double[] rarities;
    /** For each kind of failure, its events. */
    final int[][] kinds;
    /** For each type whose long repairs are tried more often, where the strata begin; else none. */
    final double[][] strata;

    final double totalRate;
    /** The rate at which first failures are tried. */
    final double idleRate;

    final double horizon;

    Guide(Wiring wiring, Course course, Effort effort) {
        this.wiring = wiring;
        this.effort = effort;
        horizon = course.horizon();
        int types = wiring.types.length;
        rates = new double[types];
        chances = new double[types];
        strata = new double[types][];
        List<int[]> found = new ArrayList<>();
        for (int t = 0; t < types; t++) {
            UnitType type = wiring.types[t];
            Optional<Distribution> life = type.failure().distribution();
            double rate = life.filter(any -> horizon * type.failureRate() < 1)
                    .map(young -> Math.min(-young.logSurvival(horizon) / horizon, 1e100))
                    .orElse(type.failureRate());
            double odds = rate * Math.min(1 / type.repairRate(), horizon);
            chances[t] = odds > 0 ? 1 / (1 + 1 / odds) : 0;
            boolean narrow =
                    life.filter(law -> TimeScales.variation(law) < NARROW).isPresent();
            rates[t] =
                    narrow || rate < 1e-150 ? 0 : rate * (1 - type.redundancy().commonCause());
            strata[t] = strata(type);
            if (rates[t] > 0 && wiring.slotsOf[t].length > 0) {
                found.add(wiring.slotsOf[t]);
            }
            if (wiring.shockRate(t) > 0) {
                found.add(new int[] {wiring.slots.length + t});
            }
        }
        totalRate = found.stream()
                .flatMapToInt(IntStream::of)
                .mapToDouble(this::fullRate)
                .sum();
        int distinct = found.size();
        new TreeMap<>(effort.favours())
                .forEach((type, more) -> found.addAll(Collections.nCopies(more, wiring.slotsOf[type])));
        kinds = found.toArray(int[][]::new);
        rarities = new double[wiring.slots.length + types];
        for (int[] events : kinds) {
            for (int event : events) {
                rarities[event] += thrift(event) / fullRate(event) / kinds.length / events.length;
            }
        }
        // As many as make the main path worth its cost.
        double tries = (totalRate * horizon + course.marks().length + 2) / 2 / course.activeTime();
        idleRate = isPlain() || distinct == 0 ? 0 : tries * kinds.length / distinct;
    }

    /** Favours the types that fail less often than they are tried, and yet are behind much of the downtime. */
    Map<Integer, Integer> favours(double[] downtime) {
        double total = Arrays.stream(downtime).sum();
        return IntStream.range(0, downtime.length)
                .filter(t -> downtime[t] > total / 5
                        && rates[t] > 0
                        && wiring.system.units(t) * rates[t] < totalRate / kinds.length / 8)
                .boxed()
                .collect(Collectors.toMap(t -> t, t -> (int) (kinds.length * downtime[t] / total)));
    }

    /** Whether there is only the main path. */
    boolean isPlain() {
        return effort.curiosity() == 0;
    }

    /** The assumed rate of an event while all units work and are in use. */
    double fullRate(int event) {
        int slots = wiring.slots.length;
        return event < slots
                ? wiring.slots[event].count() * rates[wiring.slots[event].type()]
                : wiring.shockRate(event - slots);
    }

    /** The share of its tries that an event keeps. A branch that would last through many other failures is dear. */
    double thrift(int event) {
        UnitType type = event < wiring.slots.length ? wiring.typeOf(event) : wiring.types[event - wiring.slots.length];
        return Math.min(8 / (totalRate * Math.min(1 / type.repairRate(), horizon)), 1);
    }

    /** The survival probability at which a stratum begins. */
    static double beyond(int stratum) {
        return stratum == STRATA ? 0 : Math.scalb(1.0, -2 * (stratum + 1));
    }

    private double[] strata(UnitType type) {
        return type.repair()
                .distribution()
                .filter(law -> !isPlain() && wiring.system.rules().crews() == 1 && TimeScales.variation(law) > 1.05)
                .map(law -> IntStream.range(0, STRATA)
                        .mapToDouble(j -> law.upperQuantile(beyond(j)))
                        .toArray())
                .orElse(new double[0]);
    }
}
