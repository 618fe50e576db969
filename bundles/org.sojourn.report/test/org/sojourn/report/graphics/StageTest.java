package org.sojourn.report.graphics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Plot;

class StageTest {
    private final Chart chart = Samples.chart(
            Samples.plot(Samples.LINE), Samples.numbers("x", 101, i -> i), Samples.numbers("y", 101, i -> i * i));

    @Test
    void aZoomSetsTheScalesAndTheirTicks() {
        Stage.Zoom zoom = new Stage.Zoom(new Scale(40, 45, false), new Scale(1600, 2000, false));
        Stage stage = Stage.of(chart, Optional.of(zoom), 600, 400);
        assertEquals(stage.frame().left(), stage.frame().x(40), 1e-9);
        assertEquals(stage.frame().top(), stage.frame().y(2000), 1e-9);
        assertTrue(Samples.words(stage.ground()).contains("42"));
        assertFalse(Samples.words(stage.ground()).contains("100"));
    }

    @Test
    void theFrameGivesWayToALongLegend() {
        List<Chart.Key> legend = IntStream.range(0, 12)
                .mapToObj(i ->
                        new Chart.Key("A rather long name of curve " + i, Plot.Style.LINE, new Pen(0, Pen.Dash.SOLID)))
                .toList();
        Chart crowded = new Chart("Title", chart.x(), chart.y(), chart.curves(), List.of(), List.of(), legend, "");
        assertTrue(Scene.of(crowded, 600, 400).height() > 400);
        assertTrue(Stage.of(crowded, Optional.empty(), 600, 400).scene().height() <= 400);
    }
}
