package org.sojourn.model.prism.internal;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sojourn.core.format.Importer;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;

/** A model file that is opened by itself becomes a study without properties. */
public final class PrismImporter implements Importer {
    /** A file with such a name is taken for a model however faulty it is, so that its faults are shown. */
    private static final Pattern ENDING = Pattern.compile("(?i)\\.(sm|prism)$");

    @Override
    public Optional<Node.Mapping> read(String file, String text) {
        if (!ENDING.matcher(file).find()
                && !Pattern.compile("(?m)\\bendmodule\\h*(//.*)?$")
                        .matcher(text)
                        .find()) {
            return Optional.empty();
        }
        Location whole = Location.of(file);
        Node source = new Node.Scalar(text, whole, Optional.of(new Location(file, 1, 1)));
        return Optional.of(new Node.Mapping(Map.of(Inputs.SOURCE.name(), source), whole));
    }
}
