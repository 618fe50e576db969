package org.sojourn.ui.internal.form;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.Types;
import org.sojourn.runtime.yaml.YamlWriter;
import org.sojourn.ui.internal.yaml.Nodes;

class SuggestionsTest {
    private static List<String> around(Shape shape, String value) {
        return Nodes.texts(Nodes.list(Suggestions.around(shape, Nodes.text(value))));
    }

    @Test
    void aSweepKeepsTheUnitOfItsValueAndStaysInRange() {
        assertEquals(List.of("2 h", "4 h", "8 h"), around(Types.POSITIVE.shape(), "4 h"));
        assertEquals(List.of("0.5/8760", "1/8760", "2/8760"), around(Types.POSITIVE.shape(), "1/8760"));
        assertEquals(List.of("45 %", "90 %", "95 %"), around(Types.PROBABILITY.shape(), "90 %"));
        assertEquals(List.of(), around(Types.POSITIVE.shape(), "1 h 30 min"));
    }

    @Test
    void aFormulaIsSweptOnlyIfItIsANumberOrAQuantity() {
        assertEquals(List.of("1 /year", "2 /year", "4 /year"), around(Types.FORMULA.shape(), "2 /year"));
        assertEquals(List.of(), around(Types.FORMULA.shape(), "1 - coverage"));
    }

    @Test
    void aSuggestedSweepStaysInRange() {
        assertEquals(
                "[0.45, 0.9, 0.95]",
                YamlWriter.PLAIN.flow(Nodes.list(Suggestions.around(Types.PROBABILITY.shape(), Nodes.text("0.9")))));
        assertEquals(
                "[1, 2]",
                YamlWriter.PLAIN.flow(
                        Nodes.list(Suggestions.around(Types.whole(1, 9).shape(), Nodes.text("1")))));
    }
}
