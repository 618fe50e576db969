package org.sojourn.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.input.InvalidValue;

class FormulaTest {
    /** The expected values are the leading terms of the Taylor series. */
    @ParameterizedTest
    @CsvSource({
        "1-exp(-1.2345678e-20), 1.2345678e-20",
        "log(1+1.2345678e-40), 1.2345678e-40",
        "1-sqrt(1-2.2e-30), 1.1e-30",
        "1-(1-1e-25)^0.3, 3e-26",
        "1-(1-1e-25)^8760, 8.76e-22",
        "log(exp(-600)), -600",
        "exp(1), 2.718281828459045",
        "(-1.5)^1001/1.5^999, -2.25",
        "0^0.5, 0"
    })
    void functionsKeepTheDigitsThatADifferenceNeeds(String text, double expected) {
        assertEquals(expected, Formula.evaluate(text).doubleValue(), 1e-15 * Math.abs(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"log(0)", "sqrt(-1)", "exp(1e9)", "(-2)^0.5", "0^-1"})
    void refusesWhatHasNoFiniteValue(String text) {
        assertThrows(InvalidValue.class, () -> Formula.evaluate(text));
    }
}
