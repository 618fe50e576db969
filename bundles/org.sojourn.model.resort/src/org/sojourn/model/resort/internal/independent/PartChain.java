package org.sojourn.model.resort.internal.independent;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;
import org.sojourn.model.resort.internal.states.Generator;
import org.sojourn.model.resort.internal.states.MinimalCauses;
import org.sojourn.model.resort.internal.states.StateSpace;
import org.sojourn.model.resort.internal.structure.Cause;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/**
 * A part whose units affect each other, by a standby or a common cause, solved by a chain of its own.
 *
 * @param types for each type of that chain's system, its number in the whole
 */
record PartChain(List<Integer> types, Solved solved) implements Subsystem {
    /** A chain with what has been computed of it, which equal parts share. */
    static final class Solved {
        private final StateSpace space;
        private final Progress progress;
        private final Analysis analysis;
        private final List<double[]> weights;
        private final Map<Double, PartChances> known = new HashMap<>();
        private double steadyError;
        private double curveError;

        Solved(StateSpace space, Progress progress) {
            this.space = space;
            this.progress = Progress.silent(progress::isCancelled);
            analysis = Analysis.of(space.chain(), 0).with(this.progress);
            weights = List.of(
                    space.each(s -> space.isDown(s) ? 0 : 1),
                    space.each(s -> space.isDown(s) ? 1 : 0),
                    space.each(space::outageRate));
        }

        /** The largest relative errors so far. */
        double steadyError() {
            return steadyError;
        }

        double curveError() {
            return curveError;
        }

        /** Solves for many finite times in one pass. */
        void prepare(double[] times) {
            double[] wanted =
                    DoubleStream.of(times).filter(t -> !known.containsKey(t)).toArray();
            if (wanted.length > 0) {
                List<Estimates> found = analysis.curves(
                        wanted, weights.stream().map(Measure::instant).toList());
                found.forEach(curve -> curveError = Math.max(curveError, curve.relativeError()));
                for (int i = 0; i < wanted.length; i++) {
                    known.put(
                            wanted[i],
                            new PartChances(
                                    found.get(0).value(i),
                                    found.get(1).value(i),
                                    found.get(2).value(i)));
                }
            }
        }

        PartChances at(double t) {
            if (t < Double.POSITIVE_INFINITY) {
                prepare(new double[] {t});
            } else if (!known.containsKey(t)) {
                List<Estimate> found = analysis.longRun(weights);
                found.forEach(mean -> steadyError = Math.max(steadyError, mean.relativeError()));
                known.put(
                        t,
                        new PartChances(
                                found.get(0).value(),
                                found.get(1).value(),
                                found.get(2).value()));
            }
            return known.get(t);
        }
    }

    @Override
    public List<Members> inputs() {
        return types.stream().map(type -> new Members(type, 1)).toList();
    }

    @Override
    public PartChances chances(PartChances[] known, double t) {
        return solved.at(t);
    }

    /** In the long run, if the units of a type never fail. */
    PartChances without(int type) {
        RepairableSystem changed = solved.space.system().withoutFailuresOf(types.indexOf(type));
        Solved other = new Solved(
                Generator.complete(changed, Integer.MAX_VALUE, solved.progress).orElseThrow(), solved.progress);
        PartChances chances = other.at(Double.POSITIVE_INFINITY);
        solved.steadyError = Math.max(solved.steadyError, other.steadyError);
        return chances;
    }

    @Override
    public CauseWeights causes(IntFunction<CauseWeights> ofInput, Progress progress) {
        CauseWeights sum = CauseWeights.NONE;
        double[] steady = solved.analysis.longRunDistribution().values();
        for (Map.Entry<Cause, Double> own :
                MinimalCauses.of(solved.space, steady, progress).entrySet()) {
            Cause cause = own.getKey().failed().entrySet().stream()
                    .map(failed -> Cause.of(types.get(failed.getKey()), failed.getValue()))
                    .reduce(Cause.NONE, Cause::and);
            sum = sum.or(CauseWeights.of(cause, own.getValue()));
        }
        return sum;
    }
}
