package org.sojourn.model.faulttree.internal.dynamic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Problems;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;
import org.sojourn.markov.explore.Exploration;
import org.sojourn.markov.explore.Explorer;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.tree.Walks;
import org.sojourn.stochastic.Chance;

/** The Markov chain of a subtree until its root occurs. It keeps the largest error of its answers. */
public final class FailureChain {
    private final StateGraph graph;
    private final Progress progress;

    /** By whether it is the worse. */
    private final Map<Boolean, ExtremeOrder> extremes = new HashMap<>();

    private final double shortestTime;
    private final double longestTime;
    private double error;

    /** @throws LimitException beyond {@code maxStates} */
    public FailureChain(Couplings couplings, int element, int maxStates, Progress progress) {
        int[] elements = Part.elements(couplings, element);
        Part[] parts = Part.all(couplings, elements);
        int root = IntStream.range(0, elements.length)
                .filter(i -> elements[i] == element)
                .findFirst()
                .orElseThrow();
        StateCode code = new StateCode(parts);
        Symmetries symmetries = new Symmetries(parts, root);
        Supplier<Transitions> worker = () -> new Transitions(parts, root, code, symmetries, progress);
        Map<StateCode.Key, Double> start = worker.get().initial();
        Exploration exploration = Explorer.of(code.bits(), worker::get)
                .withMaxStates(maxStates)
                .withRemedy("Raise 'memory', or let the dynamic gates of "
                        + couplings.tree().get(element).title() + " share less.")
                .explore(start.keySet().stream().map(StateCode.Key::words).toList(), progress);
        StateGraph whole = graph(exploration, code, root, start.values());
        graph = whole.hasChoices() ? whole.lumped(progress) : whole;
        this.progress = progress;
        double[] exits = IntStream.range(0, states())
                .filter(s -> graph.tags()[s] == StateCode.TIMED)
                .mapToDouble(graph.chain()::exitRate)
                .filter(rate -> rate > 0)
                .toArray();
        shortestTime = 1 / Arrays.stream(exits).max().orElse(0);
        int mostJumps = Stream.of(parts)
                .mapToInt(part -> part.rate() > 0 ? part.phases() : 0)
                .sum();
        longestTime =
                new FailureLaw.Erlang(mostJumps, Arrays.stream(exits).min().orElse(0)).longestTime();
    }

    private static StateGraph graph(Exploration exploration, StateCode code, int root, Collection<Double> start) {
        int[] tags = new int[exploration.chain().states()];
        BitSet failed = new BitSet();
        long[] words = code.words();
        for (int s = 0; s < tags.length; s++) {
            exploration.load(s, words);
            tags[s] = StateCode.tag(words);
            failed.set(s, code.value(words, root) == Propagation.FAILED);
        }
        double[] initial = Arrays.copyOf(start.stream().mapToDouble(p -> p).toArray(), tags.length);
        return new StateGraph(exploration.chain(), tags, initial, failed);
    }

    /** Adds what keeps a subtree from having a chain. */
    public static void check(Couplings couplings, int element, Problems problems) {
        Walks.reach(couplings::influences, element).stream()
                .forEach(e ->
                        problems.collect(() -> Part.refuseUnfit(couplings.tree().get(e))));
    }

    public int states() {
        return graph.chain().states();
    }

    /** Whether the order of some simultaneous failures leads to different states. The answers may still agree. */
    public boolean hasChoices() {
        return graph.hasChoices();
    }

    public double shortestTime() {
        return shortestTime;
    }

    /** A time by which the chain has all but surely come to rest. */
    public double longestTime() {
        return longestTime;
    }

    public double error() {
        return extremes.values().stream().mapToDouble(ExtremeOrder::error).reduce(error, Math::max);
    }

    /** That the root has occurred by each time, which may be infinite. {@code worse} picks the extreme. */
    public Chance[] at(double[] times, boolean worse) {
        double[] early = Arrays.stream(times).filter(t -> t < longestTime).toArray();
        Chance[] found = early.length == 0
                ? new Chance[0]
                : hasChoices()
                        ? extremes.computeIfAbsent(worse, w -> new ExtremeOrder(graph, w, progress))
                                .at(early)
                        : curve(early);
        Chance atRest = early.length == times.length
                ? null
                : Chance.of(graph.eventually(1, 0, 0, worse), graph.eventually(0, 1, 0, !worse));
        Chance[] all = new Chance[times.length];
        for (int i = 0, next = 0; i < times.length; i++) {
            all[i] = times[i] < longestTime ? found[next++] : atRest;
        }
        return all;
    }

    /** The shortest mean time until the root occurs if {@code worse}, else the longest. */
    public double meanTime(boolean worse) {
        return graph.eventually(0, Double.POSITIVE_INFINITY, 1, !worse);
    }

    private Chance[] curve(double[] times) {
        double[] yes = Measure.indicator(graph.failed(), states());
        double[] no = Arrays.stream(yes).map(p -> 1 - p).toArray();
        List<Estimates> curves = Analysis.of(graph.chain(), graph.initial())
                .with(progress)
                .curves(times, List.of(Measure.instant(yes), Measure.instant(no)));
        curves.forEach(curve -> error = Math.max(error, curve.relativeError()));
        return IntStream.range(0, times.length)
                .mapToObj(i -> Chance.of(curves.get(0).value(i), curves.get(1).value(i)))
                .toArray(Chance[]::new);
    }
}
