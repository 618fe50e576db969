package org.sojourn.data;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Body;
import org.sojourn.data.internal.CaptionedUnit;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.DecimalMark;
import org.sojourn.data.internal.Settings;
import org.sojourn.data.internal.Sheets;

/** A square matrix of numbers from a text file or a workbook, with or without labels above it and to its left. */
public final class DataMatrix {
    private final Body body;
    private final List<String> labels;
    private final double[][] entries;
    private final Optional<Note> otherUnit;

    private DataMatrix(Body body, Settings settings) {
        this.body = body;
        otherUnit = CaptionedUnit.ofMatrix(
                body, settings.request() instanceof Request study ? study.timeScale() : TimeScale.UNNAMED);
        int size = body.rows().size();
        int first = body.width() == size + 1 && hasLabelColumn(body) ? 1 : 0;
        if (body.width() != size + first) {
            throw new InputException(
                    body.location(),
                    "The matrix has " + Words.count(size, "row") + " and " + Words.count(body.width(), "column") + ".",
                    "Give a square matrix, with one row for each line.");
        }
        labels = labels(body, first);
        List<Cell> cells = body.rows().stream()
                .flatMap(row -> IntStream.range(first, first + size).mapToObj(row::cell))
                .toList();
        DecimalMark mark = DecimalMark.of(cells, body, settings, i -> location(i / size));
        Problems problems = new Problems();
        entries = new double[size][size];
        for (int i = 0; i < cells.size(); i++) {
            double x = mark.read(cells.get(i));
            entries[i / size][i % size] = x;
            if (Double.isNaN(x)) {
                problems.add(new Problem(
                        location(i / size),
                        "",
                        mark.fault(cells.get(i), " in column " + (i % size + first + 1)),
                        "Write a number there, or 0."));
            }
        }
        problems.throwIfAny();
    }

    /** Reads a file, as the request's {@link DataParameters#FORMAT} settle it. Every fault is an {@link InputException}. */
    public static DataMatrix read(InputFile file, Values request, Progress progress) {
        Settings settings = new Settings(request, progress);
        return new DataMatrix(Sheets.matrix(file, settings), settings);
    }

    /** The number of rows, and of columns. */
    public int size() {
        return entries.length;
    }

    /** An entry, counted from 0. It is finite. */
    public double get(int row, int column) {
        return entries[row][column];
    }

    /** The distinct names of the rows and columns, or an empty list if the file has none. */
    public List<String> labels() {
        return labels;
    }

    /** Where a row stands. */
    public Location location(int row) {
        return body.location(body.rows().get(row));
    }

    /** What was read and what was passed over, for the result. */
    public List<Note> notes() {
        Note read =
                new Note(false, "Read a " + size() + " by " + size() + " matrix in " + body.describe("", size()) + ".");
        return Stream.of(Stream.of(read), body.notes().stream(), otherUnit.stream())
                .flatMap(some -> some)
                .toList();
    }

    /** Tells labels from the first column of a matrix that lacks a row. */
    private static boolean hasLabelColumn(Body body) {
        List<Cell> left = body.cells(0).toList();
        return left.stream().noneMatch(Cell::isNumber)
                || Cell.countUp(left)
                || IntStream.range(0, left.size())
                        .allMatch(i -> left.get(i).text().equals(body.heading(i + 1)));
    }

    private static List<String> labels(Body body, int first) {
        List<String> above =
                IntStream.range(first, body.width()).mapToObj(body::heading).toList();
        List<String> labels =
                first == 1 ? body.cells(0).map(Cell::text).toList() : above.contains("") ? List.of() : above;
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < labels.size(); i++) {
            String label = labels.get(i);
            Location at = body.location(body.rows().get(i));
            if (label.isEmpty() || !seen.add(label)) {
                throw new InputException(
                        at,
                        "The label " + Words.quote(label) + " is empty or stands twice.",
                        "Give each row its own label.");
            }
            if (!label.equalsIgnoreCase(above.get(i)) && above.stream().anyMatch(label::equalsIgnoreCase)) {
                throw new InputException(
                        at,
                        "The row " + Words.quote(label) + " stands where the columns have " + Words.quote(above.get(i))
                                + ".",
                        "Put rows and columns in the same order.");
            }
        }
        return labels;
    }
}
