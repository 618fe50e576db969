package org.sojourn.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.result.Outcome;
import org.sojourn.runtime.internal.RunPlan;

/** Slice {@code index} of {@code count} of a sweep or of samples, counted from 1: every {@code count}th point, so that slices cost alike. */
public record Shard(int index, int count) {
    /** All points. */
    static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        if (index < 1 || index > count) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "There is no slice " + index + " of " + count + ".",
                    "Slices count from 1: give K/N with K from 1 to N.");
        }
    }

    boolean holds(int point) {
        return point % count == index - 1;
    }

    /**
     * Joins the slices in these folders into the outcome of a single run.
     *
     * @throws InputException if slices are missing, unfinished, or of different sweeps
     */
    public static Outcome merge(List<Path> folders) {
        List<Journal.Content> slices = folders.stream()
                .flatMap(folder -> Journal.filesIn(folder).stream())
                .flatMap(file -> Journal.read(file).stream())
                .toList();
        if (slices.isEmpty()) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "There is no slice of a sweep in "
                            + folders.stream().map(Path::toString).collect(Collectors.joining(", ")) + ".",
                    "Give the folders of 'sojourn run STUDY --shard K/N --out DIR'.");
        }
        Journal.Content first = slices.getFirst();
        Map<Integer, RunPlan.Entry> points = new TreeMap<>();
        for (Journal.Content slice : slices) {
            if (!slice.plan().isSameRun(first.plan()) || slice.shard().count != first.shard().count) {
                throw new InputException(
                        Location.of(slice.file().toString()),
                        "This slice differs from " + first.file() + " in its study, data, solver or number of slices.",
                        "Merge only the slices of one sweep.");
            }
            slice.points().forEach(point -> points.put(point.index(), point));
        }
        int count = first.shard().count;
        List<String> missing = IntStream.range(0, first.plan().size())
                .filter(i -> !points.containsKey(i))
                .map(i -> i % count + 1)
                .distinct()
                .sorted()
                .mapToObj(k -> k + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "These slices are missing or unfinished: " + String.join(", ", missing) + ".",
                    "Run each with --shard and --out, and merge again.");
        }
        return first.plan().outcome(List.copyOf(points.values()));
    }
}
