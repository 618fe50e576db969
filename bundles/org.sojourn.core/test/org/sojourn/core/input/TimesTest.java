package org.sojourn.core.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TimesTest {
    @Test
    void gridsHaveRoundPoints() {
        assertArrayEquals(new double[] {0, 0.1, 0.2, 0.3, 0.4}, new Grid(0, 0.4, 5, false).values());
        assertArrayEquals(new double[] {1e-3, 1e-2, 0.1, 1, 10}, new Grid(1e-3, 10, 5, true).values());
    }

    @Test
    void defaultRangesCoverTheHorizon() {
        assertEquals(5000, Times.upTo(2001).max());
        assertEquals(1e4, Times.upTo(5001).max());
        Times decades = Times.decades(0.3, 700);
        assertEquals(0.1, decades.values()[0]);
        assertEquals(1000, decades.max());
        assertTrue(decades.isLogarithmic());
    }
}
