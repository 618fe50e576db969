package org.sojourn.report.graphics;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.result.Diagram.Symbol;
import org.sojourn.report.graphics.Scene.Anchor;
import org.sojourn.report.graphics.Scene.Box;
import org.sojourn.report.graphics.Scene.Figure;
import org.sojourn.report.graphics.Scene.Line;
import org.sojourn.report.graphics.Scene.Paint;
import org.sojourn.report.graphics.Scene.Text;

/** Draws one symbol of a fault tree, hanging from the point (x, y). Outlines are given relative to that point. */
record TreeSymbols(List<Figure> figures, double x, double y) {
    static final double HEIGHT = 32;

    private static final double HALF = 16;
    private static final int SEGMENTS = 12;
    private static final Paint GATE = tinted(Palette.colour(0));
    private static final Paint DYNAMIC = tinted(Palette.colour(1));
    private static final Paint EVENT = tinted(Palette.colour(2));

    void draw(Symbol symbol, String mark) {
        switch (symbol) {
            case AND -> outline(GATE, and());
            case OR, VOTE -> outline(GATE, or());
            case XOR -> {
                outline(GATE, or());
                stroke(GATE, -HALF, HEIGHT, 0, 0, HALF, HEIGHT);
            }
            case NOT -> {
                outline(GATE, 0, 8, 13, HEIGHT, -13, HEIGHT);
                figures.add(Box.circle(x, y + 4, 4, GATE));
            }
            case PAND -> {
                outline(DYNAMIC, and());
                stroke(DYNAMIC, -HALF, HEIGHT - 6, HALF, HEIGHT - 6);
            }
            case POR -> {
                outline(DYNAMIC, or());
                stroke(DYNAMIC, 1 - HALF, HEIGHT - 11, HALF - 1, HEIGHT - 11);
            }
            case SPARE, SEQ, MUTEX, FDEP -> {
                figures.add(new Box(x - 26, y, 52, HEIGHT, 0, DYNAMIC));
                letter(
                        symbol == Symbol.FDEP && !mark.isEmpty() ? "PDEP" : symbol.name(),
                        mark.isEmpty() ? HEIGHT / 2 : 10);
            }
            case BASIC -> figures.add(Box.circle(x, y + 13, 13, EVENT));
            case HOUSE -> outline(EVENT, 0, 0, HALF, 11, HALF, 28, -HALF, 28, -HALF, 11);
            case FOLDED -> outline(tinted(Palette.MUTED), 0, 0, 19, HEIGHT - 2, -19, HEIGHT - 2);
        }
        if (!mark.isEmpty()) {
            letter(
                    mark,
                    switch (symbol) {
                        case SPARE, SEQ, MUTEX, FDEP, FOLDED -> 23;
                        default -> 18;
                    });
        }
    }

    /** A flat base under a half circle. */
    private static double[] and() {
        DoubleStream dome = IntStream.rangeClosed(0, SEGMENTS)
                .mapToDouble(i -> Math.PI * i / SEGMENTS)
                .flatMap(angle -> DoubleStream.of(-HALF * Math.cos(angle), HALF - HALF * Math.sin(angle)));
        return DoubleStream.concat(dome, DoubleStream.of(HALF, HEIGHT, -HALF, HEIGHT))
                .toArray();
    }

    /** A hollow base under two arcs that meet in a point. */
    private static double[] or() {
        DoubleStream.Builder points = DoubleStream.builder();
        for (int i = -SEGMENTS; i <= SEGMENTS; i++) {
            double t = Math.abs(i) / (double) SEGMENTS;
            points.add(Math.signum(i) * HALF * t * (2 - t)).add(HEIGHT * t * (0.55 + 0.45 * t));
        }
        for (int i = SEGMENTS - 1; i > -SEGMENTS; i--) {
            double t = i / (double) SEGMENTS;
            points.add(HALF * t).add(HEIGHT - 6 * (1 - t * t));
        }
        return points.build().toArray();
    }

    private void outline(Paint paint, double... points) {
        figures.add(new Line(
                IntStream.range(0, points.length)
                        .mapToDouble(i -> points[i] + (i % 2 == 0 ? x : y))
                        .toArray(),
                paint));
    }

    private void stroke(Paint paint, double... points) {
        outline(paint.filled(Paint.NONE), points);
    }

    private void letter(String text, double below) {
        figures.add(Text.of(x, y + below, Lettering.fit(text, 10, 50), 10, Palette.INK, Anchor.MIDDLE));
    }

    private static Paint tinted(int rgb) {
        return Paint.line(rgb, 1.5).filled(Palette.mix(Palette.PAPER, rgb, 0.12));
    }
}
