package org.sojourn.model.resort.internal.chain;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.ChainMeasures;
import org.sojourn.dependability.LabelledChain;

/** The model {@code chain}: any continuous-time Markov chain, after Doi and Mukaidono's RESORT. */
public final class ChainSolver implements Solver {
    private static final Descriptor DESCRIPTOR = new Descriptor(
            "chain",
            "Markov chain",
            "Given its states and the rates between them, how available and reliable is a system, and what does it deliver?",
            ChainParameters.ALL,
            List.of(
                    Example.resource(
                            ChainSolver.class,
                            "A database with automatic failover",
                            "/examples/resort/database-failover.yaml"),
                    Example.resource(
                            ChainSolver.class,
                            "A pumping station, from a matrix in a spreadsheet",
                            "/examples/resort/pumping-station.yaml",
                            "pumping-station.csv")));

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public void check(Request request, Problems problems) {
        new ChainReader(request, problems).read(Progress.NONE);
    }

    @Override
    public Optional<Result> preview(Request request) {
        if (!request.isGiven(ChainParameters.MATRIX)) {
            return Optional.empty();
        }
        ChainReader reader = new ChainReader(request, new Problems());
        Result.Builder result = Result.builder().conclusion(size(reader.read(Progress.NONE)));
        reader.notes().forEach(result::note);
        return Optional.of(result.build());
    }

    @Override
    public Result solve(Request request, Progress progress) {
        Problems problems = new Problems();
        ChainReader reader = new ChainReader(request, problems);
        LabelledChain chain = reader.read(progress);
        problems.throwIfAny();
        Result.Builder result = ChainMeasures.solve(chain, request, progress);
        if (chain.down().isEmpty()
                && (chain.rewards().isEmpty() || !reader.labels().isEmpty())) {
            result.conclusion(size(chain) + " Name its working states in 'up' to get availability and reliability."
                    + (reader.labels().isEmpty() ? "" : " Its labels are " + String.join(", ", reader.labels()) + "."));
        }
        reader.notes().forEach(result::note);
        return result.build();
    }

    private static String size(LabelledChain chain) {
        return "The chain has " + Words.count(chain.chain().states(), "state") + " and "
                + Words.count(chain.chain().transitions(), "transition") + ".";
    }
}
