package org.sojourn.core.result;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ResultTest {
    private static final Quantity Y = Quantity.of("y", "Y");

    @Test
    void refusesNaNByName() {
        assertTrue(assertThrows(
                        IllegalArgumentException.class, () -> Result.builder().value(Y, Double.NaN))
                .getMessage()
                .contains("'y'"));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Column.of(Y, 1, Double.NaN))
                .getMessage()
                .contains("'y'"));
    }

    @Test
    void refusesRaggedTablesAndPlotsOfUnknownColumns() {
        assertThrows(
                IllegalArgumentException.class,
                () -> Table.of("curves", "", Column.of(Quantity.TIME, 1, 2), Column.of(Y, 1)));
        Result.Builder builder = Result.builder()
                .table(Table.of("curves", "", Column.of(Quantity.TIME, 1)))
                .plot(Plot.of("p", "", Plot.Axis.of("t"), Plot.Axis.of("y"), Plot.Series.line("curves", "t", "y")));
        assertThrows(IllegalArgumentException.class, builder::build);
    }
}
