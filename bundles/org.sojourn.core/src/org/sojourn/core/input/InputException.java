package org.sojourn.core.input;

import java.util.List;
import java.util.stream.Collectors;

/** The input is at fault (exit code 2). */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(Problem problem) {
        this(List.of(problem));
    }

    public InputException(Location location, String cause, String remedy) {
        this(new Problem(location, "", cause, remedy));
    }

    public List<Problem> problems() {
        return problems;
    }
}
