package org.sojourn.ui.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.text.Words;
import org.sojourn.report.OutputFiles;
import org.sojourn.runtime.yaml.YamlWriter;
import org.sojourn.ui.internal.yaml.Nodes;

/**
 * Studies that have no place of their own yet: examples, and files in a model's own format. They lie in a folder of the
 * workbench, beside the files that they read, and are never saved there.
 */
public final class Drafts {
    // No model's id starts with an underscore.
    private static final String BLANK = "_blank";
    private static final String CONVERTED = "_converted";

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

    /** A draft in YAML of a study that was read from a file in another format. */
    public Path converted(Path file, Node.Mapping study) {
        Map<String, Node> entries =
                new LinkedHashMap<>(Map.of("model", study.entries().get("model")));
        entries.putAll(study.entries());
        return create(
                CONVERTED,
                stem(file),
                "# Made from " + Words.printable(file.getFileName().toString()) + "\n"
                        + YamlWriter.PLAIN.document(Nodes.map(entries)));
    }

    /**
     * The files beside a draft that a copy of it at {@code target} needs, each with its place. No file of the user's is
     * replaced: if one is in the way, they all go into a new folder.
     */
    public Map<Path, Path> companions(Path draft, Path target) {
        if (!holds(draft)) {
            return Map.of();
        }
        List<Path> files;
        try (Stream<Path> all = Files.walk(draft.getParent())) {
            files = all.filter(file -> Files.isRegularFile(file) && !file.equals(draft))
                    .toList();
        } catch (IOException gone) {
            return Map.of();
        }
        Function<Path, Map<Path, Path>> into = home -> files.stream()
                .collect(Collectors.toMap(
                        file -> file, file -> home.resolve(draft.getParent().relativize(file))));
        Map<Path, Path> beside = into.apply(target.getParent());
        boolean inTheWay = beside.entrySet().stream()
                .anyMatch(copy -> copy.getValue().equals(target)
                        || Files.exists(copy.getValue()) && differs(copy.getValue(), bytes(copy.getKey())));
        return inTheWay ? into.apply(free(target.resolveSibling(stem(target) + "-files"))) : beside;
    }

    /** The path itself if nothing is there, and else the first of name-2, name-3 and so on that is free. */
    public static Path free(Path wanted) {
        String ending = wanted.getFileName().toString().substring(stem(wanted).length());
        return Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? wanted : wanted.resolveSibling(stem(wanted) + "-" + n + ending))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }

    /** Whether it was made from a file of the user's. */
    public boolean isConverted(Path draft) {
        return draft.startsWith(folder.resolve(CONVERTED));
    }

    /** Removes a blank or converted draft that is no longer open. An example has one place, which is used again. */
    public void release(Path draft) {
        if ((isConverted(draft) || draft.startsWith(folder.resolve(BLANK)))
                && draft.toFile().delete()) {
            draft.getParent().toFile().delete();
        }
    }

    private Path create(String kind, String name, String text) {
        Path draft = free(folder.resolve(kind).resolve("draft")).resolve(name + ".yaml");
        OutputFiles.write(draft, out -> out.write(text));
        return draft;
    }

    /** A study that names a model and nothing else. */
    public Path blank(Descriptor model) {
        return create(BLANK, "new-" + model.id(), "model: " + model.id() + "\n");
    }

    public static void copy(Path file, Path target) {
        if (!Files.exists(target)) {
            OutputFiles.write(target, bytes(file));
        }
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
