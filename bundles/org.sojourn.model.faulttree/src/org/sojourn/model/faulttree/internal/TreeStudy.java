package org.sojourn.model.faulttree.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.UncertainInput;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.model.faulttree.internal.analysis.Mission;
import org.sojourn.model.faulttree.internal.dynamic.Couplings;
import org.sojourn.model.faulttree.internal.dynamic.DynamicParts;
import org.sojourn.model.faulttree.internal.dynamic.FailureChain;
import org.sojourn.model.faulttree.internal.galileo.GalileoReader;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.openpsa.OpenPsaReader;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.TreeBuilder;
import org.sojourn.model.faulttree.internal.tree.Walks;
import org.sojourn.model.faulttree.internal.yaml.WrittenTree;

/**
 * A tree as a study gives it, written out or in files.
 *
 * @param hours the length of the tree's unit of time; 1 if it has no name
 * @param timed whether its format is one of failure times
 */
record TreeStudy(
        FaultTree tree, Mission mission, double hours, boolean timed, List<Note> notes, List<UncertainInput> deviates) {
    static final Parameter<String> TOP = Parameter.of(
                    "top", "Top event", Types.TEXT, "The gate to solve. Left out, the one that is no input of another.")
            .asOptional();
    static final Parameter<Double> MISSION_TIME = Parameter.of(
                    "mission-time",
                    "Mission time",
                    Types.real(Range.closed(0, 1e100)),
                    "The time at which the probability is wanted. Left out, 8,760 hours for Open-PSA and 1 for Galileo.")
            .withUnit(Unit.TIME)
            .asOptional();
    static final Parameter<List<InputFile>> FILE = Parameter.of(
                    "file",
                    "Files",
                    Types.listOf(Types.FILE),
                    "One or more Open-PSA files, or one Galileo file. Give this or 'gates'.")
            .asOptional();

    private static final double OPEN_PSA_HOURS = 8760;

    /** @throws InputException with all that is wrong */
    static TreeStudy read(Request request) {
        Problems problems = new Problems();
        try {
            TreeStudy study = new Reader(request, problems, new TreeBuilder(problems)).read();
            study.checkDynamicParts(problems);
            problems.throwIfAny();
            return study;
        } catch (InputException e) {
            e.problems().forEach(problems::add);
            throw new InputException(problems.list());
        }
    }

    static boolean isXml(String text) {
        return text.stripLeading().startsWith("<");
    }

    private void checkDynamicParts(Problems problems) {
        if (!tree.isStatic()) {
            DynamicParts parts = DynamicParts.of(tree);
            parts.roots().stream().forEach(root -> FailureChain.check(parts.couplings(), root, problems));
            int[] triggers = tree.elements().stream()
                    .filter(e -> e.is(GateType.DEPENDENCY))
                    .mapToInt(e -> e.inputs()[0])
                    .toArray();
            tree.below(triggers).stream()
                    .mapToObj(tree::get)
                    .filter(e -> e instanceof Gate gate && gate.type().negates())
                    .forEach(e -> problems.add(new Problem(
                            e.location(),
                            "",
                            "A trigger depends on this negation.",
                            "Use an 'or' gate in place of the dependency.")));
        }
    }

    private record Reader(Request request, Problems problems, TreeBuilder builder) {
        TreeStudy read() {
            if (!request.isGiven(FILE)) {
                return written();
            }
            for (Parameter<?> other : List.of(WrittenTree.GATES, WrittenTree.EVENTS, WrittenTree.COMMON_CAUSE)) {
                if (request.isGiven(other)) {
                    problems.add(
                            request.problem(other, "The study has a 'file' too.", "Give the whole tree in one way."));
                }
            }
            List<InputFile> files = request.get(FILE);
            return files.size() == 1 && !isXml(files.getFirst().text()) ? galileo(files.getFirst()) : openPsa(files);
        }

        private TreeStudy written() {
            if (!request.isGiven(WrittenTree.GATES) && !request.isGiven(TOP)) {
                throw new InputException(request.problem(
                        WrittenTree.GATES,
                        "The study has no tree.",
                        "Give 'gates' and 'events', or an Open-PSA or Galileo 'file'."));
            }
            FaultTree tree = new WrittenTree(request, builder, problems).read(top(UnaryOperator.identity()));
            if (request.find(MISSION_TIME).isEmpty() && dependsOnTime(tree)) {
                throw new InputException(request.problem(
                        MISSION_TIME,
                        "It is missing, and some events depend on the time.",
                        "Give the time at which the probability is wanted."));
            }
            return study(tree, OptionalDouble.empty(), 1, false, List.of());
        }

        private TreeStudy galileo(InputFile file) {
            FaultTree tree = new GalileoReader(file, builder, problems).read(top(UnaryOperator.identity()));
            request.units().noteBare(file.line(0));
            if (request.find(MISSION_TIME).isEmpty()) {
                builder.note("The file has no mission time, so it is taken as 1. Set 'mission-time' to another.");
            }
            return study(tree, OptionalDouble.of(1), 1, true, List.of());
        }

        private TreeStudy openPsa(List<InputFile> files) {
            OpenPsaReader reader = new OpenPsaReader(builder, problems, request.drawn());
            files.forEach(file -> reader.add(file, request::file));
            FaultTree tree = reader.read(top(reader::id), files.getFirst().line(0));
            if (request.units().scaleOr(TimeScale.HOURS).seconds().isEmpty()) {
                throw new InputException(request.problem(
                        Request.TIME_UNIT,
                        "Open-PSA counts in hours, which this unit cannot be converted to.",
                        "Give hours, days or the like."));
            }
            OptionalDouble usual =
                    dependsOnTime(tree) ? OptionalDouble.of(OPEN_PSA_HOURS / studyHours()) : OptionalDouble.empty();
            return study(tree, usual, studyHours(), false, reader.deviates());
        }

        private TreeStudy study(
                FaultTree tree, OptionalDouble usual, double clock, boolean timed, List<UncertainInput> deviates) {
            OptionalDouble end =
                    request.find(MISSION_TIME).map(OptionalDouble::of).orElse(usual);
            Mission mission = new Mission(end, request.find(Times.PARAMETER), request.timeScale(), clock);
            return new TreeStudy(tree, mission, studyHours() / clock, timed, builder.notes(), deviates);
        }

        private double studyHours() {
            return request.timeScale().seconds().orElse(3600) / 3600;
        }

        private OptionalInt top(UnaryOperator<String> id) {
            return request.find(TOP).stream()
                    .mapToInt(name -> builder.use(
                            id.apply(name), request.source(TOP).orElseThrow().location()))
                    .findAny();
        }

        private static boolean dependsOnTime(FaultTree tree) {
            return Walks.reach(new Couplings(tree)::influences, tree.top()).stream()
                    .anyMatch(e ->
                            tree.get(e) instanceof Event event && event.law().course() != FailureLaw.Course.CONSTANT);
        }
    }
}
