package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.report.graphics.Scale.Tick;
import org.sojourn.report.graphics.Scene.Anchor;
import org.sojourn.report.graphics.Scene.Figure;
import org.sojourn.report.graphics.Scene.Line;
import org.sojourn.report.graphics.Scene.Paint;
import org.sojourn.report.graphics.Scene.Text;

/** Arranges a chart from top to bottom: title, legend, the frame with its axes, and a remark. */
final class ChartLayout {
    static final double SMALL = 12;
    private static final double LABEL = 13;
    private static final double TITLE = 15;
    private static final double MARGIN = 12;
    private static final double ROW = 19;
    private static final double LINE = 15;
    private static final double SWATCH = 24;
    private static final double BELOW_FRAME = 50;

    private final Chart chart;
    private final double width;
    private final double height;
    private final Optional<Stage.Zoom> zoom;
    private final List<Figure> figures = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    /** How far down the picture is filled. */
    private double filled = MARGIN;

    ChartLayout(Chart chart, Optional<Stage.Zoom> zoom, double width, double height) {
        this.chart = chart;
        this.zoom = zoom;
        this.width = Math.max(width, 240);
        this.height = Math.max(height, 180);
    }

    Stage stage() {
        // Bold letters are about a tenth wider.
        for (String line : Lettering.wrap(chart.title(), TITLE * 1.1, width - 2 * MARGIN, 2)) {
            figures.add(new Text(MARGIN, filled + ROW / 2, line, TITLE, Palette.INK, Anchor.START, true, true));
            filled += ROW;
        }
        double frameHeight = height - filled - ROW - BELOW_FRAME - 2 * MARGIN;
        filled += 6;
        legend();
        remarks.add(chart.remark());
        Frame frame = chart.isRanking() ? ranking() : upright(frameHeight);
        if (chart.isEmpty()) {
            boolean hidden = !chart.withLogarithmic(false, false).isEmpty();
            String why = hidden
                    ? "No value is above zero, so a logarithmic axis shows none."
                    : "There is no finite value to show.";
            figures.add(Text.of(
                    (frame.left() + frame.right()) / 2,
                    (frame.top() + frame.bottom()) / 2,
                    why,
                    LABEL,
                    Palette.MUTED,
                    Anchor.MIDDLE));
        }

        String remark = String.join(" ", remarks).strip();
        for (String line :
                remark.isEmpty() ? List.<String>of() : Lettering.wrap(remark, SMALL, width - 2 * MARGIN, 3)) {
            figures.add(Text.of(MARGIN, filled + ROW / 2, line, SMALL, Palette.MUTED, Anchor.START));
            filled += ROW;
        }
        return new Stage(chart, frame, new Scene(width, Math.ceil(filled + MARGIN / 2), figures), zoom.isPresent());
    }

    /** A lone curve needs no legend: the axis names it. Entries stand in columns once they take more than one row. */
    private void legend() {
        List<Chart.Key> keys = chart.legend();
        if (keys.size() < 2) {
            return;
        }
        double room = width - 2 * MARGIN;
        double around = SWATCH + 6 + 18;
        List<String> labels = keys.stream()
                .map(key -> Lettering.fit(key.label(), SMALL, room - around))
                .toList();
        boolean oneRow = labels.stream()
                        .mapToDouble(label -> Lettering.width(label, SMALL) + around)
                        .sum()
                <= room;
        double x = MARGIN;
        for (int i = 0; i < keys.size(); i++) {
            double taken = around + (oneRow ? Lettering.width(labels.get(i), SMALL) : Lettering.widest(labels, SMALL));
            if (x > MARGIN && x + taken > width - MARGIN + 1) {
                x = MARGIN;
                filled += ROW;
            }
            figures.add(CurvePainter.swatch(keys.get(i), x, filled + ROW / 2, SWATCH));
            figures.add(Text.of(x + SWATCH + 6, filled + ROW / 2, labels.get(i), SMALL, Palette.INK, Anchor.START));
            x += taken;
        }
        filled += ROW;
    }

    private Frame upright(double frameHeight) {
        int most = (int) (frameHeight / 34);
        Scale up = zoom.map(Stage.Zoom::up).orElseGet(() -> up(most));
        Scale across = zoom.map(Stage.Zoom::across).orElseGet(() -> CurvePainter.across(chart));
        List<Tick> ticks = chart.isEmpty() ? List.of() : up.ticks(most + 1);
        List<String> name = Lettering.wrap(chart.y().label(), LABEL, frameHeight + 2 * MARGIN, 2);
        double left = MARGIN
                + LINE * name.size()
                + 18
                + Lettering.widest(ticks.stream().map(Tick::label).toList(), SMALL);
        double top = filled + MARGIN;
        Frame frame = new Frame(left, top, width - 2.5 * MARGIN, top + frameHeight, across, up);
        for (Tick tick : ticks) {
            double y = frame.y(tick.value());
            figures.add(Line.of(Paint.line(Palette.GRID, 1), left, y, frame.right(), y));
            figures.add(Text.of(left - 7, y, tick.label(), SMALL, Palette.MUTED, Anchor.END));
        }

        for (int i = 0; i < name.size(); i++) {
            double x = MARGIN + LINE * (i + 0.5);
            figures.add(
                    new Text(x, top + frameHeight / 2, name.get(i), LABEL, Palette.INK, Anchor.MIDDLE, false, false));
        }
        bottomAxis(
                frame,
                chart.categories().isEmpty() ? fittingTicks(frame) : categoryTicks(frame),
                chart.x().label());
        return frame;
    }

    /** Ends on round values, and keeps a curve that levels off above zero clear of the axis. */
    private Scale up(int mostTicks) {
        Scale data = chart.yScale();
        Scale round = data.rounded(mostTicks);
        boolean touches = round.min() != 0 && round.fraction(data.min()) < 0.02;
        return touches ? round.between(round.padded(0.03).min(), round.max()) : round;
    }

    private Frame ranking() {
        RankingPainter painter = new RankingPainter(chart, MARGIN, filled + MARGIN / 2, width - 2.5 * MARGIN);
        bottomAxis(painter.frame(), fittingTicks(painter.frame()), chart.y().label());
        figures.addAll(painter.figures());
        remarks.add(painter.remark());
        return painter.frame();
    }

    /** A label may have several lines. */
    private void bottomAxis(Frame frame, List<Tick> ticks, String name) {
        Paint axis = Paint.line(Palette.MUTED, 1);
        filled = frame.bottom() + BELOW_FRAME;
        for (Tick tick : ticks) {
            double x = frame.x(tick.value());
            if (chart.isRanking() || chart.categories().isEmpty()) {
                figures.add(Line.of(Paint.line(Palette.GRID, 1), x, frame.top(), x, frame.bottom()));
            }
            figures.add(Line.of(axis, x, frame.bottom(), x, frame.bottom() + 4));
            List<String> lines = tick.label().lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                double inside = Math.min(x, width - Lettering.width(lines.get(i), SMALL) / 2 - 2);
                figures.add(Text.of(
                        inside, frame.bottom() + LINE * (i + 1), lines.get(i), SMALL, Palette.MUTED, Anchor.MIDDLE));
                filled = Math.max(filled, frame.bottom() + BELOW_FRAME + LINE * i);
            }
        }
        figures.add(Line.of(axis, frame.left(), frame.bottom(), frame.right(), frame.bottom()));
        figures.add(Text.of(
                (frame.left() + frame.right()) / 2,
                filled - LABEL,
                Lettering.fit(name, LABEL, frame.width()),
                LABEL,
                Palette.INK,
                Anchor.MIDDLE));
    }

    /** As many ticks as have room for their labels. Where the data are counts, only whole numbers are marked. */
    private List<Tick> fittingTicks(Frame frame) {
        boolean counts = !chart.isRanking()
                && chart.xScale().max() - chart.xScale().min() >= 1
                && chart.curves().stream()
                        .flatMapToDouble(curve -> Arrays.stream(curve.x()))
                        .allMatch(x -> x == Math.rint(x));
        List<Tick> ticks = frame.across().ticks(3);
        for (int most = 4; most <= frame.width() / 55; most++) {
            List<Tick> more = frame.across().ticks(most);
            boolean fractions = more.stream().anyMatch(tick -> tick.value() != Math.rint(tick.value()));
            if (apart(frame, more) && !(counts && fractions && ticks.size() > 1)) {
                ticks = more;
            }
        }
        return apart(frame, ticks) ? ticks : List.of(ticks.getFirst(), ticks.getLast());
    }

    private static boolean apart(Frame frame, List<Tick> ticks) {
        return IntStream.range(1, ticks.size())
                .allMatch(i ->
                        frame.x(ticks.get(i).value()) - frame.x(ticks.get(i - 1).value())
                                > (Lettering.width(ticks.get(i).label(), SMALL)
                                                        + Lettering.width(
                                                                ticks.get(i - 1).label(), SMALL))
                                                / 2
                                        + 16);
    }

    private List<Tick> categoryTicks(Frame frame) {
        List<String> names = chart.categories();
        double slot = frame.width() / names.size();
        int every = (int) Math.ceil((Math.min(Lettering.widest(names, SMALL), 60) + 8) / slot);
        return IntStream.iterate(0, i -> i < names.size(), i -> i + every)
                .mapToObj(i -> new Tick(i, String.join("\n", Lettering.wrap(names.get(i), SMALL, every * slot - 6, 3))))
                .toList();
    }
}
