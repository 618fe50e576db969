package org.sojourn.ui.internal.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.sojourn.core.result.Plot;
import org.sojourn.report.graphics.Curve;
import org.sojourn.report.graphics.Frame;
import org.sojourn.report.graphics.Scale;
import org.sojourn.report.graphics.Stage;
import org.sojourn.ui.internal.widgets.Look;

/** Hands the lines and points of a chart to SWTChart, as fractions of the axes. */
final class ChartSeries {
    /** A line through no more points than this shows them, lest the straight parts pass for results. */
    private static final int FEW = 12;

    /** Points far outside a zoomed frame are brought this near, so that their pixels fit an int. */
    private static final double FARTHEST = 1e3;

    /** SWTChart draws on whole pixels, on which a smooth curve wobbles. So it draws this much larger, on a shrunken GC. */
    static final int FINENESS = 4;

    private ChartSeries() {}

    /** SWTChart has no bands, and no bars on a logarithmic axis; those are painted behind its series. */
    static boolean draws(Curve curve) {
        return curve.style() != Plot.Style.BAND && curve.style() != Plot.Style.BARS;
    }

    static void fill(ISeriesSet set, Stage stage) {
        Stream.of(set.getSeries()).forEach(series -> set.deleteSeries(series.getId()));
        Frame frame = stage.frame();
        List<Curve> curves =
                stage.chart().curves().stream().filter(ChartSeries::draws).toList();
        int id = 0;
        for (Curve curve : curves) {
            for (Curve piece :
                    curve.thinned(frame.across(), (int) frame.width()).pieces(frame.across(), frame.up())) {
                ILineSeries<?> series = (ILineSeries<?>) set.createSeries(SeriesType.LINE, Integer.toString(id++));
                series.setYSeries(fractions(piece.y(), frame.up()));
                series.setXSeries(fractions(piece.x(), frame.across()));
                style(series, piece, curves.size() > FEW);
            }
        }
    }

    /** The range of an axis that starts at the top left with {@code origin}, and runs to {@code end} at the plot area's edge. */
    static Range range(double origin, double end) {
        double near = origin + (end - origin) / FINENESS;
        return new Range(Math.min(origin, near), Math.max(origin, near));
    }

    private static void style(ILineSeries<?> series, Curve piece, boolean crowded) {
        int points = piece.x().length;
        boolean scattered = piece.style() == Plot.Style.POINTS;
        boolean dotted = scattered || points == 1 || points <= FEW && piece.style() == Plot.Style.LINE && !crowded;
        series.setDescription(piece.label());
        series.setAntialias(SWT.ON);
        series.setLineColor(Look.onPaper(piece.pen().rgb()));
        series.setLineWidth(FINENESS * (crowded ? 1 : 2));
        series.enableStep(piece.style() == Plot.Style.STEPS);
        series.setLineStyle(
                scattered
                        ? LineStyle.NONE
                        : switch (piece.pen().dash()) {
                            case SOLID -> LineStyle.SOLID;
                            case DASHED -> LineStyle.DASH;
                            case DOTTED -> LineStyle.DOT;
                            case DASH_DOT -> LineStyle.DASHDOT;
                        });
        series.setSymbolType(dotted ? PlotSymbolType.CIRCLE : PlotSymbolType.NONE);
        series.setSymbolColor(Look.onPaper(piece.pen().rgb()));
        series.setSymbolSize(FINENESS * (points > 200 ? 2 : 3));
    }

    private static double[] fractions(double[] values, Scale scale) {
        return DoubleStream.of(values)
                .map(value -> Math.clamp(scale.fraction(value), -FARTHEST, FARTHEST))
                .toArray();
    }
}
