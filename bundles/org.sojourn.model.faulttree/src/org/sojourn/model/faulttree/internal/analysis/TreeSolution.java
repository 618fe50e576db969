package org.sojourn.model.faulttree.internal.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.model.faulttree.internal.dynamic.Couplings;
import org.sojourn.model.faulttree.internal.dynamic.DynamicParts;
import org.sojourn.model.faulttree.internal.dynamic.FailureChain;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.logic.LogicModel;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.stochastic.Chance;

/** A tree with its decision diagrams and chains, which gives the probability of its top at any time. */
final class TreeSolution {
    /** The limits on the work for a gate that is only drawn. */
    private static final int FEW_NODES = 200_000;

    private static final int FEW_STATES = 1000;

    private final DynamicParts parts;
    private final FaultTree tree;
    private final Workspace workspace;
    private final TreeCircuit circuit;
    private final int[] watched;
    private final LogicModel logic;
    private final Map<Integer, FailureChain> chains = new TreeMap<>();
    private final Chance[] constants;
    private final int[] timedEvents;
    private final Chance[] atMission;
    private final double missionTime;
    private final LogicModel.Evaluator evaluator;

    /** @param drawn the gates whose probabilities are wanted too */
    TreeSolution(FaultTree given, double missionTime, BitSet drawn, Workspace workspace) {
        this.workspace = workspace;
        this.missionTime = missionTime;
        parts = DynamicParts.of(given);
        tree = parts.couplings().tree();
        parts.roots().stream().forEach(root -> chains.put(root, chain(root, workspace.maxStates())));
        circuit = new TreeCircuit(parts);
        watched = IntStream.concat(IntStream.of(tree.top()), drawn.stream().filter(circuit.elements()::get))
                .toArray();
        logic = workspace.shared(
                List.of(tree.structure(), drawn, workspace.megabytes()),
                () -> new LogicModel(
                        circuit.circuit(),
                        Arrays.stream(watched).map(circuit::literalOf).toArray(),
                        workspace.maxNodes(),
                        workspace.progress()));
        BitSet negated = logic.negatedVariables();
        if (chains.entrySet().stream()
                .anyMatch(entry -> entry.getValue().hasChoices() && negated.get(entry.getKey()))) {
            throw new LimitException(
                    "The order of simultaneous failures matters in a subtree that is negated.",
                    "Fix the order, by letting one event trigger the next.");
        }
        constants = new Chance[tree.size()];
        variables()
                .forEach(v ->
                        constants[v] = law(v).orElse(new FailureLaw.Fixed(0)).at(0));
        timedEvents = variables()
                .filter(v -> law(v).filter(law -> law.course() != FailureLaw.Course.CONSTANT)
                        .isPresent())
                .toArray();
        atMission = variablesAt(new double[] {missionTime}, true).apply(0);
        evaluator = logic.evaluator(atMission, workspace.progress());
    }

    FaultTree tree() {
        return tree;
    }

    Couplings couplings() {
        return parts.couplings();
    }

    LogicModel logic() {
        return logic;
    }

    Progress progress() {
        return workspace.progress();
    }

    /** By the elements at their roots. */
    Map<Integer, FailureChain> chains() {
        return chains;
    }

    /** The elements that the decision diagrams ask about. */
    IntStream variables() {
        return circuit.elements().stream().filter(circuit::isVariable);
    }

    /** Empty for the root of a chain. */
    Optional<FailureLaw> law(int variable) {
        return chains.containsKey(variable)
                ? Optional.empty()
                : Optional.of(
                        tree.get(variable) instanceof Gate gate
                                ? new FailureLaw.Fixed(gate.parameter())
                                : ((Event) tree.get(variable)).law());
    }

    /** Those of the variables that change with time, each once. */
    List<FailureLaw> timedLaws() {
        return Arrays.stream(timedEvents)
                .mapToObj(v -> law(v).orElseThrow())
                .distinct()
                .toList();
    }

    boolean isConstant() {
        return timedEvents.length == 0 && chains.isEmpty();
    }

    boolean hasChoices() {
        return chains.values().stream().anyMatch(FailureChain::hasChoices);
    }

    /** Whether the lower answers may differ from the upper ones. */
    boolean isRange() {
        return hasChoices() || !logic.isExact();
    }

    /** The variables at the mission time, at the worse extreme. */
    Chance[] atMission() {
        return atMission;
    }

    /** The probability of the top at each time: its upper bound or worse extreme, or else the other. */
    Chance[] top(double[] times, boolean upper) {
        if (isConstant()) {
            Chance[] same = new Chance[times.length];
            Arrays.fill(same, evaluator.probability(atMission, upper));
            return same;
        }
        IntFunction<Chance[]> variables = variablesAt(times, upper);
        return IntStream.range(0, times.length)
                .mapToObj(i -> {
                    workspace.progress().check();
                    return evaluator.probability(variables.apply(i), upper);
                })
                .toArray(Chance[]::new);
    }

    /** The probabilities at the mission time of the drawn gates, as far as they can be had with little work. */
    Map<Integer, Chance> gates(BitSet drawn) {
        Map<Integer, Chance> known = new HashMap<>();
        List<Optional<Chance>> found = logic.probabilities(atMission);
        for (int i = 0; i < watched.length; i++) {
            int element = watched[i];
            found.get(i)
                    .or(() -> logic.isExact() ? alone(element) : Optional.empty())
                    .ifPresent(p -> known.put(element, p));
        }
        drawn.stream().filter(e -> !circuit.elements().get(e)).forEach(e -> {
            try {
                known.put(e, chain(e, FEW_STATES).at(new double[] {missionTime}, true)[0]);
            } catch (LimitException | InputException unfit) {
                known.remove(e);
            }
        });
        return known;
    }

    FailureChain chain(int root, int maxStates) {
        return new FailureChain(
                parts.couplings(), root, Math.min(maxStates, workspace.maxStates()), workspace.progress());
    }

    private Optional<Chance> alone(int element) {
        return new LogicModel(
                        circuit.circuit(), new int[] {circuit.literalOf(element)}, FEW_NODES, workspace.progress())
                .probabilities(atMission)
                .getFirst();
    }

    /** Each chain is solved for all the times at once. */
    private IntFunction<Chance[]> variablesAt(double[] times, boolean worse) {
        Map<Integer, Chance[]> curves = new HashMap<>();
        chains.forEach((root, chain) -> curves.put(root, chain.at(times, worse)));
        return i -> {
            Chance[] variables = constants.clone();
            for (int event : timedEvents) {
                variables[event] = ((Event) tree.get(event)).law().at(times[i]);
            }
            curves.forEach((root, curve) -> variables[root] = curve[i]);
            return variables;
        };
    }
}
