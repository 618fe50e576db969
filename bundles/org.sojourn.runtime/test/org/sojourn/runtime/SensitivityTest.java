package org.sojourn.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;

class SensitivityTest {
    private final Runner runner = new Runner(Catalog.of(new SeriesModel()));

    private static Map<String, Double> elasticities(Result result) {
        Map<String, Double> found = new LinkedHashMap<>();
        double[] values = result.numbers("sensitivity", "elasticity");
        result.table("sensitivity")
                .orElseThrow()
                .columns()
                .getFirst()
                .cells()
                .forEach(name -> found.put(name.text(Numbers::exact), values[found.size()]));
        return found;
    }

    @Test
    void ranksEveryRealInputAlsoAtTheEndOfItsRange() {
        Map<String, Double> found = elasticities(runner.solve(SeriesModel.STUDY + "sensitivity: rate"));
        assertEquals(
                List.of(
                        "duty",
                        "units.B.failure-rate",
                        "units.A.failure-rate",
                        "units.A.repair-rate",
                        "units.B.repair-rate"),
                List.copyOf(found.keySet()));
        assertArrayEquals(
                new double[] {1, 0.75, 0.25, 0, 0},
                found.values().stream().mapToDouble(x -> x).toArray(),
                1e-6);
    }

    @Test
    void resolvesAnAvailabilityThatRoundsToOne() {
        // d log A / d log λ = -λ / (λ + μ)
        Map<String, Double> found = elasticities(
                runner.solve("{model: series, units: {A: {failure-rate: 1e-20}}, sensitivity: availability}"));
        assertEquals(-1e-20, found.get("units.A.failure-rate"), 1e-26);
        assertEquals(1e-20, found.get("units.A.repair-rate"), 1e-26);
    }

    @Test
    void givesNoNumberAtAJump() {
        Result result = runner.solve(SeriesModel.STUDY + "sensitivity: rank");
        assertTrue(elasticities(result).get("units.A.failure-rate").isNaN());
        assertTrue(result.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("jumps")));
    }

    @Test
    void suggestsTheNameOfAValue() {
        assertEquals(
                "Did you mean 'availability'?",
                assertThrows(InputException.class, () -> runner.solve(SeriesModel.STUDY + "sensitivity: availabilty"))
                        .problems()
                        .getFirst()
                        .remedy());
    }
}
