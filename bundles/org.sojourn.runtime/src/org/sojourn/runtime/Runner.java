package org.sojourn.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.runtime.internal.Slot;
import org.sojourn.runtime.internal.Verdicts;

/**
 * Reads, checks and runs studies. It is thread-safe.
 *
 * <p>Its methods throw {@link InputException} for bad input, {@link LimitException} for a limit, {@link SolverFault}
 * for a broken solver, and {@link java.util.concurrent.CancellationException} when the progress is cancelled.
 */
public final class Runner {
    private final Catalog catalog;

    public Runner(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Reads a study from a file; {@code -} is standard input. */
    public Study open(Path file) {
        return open(InputFile.named(file.toString(), Location.COMMAND_LINE));
    }

    Study open(InputFile file) {
        return parse(file.text(), file.name());
    }

    /** Reads a study from YAML, or from a model's own format. The paths in it are relative to {@code fileName}. */
    public Study parse(String text, String fileName) {
        return imported(catalog.formats().importers(fileName, true), text, fileName)
                .orElseGet(() -> parseYaml(text, fileName));
    }

    private Study parseYaml(String text, String fileName) {
        Problems syntax = new Problems();
        Node node;
        try {
            node = Yaml.parse(text, fileName, syntax);
        } catch (InputException notYaml) {
            boolean meantAsYaml = Pattern.compile("(?im)^model:").matcher(text).find();
            return (meantAsYaml ? Optional.<Study>empty() : imported(text, fileName)).orElseThrow(() -> notYaml);
        }
        Node root = new Slot(Declarations.HEAD, node, Request.TITLE).withDeclaredKeys();
        if (root instanceof Node.Mapping mapping && mapping.entries().get("model") instanceof Node.Scalar model) {
            Declarations.requireKnownVersion(mapping);
            Study study = new Study(
                    mapping, catalog.require(model.text(), model.location()).descriptor(), syntax.list());
            return study.with((Node.Mapping) study.slot().withDeclaredKeys());
        }
        return imported(text, fileName).orElseThrow(() -> noModel(root, fileName));
    }

    /** A study that names a model and nothing else, to be filled by {@link Study#set}. */
    public Study blank(String model) {
        return study(catalog.require(model, Location.COMMAND_LINE), new Node.Mapping(Map.of(), Location.COMMAND_LINE));
    }

    /** All that can be found wrong without solving. Values that come from other studies are checked when it runs. */
    public List<Problem> check(Study study) {
        return new References(this).check(study, true);
    }

    /** What the model reads from the study's files, if it has anything to show. The study need not be complete. */
    public Optional<Result> preview(Study study) {
        Request request = Request.read(study.descriptor().parameters(), study.root(), new Problems());
        try {
            return solver(study).preview(request);
        } catch (InputException e) {
            if (e.problems().isEmpty()) {
                return Optional.empty(); // it needs a parameter that is not valid yet
            }
            throw e;
        }
    }

    /** Solves a study, with all that it asks for and the studies that it takes values from. */
    public Outcome run(Study study, Progress progress) {
        return new References(this).resolve(study, progress).run(progress, Optional.empty(), Optional.empty());
    }

    /**
     * Solves a study, or one slice of its sweep, alternatives or samples. With a {@code folder}, finished points are kept there: an interrupted run
     * goes on from them, and {@link Shard#merge} joins the slices.
     */
    public Outcome run(Study study, Progress progress, Optional<Shard> shard, Optional<Path> folder) {
        return new References(this).resolve(study, progress).run(progress, folder, shard);
    }

    /** Solves a study given as YAML, whose paths are relative to the working directory. */
    public Result solve(String yaml) {
        return run(parse(yaml, "study.yaml"), Progress.NONE).result();
    }

    /**
     * Whether all that its study requires is met, at every point. It is true of a study that requires nothing.
     *
     * @since 1.1
     */
    public static boolean meetsRequirements(Outcome outcome) {
        return Verdicts.allMet(outcome.result().tables());
    }

    /** The failure to report for an {@link OutOfMemoryError}. */
    public static LimitException outOfMemory() {
        long twice = Math.ceilDiv(Runtime.getRuntime().maxMemory(), 1L << 29);
        return new LimitException(
                "The " + Numbers.grouped(Runtime.getRuntime().maxMemory() / 1048576.0, 3)
                        + " MiB of memory that Sojourn may use ran out.",
                "Make the study smaller or, if the machine has more, allow it with a setting such as SOJOURN_MEMORY="
                        + twice + "g.");
    }

    GuardedSolver solver(Study study) {
        return catalog.require(study.descriptor().id(), study.root().location());
    }

    private Optional<Study> imported(String text, String fileName) {
        return imported(catalog.formats().importers(fileName, false), text, fileName)
                .or(() -> catalog.solvers().stream()
                        .flatMap(solver -> solver.importStudy(fileName, text).map(root -> study(solver, root)).stream())
                        .findFirst());
    }

    private Optional<Study> imported(List<Format> formats, String text, String fileName) {
        return formats.stream()
                .flatMap(format -> format
                        .read(fileName, text)
                        .map(root -> study(catalog.require(format.model().orElseThrow(), root.location()), root))
                        .stream())
                .findFirst();
    }

    private static Study study(Solver solver, Node.Mapping root) {
        return new Study(
                root.with("model", new Node.Scalar(solver.descriptor().id(), root.location())),
                solver.descriptor(),
                List.of());
    }

    private InputException noModel(Node root, String fileName) {
        if (root instanceof Node.Mapping mapping) {
            Optional<String> near =
                    Spelling.nearest("model", mapping.entries().keySet()).filter(key -> !key.equals("model"));
            if (near.isPresent()) {
                return new InputException(new Problem(
                        mapping.entries().get(near.get()).location(),
                        near.get(),
                        "This key is not known.",
                        "Did you mean 'model'?"));
            }
        }
        String cause = root instanceof Node.Scalar scalar && scalar.text().isEmpty()
                ? "The study is empty."
                : "The file names no model, so it is not a study.";
        return new InputException(
                new Location(fileName, Math.max(1, root.location().line()), 0),
                cause,
                "Start it with 'model:' and one of " + String.join(", ", catalog.ids())
                        + ". Each has an example to start from.");
    }
}
