package org.sojourn.model.faulttree.internal.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.bdd.Importance;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.faulttree.internal.tree.Walks;
import org.sojourn.stochastic.Chance;

/**
 * The decision diagrams of a circuit, one for each independent module. They hold for any probabilities of the variables,
 * which its methods take as arrays by variable number. It is thread-safe.
 */
public final class LogicModel {
    private final Circuit circuit;
    private final int[] roots;
    private final int maxNodes;
    private final int[] flips;
    private final int[] variables;
    private final List<SolvedModule> modules = new ArrayList<>();
    private final BitSet solved;
    private Optional<MinimalCutSets> cutSets;
    private volatile Evaluation last = new Evaluation(new Chance[0], new Chance[0]);

    /** Several measures start from the same pass, which is costly on a large diagram. */
    private record Evaluation(Chance[] given, Chance[] byNode) {}

    /** A probability of the top, or a bound on it. */
    public interface Evaluator {
        Chance probability(Chance[] variables, boolean upper);
    }

    /**
     * @param literals the top, and then others whose probabilities are wanted
     * @param maxNodes the limit for each diagram; a module beyond it can only be bounded
     */
    public LogicModel(Circuit written, int[] literals, int maxNodes, Progress progress) {
        Simplifier simplified = new Simplifier(written, literals).simplified();
        circuit = simplified.circuit();
        roots = simplified.roots();
        this.maxNodes = maxNodes;
        int top = roots[0] >> 1;
        variables = Arrays.stream(circuit.reachable(roots))
                .filter(node -> !circuit.isGate(node))
                .toArray();
        flips = valuesAtRest();
        flips[circuit.isGate(top) ? top : 0] = roots[0] & 1;
        BitSet watched = new BitSet();
        Arrays.stream(roots).forEach(root -> watched.set(root >> 1));
        BitSet independent = Subformula.independent(circuit, top);
        independent.set(top);
        solved = new BitSet();
        for (int root : independent.stream().toArray()) {
            progress.check();
            Subformula module = Subformula.of(circuit, root, independent);
            if (Arrays.stream(module.nodes(), 0, module.leaves())
                    .allMatch(leaf -> solved.get(leaf) || !circuit.isGate(leaf))) {
                SolvedModule.of(module, flips, watched, maxNodes, progress).ifPresent(done -> {
                    modules.add(done);
                    solved.set(root);
                });
            }
        }
    }

    /** Whether every module has its diagram. Importance and cut sets need that. */
    public boolean isExact() {
        return solved.get(roots[0] >> 1);
    }

    /** @param typical the probabilities at which bounds should be close, if there are to be bounds */
    public Evaluator evaluator(Chance[] typical, Progress progress) {
        if (isExact()) {
            return (given, upper) -> evaluate(given)[modules.getLast().node()];
        }
        Subformula rest = Subformula.of(circuit, roots[0] >> 1, solved);
        Function<Chance[], Chance[]> leaves = given -> {
            Chance[] byNode = evaluate(given);
            return Arrays.stream(rest.nodes(), 0, rest.leaves())
                    .mapToObj(node -> of(2 * node, byNode))
                    .toArray(Chance[]::new);
        };
        Enclosure enclosure =
                new Enclosure(rest, 2 * rest.root() + roots[0] % 2, leaves.apply(typical), maxNodes, progress);
        return (given, upper) -> enclosure.bound(leaves.apply(given), upper);
    }

    /** The probability of each of the literals. It is empty for one that the top has no need of, or that is only bounded. */
    public List<Optional<Chance>> probabilities(Chance[] given) {
        Chance[] byNode = evaluate(given).clone();
        for (SolvedModule module : modules) {
            if (module.watched().length > 0) {
                Chance[] all = module.forest().probabilities(module.variables(byNode));
                IntStream.range(1, all.length).forEach(i -> byNode[module.watched()[i - 1]] = all[i]);
            }
        }
        return Arrays.stream(roots)
                .mapToObj(root -> root <= Circuit.TRUE
                        ? Optional.of(new Chance(root, 1 - root))
                        : Optional.ofNullable(byNode[root >> 1]).map(known -> of(root, byNode)))
                .toList();
    }

    /** For each variable, whether or not the top depends on it. */
    public Importance[] importance(Chance[] given) {
        Chance[] byNode = evaluate(given);
        Importance[] ofNodes = new Importance[circuit.size()];
        for (SolvedModule module : modules.reversed()) {
            Importance outer = ofNodes[module.node()];
            Importance[] inner = module.diagram().importance(module.variables(byNode));
            for (int v = 0; v < inner.length; v++) {
                ofNodes[module.leaves()[v]] = outer == null ? inner[v] : inner[v].within(outer);
            }
        }
        Chance top = byNode[modules.getLast().node()];
        Importance[] all = new Importance[given.length];
        Arrays.fill(all, new Importance(top, top, 0));
        Arrays.stream(variables)
                .filter(node -> ofNodes[node] != null)
                .forEach(node -> all[circuit.variableOf(node)] = ofNodes[node]);
        return all;
    }

    /** Empty if their diagram exceeds the limit. */
    public synchronized Optional<MinimalCutSets> cutSets(Progress progress) {
        if (cutSets == null) {
            progress.report("Finding the minimal cut sets", -1);
            try {
                cutSets = Optional.of(new MinimalCutSets(circuit, modules, maxNodes, progress));
            } catch (LimitException tooMany) {
                cutSets = Optional.empty();
            }
        }
        return cutSets;
    }

    /** The variables that stand under a negation, so that the top may fall with them. */
    public BitSet negatedVariables() {
        BitSet literals = Walks.reach(
                literal -> Arrays.stream(circuit.inputs(literal >> 1))
                        .map(input -> input ^ literal & 1)
                        .toArray(),
                roots[0]);
        BitSet negated = new BitSet();
        Arrays.stream(variables)
                .filter(node -> literals.get(2 * node + 1))
                .forEach(node -> negated.set(circuit.variableOf(node)));
        return negated;
    }

    /** For the nodes of variables and modules, the probability of the node with its flip. */
    private Chance[] evaluate(Chance[] given) {
        Evaluation known = last;
        if (Arrays.equals(known.given(), given)) {
            return known.byNode();
        }
        Chance[] byNode = new Chance[circuit.size()];
        for (int node : variables) {
            byNode[node] = given[circuit.variableOf(node)];
        }
        for (SolvedModule module : modules) {
            byNode[module.node()] = module.diagram().probability(module.variables(byNode));
        }
        last = new Evaluation(given.clone(), byNode);
        return byNode;
    }

    private Chance of(int literal, Chance[] byNode) {
        Chance chance = byNode[literal >> 1];
        return literal % 2 == flips[literal >> 1] ? chance : new Chance(chance.complement(), chance.value());
    }

    /** The value of each node where all variables are false. */
    private int[] valuesAtRest() {
        int[] values = new int[circuit.size()];
        for (int node = 1; node < values.length; node++) {
            int count = Arrays.stream(Circuit.translate(circuit.inputs(node), values))
                    .sum();
            values[node] = circuit.isGate(node) && count >= circuit.threshold(node) ? 1 : 0;
        }
        return values;
    }
}
