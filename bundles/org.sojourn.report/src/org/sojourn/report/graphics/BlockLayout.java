package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.result.Diagram.Block;
import org.sojourn.report.graphics.Scene.Anchor;
import org.sojourn.report.graphics.Scene.Box;
import org.sojourn.report.graphics.Scene.Figure;
import org.sojourn.report.graphics.Scene.Line;
import org.sojourn.report.graphics.Scene.Paint;
import org.sojourn.report.graphics.Scene.Text;

/** Lays out a reliability block diagram. A wire enters each part halfway up its left side and leaves on its right. */
final class BlockLayout {
    private static final double MARGIN = 14;
    private static final double WIRE = 18;
    private static final double BETWEEN = 12;
    private static final double PADDING = 10;
    private static final double CAPTION = 19;
    private static final double WIDEST_LABEL = 200;
    private static final double WIDEST_ROW = 820;
    private static final Paint LINE = Paint.line(Palette.MUTED, 1.5);
    private static final Paint UNIT =
            Paint.line(Palette.colour(0), 1.5).filled(Palette.mix(Palette.PAPER, Palette.colour(0), 0.08));

    private static final Paint SPARE =
            Paint.line(new Pen(Palette.colour(0), Pen.Dash.DASHED), 1.5).filled(Palette.PAPER);
    private static final Paint FRAME = Paint.line(Palette.mix(Palette.PAPER, Palette.MUTED, 0.45), 1);

    /** Draws a part whose wire enters at the given point. */
    private interface Drawing {
        void at(double x, double y);
    }

    private record Part(double width, double height, Drawing drawing) {}

    private final List<Figure> figures = new ArrayList<>();

    private BlockLayout() {}

    static Scene of(Block root) {
        return new BlockLayout().scene(root);
    }

    /** A series that is too long for a page goes on in the next row. */
    private Scene scene(Block root) {
        List<Part> rows = rows(root instanceof Block.Series series ? series.parts() : List.of(root));
        double left = MARGIN + WIRE;
        double top = MARGIN;
        double widest = 0;
        for (int i = 0; i < rows.size(); i++) {
            Part row = rows.get(i);
            double y = top + row.height() / 2;
            double end = left + row.width() + WIRE;
            if (i == 0) {
                terminal(MARGIN, y);
            } else {
                wire(MARGIN, top - WIRE, MARGIN, y);
            }
            wire(MARGIN, y, left, y);
            wire(end - WIRE, y, end, y);
            row.drawing().at(left, y);
            top += row.height() + 2 * WIRE;
            if (i == rows.size() - 1) {
                terminal(end, y);
            } else {
                wire(end, y, end, top - WIRE, MARGIN, top - WIRE);
            }
            widest = Math.max(widest, end);
        }
        return new Scene(Math.ceil(widest + MARGIN), Math.ceil(top - 2 * WIRE + MARGIN), figures);
    }

    private List<Part> rows(List<Block> blocks) {
        List<Part> rows = new ArrayList<>();
        List<Part> row = new ArrayList<>();
        for (Block block : blocks) {
            Part part = part(block, false);
            if (!row.isEmpty() && series(row).width() + part.width() > WIDEST_ROW) {
                rows.add(series(row));
                row = new ArrayList<>();
            }
            row.add(part);
        }
        rows.add(series(row));
        return rows;
    }

    /** The boxes of a spare, which waits in a standby, are dashed. */
    private Part part(Block block, boolean spare) {
        return switch (block) {
            case Block.Leaf leaf -> leaf(leaf, spare ? SPARE : UNIT);
            case Block.Series series -> {
                Part row = series(
                        series.parts().stream().map(inner -> part(inner, spare)).toList());
                yield series.name().isEmpty() && series.count() == 1
                        ? row
                        : framed(row, counted(series.count(), series.name()));
            }
            case Block.Parallel parallel -> parallel(parallel, spare);
        };
    }

    private static String counted(int count, String name) {
        return (count > 1 ? count + " \u00d7 " : "") + Lettering.fit(name, 14, WIDEST_LABEL);
    }

    /** Several units alike are a stack of boxes. */
    private Part leaf(Block.Leaf leaf, Paint paint) {
        String label = counted(leaf.count(), leaf.label());
        List<String> details = leaf.detail()
                .lines()
                .limit(6)
                .map(line -> Lettering.fit(line, 11, WIDEST_LABEL))
                .toList();
        double width = 18
                + details.stream()
                        .mapToDouble(line -> Lettering.width(line, 11))
                        .reduce(Math.max(40, Lettering.width(label, 14)), Math::max);
        double height = details.isEmpty() ? 32 : 30 + 14 * details.size();
        int behind = Math.clamp(leaf.count() - 1, 0, 2);
        return new Part(width + 4 * behind, height + 8 * behind, (x, y) -> {
            for (int i = behind; i >= 0; i--) {
                figures.add(new Box(x + 4 * i, y - height / 2 - 4 * i, width, height, 4, paint));
            }
            double first = details.isEmpty() ? y : y - height / 2 + 14;
            figures.add(new Text(x + width / 2, first, label, 13, Palette.INK, Anchor.MIDDLE, true, true));
            for (int i = 0; i < details.size(); i++) {
                figures.add(
                        Text.of(x + width / 2, first + 17 + 14 * i, details.get(i), 11, Palette.MUTED, Anchor.MIDDLE));
            }
        });
    }

    private Part framed(Part inner, String caption) {
        double width = Math.max(inner.width(), Lettering.width(caption, 11)) + 2 * PADDING;
        double height = inner.height() + 2 * CAPTION;
        return new Part(width, height, (x, y) -> {
            double start = x + (width - inner.width()) / 2;
            double top = y - height / 2;
            figures.add(new Box(x, top, width, height, 6, FRAME));
            figures.add(Text.of(x + PADDING, top + 9, caption, 11, Palette.MUTED, Anchor.START));
            wire(x, y, start, y);
            wire(start + inner.width(), y, x + width, y);
            inner.drawing().at(start, y);
        });
    }

    private Part series(List<Part> parts) {
        double width = parts.stream().mapToDouble(Part::width).sum() + WIRE * Math.max(parts.size() - 1, 0);
        return new Part(width, parts.stream().mapToDouble(Part::height).max().orElse(0), (x, y) -> {
            double next = x;
            for (Part part : parts) {
                if (next > x) {
                    wire(next - WIRE, y, next, y);
                }
                part.drawing().at(next, y);
                next += part.width() + WIRE;
            }
        });
    }

    /** A badge such as "2 of 3" follows the branches, unless they plainly show that one of them is enough. */
    private Part parallel(Block.Parallel parallel, boolean spare) {
        List<Part> parts = new ArrayList<>();
        long units = 0;
        for (Block block : parallel.parts()) {
            parts.add(part(block, spare || parallel.standby() && units >= parallel.needed()));
            units += block instanceof Block.Leaf leaf
                    ? leaf.count()
                    : block instanceof Block.Series series ? series.count() : 1;
        }
        String vote = parallel.needed() + " of " + units;
        String badge =
                parallel.standby() ? vote + ", standby" : parallel.needed() > 1 || units > parts.size() ? vote : "";
        double badgeWidth = Lettering.width(badge, 12) + 16;
        double inner = parts.stream().mapToDouble(Part::width).max().orElse(0) + (parts.size() > 1 ? 2 * WIRE : 0);
        double height = parts.stream().mapToDouble(Part::height).sum() + BETWEEN * Math.max(parts.size() - 1, 0);
        return new Part(inner + (badge.isEmpty() ? 0 : 8 + badgeWidth), height, (x, y) -> {
            double top = y - height / 2;
            for (Part part : parts) {
                double level = top + part.height() / 2;
                double start = x + (inner - part.width()) / 2;
                wire(x, y, x, level, start, level);
                wire(start + part.width(), level, x + inner, level, x + inner, y);
                part.drawing().at(start, level);
                top += part.height() + BETWEEN;
            }
            if (!badge.isEmpty()) {
                wire(x + inner, y, x + inner + 8, y);
                figures.add(new Box(x + inner + 8, y - 11, badgeWidth, 22, 11, LINE.filled(Palette.PAPER)));
                figures.add(Text.of(x + inner + 8 + badgeWidth / 2, y, badge, 12, Palette.INK, Anchor.MIDDLE));
            }
        });
    }

    private void wire(double... points) {
        figures.add(new Line(points, LINE));
    }

    private void terminal(double x, double y) {
        figures.add(Box.circle(x, y, 4, Paint.area(Palette.MUTED, 1)));
    }
}
