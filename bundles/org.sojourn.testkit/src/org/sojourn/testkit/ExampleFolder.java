package org.sojourn.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.core.Example;

/** An example's files in a temporary folder, which closing removes. */
final class ExampleFolder implements AutoCloseable {
    private final Path root = Files.createTempDirectory("sojourn-example");
    private final Path study;

    ExampleFolder(Example example) throws IOException {
        // The study lies as deep as its companions climb, so that all files stay inside the folder.
        int depth = example.files().keySet().stream()
                .mapToInt(name -> name.split("\\.\\./", -1).length)
                .max()
                .orElse(1);
        Path folder = root.resolve("example/".repeat(depth));
        study = folder.resolve(example.fileName());
        for (Map.Entry<String, Supplier<byte[]>> file : example.files().entrySet()) {
            Path path = folder.resolve(file.getKey()).normalize();
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue().get());
        }
    }

    Path study() {
        return study;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
