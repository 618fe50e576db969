package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Result;
import org.sojourn.dependability.Figure;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.Measures;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimates;
import org.sojourn.model.resort.internal.explain.ChainFalls;
import org.sojourn.model.resort.internal.explain.OutageCauses;
import org.sojourn.model.resort.internal.explain.UnitRanking;
import org.sojourn.model.resort.internal.independent.StructureFunction;
import org.sojourn.model.resort.internal.simulation.Simulated;
import org.sojourn.model.resort.internal.states.MinimalCauses;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** Ranks the units and the causes of outages, in the way in which the steady unavailability was had. */
final class DowntimeExplanation {
    /** A truncated system is explained from the fewest states above this number whose bounds are this close. */
    private static final int FEWEST_STATES = 1_500;

    private static final double ERROR = 5e-4;
    private static final String RANKING = "the ranking of the units";
    private static final String CAUSES = "the causes of outages";

    private final RepairableSystem system;
    private final Findings findings;
    private final double unavailability;
    private final List<Consumer<Result.Builder>> tables = new ArrayList<>();

    private DowntimeExplanation(RepairableSystem system, Findings findings) {
        this.system = system;
        this.findings = findings;
        unavailability = findings.number(Measures.STEADY_UNAVAILABILITY).orElse(0);
    }

    /** What adds the tables to a result. There are none if the system is never down. */
    static List<Consumer<Result.Builder>> of(
            RepairableSystem system,
            SystemWay way,
            Optional<Simulated> simulated,
            Findings findings,
            Progress progress) {
        DowntimeExplanation explanation = new DowntimeExplanation(system, findings);
        if (explanation.unavailability > 0) {
            simulated.ifPresentOrElse(
                    found -> explanation.simulated(found, progress), () -> explanation.solved(way, progress));
        }
        return explanation.tables;
    }

    private void simulated(Simulated found, Progress progress) {
        if (!found.falls().isEmpty()) {
            tables.add(UnitRanking.of(system, unavailability, found.falls())::addTo);
        }
        tables.add(
                OutageCauses.ofAll(system, MinimalCauses.of(system, found.downtime(), progress), unavailability)
                        ::addTo);
    }

    private void solved(SystemWay way, Progress progress) {
        switch (way) {
            case SystemWay.Whole whole -> ofStates(whole.space(), 0, whole.function(), progress);
            case SystemWay.Series series ->
                series.byMeans().ifPresent(space -> ofStates(space, 0, Optional.empty(), progress));
            case SystemWay.Truncated kept -> {
                if (findings.figure(Measures.STEADY_UNAVAILABILITY).orElseThrow() instanceof Figure.Bounded) {
                    StateSpace space = kept.truncation().within(ERROR, FEWEST_STATES);
                    ofStates(space, kept.truncation().error(space), Optional.empty(), progress);
                }
            }
            case SystemWay.Independent parts -> {
                findings.attempt(RANKING, () -> tables.add(UnitRanking.of(system, parts.function())::addTo));
                // In the long run a unit without repair is always down, and would be a part of every cause.
                if (system.failingTypes().allMatch(type -> system.type(type).repairRate() > 0)) {
                    findings.attempt(
                            CAUSES,
                            () -> tables.add(new OutageCauses(
                                    system, parts.function().causes(), unavailability, unavailability)::addTo));
                }
            }
            case SystemWay.OnlySimulated none -> {}
        }
    }

    private void ofStates(StateSpace space, double missed, Optional<StructureFunction> function, Progress progress) {
        findings.attempt(RANKING + " and " + CAUSES, () -> {
            Estimates steady =
                    Analysis.of(space.chain(), 0).with(progress.part(0, 0.2)).longRunDistribution();
            findings.attempt(
                    RANKING,
                    () -> tables.add(
                            function.map(parts -> UnitRanking.of(system, parts))
                                            .orElseGet(() -> ChainFalls.of(
                                                    space, steady, unavailability, missed, progress.part(0.2, 1)))
                                    ::addTo));
            tables.add(
                    OutageCauses.ofAll(system, MinimalCauses.of(space, steady.values(), progress), unavailability)
                            ::addTo);
        });
    }
}
