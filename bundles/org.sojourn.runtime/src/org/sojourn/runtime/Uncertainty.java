package org.sojourn.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.runtime.DrawSource.Factor;
import org.sojourn.runtime.internal.Slot;
import org.sojourn.runtime.internal.sampling.SamplePlan;
import org.sojourn.runtime.internal.sampling.SobolPoints;
import org.sojourn.stochastic.Distribution;

/** A study's {@code uncertain} and {@code sampling}: which inputs are drawn, from what, and how often. */
final class Uncertainty {
    /** A stated value further out in its distribution than this is probably in another unit. */
    private static final double FAR_OUT = 1e-4;

    /** A sample before it is solved; {@code numbers} are those of each input in turn. */
    record Drawn(Request request, double[] numbers) {}

    private final Study study;
    private final Analysis analysis;
    private final String identity;
    private final List<UncertainPart> parts = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final Values sampling;

    private Uncertainty(Study study, Analysis analysis, Values sampling) {
        this.study = study;
        this.analysis = analysis;
        this.identity = References.identity(study.root().location().file()) + ": ";
        this.sampling = sampling;
    }

    static boolean isAskedBy(Study study) {
        return study.common(Declarations.UNCERTAIN).isPresent()
                || study.common(Declarations.SAMPLING).isPresent();
    }

    /** For one point of {@code analysis}. The model's own inputs come with {@link #addOwn}. */
    static Optional<Uncertainty> of(Study study, Analysis analysis, Problems problems) {
        if (!isAskedBy(study)) {
            return Optional.empty();
        }
        Node given = study.common(Declarations.SAMPLING)
                .orElse(new Node.Mapping(Map.of(), study.root().location()));
        Optional<Uncertainty> uncertainty = Declarations.SAMPLING
                .type()
                .read(given, Declarations.SAMPLING.name(), problems)
                .map(sampling -> new Uncertainty(study, analysis, sampling));
        uncertainty.ifPresent(u -> study.paths(Declarations.UNCERTAIN, problems)
                .forEach((path, node) -> problems.collect(() -> u.add(path, node))));
        return uncertainty;
    }

    private void add(String path, Node given) {
        String key = "uncertain." + path;
        boolean fit = given instanceof Node.Scalar word && word.text().equalsIgnoreCase("fit");
        StudyInput input = new StudyInput(study, path, key, given.location());
        if (study.isCommon(path)) {
            throw input.refusal("This cannot be uncertain.", "Name one of the model's parameters.");
        }
        if (fit && addFits(input, input.slot())) {
            return;
        }
        if (analysis.differsAt(input)) {
            notes.add(new Note(true, "It gives " + path + " a value of its own, which is taken as certain."));
        } else if (fit) {
            throw input.refusal(
                    "'fit' needs a value from another study at this path.",
                    "Put {from: FILE, value: NAME} there, or give a distribution here.");
        } else if (!input.takesReals()) {
            throw input.refusal(
                    Words.quote(path) + " is not a real number.",
                    input.takes(Shape.Whole.class::isInstance)
                            ? "Compare whole numbers with 'sweep'."
                            : "Name a number within it, or compare choices with 'alternatives'.");
        } else {
            addDistributed(input, input.read(Distribution.TYPE, given, key));
        }
    }

    private void addDistributed(StudyInput input, Distribution distribution) {
        parts.add(new UncertainPart.Distributed(input, distribution, new Factor(identity + input.path(), 1)));
        study.amount(input.slot())
                .filter(stated -> !stated.hasUnit() || stated.scale().convertsTo(input.scale()))
                .map(stated -> stated.in(input.scale()))
                .filter(x ->
                        x < 0.999 * distribution.quantile(FAR_OUT) || x > 1.001 * distribution.quantile(1 - FAR_OUT))
                .ifPresent(x -> notes.add(new Note(
                        true,
                        "The stated " + input.path() + ", " + Numbers.format(x, 3)
                                + ", lies outside its distribution, whose median is "
                                + Numbers.format(distribution.quantile(0.5), 3)
                                + ". The distribution is of the input itself, and in its unit.")));
    }

    /** Each value from another study at or below the input. False if there is none. */
    private boolean addFits(StudyInput input, Slot slot) {
        Optional<Handover> handover = analysis.inherited().handovers().get(slot.node());
        if (!analysis.inherited().handovers().containsKey(slot.node())) {
            boolean any = false;
            for (Map.Entry<String, Slot> child : slot.children().entrySet()) {
                any |= addFits(input.below(study, child.getKey()), child.getValue());
            }
            return any;
        }
        handover.ifPresent(taken -> {
            DrawSource source = taken.origin()
                    .draws()
                    .orElseThrow(() -> input.refusal(
                            taken.file() + " offers no draws: it is neither a fit nor uncertain itself.",
                            "Give a distribution in place of 'fit'."));
            parts.add(new UncertainPart.Fitted(input, taken, source));
            notes.add(new Note(false, "The values from " + taken.file() + " are drawn from " + source.method() + "."));
        });
        return true;
    }

    /** Adds the inputs that the model offers, once the study is known to be valid. */
    void addOwn(Request request) {
        GuardedSolver solver = analysis.solver();
        solver.uncertainInputs(request)
                .forEach(input -> parts.add(
                        new UncertainPart.Own(input, new Factor(identity + "own " + input.name(), 1), solver)));
        if (parts.isEmpty()
                && study.paths(Declarations.UNCERTAIN, new Problems()).isEmpty()) {
            Node key = study.common(Declarations.UNCERTAIN)
                    .or(() -> study.common(Declarations.SAMPLING))
                    .orElseThrow();
            throw new InputException(new Problem(
                    key.location(),
                    "uncertain",
                    "No input is uncertain.",
                    "Give 'uncertain' a parameter's dotted path and its distribution."));
        }
    }

    /** The study with each distribution's median in place, to find what is wrong with any sample. */
    Study atMedians(Study base) {
        UncertainPart.Draw draw = new UncertainPart.Draw(base, factor -> new double[] {0.5});
        parts.stream().filter(UncertainPart.Distributed.class::isInstance).forEach(part -> part.draw(draw));
        return draw.study;
    }

    /** Refuses distributions in another unit than the stated result's. */
    void requireScaleOf(Solved stated) {
        for (UncertainPart part : parts) {
            if (part instanceof UncertainPart.Distributed distributed) {
                stated.requireScale(distributed.input().scale());
            }
        }
    }

    int samples() {
        return sampling.get(Declarations.SAMPLES);
    }

    List<Note> notes() {
        return notes;
    }

    List<SamplePlan.Input> inputs() {
        return parts.stream().map(part -> part.describe(study)).toList();
    }

    /** From the index of a sample to the uniform numbers of each factor. */
    Function<Integer, Function<Factor, double[]>> points() {
        Map<Factor, Integer> starts = new HashMap<>();
        int dimensions = 0;
        for (Factor factor : factors()) {
            starts.put(factor, dimensions);
            dimensions += factor.dimensions();
        }
        SobolPoints sobol = new SobolPoints(dimensions, sampling.get(Declarations.SEED));
        return index -> {
            double[] point = sobol.point(index);
            return factor -> Arrays.copyOfRange(point, starts.get(factor), starts.get(factor) + factor.dimensions());
        };
    }

    /** A variant of {@code base} with the inputs at this point. */
    Drawn draw(Study base, Function<Factor, double[]> point, Request.Need need) {
        UncertainPart.Draw draw = new UncertainPart.Draw(base, point);
        double[] numbers = parts.stream()
                .map(part -> part.draw(draw))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return new Drawn(analysis.solver().read(draw.study).withDrawn(draw.own).needing(need), numbers);
    }

    /** This study's values at any draw, for a study that takes them. */
    DrawSource source(Solved stated, Progress progress) {
        requireScaleOf(stated);
        Study base = stated.atSameTimes(stated.study());
        Progress quiet = Progress.silent(progress::isCancelled);
        return new DrawSource(
                "its uncertain inputs",
                factors(),
                point ->
                        analysis
                                .solver()
                                .solve(draw(base, point, Request.Need.VALUES).request(), quiet)
                                .values()
                                .stream()
                                .collect(Collectors.toMap(
                                        value -> value.quantity().name(), Value::datum)));
    }

    private List<Factor> factors() {
        return parts.stream()
                .flatMap(part -> part.factors().stream())
                .distinct()
                .toList();
    }
}
