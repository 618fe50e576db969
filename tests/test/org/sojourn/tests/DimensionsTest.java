package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Amount;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Shape;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Declarations;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Study;
import org.sojourn.runtime.internal.Slot;
import org.sojourn.runtime.yaml.YamlWriter;

/**
 * An example whose bare numbers are given their unit has the same result in minutes, if its model declares the right
 * dimension for every parameter and value.
 */
class DimensionsTest {
    private static final Catalog CATALOG = Catalog.fromClassPath();
    private static final Runner RUNNER = new Runner(CATALOG);
    private static final TimeScale MINUTES = new TimeScale("minutes");

    /** Those that have all their numbers in declared parameters, and none in files, formulas or a model's source. */
    static Stream<String> examples() {
        return CATALOG.solvers().stream()
                .flatMap(solver -> solver.descriptor().examples().stream())
                .filter(example ->
                        example.files().size() == 1 && example.fileName().endsWith(".yaml"))
                .map(example -> RUNNER.parse(example.text(), "study.yaml"))
                .filter(study -> study.root().child("time-unit").isPresent())
                .map(study -> slot(study)
                        .holding(study.root()
                                .without(
                                        "sweep",
                                        "sensitivity",
                                        "uncertain",
                                        "sampling",
                                        "goal",
                                        "alternatives",
                                        "require")))
                .filter(slot -> slot.leaves()
                        .noneMatch(leaf -> leaf.scalarShape() instanceof Shape.Formula
                                || List.of("data", "source")
                                        .contains(leaf.declared().name())))
                .map(slot -> YamlWriter.PLAIN.flow(slot.node()));
    }

    private static Slot slot(Study study) {
        return new Slot(Declarations.study(study.descriptor().parameters()), study.root(), Request.TITLE);
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void anotherTimeUnitChangesOnlyTheUnit(String text) {
        Study study = RUNNER.parse(text, "study.yaml");
        TimeScale own =
                new TimeScale(((Node.Scalar) study.root().child("time-unit").orElseThrow()).text());
        Node labelled = slot(study).replace(leaf -> withUnit(leaf, own));
        Result first = RUNNER.run(study, Progress.NONE).result();
        Result second = RUNNER.run(
                        RUNNER.parse(YamlWriter.PLAIN.flow(labelled), "study.yaml")
                                .set("time-unit", "minutes"),
                        Progress.NONE)
                .result();
        List<String> wrong = new ArrayList<>();
        List<Value> numbers = first.values().stream()
                .filter(value -> value.datum().number().isPresent())
                .toList();
        double tolerance = 1e-6
                + 3
                        * first.accuracy().stream()
                                .mapToDouble(a -> a.relativeError())
                                .max()
                                .orElse(0);
        for (Value value : numbers) {
            String name = value.quantity().name();
            double expected =
                    new Amount(first.number(name), value.quantity().unit().timePower(), own).in(MINUTES);
            if (Math.abs(second.number(name) - expected) > tolerance * Math.abs(expected)) {
                wrong.add(name + " is " + second.number(name) + ", not " + expected);
            }
        }
        assertTrue(numbers.size() > 0, text);
        assertEquals(List.of(), wrong, text);
    }

    private static Optional<Node> withUnit(Slot leaf, TimeScale scale) {
        int power = leaf.unit().timePower();
        return leaf.numeral()
                .filter(text -> power != 0)
                .flatMap(Amount::parse)
                .filter(amount -> !amount.hasUnit())
                .map(amount -> Numbers.exact(amount.number())
                        + (leaf.unit().isLogarithm() ? " ln " : " ")
                        + (power < 0 ? "per " : "")
                        + scale.singular())
                .map(text -> new Node.Scalar(text, leaf.node().location()));
    }
}
