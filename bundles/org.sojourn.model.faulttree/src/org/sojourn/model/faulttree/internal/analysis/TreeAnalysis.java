package org.sojourn.model.faulttree.internal.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Measures;
import org.sojourn.model.faulttree.internal.dynamic.FailureChain;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.TreeBuilder;
import org.sojourn.stochastic.Chance;

/**
 * Solves a tree, and adds what it finds to a result.
 *
 * @param timed whether the tree is one of failure times even if none of its events has a rate
 * @param listed the most cut sets to list
 * @param room about the most symbols to draw
 */
public record TreeAnalysis(FaultTree tree, Mission mission, boolean timed, int listed, int room, Request.Need need) {
    public void addTo(Result.Builder result, Workspace workspace) {
        boolean whole = need == Request.Need.ALL;
        Optional<TreeDrawing> drawing =
                Optional.of(tree).filter(t -> whole && room > 0).map(t -> new TreeDrawing(t, room));
        BitSet drawn = drawing.map(TreeDrawing::elements).orElseGet(BitSet::new);
        TreeSolution solution = new TreeSolution(tree, mission.treeTime(), drawn, workspace);
        TopMeasures measures = new TopMeasures(solution, mission, result);
        String name = tree.get(tree.top()).name();
        Chance top = measures.addProbability(name.isEmpty() ? "the top event" : Words.quote(name));
        if (timed || !solution.isConstant()) {
            measures.addMeanTime();
        }

        if (solution.logic().isExact() && !solution.chains().containsKey(tree.top())) {
            CauseTables causes = new CauseTables(solution, top, result);
            causes.addCutSets(whole ? listed : 0);
            if (whole) {
                causes.addImportance();
            }
        }
        if (need != Request.Need.VALUES
                && (mission.times().isPresent() || mission.end().isPresent())) {
            measures.addCurve();
        }
        measures.addAccuracy();
        describeChains(solution, result);
        drawing.ifPresent(picture -> {
            result.diagram(picture.diagram(solution.gates(drawn)));
            if (picture.isFolded()) {
                result.note("The drawing folds the tree into triangles beyond " + room
                        + " symbols. Raise 'drawn-symbols' to see more.");
            }
        });
    }

    private void describeChains(TreeSolution solution, Result.Builder result) {
        Map<Integer, FailureChain> chains = solution.chains();
        if (chains.isEmpty()) {
            return;
        }
        result.value(
                Measures.STATES,
                chains.values().stream().mapToDouble(FailureChain::states).sum());
        if (!chains.containsKey(tree.top())) {
            result.note(
                    "In the cut sets and the importance, each subtree that took a Markov chain counts as one event: "
                            + TreeBuilder.listed(chains.keySet().stream()
                                    .map(root -> TreeDrawing.nameOf(solution.tree(), root))
                                    .toList())
                            + ".");
        }
        List<String> awake = solution.couplings().sparesAlwaysAwake();
        if (!awake.isEmpty()) {
            result.warning(
                    "These spares share a gate or event with what is in use, so as in Storm all of their events fail at the"
                            + " full rate from the start: " + TreeBuilder.listed(awake)
                            + ". Let the shared one act through an fdep instead.");
        }
    }
}
