package org.sojourn.ui.internal.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.text.Numbers;
import org.sojourn.report.Cells;
import org.sojourn.report.graphics.Chart;
import org.sojourn.report.graphics.Curve;
import org.sojourn.report.graphics.Frame;
import org.sojourn.report.graphics.Stage;

/** The point of a chart that lies nearest to the pointer, at the pixel x, y, and what to say about it. */
record ReadOut(double x, double y, int rgb, List<String> lines) {
    static Optional<ReadOut> near(Stage stage, double x, double y) {
        Frame frame = stage.frame();
        double value = frame.across().valueAt((x - frame.left()) / frame.width());
        return stage.chart().curves().stream()
                .flatMap(curve -> {
                    int found = Arrays.binarySearch(curve.x(), value);
                    int next = found < 0 ? -found - 1 : found;
                    return IntStream.range(Math.max(0, next - 4), Math.min(curve.x().length, next + 4))
                            .filter(i -> isInView(frame, curve.x()[i], curve.y()[i]))
                            .mapToObj(i -> Map.entry(curve, i));
                })
                .min(Comparator.comparingDouble(point -> Math.hypot(
                        3 * (frame.x(point.getKey().x()[point.getValue()]) - x),
                        frame.y(point.getKey().y()[point.getValue()]) - y)))
                .map(point -> of(stage, point.getKey(), point.getValue()));
    }

    private static ReadOut of(Stage stage, Curve curve, int i) {
        Chart chart = stage.chart();
        String x = chart.categories().isEmpty()
                ? format(curve.x()[i])
                : chart.categories().get((int) curve.x()[i]);
        String y = format(curve.y()[i]) + (curve.upper().length > 0 ? " to " + format(curve.upper()[i]) : "");
        return new ReadOut(
                stage.frame().x(curve.x()[i]),
                stage.frame().y(curve.y()[i]),
                curve.pen().rgb(),
                List.of(curve.label() + ": " + y, chart.x().label() + ": " + x));
    }

    private static boolean isInView(Frame frame, double x, double y) {
        return x >= frame.across().min()
                && x <= frame.across().max()
                && y >= frame.up().min()
                && y <= frame.up().max();
    }

    private static String format(double number) {
        return Numbers.format(number, Cells.DIGITS);
    }
}
