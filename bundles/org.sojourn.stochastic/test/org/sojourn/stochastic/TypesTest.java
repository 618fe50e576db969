package org.sojourn.stochastic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Type;

class TypesTest {
    private static final Location HERE = Location.of("study.yaml");

    private static Node word(String text) {
        return new Node.Scalar(text, HERE);
    }

    private static Node mapping(String... keysAndValues) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            entries.put(keysAndValues[i], word(keysAndValues[i + 1]));
        }
        return new Node.Mapping(entries, HERE);
    }

    private static <T> T read(Type<T> type, Node node) {
        return type.read(node, "x", new Problems()).orElseThrow();
    }

    @Test
    void readsEveryFormOfRateSequence() {
        assertEquals(0.5, read(RateSequence.TYPE, word("0.5")).at(1000));
        RateSequence list = read(RateSequence.TYPE, new Node.Sequence(List.of(word("3"), word("0"), word("2")), HERE));
        assertEquals(
                List.of(3.0, 0.0, 2.0, 2.0),
                IntStream.range(0, 4).mapToObj(list::at).toList());
        RateSequence geometric = read(RateSequence.TYPE, mapping("kind", "geometric", "initial", "3", "ratio", "2"));
        assertEquals(24, geometric.at(3));
        assertTrue(geometric.isUnbounded());
    }

    @Test
    void aLinearSequenceTakesAFractionOfAFault() {
        RateSequence linear = read(RateSequence.TYPE, mapping("kind", "linear", "faults", "2.5", "per-fault", "4"));
        assertEquals(
                List.of(10.0, 6.0, 2.0, 0.0),
                IntStream.range(0, 4).mapToObj(linear::at).toList());
        assertEquals(OptionalInt.of(3), linear.constantFrom());
    }

    @Test
    void readsDistributionsAndArrivals() {
        assertEquals(
                0.4,
                read(Distribution.TYPE, mapping("kind", "gamma", "shape", "2", "rate", "5"))
                        .mean());
        assertEquals(
                0.6,
                read(Distribution.TYPE, mapping("kind", "beta", "alpha", "3", "beta", "2"))
                        .mean());
        assertEquals(
                18,
                read(Arrivals.TYPE, mapping("kind", "power-law", "scale", "2", "exponent", "2"))
                        .meanCount(3));
    }

    @Test
    void readsTheFormsOfEngineers() {
        assertEquals(
                8,
                read(Distribution.TYPE, mapping("kind", "exponential", "mean", "8"))
                        .mean());
        Distribution spread = read(Distribution.TYPE, mapping("kind", "lognormal", "median", "2", "error-factor", "3"));
        assertEquals(6, spread.quantile(0.95), 1e-12);
        assertEquals(
                4,
                read(Distribution.TYPE, mapping("kind", "lognormal", "mean", "4", "sigma", "0.7"))
                        .mean(),
                1e-12);
        assertEquals(
                3,
                read(Distribution.TYPE, mapping("kind", "triangular", "min", "1", "mode", "2", "max", "6"))
                        .mean(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "kind exponential, is missing",
        "kind exponential rate 1 mean 1, say the same",
        "kind lognormal median 2, is missing",
        "kind uniform min 2 max 2, not above",
        "kind triangular min 1 mode 7 max 6, the mode is 7"
    })
    void refusesFieldsThatDoNotGoTogether(String fields, String cause) {
        Problems problems = new Problems();
        Distribution.TYPE.read(mapping(fields.split(" ")), "life", problems);
        assertTrue(
                problems.list().getFirst().cause().contains(cause),
                problems.list().toString());
    }

    @Test
    void reportsEveryBadField() {
        Problems problems = new Problems();
        Distribution.TYPE.read(mapping("kind", "weibull", "shape", "0", "scale", "-1"), "life", problems);
        assertEquals(
                List.of("life.shape", "life.scale"),
                problems.list().stream().map(Problem::parameter).toList());
    }
}
