package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** Makes the jar of a plug-in with one model, which answers 42 unless a test changes a part. Its class is an
 * importer too, which reads a failure rate as a chain of two states. */
final class PluginBuilder {
    static final String API = imports("[1.0,2)");

    private static final String SOURCE = """
            package demo;

            import java.util.*;
            import org.sojourn.core.*;
            import org.sojourn.core.input.*;
            import org.sojourn.core.result.*;

            public class Model implements Solver, org.sojourn.core.format.Importer {
                static { %s }

                public Optional<Node.Mapping> read(String file, String text) {
                    Location whole = Location.of(file);
                    return Optional.of(new Node.Mapping(Map.of(
                            "transitions", new Node.Sequence(List.of(row("up", "down", text.strip(), whole), row("down", "up", "1", whole)), whole),
                            "up", new Node.Sequence(List.of(new Node.Scalar("up", whole)), whole)), whole));
                }

                static Node row(String from, String to, String rate, Location at) {
                    return new Node.Sequence(List.of(new Node.Scalar(from, at), new Node.Scalar(to, at), new Node.Scalar(rate, at)), at);
                }

                public Descriptor descriptor() {
                    return new Descriptor("%s", "Demo", "What is the answer?", List.of(), List.of());
                }

                public Result solve(Request request, Progress progress) {
                    try {
                        %s
                    } catch (InterruptedException | java.io.IOException e) {
                        throw new IllegalStateException(e);
                    }
                }

                static Result answer(double value) throws InterruptedException, java.io.IOException {
                    return Result.builder().value(Quantity.of("answer", "Answer"), value).build();
                }
            }
            """;

    private final String id;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private String model;
    private String loading = "";
    private String solving = "return answer(42);";
    private UnaryOperator<String> declarations = UnaryOperator.identity();

    /** The plug-in {@code org.example.NAME} with the model {@code NAME}. */
    PluginBuilder(String name) {
        id = "org.example." + name;
        model = name;
        header("Manifest-Version", "1.0");
        header("Bundle-ManifestVersion", "2");
        header("Bundle-SymbolicName", id + ";singleton:=true");
        header("Bundle-Version", "1.0.0");
        header("Import-Package", API);
    }

    /** The API's packages in a range of versions. */
    static String imports(String range) {
        return Stream.of(
                        "org.sojourn.core",
                        "org.sojourn.core.format",
                        "org.sojourn.core.input",
                        "org.sojourn.core.result")
                .map(name -> name + ";version=\"" + range + "\"")
                .collect(Collectors.joining(","));
    }

    /** An empty value leaves the header out. */
    PluginBuilder header(String name, String value) {
        headers.compute(name, (key, old) -> value.isEmpty() ? null : value);
        return this;
    }

    PluginBuilder model(String modelId) {
        model = modelId;
        return this;
    }

    /** Statements for the class's static initialiser. */
    PluginBuilder loading(String statements) {
        loading = statements;
        return this;
    }

    /** The body of {@code solve}, which ends with {@code return answer(...)}. */
    PluginBuilder solving(String statements) {
        solving = statements;
        return this;
    }

    /** Edits plugin.xml. An empty text leaves the file out. */
    PluginBuilder declarations(UnaryOperator<String> edit) {
        declarations = edit;
        return this;
    }

    /** Writes the jar into a folder, which it makes if need be. */
    Path writeTo(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        headers.forEach((name, value) -> manifest.getMainAttributes().put(new Attributes.Name(name), value));
        String xml = declarations.apply("""
                <?xml version="1.0"?>
                <?eclipse version="3.4"?>
                <plugin><extension point="org.sojourn.solvers"><solver id="%s" class="demo.Model"/></extension></plugin>
                """.formatted(model));
        Path file = Files.createDirectories(folder).resolve(id + ".jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new ZipEntry("demo/Model.class"));
            jar.write(compile(folder));
            if (!xml.isEmpty()) {
                jar.putNextEntry(new ZipEntry("plugin.xml"));
                jar.write(xml.getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private byte[] compile(Path folder) throws IOException {
        Path work = Files.createTempDirectory(folder, "source");
        Path source = Files.writeString(work.resolve("Model.java"), SOURCE.formatted(loading, model, solving));
        Path api = Product.INSTALLATION.resolve("plugins/org.sojourn.core_" + Product.VERSION + ".jar");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", api.toString(), source.toString()));
        return Files.readAllBytes(work.resolve("Model.class"));
    }
}
