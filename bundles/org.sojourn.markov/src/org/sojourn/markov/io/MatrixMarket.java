package org.sojourn.markov.io;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problems;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Words;

/**
 * Reads NIST's Matrix Market format: real or integer, general or symmetric, as coordinates from 1 or as an array by
 * columns. A symmetric matrix gives one triangle.
 */
final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile("(?i)\\s*%%?MatrixMarket\\b(.*)");
    private static final Pattern KINDS =
            Pattern.compile("matrix (coordinate|array) (?:real|double|integer) (general|symmetric)");

    private final FieldLines lines;
    private final boolean symmetric;
    private final int size;
    private final GeneratorMatrix entries;
    /** For each row, a line that holds an entry of it: the diagonal one, if there is one. */
    private final int[] rowLines;

    private final Set<Boolean> triangles = new HashSet<>();

    private MatrixMarket(FieldLines lines, boolean symmetric, Problems problems) {
        this.lines = lines;
        this.symmetric = symmetric;
        size = lines.whole(lines.field(0), 1, FieldLines.MAX_STATES, "the number of rows");
        lines.whole(lines.field(1), size, size, "the number of columns of a square matrix");
        entries = new GeneratorMatrix(new StateNames.Numbered(1, size), problems);
        rowLines = new int[size];
    }

    static boolean fits(String text) {
        return BANNER.matcher(text).lookingAt();
    }

    static NamedChain read(InputFile file, String text, Problems problems, Progress progress) {
        Matcher banner = BANNER.matcher(text);
        String declared = banner.lookingAt()
                ? banner.group(1).strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT)
                : "";
        Matcher kind = KINDS.matcher(declared);
        if (!kind.matches()) {
            throw new InputException(
                    file.line(1),
                    "The file does not declare a matrix that can hold rates.",
                    "Start it with '%%MatrixMarket matrix coordinate real general'; 'array' and 'symmetric' are read too.");
        }
        boolean array = kind.group(1).equals("array");
        FieldLines lines = new FieldLines(file, text, progress);
        if (!lines.advance() || lines.fields() != (array ? 2 : 3)) {
            throw lines.fault(
                    "The size of the matrix should stand here.",
                    "Give the numbers of rows and columns" + (array ? "." : ", and of entries."));
        }
        MatrixMarket matrix = new MatrixMarket(lines, kind.group(2).equals("symmetric"), problems);
        problems.collect(array ? matrix::readArray : () -> matrix.readCoordinates(problems));
        List<Note> notes = List.of(new Note(false, "The matrix has no diagonal, so its entries were read as rates."));
        if (matrix.entries.hasDiagonal() && problems.isEmpty()) {
            notes = matrix.entries.checkSums(row -> file.line(matrix.rowLines[row]));
        }
        return new NamedChain(matrix.entries.chain(), new StateNames.Numbered(1, matrix.size), notes);
    }

    private void readCoordinates(Problems problems) {
        Location header = lines.location();
        int declared = lines.whole(lines.field(2), 0, Integer.MAX_VALUE, "the number of entries");
        int found = 0;
        for (; lines.advance(); found++) {
            problems.collect(() -> {
                if (lines.fields() != 3) {
                    throw lines.fault(
                            "The line has " + Words.count(lines.fields(), "field") + ".",
                            "Give row, column and value.");
                }
                add(
                        lines.whole(lines.field(0), 1, size, "a row") - 1,
                        lines.whole(lines.field(1), 1, size, "a column") - 1,
                        lines.field(2));
            });
        }
        lines.requireCount(declared, found, header);
        if (symmetric && triangles.size() > 1) {
            throw new InputException(
                    header,
                    "The matrix is declared symmetric, but has entries on both sides of the diagonal.",
                    "Declare it general.");
        }
    }

    private void readArray() {
        Location header = lines.location();
        long found = 0;
        int row = 0;
        int column = 0;
        while (lines.advance()) {
            for (int i = 0; i < lines.fields(); i++, found++) {
                if (column < size) {
                    add(row, column, lines.field(i));
                }
                if (++row >= size) {
                    column++;
                    row = symmetric ? column : 0;
                }
            }
        }
        lines.requireCount(symmetric ? size * (size + 1L) / 2 : (long) size * size, found, header);
    }

    private void add(int row, int column, String text) {
        double entry = lines.real(text);
        entries.add(row, column, entry, lines::location);
        if (symmetric && row != column) {
            entries.add(column, row, entry, lines::location);
            triangles.add(row < column);
        }
        if (row == column || rowLines[row] == 0) {
            rowLines[row] = lines.number();
        }
    }
}
