package org.sojourn.model.faulttree.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.UncertainInput;
import org.sojourn.core.result.Result;
import org.sojourn.model.faulttree.internal.analysis.TreeAnalysis;
import org.sojourn.model.faulttree.internal.analysis.TreeDrawing;
import org.sojourn.model.faulttree.internal.analysis.Workspace;
import org.sojourn.model.faulttree.internal.logic.LogicModel;
import org.sojourn.model.faulttree.internal.openpsa.OpenPsaWriter;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.yaml.WrittenTree;

/** Static and dynamic fault trees. */
public final class FaultTreeSolver implements Solver {
    private static final Parameter<Integer> LISTED = setting(
            "listed-cut-sets",
            "Listed cut sets",
            0,
            100_000,
            100,
            "How many of the likeliest minimal cut sets to list. No value depends on it.");
    private static final Parameter<Integer> DRAWN = setting(
            "drawn-symbols",
            "Drawn symbols",
            0,
            5000,
            40,
            "How many symbols the drawing has before it folds gates; 0 gives none.");
    private static final Parameter<Integer> MEMORY = setting(
            "memory",
            "Memory (MB)",
            1,
            1_000_000,
            2000,
            "The megabytes for a decision diagram or a chain. A static tree that needs more gets bounds.");

    /** A request is checked and then solved, and a large file should be read once for both. */
    private static final Map<Request, TreeStudy> READ = Collections.synchronizedMap(new WeakHashMap<>());

    /** The diagrams that the points of a sweep share; empty outside one. */
    private final Optional<Map<List<Object>, LogicModel>> shared;

    public FaultTreeSolver() {
        shared = Optional.empty();
    }

    private FaultTreeSolver(Map<List<Object>, LogicModel> shared) {
        this.shared = Optional.of(shared);
    }

    private static Parameter<Integer> setting(String name, String label, int min, int max, int usual, String help) {
        return Parameter.of(name, label, Types.whole(min, max), help)
                .withDefault(Integer.toString(usual))
                .asSetting();
    }

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "fault-tree",
                "Fault tree",
                "How likely is the top event of a fault tree, and which failures lead to it?",
                List.of(
                        TreeStudy.TOP,
                        TreeStudy.MISSION_TIME,
                        WrittenTree.GATES,
                        WrittenTree.EVENTS,
                        WrittenTree.COMMON_CAUSE,
                        TreeStudy.FILE,
                        Times.PARAMETER,
                        LISTED,
                        DRAWN,
                        MEMORY),
                List.of(
                        example("Loss of cooling", "cooling.yaml"),
                        example("A proof-tested shutdown function (PFDavg)", "shutdown.yaml"),
                        example("Spares, and failures in order", "spares.yaml"),
                        example("An Open-PSA file with uncertain rates", "tank.yaml", "tank.xml"),
                        example("A Galileo file", "computer.yaml", "computer.dft")));
    }

    @Override
    public void check(Request request, Problems problems) {
        study(request);
    }

    @Override
    public List<UncertainInput> uncertainInputs(Request request) {
        return study(request).deviates();
    }

    @Override
    public Optional<Result> preview(Request request) {
        FaultTree tree = study(request).tree();
        return Optional.of(Result.builder()
                .diagram(new TreeDrawing(tree, Math.max(1, request.get(DRAWN))).diagram(Map.of()))
                .build());
    }

    @Override
    public Solver sharing(List<Request> points) {
        return shared.isPresent() ? this : new FaultTreeSolver(new ConcurrentHashMap<>());
    }

    @Override
    public Result solve(Request request, Progress progress) {
        TreeStudy study = study(request);
        Result.Builder result = Result.builder();
        study.notes().forEach(result::note);
        new TreeAnalysis(
                        study.tree(),
                        study.mission(),
                        study.timed(),
                        request.get(LISTED),
                        request.get(DRAWN),
                        request.need())
                .addTo(result, new Workspace(request.get(MEMORY), shared.orElseGet(HashMap::new), progress));
        if (study.tree().isStatic()) {
            result.attachment(
                    OpenPsaWriter.attachment(study.tree(), study.mission().treeTime(), study.hours()));
        }
        return result.build();
    }

    private static TreeStudy study(Request request) {
        TreeStudy study = READ.get(request);
        if (study == null) {
            study = TreeStudy.read(request);
            READ.put(request, study);
        }
        return study;
    }

    private static Example example(String title, String file, String... companions) {
        return Example.resource(FaultTreeSolver.class, title, "/examples/faulttree/" + file, companions);
    }
}
