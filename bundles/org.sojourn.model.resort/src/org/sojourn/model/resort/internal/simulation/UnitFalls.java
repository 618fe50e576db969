package org.sojourn.model.resort.internal.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.core.Progress;
import org.sojourn.dependability.Interval;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** By how much the unavailability would fall if a type of unit never failed. */
record UnitFalls(Sampler sampler, SteadyRun run) {
    /** By likelihood ratios from the one run where they serve, and else by a shorter run without the type's failures. */
    Map<Integer, Interval> all(Progress progress) {
        RepairableSystem system = sampler.wiring.system;
        Map<Integer, Interval> falls = new LinkedHashMap<>();
        int[] types = system.failingTypes().toArray();
        for (int type : types) {
            Statistic fall = run.renewsOften() && system.type(type).repairRate() > 0
                    ? run.fall(type)
                    : byAnotherRun(type, types.length, progress);
            if (fall.isKnown()) {
                falls.put(type, new Interval(fall.value() - fall.margin(), fall.value() + fall.margin()));
            }
        }
        return falls;
    }

    private Statistic byAnotherRun(int type, int runs, Progress progress) {
        Sampler without = new Sampler(
                new Wiring(sampler.wiring.system.withoutFailuresOf(type)),
                sampler.seed + 1 + type,
                2 * sampler.precision);
        Sampler.Patience full = without.fullPatience();
        Statistic rest = new Fate(without.wiring).isAlwaysUp(true)
                ? Statistic.exact(0)
                : SteadyRun.of(
                                without,
                                true,
                                false,
                                false,
                                new Sampler.Patience(full.doubt() / runs, full.most() / runs),
                                progress)
                        .map(SteadyRun::unavailability)
                        .orElse(Statistic.UNKNOWN);
        Statistic all = run.unavailability();
        return new Statistic(all.value() - rest.value(), Math.hypot(all.margin(), rest.margin()));
    }
}
