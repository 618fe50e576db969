package org.sojourn.model.resort.internal.chain;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.format.Importer;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.markov.io.ChainFormat;

/** Takes a .tra or a Matrix Market file as the study of its chain. */
public final class MatrixImporter implements Importer {
    @Override
    public Optional<Node.Mapping> read(String file, String text) {
        Location start = new Location(file, 1, 1);
        return ChainFormat.of(file, text).map(format -> {
            Node name = new Node.Scalar(String.valueOf(Path.of(file).getFileName()), start);
            return new Node.Mapping(Map.of(ChainParameters.MATRIX.name(), name), start);
        });
    }
}
