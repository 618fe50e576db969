package org.sojourn.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A study that runs, with the files that it refers to.
 *
 * @param title what a list of examples shows
 * @param fileName the study's own name among {@code files}
 * @param files the content of each file, by its path relative to the study
 */
public record Example(String title, String fileName, Map<String, Supplier<byte[]>> files) {
    public Example {
        files = Map.copyOf(files);
        if (!files.containsKey(fileName)) {
            throw new IllegalArgumentException("the example has no file " + fileName);
        }
    }

    /** An example given as YAML text. */
    public static Example of(String title, String fileName, String study) {
        return new Example(title, fileName, Map.of(fileName, () -> study.getBytes(StandardCharsets.UTF_8)));
    }

    /** An example among the resources of {@code owner}'s bundle; {@code companions} are relative to the study. */
    public static Example resource(Class<?> owner, String title, String path, String... companions) {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String fileName = path.substring(folder.length());
        Map<String, Supplier<byte[]>> files = new HashMap<>();
        Stream.concat(Stream.of(fileName), Stream.of(companions))
                .forEach(name -> files.put(name, () -> load(owner, folder + name)));
        return new Example(title, fileName, files);
    }

    /** The study's YAML. */
    public String text() {
        return new String(files.get(fileName).get(), StandardCharsets.UTF_8);
    }

    private static byte[] load(Class<?> owner, String path) {
        try (InputStream in = owner.getResourceAsStream(path)) {
            return Objects.requireNonNull(in, () -> "the example " + path + " is not in the bundle")
                    .readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
