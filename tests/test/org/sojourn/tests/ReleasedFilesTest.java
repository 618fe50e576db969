package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Outcome;
import org.sojourn.report.JsonReport;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Shard;

/** Studies, results and slices as each release wrote them, in {@code tests/released}, keep their meaning. */
class ReleasedFilesTest {
    private static final Runner RUNNER = new Runner(Catalog.fromClassPath());

    static List<Path> releases() throws IOException {
        return children(Product.ROOT.resolve("tests/released"));
    }

    static List<Path> studies() throws IOException {
        List<Path> studies = new ArrayList<>();
        for (Path release : releases()) {
            studies.addAll(children(release.resolve("studies")));
        }
        return studies.stream()
                .filter(file -> file.toString().endsWith(".yaml"))
                .toList();
    }

    /** Numbers may be corrected, so it is the names and the kinds of things that a program may rely on. */
    @ParameterizedTest
    @MethodSource("studies")
    void aStudyStillGivesAllThatItsStoredResultHolds(Path study) throws IOException {
        Map<?, ?> stored = parse(Files.readString(Path.of(study.toString().replaceFirst("yaml$", "json"))));
        Set<String> missing = names(stored, "");
        missing.removeAll(names(json(RUNNER.run(RUNNER.open(study), Progress.NONE)), ""));
        assertEquals(Set.of(), missing);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void slicesMergeIntoTheResultThatTheyGaveThen(Path release) throws IOException {
        Map<?, ?> stored = parse(Files.readString(release.resolve("sweep/merged.json")));
        Map<?, ?> merged = json(Shard.merge(List.of(release.resolve("sweep/slices"))));
        for (String part : List.of("model", "title", "values", "accuracy", "provenance")) {
            assertEquals(stored.get(part), merged.get(part), part);
        }
        map(stored.get("tables")).forEach((name, table) -> {
            for (String part : List.of("columns", "rows")) {
                assertEquals(
                        map(table).get(part),
                        map(map(merged.get("tables")).get(name)).get(part),
                        name + " " + part);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyCommandAndModelStillTakesItsFlags(Path release) throws IOException {
        for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
            List<String> words = List.of(line.split(" "));
            Set<String> help = new TreeSet<>(List.of(Product.built()
                    .run(words.getFirst(), "--help")
                    .succeeded()
                    .out()
                    .split("[^\\w-]+")));
            assertTrue(help.containsAll(words), line);
        }
    }

    /** The path of each key and column, with the kind of what stands there. */
    private static Set<String> names(Map<?, ?> json, String path) {
        Set<String> names = new TreeSet<>();
        json.forEach((key, value) -> {
            // Which kind of distribution or sequence fits best is a finding, as a number is.
            if (value instanceof Map<?, ?> inner && !inner.containsKey("kind")) {
                names.addAll(names(inner, path + key + "."));
            } else if (key.equals("columns") && value instanceof List<?> columns) {
                columns.forEach(column -> names.add(path + column));
            } else {
                names.add(path + key + (value instanceof List ? ": list" : value instanceof Number ? ": number" : ""));
            }
        });
        return names;
    }

    private static Map<?, ?> json(Outcome outcome) throws IOException {
        StringWriter text = new StringWriter();
        JsonReport.write(outcome, text);
        return parse(text.toString());
    }

    private static Map<?, ?> parse(String json) {
        return map(new Load(LoadSettings.builder().build()).loadFromString(json));
    }

    private static Map<?, ?> map(Object json) {
        return assertInstanceOf(Map.class, json);
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
