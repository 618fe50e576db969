package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Example;
import org.sojourn.core.input.InputException;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** An independent validator reads the generated JSON Schema as editors would. */
class SchemaTest {
    private static final JsonSchema SCHEMA = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(Product.built().run("schema").succeeded().out());

    static Stream<String> examples() {
        return Catalog.fromClassPath().solvers().stream()
                .flatMap(solver -> solver.descriptor().examples().stream())
                .filter(example -> example.fileName().endsWith(".yaml"))
                .map(Example::text);
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void acceptsEveryExample(String study) throws IOException {
        assertEquals(Set.of(), SCHEMA.validate(new YAMLMapper().readTree(study)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{model: sytem}",
                "{model: availability, failure-rate: 1}",
                "{model: system, structure: A, units: {A: {failure-rate: -1, repair-rate: 1}}}",
                "{model: system, structure: A, units: {A: {failure-rate: 1, repair-rate: 1}}, crew: 2}",
                "{model: system, structure: A, units: {A: {failure-rate: 1, repair-rate: 1}}, repair: lifo}",
                "{model: systemability-intervals, failure-rate: 1, failures: 1, shape: 1, environment: {kind: gamma, alpha: 1}}"
            })
    void refusesWhatTheProductRefuses(String study) throws IOException {
        assertFalse(SCHEMA.validate(new YAMLMapper().readTree(study)).isEmpty());
        assertThrows(InputException.class, () -> new Runner(Catalog.fromClassPath()).solve(study));
    }
}
