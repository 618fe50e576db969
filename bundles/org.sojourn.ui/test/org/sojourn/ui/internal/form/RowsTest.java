package org.sojourn.ui.internal.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.Types;
import org.sojourn.runtime.Yaml;
import org.sojourn.runtime.yaml.YamlWriter;
import org.sojourn.ui.internal.yaml.Nodes;

class RowsTest {
    private static final Parameter<Double> RATE = Parameter.of("failure-rate", "Failure rate", Types.POSITIVE, "");
    private static final Parameter<Boolean> SHARED =
            Parameter.of("shared", "Shared", Types.FLAG, "").withDefault("false");
    private static final Shape UNITS =
            Types.mapOf("unit", Types.group(RATE, SHARED)).shape();
    private static final Shape MOVES = Types.listOf(Types.row(RATE, SHARED)).shape();

    private static Rows rows(Shape shape, String yaml) {
        return new Rows(shape, Optional.of(Yaml.parse(yaml, "rows")));
    }

    private static void assertValue(String expected, Node actual) {
        assertEquals(expected, YamlWriter.PLAIN.flow(actual));
    }

    @Test
    void aCellIsSetWhetherItsRowIsAListOrAMap() {
        Rows rows = rows(MOVES, "[[1], {failure-rate: 2}]");
        assertValue("[[1, yes], {failure-rate: 2}]", rows.withCell(0, 1, "yes"));
        assertValue("[[1], {failure-rate: 3}]", rows.withCell(1, 0, " 3 "));
    }

    @Test
    void anEmptiedCellIsLeftOutOnlyIfItIsOptional() {
        Rows units = rows(UNITS, "{a: {failure-rate: 1, shared: true}}");
        assertValue("{a: {failure-rate: 1}}", units.withCell(0, 2, ""));
        assertValue("{a: {failure-rate: \"\", shared: true}}", units.withCell(0, 1, ""));
        assertValue("[[1]]", rows(MOVES, "[[1, true]]").withCell(0, 1, ""));
    }

    @Test
    void aCellTakesAValueFromAnotherStudy() {
        assertValue("[[{from: a.yaml, value: b}]]", rows(MOVES, "[[1]]").withCell(0, 0, "{from: a.yaml, value: b}"));
    }

    @Test
    void pastedRowsSkipTheirHeaderAndReplaceThoseOfTheSameName() {
        assertValue(
                "{a: {failure-rate: 5}, b: {failure-rate: 6, shared: TRUE}}",
                rows(UNITS, "{a: {failure-rate: 1}}").withPasted("Unit\tfailure-rate\r\na\t5\r\n\r\nb\t6\tTRUE\r\n"));
        assertThrows(InputException.class, () -> rows(MOVES, "[]").withPasted("1\t2\t3"));
    }

    @Test
    void aNewRowHasANameOfItsOwn() {
        assertEquals(
                List.of("unit2", "unit3"),
                List.copyOf(
                        Nodes.children(rows(UNITS, "{unit2: {}}").withNewRow()).keySet()));
    }

    @Test
    void aLoneValueIsAListOfOneRow() {
        assertValue("[up, \"\"]", rows(Types.listOf(Types.TEXT).shape(), "up").withNewRow());
    }
}
