package org.sojourn.report.graphics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.report.graphics.Samples.LINE;
import static org.sojourn.report.graphics.Samples.assertWithinBounds;
import static org.sojourn.report.graphics.Samples.chart;
import static org.sojourn.report.graphics.Samples.figures;
import static org.sojourn.report.graphics.Samples.numbers;
import static org.sojourn.report.graphics.Samples.plot;
import static org.sojourn.report.graphics.Samples.texts;
import static org.sojourn.report.graphics.Samples.words;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Plot.Marker;
import org.sojourn.core.result.Plot.Style;
import org.sojourn.core.text.Unit;

class ChartLayoutTest {
    private static final double[] EDGES = {
        0,
        1,
        -1,
        0.5,
        1 - 1e-15,
        1e-30,
        1e-300,
        Double.MIN_VALUE,
        3e-323,
        1e300,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        12_345.678
    };

    @ParameterizedTest
    @EnumSource(Style.class)
    void anyNumbersAndLabelsStayInsideThePicture(Style style) {
        Random random = new Random(style.ordinal());
        IntToDoubleFunction edge =
                i -> random.nextInt(12) == 0 ? Double.POSITIVE_INFINITY : EDGES[random.nextInt(EDGES.length)];
        for (int run = 0; run < 150; run++) {
            String label = "A long label ".repeat(random.nextInt(30));
            int rows = random.nextInt(5);
            Plot.Series series = new Plot.Series(
                    "data", "x", "y", style, style == Style.BAND ? "z" : "", run % 3 == 0 ? List.of("k") : List.of());
            List<Marker> markers = run % 2 == 0 || style == Style.RANKING
                    ? List.of(new Marker.Horizontal(label, 0.25))
                    : List.of(
                            new Marker.Point(label, 1, 2),
                            new Marker.Vertical(label, 0),
                            new Marker.Segment(label, 1, 1, 3, 4));
            Plot plot = new Plot(
                    "plot",
                    label,
                    new Plot.Axis(label, Unit.TIME, random.nextBoolean()),
                    new Plot.Axis(label, Unit.NONE, random.nextBoolean()),
                    List.of(series),
                    markers);
            Column k = texts(
                    "k", IntStream.range(0, rows).mapToObj(i -> label + i % 2).toArray(String[]::new));
            Scene scene =
                    scene(chart(plot, k, numbers("x", rows, edge), numbers("y", rows, edge), numbers("z", rows, edge)));

            assertWithinBounds(scene);
        }
    }

    @Test
    void aTornadoHasItsFirstRowOnTopAndBarsInProportion() {
        Scene scene = scene(chart(
                plot(Plot.Series.of("data", "x", "y", Style.RANKING)),
                texts("x", "failure", "repair"),
                numbers("y", 2, -0.5)));
        Scene.Box failure = figures(scene, Scene.Box.class).get(0);
        Scene.Box repair = figures(scene, Scene.Box.class).get(1);

        assertEquals(4, failure.width() / repair.width(), 1e-12);
        assertEquals(failure.x(), repair.x() + repair.width(), 1e-9);
        assertTrue(failure.y() < repair.y());
        assertTrue(
                words(scene).containsAll(List.of("failure", "repair", "2", "−0.5")),
                words(scene).toString());
    }

    @Test
    void aRankedProbabilityNeverReadsOne() {
        Scene scene = scene(chart(
                plot(Plot.Series.of("data", "x", "y", Style.RANKING)),
                texts("x", "a", "b"),
                numbers("y", 0.99997, 0.91234)));

        assertTrue(
                words(scene).containsAll(List.of("0.99997", "0.912")),
                words(scene).toString());
    }

    @Test
    void aMarkerLiesAtItsTicks() {
        Scene scene = scene(
                chart(plot(LINE).with(new Marker.Point("Best", 40, 0.01)), numbers("x", 0, 100), numbers("y", 1e-4, 1))
                        .withLogarithmic(false, true));
        Scene.Box ring = figures(scene, Scene.Box.class).stream()
                .filter(box -> box.paint().stroke() == Palette.INK)
                .findFirst()
                .orElseThrow();

        assertEquals(text(scene, "40").x(), ring.x() + ring.radius(), 1e-9);
        assertEquals(text(scene, "0.01").y(), ring.y() + ring.radius(), 1e-9);
    }

    @Test
    void stepsHoldEachValueUntilTheNext() {
        Scene scene = scene(
                chart(plot(Plot.Series.of("data", "x", "y", Style.STEPS)), numbers("x", 0, 1), numbers("y", 0, 1)));
        double[] p = figures(scene, Scene.Line.class).getLast().points();

        assertArrayEquals(new double[] {p[0], p[1], p[4], p[1], p[4], p[5]}, p);
    }

    @Test
    void anEmptyLogarithmicAxisSaysWhy() {
        Scene scene =
                scene(chart(plot(LINE), numbers("x", 1, 2), numbers("y", 0, 0)).withLogarithmic(false, true));

        assertTrue(words(scene).contains("No value is above zero, so a logarithmic axis shows none."));
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void aHundredThousandPointsGiveASmallFile(Style style) {
        Plot.Series series = new Plot.Series("data", "x", "y", style, style == Style.BAND ? "x" : "", List.of());
        Chart chart = chart(plot(series), numbers("x", 100_000, i -> i), numbers("y", 100_000, i -> i * Math.sin(i)));
        String svg = Svg.of(scene(chart), "Title");

        assertTrue(svg.length() < 1_000_000, () -> svg.length() + " characters");
        assertEquals("svg", Samples.parse(svg).getDocumentElement().getTagName());
    }

    private static Scene scene(Chart chart) {
        return Scene.of(chart, 760, 420);
    }

    private static Scene.Text text(Scene scene, String words) {
        return figures(scene, Scene.Text.class).stream()
                .filter(text -> text.text().equals(words))
                .findFirst()
                .orElseThrow();
    }
}
