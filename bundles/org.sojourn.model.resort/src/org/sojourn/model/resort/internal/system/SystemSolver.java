package org.sojourn.model.resort.internal.system;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Elasticity;
import org.sojourn.core.result.Result;
import org.sojourn.dependability.Findings;
import org.sojourn.model.resort.internal.structure.RepairableSystem;

/** The model {@code system}: a chain that is generated from units and their structure, as RESORT does. */
public final class SystemSolver implements Solver {
    private static final Descriptor DESCRIPTOR = new Descriptor(
            "system",
            "Repairable system",
            "Given its units and how they are connected, how available and reliable is a system, and which unit matters most?",
            SystemParameters.ALL,
            List.of(
                    example("A web service at two sites", "two-site-web-service"),
                    Example.resource(
                            SystemSolver.class,
                            "The power chain of a data centre, from a parts list",
                            "/examples/resort/power-chain.yaml",
                            "power-chain.csv"),
                    example("A database with failover and a service level", "database-sla"),
                    example("A pumping station that wears out", "pump-wear-out"),
                    example("Six repair policies compared", "repair-policies"),
                    example("A bridge network of shared links", "bridge-network"),
                    example("A storage cluster of 480 disks", "storage-cluster")));

    private static Example example(String title, String name) {
        return Example.resource(SystemSolver.class, title, "/examples/resort/" + name + ".yaml");
    }

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public void check(Request request, Problems problems) {
        SystemDescription.read(request, problems);
    }

    @Override
    public Result solve(Request request, Progress progress) {
        SystemDescription description = SystemDescription.of(request);
        Findings findings = Findings.partial();
        InputRemarks.addTo(findings, description);
        RepairableSystem system = description.system();
        boolean complete = request.need() == Request.Need.ALL;
        boolean explained = complete && request.get(SystemParameters.IMPORTANCE);
        SystemAnalysis analysis =
                new SystemAnalysis(request, system, description.withCapacity(), findings, progress.part(0, 0.1));
        SimulatedRest rest = new SimulatedRest(request, system, description.withCapacity(), findings);
        boolean whole = analysis.way() instanceof SystemWay.Whole;
        analysis.values(true, progress.part(0.1, 0.3));
        if (!whole) {
            rest.values(explained, progress.part(0.3, 0.6));
            analysis.curves(progress.part(0.6, 0.7));
        }
        if (!whole && request.need() != Request.Need.VALUES) {
            rest.curves(progress.part(0.7, 0.85));
        }
        rest.serviceLevel(progress.part(0.85, 0.9));
        rest.remark();
        List<Consumer<Result.Builder>> tables = explained
                ? DowntimeExplanation.of(system, analysis.way(), rest.explanation(), findings, progress.part(0.9, 1))
                : List.of();
        Result.Builder result = findings.toResult(request);
        if (complete) {
            BlockDiagram.of(description, request.timeScale()).ifPresent(result::diagram);
        }
        tables.forEach(table -> table.accept(result));
        analysis.addTo(result);
        return result.build();
    }

    @Override
    public List<Elasticity> elasticities(Request request, Result result, String value, Progress progress) {
        return new SystemElasticities(request, SystemDescription.of(request)).of(value, progress);
    }

    @Override
    public Optional<Result> preview(Request request) {
        return SystemDescription.read(request, new Problems()).map(description -> {
            Result.Builder preview = Result.builder();
            BlockDiagram.of(description, request.timeScale()).ifPresent(preview::diagram);
            description.partsNotes().forEach(preview::note);
            return preview.build();
        });
    }
}
