package org.sojourn.runtime;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.TimeScale;
import org.sojourn.runtime.internal.Checksums;

/** Checks or runs a study in which every value stands: once, or at each point of its sweep and alternatives. */
record Analysis(Study study, GuardedSolver solver, Inherited inherited) {
    /**
     * The problems that {@code matter}. Of a sweep it is enough that one point is sound; else they are the first point's.
     * {@code strict} asks for those of every alternative.
     */
    List<Problem> check(Predicate<Problem> matter, boolean strict) {
        return problemsOf(() -> checkPoints(matter, strict), matter);
    }

    private void checkPoints(Predicate<Problem> matter, boolean strict) {
        if (!Sweep.isAskedBy(study)) {
            point(study);
            return;
        }
        Sweep sweep = Sweep.of(study);
        IntFunction<List<Problem>> problems = i -> problemsOf(() -> point(sweep.point(i)), matter);
        if (strict && sweep.isOfAlternatives()) {
            throw new InputException(IntStream.range(0, sweep.size())
                    .mapToObj(problems)
                    .flatMap(List::stream)
                    .toList());
        }
        if (IntStream.range(0, sweep.size()).mapToObj(problems).noneMatch(List::isEmpty)) {
            point(sweep.point(0));
        }
    }

    private static List<Problem> problemsOf(Runnable step, Predicate<Problem> matter) {
        Problems problems = new Problems();
        problems.collect(step);
        return problems.list().stream().filter(matter).toList();
    }

    Outcome run(Progress progress, Optional<Path> folder, Optional<Shard> shard) {
        if (Sweep.isAskedBy(study)) {
            return new SweepRun(this, progress).run(folder, shard);
        }
        StudyPoint point = point(study);
        if (shard.isPresent() && !point.isUncertain()) {
            throw new InputException(
                    study.root().location(),
                    "The study has no sweep, alternatives or samples to take a slice of.",
                    "Add 'sweep', 'alternatives' or 'uncertain', or leave out --shard.");
        }
        Solved stated = point.stated(solver, progress.part(0, point.statedShare()));
        Progress rest = progress.part(point.statedShare(), 1);
        return point.isUncertain()
                ? point.sample(stated, this, folder, shard, rest)
                : withNotes(point.finish(stated, rest), stated);
    }

    /** Solves only what it takes to hand values on. */
    References.Origin asOrigin(Progress progress) {
        StudyPoint point = point(Sweep.without(study));
        Solved stated = point.stated(solver, progress);
        return new References.Origin(withNotes(stated.result(), stated), point.draws(stated, progress));
    }

    StudyPoint point(Study point) {
        return new StudyPoint(point, this);
    }

    /** Whether an alternative has put something else at the place of this input. */
    boolean differsAt(StudyInput input) {
        return study.common(Declarations.ALTERNATIVES).isPresent()
                && !study.holdsAlike(input.slot(), input.in(study).slot());
    }

    private Outcome withNotes(Result result, Solved stated) {
        Result.Builder noted = result.toBuilder();
        inherited.notes().forEach(noted::note);
        return outcome(noted.build(), List.of(stated.request()));
    }

    Outcome outcome(Result result, List<Request> requests) {
        Map<String, String> checksums = new LinkedHashMap<>(inherited.checksums());
        requests.forEach(request -> request.files()
                .forEach(file -> checksums.computeIfAbsent(file.name(), name -> Checksums.of(file.bytes()))));
        Descriptor descriptor = solver.descriptor();
        return new Outcome(
                descriptor.id(),
                requests.getFirst().find(Request.TITLE).orElse(descriptor.title()),
                requests.stream()
                        .map(Request::timeScale)
                        .filter(scale -> !scale.name().isEmpty())
                        .findFirst()
                        .orElse(TimeScale.UNNAMED),
                result,
                new Outcome.Provenance(
                        solver.plugin(), (Datum.Group) study.slot().datum(), checksums));
    }
}
