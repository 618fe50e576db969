package org.sojourn.model.lifedata.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Result;
import org.sojourn.data.DataSource;
import org.sojourn.data.DataTable;
import org.sojourn.survival.LifeFamily;
import org.sojourn.survival.LifeParameters;

/** Fits lifetime distributions to field records in which many units have not failed. */
public final class LifeDataSolver implements Solver {
    private static final Parameter<DataSource> DATA = Parameter.of(
            "data",
            "Life records",
            DataSource.TYPE,
            "A table with a row for each unit or group of units, or a list of the ages at which they failed.");
    private static final Parameter<List<LifeFamily>> DISTRIBUTIONS = Parameter.of(
                    "distributions",
                    "Distributions",
                    Types.listOf(Types.choice(LifeFamily.class)),
                    "The distributions to choose from. Left out, all.")
            .asOptional()
            .asSetting();
    private static final Parameter<String> BY = Parameter.of(
                    "by",
                    "Group by",
                    Types.TEXT,
                    "A column whose groups, such as suppliers, are also fitted apart and compared.")
            .asOptional()
            .asSetting();
    private static final Parameter<List<String>> MODE = Parameter.of(
                    "mode",
                    "Failure modes",
                    Types.listOf(Types.TEXT),
                    "The failure modes to fit; a failure of another mode then counts as a suspension. Left out, all.")
            .asOptional()
            .asSetting();

    @Override
    public Descriptor descriptor() {
        return new Descriptor(
                "life-data",
                "Life data",
                "How long do these units live, and do they wear out?",
                Stream.concat(Stream.of(DATA, DISTRIBUTIONS, BY, MODE, Times.PARAMETER), LifeParameters.ALL.stream())
                        .toList(),
                List.of(
                        Example.resource(
                                LifeDataSolver.class, "Bearings tested to failure", "/examples/lifedata/bearings.yaml"),
                        Example.resource(
                                LifeDataSolver.class,
                                "Pumps in a maintenance export",
                                "/examples/lifedata/pumps.yaml",
                                "pumps.csv"),
                        Example.resource(
                                LifeDataSolver.class,
                                "Disks of two suppliers",
                                "/examples/lifedata/disks.yaml",
                                "disks.csv"),
                        Example.resource(
                                LifeDataSolver.class,
                                "Cracks found at inspections",
                                "/examples/lifedata/inspections.yaml",
                                "inspections.csv")));
    }

    @Override
    public void check(Request request, Problems problems) {
        Fleet.read(DataTable.read(request, DATA, Progress.NONE), request, BY, MODE);
    }

    @Override
    public Optional<Result> preview(Request request) {
        return DataTable.preview(
                request, DATA, table -> Fleet.read(table, request, BY, MODE).notes());
    }

    @Override
    public Result solve(Request request, Progress progress) {
        Fleet fleet = Fleet.read(DataTable.read(request, DATA, progress), request, BY, MODE);
        List<LifeFamily> families = request.find(DISTRIBUTIONS).orElse(List.of(LifeFamily.values()));
        Result.Builder result = Result.builder();
        fleet.notes().forEach(result::note);
        Analysis all = Analysis.of(fleet.lifetimes(), families, progress);
        new Findings(all, fleet.records().scale(), result).add();
        LifePlots plots = new LifePlots(all, result, progress);
        plots.add(request.find(Times.PARAMETER));
        Comparison comparison = new Comparison(all, fleet.records().scale(), plots, result, progress);
        fleet.groups().ifPresent(comparison::addGroups);
        fleet.modes().ifPresent(comparison::addModes);
        return result.build();
    }
}
