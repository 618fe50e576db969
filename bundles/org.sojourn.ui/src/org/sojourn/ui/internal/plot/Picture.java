package org.sojourn.ui.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.report.graphics.Chart;
import org.sojourn.report.graphics.Curve;
import org.sojourn.report.graphics.Scene;

/** A plot or a diagram, ready to be shown. Making one can take a moment, so it is done off the UI thread. */
public sealed interface Picture {
    String title();

    /** A plot. */
    record Plotted(Chart chart) implements Picture {
        @Override
        public String title() {
            return chart.title();
        }

        /** The points of all curves, one in each row. */
        public Table points() {
            boolean bands = chart.curves().stream().anyMatch(curve -> curve.upper().length > 0);
            List<List<Datum>> rows = new ArrayList<>();
            for (Curve curve : chart.curves()) {
                for (int i = 0; i < curve.x().length; i++) {
                    rows.add(List.of(
                            Datum.of(curve.label()),
                            chart.categories().isEmpty()
                                    ? cell(curve.x(), i)
                                    : Datum.of(chart.categories().get((int) curve.x()[i])),
                            cell(curve.y(), i),
                            cell(curve.upper(), i)));
                }
            }
            List<Quantity> columns = Stream.of("curve", "x", "y", "upper")
                    .limit(bands ? 4 : 3)
                    .map(name -> Quantity.of(name, name))
                    .toList();
            return Table.ofRows("points", title(), columns, rows);
        }

        private static Datum cell(double[] values, int i) {
            return i < values.length && !Double.isNaN(values[i]) ? Datum.of(values[i]) : Datum.MISSING;
        }
    }

    /** A diagram. */
    record Drawn(String title, Scene scene) implements Picture {}
}
