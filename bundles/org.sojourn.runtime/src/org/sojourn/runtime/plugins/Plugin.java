package org.sojourn.runtime.plugins;

import java.nio.file.Path;
import java.util.List;

/**
 * A jar in the user's folder of plug-ins.
 *
 * @param id its symbolic name, or the file's name if it is no bundle
 * @param version empty if it is not known
 * @param models the ids of its models; none for a library
 * @param formats the ids of its importers and exporters
 * @param works false if it is left out; {@link org.sojourn.runtime.Catalog#faults} says why
 */
public record Plugin(String id, String version, Path file, List<String> models, List<String> formats, boolean works) {}
