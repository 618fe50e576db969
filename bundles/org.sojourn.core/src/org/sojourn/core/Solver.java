package org.sojourn.core;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.UncertainInput;
import org.sojourn.core.result.Elasticity;
import org.sojourn.core.result.Result;

/**
 * A model, contributed through the extension point {@code org.sojourn.solvers}.
 *
 * <p>A solver has a public constructor without arguments and keeps no state: one instance serves many threads. It
 * neither prints nor writes files; all that it has to say goes into its {@link Result}.
 */
public interface Solver {
    /** The model's name, parameters and examples. Studies, flags, help, forms and validation follow from it. */
    Descriptor descriptor();

    /**
     * Adds what is wrong across parameters, quickly. So that users see all problems at once, this is also called when
     * some parameters are invalid. Reading one of those ends the check quietly; {@link Request#isValid} tells which.
     * An {@link org.sojourn.core.input.InputException} thrown from here is added to the problems.
     */
    default void check(Request request, Problems problems) {}

    /**
     * Solves a request that has passed {@link #check}.
     *
     * @throws org.sojourn.core.input.InputException for bad input that only shows while solving
     * @throws LimitException when a limit is hit or a method does not converge
     */
    Result solve(Request request, Progress progress);

    /** What was read from the request's files, for a host to show before solving. Some parameters may be invalid. */
    default Optional<Result> preview(Request request) {
        return Optional.empty();
    }

    /** A solver for the given points of a sweep or samples, which may share work among them. It is called from many threads. */
    default Solver sharing(List<Request> points) {
        return this;
    }

    /**
     * The inputs whose distributions the model knows itself. A study with {@code sampling} or {@code uncertain} draws
     * them, and each sample has their values in {@link Request#drawn}. Samples go through {@link #sharing}.
     *
     * @since 1.1
     */
    default List<UncertainInput> uncertainInputs(Request request) {
        return List.of();
    }

    /**
     * The elasticities of one value of {@code result} that the model can give faster than by solving again. For
     * {@code sensitivity}, all other inputs are varied one by one.
     *
     * @since 1.1
     */
    default List<Elasticity> elasticities(Request request, Result result, String value, Progress progress) {
        return List.of();
    }

    /**
     * Reads a file in the model's own format as a study's parameters. This is asked after every {@link
     * org.sojourn.core.format.Importer}, which also names its files' endings and so is the better way.
     *
     * @param file the file's name, for the locations of the nodes
     * @return empty if the text is not in that format
     * @throws org.sojourn.core.input.InputException if it is, but has faults
     */
    default Optional<Node.Mapping> importStudy(String file, String text) {
        return Optional.empty();
    }
}
