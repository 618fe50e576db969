package org.sojourn.ui.internal.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.report.graphics.Frame;
import org.sojourn.report.graphics.Scale;
import org.sojourn.report.graphics.Stage;

class ExploringTest {
    private static final Plot PLOT = Plot.of(
            "line",
            "Line",
            new Plot.Axis("Time", Unit.TIME, false),
            Plot.Axis.of("Height"),
            Plot.Series.line("line", "t", "y"));

    /** The line y = slope · t at t = 0, 1, … 10. */
    private static Outcome line(double slope, String timeUnit) {
        double[] t = IntStream.rangeClosed(0, 10).asDoubleStream().toArray();
        Result result = Result.builder()
                .table(Table.of(
                        "line",
                        "Line",
                        Column.of(Quantity.TIME, t),
                        Column.of(
                                Quantity.of("y", "Height"),
                                DoubleStream.of(t).map(x -> slope * x).toArray())))
                .plot(PLOT)
                .build();
        Datum.Group inputs = new Datum.Group(Map.of("line", new Datum.Group(Map.of("slope", Datum.of(slope)))));
        return new Outcome(
                "line", "Line", new TimeScale(timeUnit), result, new Outcome.Provenance("test", inputs, Map.of()));
    }

    private static Stage stage(Optional<Stage.Zoom> zoom) {
        return Stage.of(Comparison.chart(PLOT, line(2, "hours"), Optional.of(line(1, "hours"))), zoom, 600, 400);
    }

    @Test
    void theReadOutNamesTheNearestPointOfTheNearestCurve() {
        Stage stage = stage(Optional.empty());
        assertEquals(
                List.of("Height: 12", "Time (hours): 6"),
                ReadOut.near(stage, stage.frame().x(6.2), stage.frame().y(11))
                        .orElseThrow()
                        .lines());
        assertEquals(
                "Height (pinned): 6",
                ReadOut.near(stage, stage.frame().x(5.9), stage.frame().y(7))
                        .orElseThrow()
                        .lines()
                        .getFirst());
    }

    @Test
    void aDraggedRectangleBecomesTheRanges() {
        Stage stage = stage(Optional.empty());
        Frame frame = stage.frame();
        Stage.Zoom zoom = Zooms.into(stage, frame.x(7), frame.y(3), frame.x(2), frame.y(9));
        assertArrayEquals(
                new double[] {2, 7, 3, 9},
                new double[] {
                    zoom.across().min(),
                    zoom.across().max(),
                    zoom.up().min(),
                    zoom.up().max()
                },
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e3})
    void zoomingStopsAtTheLimitsOfADouble(double factor) {
        Stage stage = stage(Optional.empty());
        for (int i = 0; i < 120; i++) {
            stage = stage(Optional.of(Zooms.about(stage, 300, 200, factor)));
        }
        List<String> labels =
                stage.frame().across().ticks(5).stream().map(Scale.Tick::label).toList();
        assertTrue(labels.size() > 1 && Set.copyOf(labels).size() == labels.size(), labels::toString);
    }

    @Test
    void aPinnedRunInAnotherUnitIsNotDrawn() {
        assertEquals(
                1,
                Comparison.chart(PLOT, line(2, "hours"), Optional.of(line(1, "days")))
                        .curves()
                        .size());
    }

    @Test
    void theDifferenceIsNamed() {
        assertEquals(
                "Since the pinned run: line.slope 1 → 2.", Comparison.differences(line(1, "hours"), line(2, "hours")));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 3, +50 %",
        "4, 3, −25 %",
        "1e-9, 2.5e-7, × 250",
        "10, 1, ÷ 10",
        "-4, -3, +25 %",
        "1, 1, ''",
        "0, 1, ''",
        "1, Infinity, ''"
    })
    void aChangeIsAPercentageOrAFactor(double pinned, double now, String words) {
        assertEquals(words, Comparison.change(Datum.of(pinned), Datum.of(now)));
    }
}
