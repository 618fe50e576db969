package org.sojourn.markov.io;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.markov.Chain;

/** Collects the entries of a matrix, and checks that they make a generator Q. */
public final class GeneratorMatrix {
    /** A diagonal entry that is further off than this, relative to its size, is no matter of rounding. */
    private static final double ROUNDED = 1e-5;

    private static final double EXACT = 1e-12;

    private final StateNames.Numbered rows;
    private final Chain.Builder chain;
    private final double[] diagonal;
    private final double[] rowSums;
    private final double[] columnSums;
    private final Problems problems;

    /** {@code rows} are the numbers that messages call the rows and columns by. */
    public GeneratorMatrix(StateNames.Numbered rows, Problems problems) {
        this.rows = rows;
        this.problems = problems;
        chain = Chain.withStates(rows.count());
        diagonal = new double[rows.count()];
        rowSums = new double[rows.count()];
        columnSums = new double[rows.count()];
    }

    /** Adds to an entry; rows and columns count from 0. A rate that is out of range is a problem at that location. */
    public void add(int row, int column, double entry, Supplier<Location> location) {
        if (row == column) {
            diagonal[row] += entry;
            return;
        }
        rowSums[row] += entry;
        columnSums[column] += entry;
        Optional<InvalidValue> fault = RateLimits.fault(entry);
        if (fault.isPresent()) {
            problems.add(fault.get()
                    .at(
                            new Node.Scalar("", location.get()),
                            "row " + rows.name(row) + ", column " + rows.name(column)));
        } else {
            chain.add(row, column, entry);
        }
    }

    boolean hasDiagonal() {
        return DoubleStream.of(diagonal).anyMatch(entry -> entry != 0);
    }

    /** Adds a problem for rows that do not sum to 0, and gives a warning if some only nearly do. */
    public List<Note> checkSums(IntFunction<Location> location) {
        int[] wrong = off(rowSums, ROUNDED).toArray();
        if (wrong.length == 0) {
            return off(rowSums, EXACT)
                    .limit(1)
                    .mapToObj(
                            row -> new Note(
                                    true,
                                    "Row " + rows.name(row) + " of the matrix sums to "
                                            + Numbers.format(rowSums[row] + diagonal[row], 2)
                                            + ", which was taken for rounding. The diagonal was worked out from the other entries."))
                    .toList();
        }
        if (off(columnSums, ROUNDED).findAny().isEmpty()) {
            problems.add(new Problem(
                    location.apply(wrong[0]),
                    "",
                    "The columns of the matrix sum to 0, but its rows do not.",
                    "Transpose it: the rate from state i to state j stands in row i and column j."));
        } else if (IntStream.range(0, diagonal.length)
                .allMatch(row -> Math.abs(rowSums[row] + diagonal[row] - 1) < ROUNDED)) {
            problems.add(new Problem(
                    location.apply(wrong[0]),
                    "",
                    "The rows of the matrix sum to 1, not to 0: it holds probabilities.",
                    "Give rates, with minus the sum of each row's rates on the diagonal."));
        } else {
            IntStream.of(wrong)
                    .limit(Problems.LIMIT)
                    .forEach(row -> problems.add(new Problem(
                            location.apply(row),
                            "",
                            "Row " + rows.name(row) + " sums to " + Numbers.format(rowSums[row] + diagonal[row], 6)
                                    + ", not to 0.",
                            "Check its rates, or make its diagonal entry " + Numbers.format(-rowSums[row], 12) + ".")));
        }
        return List.of();
    }

    public Chain chain() {
        return chain.build();
    }

    private IntStream off(double[] sums, double tolerance) {
        return IntStream.range(0, sums.length)
                .filter(i -> Math.abs(sums[i] + diagonal[i]) > tolerance * Math.abs(sums[i]));
    }
}
