package org.sojourn.runtime;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.internal.Checksums;

/** Checks or runs a study in which every value stands: once, or at each point of its sweep. */
record Analysis(Study study, GuardedSolver solver) {
    /** The problems that {@code matter}. Of a sweep it is enough that one point is sound; else they are the first point's. */
    List<Problem> check(Predicate<Problem> matter) {
        return problemsOf(() -> checkPoints(matter), matter);
    }

    private void checkPoints(Predicate<Problem> matter) {
        if (study.root().child("sweep").isEmpty()) {
            request(study);
            return;
        }
        Sweep sweep = Sweep.of(study);
        IntPredicate sound =
                i -> problemsOf(() -> request(sweep.point(i)), matter).isEmpty();
        if (IntStream.range(0, sweep.size()).noneMatch(sound)) {
            request(sweep.point(0));
        }
    }

    private static List<Problem> problemsOf(Runnable step, Predicate<Problem> matter) {
        Problems problems = new Problems();
        problems.collect(step);
        return problems.list().stream().filter(matter).toList();
    }

    /** Runs it. {@code notes} and {@code checksums} come from the studies that it took values from. */
    Outcome run(
            Progress progress,
            List<Note> notes,
            Map<String, String> checksums,
            Optional<Path> folder,
            Optional<Shard> shard) {
        if (study.root().child("sweep").isPresent()) {
            return new SweepRun(this, progress).run(notes, checksums, folder, shard);
        }
        if (shard.isPresent()) {
            throw new InputException(
                    study.root().location(),
                    "The study has no sweep to take a slice of.",
                    "Add 'sweep', or leave out --shard.");
        }
        Request request = request(study);
        Result.Builder result = solve(solver, study, request, progress).toBuilder();
        notes.forEach(result::note);
        return outcome(result.build(), List.of(request), checksums);
    }

    /** One point, with its sensitivity if the study asks for it. */
    Result solve(Solver sharing, Study point, Request request, Progress progress) {
        Optional<Node> sensitivity = point.root().child(Declarations.SENSITIVITY.name());
        if (sensitivity.isEmpty()) {
            return sharing.solve(request, progress);
        }
        Result result = sharing.solve(request, progress.part(0, 0.1));
        Progress quiet = Progress.silent(progress::isCancelled);
        return new Sensitivity(
                        point, result, (Node.Scalar) sensitivity.get(), varied -> solver.solve(request(varied), quiet))
                .addTo(progress.part(0.1, 1));
    }

    /** The valid request of a point. */
    Request request(Study point) {
        Problems problems = new Problems();
        point.syntax().forEach(problems::add);
        Request request = Request.read(solver.descriptor().parameters(), point.root(), problems);
        point.root()
                .child(Declarations.SENSITIVITY.name())
                .ifPresent(node -> Types.TEXT.read(node, Declarations.SENSITIVITY.name(), problems));
        try {
            solver.check(request, problems);
        } catch (LimitException | SolverFault e) {
            problems.throwIfAny(); // what the user can mend comes first, and may be the cause
            throw e;
        }
        problems.throwIfAny();
        return request;
    }

    Outcome outcome(Result result, List<Request> requests, Map<String, String> inherited) {
        Map<String, String> checksums = new LinkedHashMap<>(inherited);
        requests.forEach(request -> request.files()
                .forEach(file -> checksums.computeIfAbsent(file.name(), name -> Checksums.of(file.bytes()))));
        Request first = requests.getFirst();
        Descriptor descriptor = solver.descriptor();
        Outcome.Provenance provenance = new Outcome.Provenance(
                solver.plugin(), (Datum.Group) study.slot().datum(), checksums);
        return new Outcome(
                descriptor.id(),
                first.find(Request.TITLE).orElse(descriptor.title()),
                first.timeScale(),
                result,
                provenance);
    }
}
