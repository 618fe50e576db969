package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.format.Importer;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;

/**
 * Reads RESORT's own input file, which means pooled spares. Text after a colon is a comment.
 *
 * <pre>
 * 2             : number of unit types
 * A 0.001 0.2   : name, failure rate, repair rate
 * B 0.003 0.4
 * (A+A) * (B+B) : structure
 * </pre>
 */
public final class ResortFile implements Importer {
    private static final Pattern FIELDS = Pattern.compile("\\h*,\\h+|\\h+");

    /** The parameters of {@code system}, or nothing if the text does not start with a number and a name. */
    @Override
    public Optional<Node.Mapping> read(String file, String text) {
        List<Node.Scalar> lines = lines(file, text);
        if (lines.size() < 2
                || !lines.getFirst().text().matches("\\d{1,9}")
                || Numbers.parse(fields(lines.get(1))[0]).isPresent()) {
            return Optional.empty();
        }
        int declared = Integer.parseInt(lines.getFirst().text());
        int found = (int) lines.stream().skip(1).takeWhile(ResortFile::isUnit).count();
        Problems problems = new Problems();
        Location start = lines.getFirst().location();
        if (found != declared) {
            problems.add(new Problem(
                    start,
                    "",
                    "The file announces " + Words.count(declared, "unit type") + ", but lists " + found + ".",
                    "Give each a line with its name, failure rate and repair rate, or correct the number."));
        }
        Map<String, Node> units = new LinkedHashMap<>();
        lines.subList(1, 1 + found).forEach(line -> problems.collect(() -> addUnit(line, units)));
        List<Node.Scalar> rest = lines.subList(1 + found, lines.size());
        if (rest.isEmpty()) {
            problems.add(new Problem(
                    lines.getLast().location(),
                    "",
                    "The structure is missing.",
                    "Add it after the units, as in (A+A)*(B+B)."));
        }
        problems.throwIfAny();
        String structure = rest.stream().map(Node.Scalar::text).collect(Collectors.joining("\n"));
        return Optional.of(new Node.Mapping(Map.of(), start)
                .with(SystemParameters.UNITS.name(), new Node.Mapping(units, start))
                .with(
                        SystemParameters.STRUCTURE.name(),
                        new Node.Scalar(structure, rest.getFirst().location()))
                .with(SystemParameters.SPARES.name(), new Node.Scalar("pooled", start)));
    }

    /** Whether the line is a name and more words, and not part of a structure. */
    private static boolean isUnit(Node.Scalar line) {
        return fields(line).length > 1
                && !Pattern.compile("[*(]|(?<![\\d.][eEdD])\\+")
                        .matcher(line.text())
                        .find();
    }

    private static void addUnit(Node.Scalar line, Map<String, Node> units) {
        String[] fields = fields(line);
        Location at = line.location();
        if (fields.length != 3) {
            throw new InputException(
                    at,
                    "The line has " + fields.length + " fields.",
                    "Give the name, the failure rate and the repair rate.");
        }
        Node unit = new Node.Mapping(Map.of(), at)
                .with(UnitParameters.FAILURE_RATE.name(), new Node.Scalar(fields[1], at))
                .with(UnitParameters.REPAIR_RATE.name(), new Node.Scalar(fields[2], at));
        if (units.putIfAbsent(fields[0], unit) != null) {
            throw new InputException(
                    at, "The unit " + Words.quote(fields[0]) + " is listed twice.", "Give each type its own name.");
        }
    }

    private static String[] fields(Node.Scalar line) {
        return FIELDS.split(line.text(), -1);
    }

    /** The lines that hold more than a comment. */
    private static List<Node.Scalar> lines(String file, String text) {
        List<Node.Scalar> lines = new ArrayList<>();
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            String content = line.split("[:\uFF1A]", 2)[0].strip();
            if (!content.isEmpty()) {
                lines.add(new Node.Scalar(content, new Location(file, number, 0)));
            }
        }
        return lines;
    }
}
