package org.sojourn.ui.internal.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;

/** Problems as a form shows them: beside the value that they concern. */
public final class FormProblems {
    private static final int MOST_SHOWN = 3;

    private FormProblems() {}

    /** The problems, each with the path of the value at its line and column if it names none. */
    static List<Problem> attributed(List<Problem> problems, Node root) {
        Map<Location, String> names = new HashMap<>();
        if (problems.stream().anyMatch(problem -> problem.parameter().isEmpty())) {
            index(root, KeyPath.ROOT, names);
        }
        return problems.stream()
                .map(p -> p.parameter().isEmpty()
                        ? new Problem(
                                p.location(), names.getOrDefault(p.location(), ""), p.cause(), p.remedy(), p.excerpt())
                        : p)
                .map(p -> p.location().file().equals(root.location().file()) ? p : inOtherFile(p, root))
                .toList();
    }

    /** A line for each of the first few. It starts with the rest of the problem's path beyond {@code field}. */
    public static String describe(List<Problem> problems, String field) {
        String lines = problems.stream()
                .limit(MOST_SHOWN)
                .map(p -> {
                    String part = p.parameter().substring(field.length()).replaceFirst("^\\.", "");
                    return ((part.isEmpty() ? "" : part + ": ") + p.cause() + " " + p.remedy()).strip()
                            + pointer(p.excerpt());
                })
                .collect(Collectors.joining("\n"));
        return problems.size() > MOST_SHOWN
                ? lines + "\nThe Problems view lists " + (problems.size() - MOST_SHOWN) + " more."
                : lines;
    }

    /** An excerpt with a mark in it, since a caret beneath it would need letters of one width. */
    private static String pointer(String excerpt) {
        List<String> lines = excerpt.lines().toList();
        if (lines.size() != 2 || !lines.getLast().endsWith("^")) {
            return "";
        }
        int at = Math.min(lines.getLast().length() - 1, lines.getFirst().length());
        return "\n"
                + (lines.getFirst().substring(0, at) + "▶" + lines.getFirst().substring(at)).strip();
    }

    /** A problem of a data file or of another study belongs to the value that names that file. */
    private static Problem inOtherFile(Problem problem, Node root) {
        Location location = problem.location();
        String file = location.file().replaceFirst(".*[/\\\\]", "");
        return new Problem(
                location,
                naming(file, root, KeyPath.ROOT)
                        .findFirst()
                        .map(KeyPath::toString)
                        .orElse(""),
                file + (location.line() > 0 ? ", line " + location.line() : "") + ": " + problem.cause(),
                problem.remedy(),
                problem.excerpt());
    }

    private static Stream<KeyPath> naming(String file, Node node, KeyPath path) {
        return node instanceof Node.Scalar scalar
                ? Stream.of(path).filter(p -> scalar.text().endsWith(file))
                : Nodes.children(node).entrySet().stream()
                        .flatMap(e -> naming(file, e.getValue(), path.child(e.getKey())));
    }

    private static void index(Node node, KeyPath path, Map<Location, String> names) {
        names.putIfAbsent(node.location(), path.toString());
        Nodes.children(node).forEach((key, child) -> index(child, path.child(key), names));
    }
}
