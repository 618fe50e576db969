package org.sojourn.markov.internal.timed;

import java.util.Optional;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.elimination.Elimination;

/** Takes a trajectory to its end by the method that is expected to be the cheapest, and by the next if that fails. */
final class MethodChoice {
    /** Below this many seconds it is not worth looking for a better way. */
    private static final double QUICK = 0.1;

    /** The most seconds to spend on an attempt that may lead nowhere, if nothing else is left. */
    private static final double GAMBLE = 4;

    /** Beyond this many steps the rounding of uniformization costs the eighth digit. */
    private static final double EXACT_STEPS = 4e6;

    private static final double FIRST_LEG = 4096;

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
        if (path.isDone()) {
            return Optional.of(path.solution(Uniformization.NAME));
        }
        return Optional.ofNullable(rules.isSet() ? byRules(rules) : choose()).map(path::solution);
    }

    /** RESORT's rules are rules of uniformization, so that goes first as long as it is practical. */
    private String byRules(SeriesRules rules) {
        double steps = Math.min(Uniformization.MAX_STEPS, GAMBLE / uniformization.stepCost());
        boolean practical = path.stiffness() <= steps;
        if ((practical || rules.convergenceError() > 0)
                && uniformization.advance(path.end(), rules, practical ? Double.POSITIVE_INFINITY : steps)) {
            return Uniformization.NAME + (uniformization.stoppedEarly() ? ", stopped by the convergence error" : "");
        }
        return choose();
    }

    /** The cost of uniformization, raised where it would lose digits. */
    private double seriesCost() {
        double steps = path.stiffness();
        return steps > Uniformization.MAX_STEPS
                ? Double.POSITIVE_INFINITY
                : uniformization.cost() * (steps > EXACT_STEPS ? 3 : 1);
    }

    private String choose() {
        double sure = Math.min(seriesCost(), Squaring.cost(path));
        if (sure > QUICK && path.stiffness() > 8 * ImplicitSteps.HEAD_START) {
            double allowance = Math.min(sure, limit);
            if (ImplicitSteps.HEAD_START * uniformization.stepCost() > allowance / 2) {
                return null;
            }
            uniformization.advance(path.time + ImplicitSteps.HEAD_START / path.fastest);
            if (Equilibrium.finish(path)) {
                return Equilibrium.NAME;
            }
            if (byElimination(allowance)) {
                return ImplicitSteps.NAME;
            }
        }
        boolean squaring = Squaring.cost(path) < seriesCost();
        if (squaring && Squaring.cost(path) <= limit) {
            Squaring.finish(path);
            return Squaring.NAME;
        }
        boolean arrives = !squaring && uniformization.cost() <= limit && seriesCost() < Double.POSITIVE_INFINITY;
        return inLegs(arrives ? Double.POSITIVE_INFINITY : Math.min(GAMBLE, limit));
    }

    private boolean byElimination(double allowance) {
        Budget trial = new Budget(Math.min(GAMBLE, allowance / 3 / ImplicitSteps.lengths(path)), path.progress);
        double cost = Elimination.factor(path.rates, path.fastest, trial)
                .map(factors -> ImplicitSteps.cost(path, trial.spent(), factors.solveCost()))
                .orElse(Double.POSITIVE_INFINITY);
        Budget budget = new Budget(Math.min(allowance, GAMBLE + 8 * cost), path.progress);
        return cost < allowance && ImplicitSteps.finish(path, Resolvent.Factored.source(path.rates), budget);
    }

    /** Uniformization in legs of doubling length, with a look for the equilibrium after each. */
    private String inLegs(double seconds) {
        double spent = 0;
        for (double leg = FIRST_LEG; ; leg *= 2) {
            boolean last = path.stiffness() < 3 * leg;
            spent += last ? uniformization.cost() : leg * uniformization.stepCost();
            if (spent > seconds) {
                return null;
            }
            uniformization.advance(last ? path.end() : path.time + leg / path.fastest);
            if (path.isDone()) {
                return Uniformization.NAME;
            }
            if (Equilibrium.finish(path)) {
                return Equilibrium.NAME;
            }
        }
    }
}
