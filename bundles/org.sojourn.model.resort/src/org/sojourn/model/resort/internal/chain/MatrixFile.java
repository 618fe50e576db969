package org.sojourn.model.resort.internal.chain;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.TextDecoder;
import org.sojourn.core.result.Note;
import org.sojourn.data.DataMatrix;

/** Reads a chain from a file, in the format that its first line or its name shows. */
final class MatrixFile {
    private MatrixFile() {}

    /** {@code mentionsZero} tells that the study names a state 0, so that rows without labels count from 0. */
    static NamedChain read(
            Request request, InputFile file, boolean mentionsZero, Problems problems, Progress progress) {
        byte[] bytes = file.bytes();
        String name = file.name().toLowerCase(Locale.ROOT);
        // Enough to see a banner in any encoding, without decoding what may be a workbook.
        String start = new String(bytes, 0, Math.min(bytes.length, 400), StandardCharsets.ISO_8859_1)
                .replaceAll("[^\\x01-\\x7F]", "");
        if (MatrixMarket.fits(start) || name.endsWith(".mtx")) {
            return MatrixMarket.read(
                    file, TextDecoder.decode(bytes, file.line(0)).text(), problems, progress);
        }
        if (TraFile.fits(start) || name.endsWith(".tra")) {
            return TraFile.read(file, TextDecoder.decode(bytes, file.line(0)).text(), problems, progress);
        }
        return dense(DataMatrix.read(file, request, progress), mentionsZero ? 0 : 1, problems);
    }

    private static NamedChain dense(DataMatrix matrix, int first, Problems problems) {
        int size = matrix.size();
        Entries entries = new Entries(new StateNames.Numbered(1, size), problems);
        for (int i = 0; i < size; i++) {
            Location row = matrix.location(i);
            for (int j = 0; j < size; j++) {
                if (matrix.get(i, j) != 0) {
                    entries.add(i, j, matrix.get(i, j), () -> row);
                }
            }
        }
        List<Note> notes = new ArrayList<>(matrix.notes());
        notes.addAll(entries.checkSums(matrix::location));
        if (!matrix.labels().isEmpty()) {
            return new NamedChain(entries.chain(), StateNames.of(matrix.labels()), notes);
        }
        notes.add(new Note(
                false,
                "The matrix has no labels, so its states are numbered from " + first + " to " + (first + size - 1)
                        + "."));
        return new NamedChain(entries.chain(), new StateNames.Numbered(first, size), notes);
    }
}
