package org.sojourn.report.graphics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 1 | false | 0; 0.2; 0.4; 0.6; 0.8; 1.0
            0 | 8760 | false | 0; 2,000; 4,000; 6,000; 8,000
            -1 | 1 | false | −1.0; −0.5; 0; 0.5; 1.0
            0.9998 | 1 | false | 0.99980; 0.99985; 0.99990; 0.99995; 1.00000
            0.999999999996 | 1 | false | 1 − 4e-12; 1 − 3e-12; 1 − 2e-12; 1 − 1e-12; 1
            0 | 4e-9 | false | 0; 1e-9; 2e-9; 3e-9; 4e-9
            0.01 | 1000 | true | 0.01; 0.1; 1; 10; 100; 1,000
            1e-30 | 1 | true | 1e-30; 1e-20; 1e-10; 1
            1 | 30 | true | 1; 2; 5; 10; 20
            2 | 6 | true | 2; 3; 4; 5; 6
            """)
    void ticksAreRound(double min, double max, boolean logarithmic, String labels) {
        List<Scale.Tick> ticks = new Scale(min, max, logarithmic).ticks(6);
        assertEquals(labels, ticks.stream().map(Scale.Tick::label).collect(Collectors.joining("; ")));
    }

    @Test
    void anyRangeGetsDistinctLabelsThatReadAsTheirValues() {
        Random random = new Random(1);
        for (int run = 0; run < 3000; run++) {
            boolean logarithmic = random.nextBoolean();
            double max = run % 3 == 0 ? 1 : Math.pow(10, random.nextDouble(-300, 300));
            double min = max
                    * (run % 2 == 0
                            ? 1 - Math.pow(10, random.nextDouble(-17, 0))
                            : Math.pow(10, random.nextDouble(-20, 0)));
            int most = random.nextInt(6, 12);
            Scale scale = Scale.covering(min, max, logarithmic);
            Scale rounded = scale.rounded(most);
            assertTrue(rounded.min() <= min && max <= rounded.max(), rounded + " for " + scale);
            for (Scale each : List.of(scale, rounded)) {
                List<Scale.Tick> ticks = each.ticks(most);
                String context = each + " " + ticks;
                assertTrue(ticks.size() >= 2 && ticks.size() <= most, context);
                assertEquals(
                        ticks.size(),
                        ticks.stream().map(Scale.Tick::label).distinct().count(),
                        context);
                for (Scale.Tick tick : ticks) {
                    assertEquals(tick.value(), read(tick.label()), context);
                    assertEquals(0.5, each.fraction(tick.value()), 0.5 + 1e-12, context);
                }
            }
        }
    }

    @Test
    void fractionsFollowTheKindOfAxis() {
        assertEquals(0.25, new Scale(2, 10, false).fraction(4));
        assertEquals(0.25, new Scale(1, 1e4, true).fraction(10), 1e-15);
        assertEquals(10, new Scale(1, 1e4, true).valueAt(0.25), 1e-14);
        assertEquals(0.5, new Scale(-Double.MAX_VALUE, Double.MAX_VALUE, false).fraction(0));
    }

    private static double read(String label) {
        String plain = label.replace("−", "-").replace(",", "");
        return plain.startsWith("1 ")
                ? BigDecimal.ONE
                        .add(new BigDecimal(plain.substring(1).replace(" ", "")))
                        .doubleValue()
                : Double.parseDouble(plain);
    }
}
