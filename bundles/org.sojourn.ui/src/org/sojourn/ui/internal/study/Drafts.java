package org.sojourn.ui.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.Example;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.report.OutputFiles;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.yaml.YamlWriter;
import org.sojourn.ui.internal.yaml.Nodes;

/**
 * Studies that have no place of their own yet: examples, and files in a model's own format. They lie in a folder of the
 * workbench, beside the files that they read, and are never saved there.
 */
public final class Drafts {
    private final Path folder;

    public Drafts(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    public boolean holds(Path file) {
        return file.startsWith(folder);
    }

    /** Writes out an example, and returns its study. */
    public Path unpack(String model, Example example) {
        Path home = folder.resolve(model).resolve(stem(Path.of(example.fileName())));
        Map<Path, Supplier<byte[]>> files = new HashMap<>();
        example.files().forEach((name, content) -> files.put(home.resolve(name).normalize(), content));
        if (!files.keySet().stream().allMatch(this::holds)) {
            throw new InputException(
                    Location.of(example.fileName()),
                    "This example of '" + model + "' names a file outside its folder.",
                    "Tell the model's author.");
        }
        files.forEach((file, source) -> {
            byte[] content = load(source, model, example);
            if (differs(file, content)) {
                OutputFiles.write(file, content);
            }
        });
        return home.resolve(example.fileName()).normalize();
    }

    /** The file to edit for one that the user chose: itself, or a draft in YAML if it is in a model's own format. */
    public Path editable(Path file, Runner runner) {
        String text = StudyFile.read(file).text();
        if (Pattern.compile("(?i)\\bmodel[\"']?\\s*:").matcher(text).find()) {
            return file;
        }
        Node.Mapping root;
        try {
            root = runner.parse(text, file.toString()).root();
        } catch (InputException shownByTheEditor) {
            return file;
        }
        Map<String, Node> entries =
                new LinkedHashMap<>(Map.of("model", root.entries().get("model")));
        entries.putAll(root.entries());
        Path draft = folder.resolve("imported-" + Integer.toHexString(file.hashCode()))
                .resolve(stem(file) + ".yaml");
        String heading = "# Converted from " + file.getFileName().toString().replaceAll("\\p{Cntrl}", " ") + "\n";
        OutputFiles.write(draft, out -> out.write(heading + YamlWriter.PLAIN.document(Nodes.map(entries))));
        return draft;
    }

    /** The files beside a draft that a copy of it at {@code target} lacks, each with the place that it needs. */
    public Map<Path, Path> companions(Path draft, Path target) {
        Map<Path, Path> copies = new TreeMap<>();
        try (Stream<Path> files = Files.walk(draft.getParent())) {
            for (Path file : files.filter(f -> Files.isRegularFile(f) && !f.equals(draft))
                    .toList()) {
                Path copy = target.resolveSibling(draft.getParent().relativize(file));
                if (differs(copy, bytes(file))) {
                    copies.put(file, copy);
                }
            }
        } catch (IOException gone) {
            return Map.of();
        }
        return copies;
    }

    public static void copy(Path file, Path target) {
        OutputFiles.write(target, bytes(file));
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static byte[] load(Supplier<byte[]> source, String model, Example example) {
        try {
            return source.get();
        } catch (RuntimeException e) {
            throw new InputException(
                    Location.of(example.fileName()),
                    "This example of '" + model + "' cannot be read: " + e.getMessage() + ".",
                    "Tell the model's author.");
        }
    }

    private static boolean differs(Path file, byte[] content) {
        return file.toFile().length() != content.length || content.length == 0 || !Arrays.equals(bytes(file), content);
    }

    private static byte[] bytes(Path file) {
        return new InputFile(file, Location.of(file.toString())).bytes();
    }
}
