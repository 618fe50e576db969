package org.sojourn.model.resort.internal.chain;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.data.DataMatrix;
import org.sojourn.markov.io.ChainFormat;
import org.sojourn.markov.io.GeneratorMatrix;
import org.sojourn.markov.io.NamedChain;
import org.sojourn.markov.io.StateNames;

/** The file of a request's {@code matrix}. It keeps what the check has read for the solution, memory permitting. */
final class MatrixFile {
    private final InputFile file;
    private SoftReference<NamedChain> kept = new SoftReference<>(null);

    MatrixFile(InputFile file) {
        this.file = file;
    }

    /** {@code mentionsZero} tells that the study names a state 0, so that rows without labels count from 0. */
    synchronized NamedChain read(Request request, boolean mentionsZero, Problems problems, Progress progress) {
        problems.collect(() -> request.units().noteBare(file.namedAt()));
        NamedChain chain = kept.get();
        if (chain == null) {
            Problems faults = new Problems();
            chain = ChainFormat.readSparse(file, request, faults, progress)
                    .orElseGet(() -> dense(DataMatrix.read(file, request, progress), mentionsZero ? 0 : 1, faults));
            kept = new SoftReference<>(faults.isEmpty() ? chain : null);
            problems.collect(faults::throwIfAny);
        }
        return chain;
    }

    private static NamedChain dense(DataMatrix matrix, int first, Problems problems) {
        int size = matrix.size();
        GeneratorMatrix entries = new GeneratorMatrix(new StateNames.Numbered(1, size), problems);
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
