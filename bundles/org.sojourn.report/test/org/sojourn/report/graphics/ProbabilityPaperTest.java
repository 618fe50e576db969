package org.sojourn.report.graphics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Plot;

class ProbabilityPaperTest {
    @Test
    void aWeibullDistributionIsStraightOnItsPaper() {
        DoubleUnaryOperator failed = t -> -Math.expm1(-t * t);
        Scale scale = new Scale(failed.applyAsDouble(0.02), failed.applyAsDouble(2), true, Plot.Paper.WEIBULL);
        assertEquals(0.5, scale.fraction(failed.applyAsDouble(0.2)), 1e-12);
        assertEquals(failed.applyAsDouble(0.2), scale.valueAt(0.5), 1e-12);
        assertTrue(scale.ticks(8).contains(new Scale.Tick(0.632, "63.2 %")));
        assertFalse(scale.admits(0) || scale.admits(1));
    }

    @Test
    void normalPaperIsSymmetric() {
        Scale scale = new Scale(0.01, 0.99, true, Plot.Paper.NORMAL);
        assertEquals(1, scale.fraction(0.1) + scale.fraction(0.9), 1e-12);
    }
}
