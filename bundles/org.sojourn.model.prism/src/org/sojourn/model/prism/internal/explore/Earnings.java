package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sojourn.markov.explore.Successors;
import org.sojourn.model.prism.internal.check.Program;
import org.sojourn.model.prism.internal.check.RewardStructure;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.check.Undefined;
import org.sojourn.model.prism.internal.syntax.Place;

/** What an item of a reward structure earns in a state, per unit of time. */
record Earnings(TabledTerm rate, Place place) {
    static List<Earnings> inStates(RewardStructure rewards, StatePacking packing) {
        List<Earnings> all = new ArrayList<>();
        for (RewardStructure.Item item : rewards.inStates()) {
            ToDoubleFunction<State> rate =
                    state -> item.guard().holds(state) ? item.value().value(state) : 0;
            all.add(new Earnings(new TabledTerm(rate, List.of(item.guard(), item.value()), packing), item.place()));
        }
        return all;
    }

    /** Each reward times the rate of the transitions with its action. */
    static List<Earnings> onTransitions(RewardStructure rewards, Program program, StatePacking packing) {
        Map<String, TabledTerm> flows = new HashMap<>();
        List<Earnings> all = new ArrayList<>();
        for (RewardStructure.Item item : rewards.onTransitions()) {
            List<Term> read = deciding(item.action(), program);
            TabledTerm flow = flows.computeIfAbsent(item.action(), action -> flow(action, read, program, packing));
            ToDoubleFunction<State> rate = state -> {
                double total = flow.value(state);
                return total > 0 && item.guard().holds(state)
                        ? total * item.value().value(state)
                        : 0;
            };
            read.addAll(List.of(item.guard(), item.value()));
            all.add(new Earnings(new TabledTerm(rate, read, packing), item.place()));
        }
        return all;
    }

    /** The guards and rates of an action. */
    private static List<Term> deciding(String name, Program program) {
        List<Term> terms = new ArrayList<>();
        for (Program.Action action : program.actions()) {
            if (action.name().equals(name)) {
                action.parties()
                        .forEach(party -> party.forEach(move -> {
                            terms.add(move.guard());
                            terms.add(move.rate().value());
                        }));
            }
        }
        return terms;
    }

    private static TabledTerm flow(String action, List<Term> read, Program program, StatePacking packing) {
        Generator generator = new Generator(program, action::equals, packing);
        Successors successors = new Successors(packing.words());
        ToDoubleFunction<State> total = state -> {
            successors.clear();
            generator.expand(state.words, successors);
            double sum = 0;
            for (int k = 0; k < successors.size(); k++) {
                sum += successors.rate(k);
            }
            return sum;
        };
        return new TabledTerm(total, read, packing);
    }

    /**
     * What they earn together.
     *
     * @throws Undefined if that is not a finite number
     */
    static double sum(Earnings[] all, State state) {
        double sum = 0;
        for (Earnings earnings : all) {
            sum += earnings.rate.value(state);
            if (!Double.isFinite(sum)) {
                throw new Undefined(
                        earnings.place,
                        Double.isNaN(sum) ? "The reward has no value" : "The reward is infinite",
                        "Look for a division by 0, and rule it out in the guard.");
            }
        }
        return sum;
    }
}
