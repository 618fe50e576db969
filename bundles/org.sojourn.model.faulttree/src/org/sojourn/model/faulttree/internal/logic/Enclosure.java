package org.sojourn.model.faulttree.internal.logic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.bdd.BddBuilder;
import org.sojourn.core.Progress;
import org.sojourn.stochastic.Chance;

/** Proven bounds on a function that is too large for an exact diagram: an envelope of it, and one of its negation. */
final class Enclosure {
    private static final double FIRST_TOLERANCE = 1e-2;
    private static final double REFINEMENT = 3;

    /** The orders are compared once a round takes this share of the budget. */
    private static final int TRIAL = 200;

    private static final int STEPS_PER_NODE = 3;

    private final Subformula module;
    private final Chance[] leaves;
    private final double[] influence;
    private final int maxNodes;
    private final Progress progress;
    private final long budget;
    private long spent;

    /** The best envelope so far of one literal in one order, and by how much the last round improved it. */
    private final class Side {
        final int literal;
        final int[] levels;
        Envelope envelope;
        double tolerance = FIRST_TOLERANCE;
        double gain = 1;
        long lastSteps;

        Side(int literal, int[] levels) {
            this.literal = literal;
            this.levels = levels;
            envelope = new Envelope(levels, new BddBuilder(1, progress).build(BddBuilder.TRUE), 0);
        }

        /** Falls as the bound improves, and keeps the digits of a probability near 0 or 1. */
        double logOdds() {
            Chance chance = envelope.probability(leaves);
            return Math.log(chance.value() + Double.MIN_NORMAL) - Math.log(chance.complement() + Double.MIN_NORMAL);
        }

        void refine(double factor) {
            progress.report("Bounding the probability", Math.min(1, (double) spent / budget));
            tolerance /= factor;
            double[] tolerances =
                    Arrays.stream(influence).map(share -> tolerance / share).toArray();
            Optional<Envelope> next =
                    Envelope.of(module, literal, levels, leaves, tolerances, budget - spent, maxNodes, progress);
            lastSteps = next.map(Envelope::steps).orElse(budget - spent);
            spent += lastSteps;
            Envelope before = envelope;
            double odds = logOdds();
            envelope = next.orElse(before);
            envelope = logOdds() <= odds ? envelope : before;
            gain = odds - logOdds() + gain / 8;
        }

        boolean canGoOn() {
            return tolerance > 1e-300 && 2 * lastSteps < budget - spent;
        }
    }

    private final Side above;
    private final Side below;

    /** Tightens the bounds for these probabilities of the leaves, for as long as a budget of steps lasts. */
    Enclosure(Subformula module, int literal, Chance[] leaves, int maxNodes, Progress progress) {
        this.module = module;
        this.leaves = leaves;
        this.maxNodes = maxNodes;
        this.progress = progress;
        influence = Influence.of(module, leaves);
        budget = (long) STEPS_PER_NODE * maxNodes;
        above = bestOrder(literal);
        below = bestOrder(literal ^ 1);
        while ((above.canGoOn() || below.canGoOn()) && above.logOdds() + below.logOdds() > 1e-10) {
            boolean upper = above.canGoOn() && (!below.canGoOn() || above.gain >= below.gain);
            (upper ? above : below).refine(REFINEMENT);
        }
    }

    /** The bounds hold for any probabilities. */
    Chance bound(Chance[] given, boolean upper) {
        Chance chance = (upper ? above : below).envelope.probability(given);
        return upper ? chance : new Chance(chance.complement(), chance.value());
    }

    private Side bestOrder(int literal) {
        List<Side> sides = Stream.of(VariableOrder.FEWEST_NEW, VariableOrder.MOST_NEW)
                .map(order -> new Side(literal, order.levels(module)))
                .toList();
        long start = spent;
        while (sides.stream().allMatch(side -> side.canGoOn() && side.lastSteps < budget / TRIAL)
                && spent - start < budget / 8) {
            sides.forEach(side -> side.refine(10));
        }
        return sides.stream()
                .min(Comparator.comparingLong(side -> side.lastSteps))
                .orElseThrow();
    }
}
