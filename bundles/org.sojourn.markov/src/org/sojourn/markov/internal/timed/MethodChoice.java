package org.sojourn.markov.internal.timed;

import java.util.Optional;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Precision;
import org.sojourn.markov.internal.elimination.Elimination;

/** Takes a trajectory to its end by the method that is expected to be the cheapest, and by the next if that fails. */
final class MethodChoice {
    /** Below this many seconds it is not worth looking for a better way. */
    private static final double QUICK = 0.1;

    /** The most seconds to spend on an attempt that may lead nowhere. */
    private static final double GAMBLE = 3;

    /** Beyond this many steps the rounding of uniformization costs the eighth digit. */
    private static final double EXACT_STEPS = 4e6;

    private static final double FIRST_LEG = 512;

    private static final double PATIENT = 10;

    private final Trajectory path;
    private final Uniformization uniformization;
    private final double limit;

    /** No method is started that is expected to take more nominal seconds than the limit. */
    MethodChoice(Trajectory path, double limit) {
        this.path = path;
        this.limit = limit;
        uniformization = new Uniformization(path);
    }

    /** The nominal seconds of the cheapest method that is sure to arrive. */
    double sureCost() {
        return path.isDone() ? 0 : Math.min(uniformization.cost(), Squaring.cost(path));
    }

    /** The solution, or nothing if no method arrives within the limit. */
    Optional<Solution> solve(SeriesRules rules) {
        Optional<String> method = path.isDone() ? Optional.of(Uniformization.NAME) : byRules(rules);
        // On a stiff chain, a series that comes slowly gives way to the shortcuts, and returns if they fail.
        boolean stiff = path.stiffness() > 30 * ImplicitSteps.HEAD_START;
        return method.or(this::byPeriods)
                .or(() -> byPolynomials(stiff, stiff ? 1.5 : PATIENT))
                .or(this::byShortcut)
                .or(() -> stiff ? byPolynomials(true, PATIENT) : Optional.empty())
                .or(this::bySureMethod)
                .map(path::solution);
    }

    /** RESORT's rules are rules of uniformization, so that goes first as long as it is practical. */
    private Optional<String> byRules(SeriesRules rules) {
        double steps = Math.min(Uniformization.MAX_STEPS, GAMBLE / uniformization.stepCost());
        boolean practical = path.stiffness() <= steps;
        if ((practical ? rules.isSet() : rules.convergenceError() > 0)
                && uniformization.advance(path.end(), rules, practical ? Double.POSITIVE_INFINITY : steps)) {
            return Optional.of(
                    Uniformization.NAME + (uniformization.stoppedEarly() ? ", stopped by the convergence error" : ""));
        }
        return Optional.empty();
    }

    /** The cost of uniformization, raised where it would lose digits. */
    private double seriesCost() {
        double steps = path.stiffness();
        return steps > Uniformization.MAX_STEPS
                ? Double.POSITIVE_INFINITY
                : uniformization.cost() * (steps > EXACT_STEPS ? 3 : 1);
    }

    /** The series for a fast cycle, where it is expected to save a third at least. */
    private Optional<String> byPeriods() {
        Optional<FastCycle> fast = uniformization.cost() < QUICK / 10 ? Optional.empty() : FastCycle.of(path);
        return fast.filter(cycle -> {
                    double steps = PeriodicSeries.steps(path, cycle);
                    return 1.5 * steps < path.stiffness()
                            && steps * uniformization.stepCost() < Math.min(limit, Squaring.cost(path))
                            && PeriodicSeries.finish(path, cycle, 1.5 * steps);
                })
                .map(cycle -> PeriodicSeries.NAME);
    }

    /** The Chebyshev series, for up to that many times its expected cost. */
    private Optional<String> byPolynomials(boolean stiff, double patience) {
        double expected = ChebyshevSeries.steps(path) * uniformization.stepCost();
        if (!ChebyshevSeries.suits(path)
                || uniformization.cost() < Math.max(QUICK / 10, 1.2 * expected)
                || expected > Math.min(limit, Squaring.cost(path))) {
            return Optional.empty();
        }
        // Two more digits are not worth much more time.
        double aim = stiff && uniformization.cost() > GAMBLE ? Precision.STIFF_AIM / 2 : Precision.AIM;
        double seconds = Math.min(limit, Math.min(uniformization.cost(), patience * expected));
        return Optional.of(ChebyshevSeries.NAME).filter(name -> ChebyshevSeries.finish(path, aim, seconds));
    }

    /** The methods that may save much, or may fail. Each leaves the trajectory as far as it came. */
    private Optional<String> byShortcut() {
        double sure = Math.min(seriesCost(), Squaring.cost(path));
        double allowance = Math.min(sure, limit);
        if (sure <= QUICK
                || path.stiffness() <= 8 * ImplicitSteps.HEAD_START
                || ImplicitSteps.HEAD_START * uniformization.stepCost() > allowance / 10) {
            return Optional.empty();
        }
        if (path.fastest * path.time < ImplicitSteps.HEAD_START / 2 && settlesWithin(ImplicitSteps.HEAD_START)) {
            return Optional.of(Equilibrium.NAME);
        }
        double sweeping = ImplicitSteps.cost(path, 0, SweptResolvent.cost(path.rates));
        double aggregating = ImplicitSteps.cost(path, 0, AggregatedResolvent.cost(path.rates));
        double factoring = factoringCost(Math.min(allowance, aggregating));

        // While the probability still spreads, implicit steps are short, and each costs many steps of uniformization.
        double cheaper = Math.min(sweeping, factoring);
        double lead = Math.min(Math.min(cheaper / 4, GAMBLE) / uniformization.stepCost(), path.stiffness() / 2);
        if (cheaper < allowance && lead > ImplicitSteps.HEAD_START && settlesWithin(lead)) {
            return Optional.of(Equilibrium.NAME);
        }
        double unfactored = Math.min(factoring, allowance);
        boolean arrived = 2 * sweeping < unfactored && stepImplicitly(SweptResolvent.source(path), sweeping, unfactored)
                || aggregating < unfactored && stepImplicitly(AggregatedResolvent.source(path), aggregating, unfactored)
                || stepByFactors(
                        Double.isInfinite(factoring) && aggregating < allowance ? factoringCost(allowance) : factoring,
                        allowance);
        return arrived ? Optional.of(ImplicitSteps.NAME) : Optional.empty();
    }

    /** The nominal seconds of implicit steps by elimination, from a trial that stops once they would exceed the given. */
    private double factoringCost(double seconds) {
        Budget trial = new Budget(Math.min(GAMBLE, seconds / 2 / ImplicitSteps.lengths(path)), path.progress);
        return Elimination.factor(path.rates, path.fastest, trial)
                .map(factors -> ImplicitSteps.cost(path, trial.spent(), factors.solveCost()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private boolean stepByFactors(double expected, double allowance) {
        return expected < allowance && stepImplicitly(FactoredResolvent.source(path.rates), expected, allowance);
    }

    private boolean settlesWithin(double steps) {
        uniformization.advance(path.time + steps / path.fastest);
        return Equilibrium.finish(path);
    }

    private boolean stepImplicitly(Resolvent.Source source, double expected, double allowance) {
        return ImplicitSteps.finish(
                path, source, new Budget(Math.min(allowance, GAMBLE + 8 * expected), path.progress));
    }

    private Optional<String> bySureMethod() {
        if (Squaring.cost(path) < seriesCost() && Squaring.cost(path) <= limit) {
            Squaring.finish(path);
            return Optional.of(Squaring.NAME);
        }
        boolean arrives = uniformization.cost() <= limit && path.stiffness() <= Uniformization.MAX_STEPS;
        return inLegs(arrives ? Double.POSITIVE_INFINITY : Math.min(2 * GAMBLE, limit));
    }

    /** Uniformization in legs of growing length, with a look for the equilibrium after each. */
    private Optional<String> inLegs(double seconds) {
        double spent = 0;
        for (double leg = FIRST_LEG;
                path.stiffness() >= Math.max(3 * leg, 8 * FIRST_LEG);
                leg *= leg < 8 * FIRST_LEG ? 4 : 2) {
            spent += leg * uniformization.stepCost();
            if (spent > seconds) {
                return Optional.empty();
            }
            if (settlesWithin(leg)) {
                return Optional.of(Equilibrium.NAME);
            }
        }
        if (spent + uniformization.cost() > seconds) {
            return Optional.empty();
        }
        uniformization.advance(path.end());
        return Optional.of(Uniformization.NAME);
    }
}
