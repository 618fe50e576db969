package org.sojourn.model.resort.internal.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.model.resort.internal.states.FailureFilter;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * Chooses the states to keep. A failure is followed if it matters enough: how often it happens, times the harm that
 * not knowing its sequel does to the bounds. The threshold falls, round by round, until the digits suffice or more
 * states would not help. The choice rests on rough estimates, but the bounds hold whatever it is.
 */
public final class Truncation {
    /**
     * How hard to try.
     *
     * @param thorough whether to use all the states that are allowed, even for digits that few need
     * @param horizon the last time of the curves; 0 for that of the MTTF
     * @param useless the relative error above which bounds are not worth many states
     */
    public record Effort(int maxStates, boolean thorough, double horizon, double useless) {}

    /** A relative error, and the share of the allowed states that it is worth. */
    private record Aim(double error, double room) {}

    /** At this error, bounds are as good as an exact value. */
    private static final double TIGHT = 1e-10;

    private static final List<Aim> AIMS = List.of(new Aim(TIGHT, 0.015), new Aim(5e-7, 0.1), new Aim(8e-5, 0.8));
    /** Up to this size a round costs little, and tells little of how the next ones will grow. */
    private static final int SMALL = 2_000;

    private static final double MOST_GROWTH = 6;
    /** The transitions that a curve may visit in all, for each state that is allowed: a fraction of a second by default. */
    private static final double CURVE_PASSES = 120;
    /** The time in which a chain settles, in mean stays in its slowest state with failed units. It errs on the long side. */
    private static final double SETTLING = 200;
    /** So few transitions are quick at any time. */
    private static final double FEW_TRANSITIONS = 5_000;

    /** A choice of states, with an estimate of the relative error of its bounds. */
    private record Round(StateSpace space, double threshold, double error) {}

    private final RepairableSystem system;
    private final Excursions excursions;
    private final boolean untilFailure;
    private final Effort effort;
    private final List<Round> rounds = new ArrayList<>();
    /** The estimates of the failure frequency so far, and of the mean length of an outage. */
    private double frequency;

    private double outage = Double.POSITIVE_INFINITY;
    private double highestRefused;

    private Truncation(RepairableSystem system, boolean untilFailure, Effort effort) {
        this.effort = effort;
        this.system = system;
        this.excursions = new Excursions(system);
        this.untilFailure = untilFailure;
    }

    /** For all measures. */
    public static Truncation of(RepairableSystem system, Effort effort, Progress progress) {
        return new Truncation(system, false, effort).search(progress);
    }

    /** For the MTTF and the reliability, which need only the working states. It keeps them all if they fit. */
    public static Truncation untilFailure(RepairableSystem system, Effort effort, Progress progress) {
        Truncation truncation = new Truncation(system, true, effort);
        Optional<StateSpace> all = Generator.untilFailure(system, effort.maxStates(), progress);
        all.ifPresent(space -> truncation.rounds.add(new Round(space, 0, 0)));
        return all.isPresent() ? truncation : truncation.search(progress);
    }

    /** The states that give the tightest bounds. */
    public StateSpace best() {
        return bestWithin(Double.POSITIVE_INFINITY);
    }

    /** The fewest states above a number that promise that relative error, or else the best. */
    public StateSpace within(double error, int above) {
        return rounds.stream()
                .filter(round -> round.error() <= error && round.space().size() > above)
                .findFirst()
                .map(Round::space)
                .orElseGet(this::best);
    }

    /** An estimate of the relative error of the bounds from one of its choices of states. */
    public double error(StateSpace space) {
        return rounds.stream()
                .filter(round -> round.space() == space)
                .findFirst()
                .orElseThrow()
                .error();
    }

    /** A curve costs a pass over the states for each step up to its last time, so it may have to do with fewer. */
    StateSpace forCurves(double horizon) {
        StateSpace best = best();
        DoubleSummaryStatistics exits =
                IntStream.range(1, best.size()).mapToDouble(best::exitRate).summaryStatistics();
        double fastest = Math.max(exits.getMax(), best.exitRate(0));
        // Once the slowest repairs have settled, the solver ends the series by its safe cut-off.
        double settled = excursions.end() && exits.getCount() > 0 ? SETTLING / exits.getMin() : horizon;
        double steps = 1 + fastest * Math.min(horizon, settled);
        double quick = Math.max(CURVE_PASSES * effort.maxStates() / steps, FEW_TRANSITIONS);
        // A simulation would cost more than the states that it takes to do without one.
        double enough = within(effort.useless() / 2, 0).transitions().size();
        return bestWithin(Math.clamp(enough, quick, 20 * quick));
    }

    private StateSpace bestWithin(double transitions) {
        return rounds.reversed().stream()
                .filter(round -> round == rounds.getFirst()
                        || round.space().transitions().size() <= transitions)
                .min(Comparator.comparingDouble(Round::error))
                .orElseThrow()
                .space();
    }

    RepairableSystem system() {
        return system;
    }

    Excursions excursions() {
        return excursions;
    }

    private Truncation search(Progress progress) {
        Round round = generate(Double.POSITIVE_INFINITY, progress);
        while (!round.space().isOutOfRoom() && highestRefused > 0 && round.error() > TIGHT) {
            double step = step(round);
            if (step > 0.7) {
                return this;
            }
            round = generate(Math.min(round.threshold() * step, highestRefused * Math.max(step, 0.5)), progress);
        }
        // A round that ran out of room has spent it on the first states that it met, not on the best.
        Round fitting = rounds.get(Math.max(rounds.size() - 2, 0));
        if (round.space().isOutOfRoom()
                && Double.isFinite(fitting.threshold())
                && fitting.space().size() < effort.maxStates() / 3) {
            generate(Math.sqrt(fitting.threshold()) * Math.sqrt(round.threshold()), progress);
        }
        return this;
    }

    /** The factor for the threshold. Size and error are taken to go on as powers of it, as they have in the last rounds. */
    private double step(Round last) {
        int size = last.space().size();
        Optional<Round> earlier = rounds.reversed().stream()
                .filter(round ->
                        Double.isFinite(round.threshold()) && 2 * round.space().size() <= size)
                .findFirst();
        if (size < Math.min(SMALL, effort.maxStates() / 4) || earlier.isEmpty()) {
            return 0.1;
        }
        double span = Math.log(earlier.get().threshold() / last.threshold());
        double growth = Math.log((double) size / earlier.get().space().size()) / span;
        double fall = Math.clamp(Math.log(earlier.get().error() / last.error()) / span, 1e-3, 1);
        DoubleUnaryOperator filling = share -> Math.log(share * effort.maxStates() / size) / growth;
        // The error falls ever faster, so a forecast for the whole room errs on the high side.
        boolean hopeless = last.error() * Math.exp(-1.5 * fall * filling.applyAsDouble(1)) > effort.useless();
        double wanted = 0;
        for (Aim aim : AIMS) {
            double room = effort.thorough()
                    ? AIMS.getLast().room()
                    : hopeless ? AIMS.getFirst().room() : aim.room();
            wanted = Math.max(
                    wanted,
                    Math.min(
                            last.error() > aim.error() ? Math.max(Math.log(last.error() / aim.error()) / fall, 0.4) : 0,
                            filling.applyAsDouble(room)));
        }
        // Equal steps keep the last round but one small.
        return Math.exp(-wanted / Math.max(Math.ceil(wanted * growth / Math.log(MOST_GROWTH)), 1));
    }

    private Round generate(double threshold, Progress progress) {
        highestRefused = 0;
        FailureFilter filter = (flow, level, work, down) -> {
            double score = flow * harm(level, work, down);
            if (score < threshold && score > highestRefused) {
                highestRefused = score;
            }
            return score >= threshold && score > 0;
        };
        Optional<StateSpace> smaller = rounds.isEmpty() ? Optional.empty() : Optional.of(best());
        rounds.add(judge(Generator.truncated(system, filter, effort.maxStates(), smaller, progress), threshold));
        return rounds.getLast();
    }

    private Round judge(StateSpace space, double threshold) {
        double mass = 0;
        double outages = 0;
        double downtime = 0;
        for (int s = 0; s < space.size(); s++) {
            mass += space.weight(s);
            outages += space.weight(s) * space.outageRate(s);
            downtime += space.isDown(s) ? space.weight(s) : 0;
        }
        frequency = outages / mass;
        outage = downtime > 0 ? downtime / outages : outage;
        double harm = 0;
        double leak = 0;
        for (int s = 0; s < space.size(); s++) {
            harm += space.weight(s) / mass * Excursions.lost(space, s, this::harm);
            leak += space.weight(s) / mass * (untilFailure ? space.lostUp(s) : space.lost(s));
        }
        double error = Math.max(harm / frequency, leak * effort.horizon()) / 2;
        return new Round(space, threshold, harm == 0 ? 0 : Math.min(error, Double.MAX_VALUE));
    }

    /** What the bounds lose by one transition that is not followed, in outages. */
    private double harm(int level, double work, boolean down) {
        if (!excursions.end() || untilFailure && down) {
            return untilFailure && down ? 0 : 1;
        }
        double outages = down ? 1 : excursions.risk(level, work);
        return Math.max(outages, untilFailure ? 0 : excursions.downtime(level, work, down) / outage)
                + Math.min(frequency * excursions.time(level, work), 1);
    }
}
