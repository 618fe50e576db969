package org.sojourn.model.faulttree.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sojourn.core.format.Importer;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;

/** Lets an Open-PSA or Galileo file stand in for a study. */
public final class TreeImporter implements Importer {
    private static final Pattern OPEN_PSA = Pattern.compile("<(\\w++:)?(opsa-mef|open-psa)\\b");
    private static final Pattern GALILEO = Pattern.compile("(?im)^\\h*+toplevel\\s++[^\\s:]");

    @Override
    public Optional<Node.Mapping> read(String file, String text) {
        boolean known = TreeStudy.isXml(text)
                ? OPEN_PSA.matcher(text).find()
                : file.toLowerCase(Locale.ROOT).endsWith(".dft")
                        || GALILEO.matcher(text).find();
        Location where = Location.of(file);
        String name = file.equals("standard input")
                ? "-"
                : Path.of(file).getFileName().toString();
        return known
                ? Optional.of(new Node.Mapping(Map.of(TreeStudy.FILE.name(), new Node.Scalar(name, where)), where))
                : Optional.empty();
    }
}
