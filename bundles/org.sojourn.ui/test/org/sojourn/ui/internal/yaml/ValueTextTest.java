package org.sojourn.ui.internal.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.Types;
import org.sojourn.runtime.Yaml;
import org.sojourn.runtime.yaml.YamlWriter;

class ValueTextTest {
    private static final Shape NUMBERS = Types.listOf(Types.FORMULA).shape();
    private static final Shape RATE =
            Types.<Object>either(Types.POSITIVE, Types.listOf(Types.POSITIVE)).shape();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1, 2,  3    | [1, 2, 3]
            1 2;3       | [1, 2, 3]
            1,          | [1]
            0,5 1,5     | ["0,5", "1,5"]
            1,000       | ["1,000"]
            2 * a, 1e-3 | [2 * a, 1e-3]
            1 - 0.5     | [1 - 0.5]
            [1, [2]]    | [1, [2]]
            [1,         | "[1,"
            """)
    void aListIsSplitButNeverAtADecimalComma(String typed, String yaml) {
        Node read = ValueText.read(NUMBERS, typed);
        assertEquals(yaml, YamlWriter.PLAIN.flow(read));
        assertTrue(Nodes.same(read, ValueText.read(NUMBERS, ValueText.show(NUMBERS, read))));
    }

    @Test
    void aListOfOneStaysAListWhereANumberWouldMeanSomethingElse() {
        assertEquals("[2]", ValueText.show(RATE, Yaml.parse("[2]", "value")));
        assertInstanceOf(Node.Scalar.class, ValueText.read(RATE, "2"));
    }

    @Test
    void textInBracketsStaysText() {
        assertEquals("[draft]", Nodes.textOf(Optional.of(ValueText.read(Types.TEXT.shape(), "[draft]"))));
    }
}
