package org.sojourn.report.graphics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.report.graphics.Samples.LINE;
import static org.sojourn.report.graphics.Samples.chart;
import static org.sojourn.report.graphics.Samples.numbers;
import static org.sojourn.report.graphics.Samples.plot;
import static org.sojourn.report.graphics.Samples.texts;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;

class ChartTest {
    @Test
    void pointsAreSortedAndWhatIsNotFiniteIsAGap() {
        Column y = new Column(
                Quantity.of("y", "Y"),
                List.of(
                        Datum.of(5),
                        Datum.of(0),
                        Datum.MISSING,
                        Datum.of(Double.POSITIVE_INFINITY),
                        Datum.of(2),
                        Datum.of(7)));
        Chart chart = chart(plot(LINE), numbers("x", 5, 1, 4, 3, 2, Double.POSITIVE_INFINITY), y);
        Curve curve = chart.curves().getFirst();

        assertEquals("Time (hours)", chart.x().label());
        assertArrayEquals(new double[] {1, 2, 3, 4, 5}, curve.x());
        assertArrayEquals(new double[] {0, 2, Double.NaN, Double.NaN, 5}, curve.y());
        assertEquals(List.of("[1.0, 2.0]", "[5.0]"), pieces(chart));
        assertEquals(List.of("[2.0]", "[5.0]"), pieces(chart.withLogarithmic(false, true)));
    }

    @Test
    void rowsAreSplitByTheirGroup() {
        Chart chart = chart(
                plot(LINE.splitBy(List.of("rate", "policy"))),
                numbers("rate", 1.00001, 1.00002, 1.00001),
                texts("policy", "fifo", "fifo", "fifo"),
                numbers("x", 1, 1, 2),
                numbers("y", 10, 20, 30));

        assertEquals(
                List.of("RATE = 1.00001, fifo", "RATE = 1.00002, fifo"),
                chart.curves().stream().map(Curve::label).toList());
        assertArrayEquals(new double[] {10, 30}, chart.curves().getFirst().y());
    }

    @Test
    void inASweepColourTellsThePointAndPatternTheSeries() {
        List<String> by = List.of("k");
        Chart chart = chart(
                plot(LINE.splitBy(by), Plot.Series.line("data", "x", "z").splitBy(by)),
                numbers("k", 1, 2, 3),
                numbers("x", 0, 0, 0),
                numbers("y", 1, 2, 3),
                numbers("z", 4, 5, 6));

        assertEquals(6, chart.curves().stream().map(Curve::pen).distinct().count());
        assertEquals(
                chart.curves().get(1).pen().rgb(), chart.curves().get(4).pen().rgb());
        assertEquals(
                List.of("K = 1", "K = 2", "K = 3", "Y", "Z"),
                chart.legend().stream().map(Chart.Key::label).toList());
    }

    @Test
    void aHugeSweepIsSampledFromEndToEndAndSaysSo() {
        Chart chart = chart(
                plot(LINE.splitBy(List.of("k"))),
                numbers("k", 5000, i -> i),
                numbers("x", 5000, i -> 1),
                numbers("y", 5000, i -> i));

        assertEquals(200, chart.curves().size());
        assertEquals("K = 0", chart.legend().getFirst().label());
        assertEquals("K = 4999", chart.legend().getLast().label());
        assertTrue(chart.remark().startsWith("200 of 5,000 curves"), chart.remark());
    }

    @Test
    void aBandHasTheColourOfItsLine() {
        Chart chart = chart(
                plot(
                        Plot.Series.of("data", "x", "z", Plot.Style.POINTS),
                        Plot.Series.band("data", "x", "low", "z"),
                        LINE),
                numbers("x", 1),
                numbers("low", 1),
                numbers("y", 2),
                numbers("z", 3));

        assertEquals(chart.curves().get(2).pen(), chart.curves().get(1).pen());
        assertNotEquals(chart.curves().get(2).pen(), chart.curves().get(0).pen());
    }

    @Test
    void aBandIsNamedByBothEdges() {
        Chart chart = chart(
                plot(Plot.Series.band("data", "x", "low", "high")),
                numbers("x", 1),
                Column.of(Quantity.of("low", "Losses, 5 %"), 1),
                Column.of(Quantity.of("high", "Losses, 95 %"), 2));

        assertEquals("Losses, 5 % to 95 %", chart.legend().getFirst().label());
    }

    @Test
    void scalesCoverMarkersAndTheFootOfBars() {
        Plot plot = plot(Plot.Series.of("data", "x", "y", Plot.Style.BARS)).with(new Plot.Marker.Point("Best", 9, 20));
        Chart chart = chart(plot, numbers("x", 1, 2), numbers("y", 11, 12));

        assertEquals(new Scale(1, 9, false), chart.xScale());
        assertEquals(new Scale(0, 20, false), chart.yScale());
    }

    @Test
    void thinningKeepsEverySpikeAndGap() {
        Chart chart = chart(plot(LINE), numbers("x", 100_000, i -> i), numbers("y", 100_000, i -> switch (i) {
            case 31_234 -> 9;
            case 31_235 -> -7;
            case 77_777 -> Double.POSITIVE_INFINITY;
            default -> Math.sin(i);
        }));
        Curve thin = chart.curves().getFirst().thinned(chart.xScale(), 500);

        assertTrue(thin.x().length <= 4 * 501 + 1, () -> thin.x().length + " points");
        assertEquals(9, thin.y()[Arrays.binarySearch(thin.x(), 31_234)]);
        assertEquals(-7, thin.y()[Arrays.binarySearch(thin.x(), 31_235)]);
        assertEquals(99_999, thin.x()[thin.x().length - 1]);
        assertEquals(2, thin.pieces(chart.xScale(), chart.yScale()).size());
    }

    private static List<String> pieces(Chart chart) {
        return chart.curves().getFirst().pieces(chart.xScale(), chart.yScale()).stream()
                .map(piece -> Arrays.toString(piece.x()))
                .toList();
    }
}
