package org.sojourn.model.resort.internal.system;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Elasticity;
import org.sojourn.core.result.Result;
import org.sojourn.dependability.Findings;

/** The model {@code system}: a chain that is generated from units and their structure, as RESORT does. */
public final class SystemSolver implements Solver {
    private static final Descriptor DESCRIPTOR = new Descriptor(
            "system",
            "Repairable system",
            "Given its units and how they are connected, how available and reliable is a system, and which unit matters most?",
            SystemParameters.ALL,
            List.of(
                    example("A web service at two sites", "two-site-web-service"),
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
        SystemAnalysis analysis =
                new SystemAnalysis(request, description.system(), description.withCapacity(), findings);
        analysis.solve(progress);
        Result.Builder result = findings.toResult(request.timeScale());
        if (request.need() == Request.Need.ALL) {
            BlockDiagram.of(description).ifPresent(result::diagram);
        }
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
            BlockDiagram.of(description).ifPresent(preview::diagram);
            description.partsNotes().forEach(preview::note);
            return preview.build();
        });
    }
}
