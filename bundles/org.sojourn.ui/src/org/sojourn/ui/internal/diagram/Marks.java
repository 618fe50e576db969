package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sojourn.core.input.Problem;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.report.graphics.Palette;
import org.sojourn.report.graphics.Pen;
import org.sojourn.report.graphics.Scene;

/** What is drawn over a sketch: the shares of a result, a selected set of failures, and problems. */
record Marks(Map<String, Double> shares, Set<String> failed, List<Problem> problems) {
    static final Marks NONE = new Marks(Map.of(), Set.of(), List.of());

    private static final int SHADE = Palette.colour(4);
    private static final int FAILED = 0x8e2fb0;
    private static final int ERROR = 0xc0272d;

    /** A problem belongs to what it has the path of, and to a leaf that it names, such as one that is not declared. */
    static boolean blames(Problem problem, Sketch.Item item) {
        boolean named = item.foldKey().isEmpty()
                && item.names().stream().anyMatch(name -> problem.cause().contains(Words.quote(name)));
        boolean inside = !item.foldKey().isEmpty()
                && item.names().stream().anyMatch(name -> (problem.parameter() + ".").contains("." + name + "."));
        return named
                || inside
                || !item.path().isEmpty() && ("." + problem.parameter() + ".").contains("." + item.path() + ".");
    }

    /** Shares need not add up, so a folded group shows its largest. */
    private OptionalDouble share(Sketch.Item item) {
        return item.names().stream()
                .filter(shares::containsKey)
                .mapToDouble(shares::get)
                .max();
    }

    Optional<Scene.Figure> shade(Sketch.Item item) {
        return share(item).stream()
                .<Scene.Figure>mapToObj(share -> frame(
                        item,
                        0,
                        new Scene.Paint(Scene.Paint.NONE, 0, Pen.Dash.SOLID, SHADE, 0.5 * Math.clamp(share, 0, 1))))
                .findFirst();
    }

    List<Scene.Figure> over(Sketch.Item item) {
        List<Scene.Figure> figures = new ArrayList<>();
        share(item).stream()
                .filter(share -> share >= 0.001 && item.foldKey().isEmpty())
                .forEach(share -> tag(
                        figures,
                        item,
                        share > 0.99 && share < 1 ? "> 99 %" : Numbers.format(100 * share, 2) + " %",
                        Palette.INK));
        if (item.names().stream().anyMatch(failed::contains)) {
            figures.addFirst(frame(item, 1, new Scene.Paint(FAILED, 3, Pen.Dash.SOLID, Scene.Paint.NONE, 1)));
        }
        if (problems.stream().anyMatch(problem -> blames(problem, item))) {
            figures.add(frame(
                    item, 0, new Scene.Paint(ERROR, 2, Pen.Dash.SOLID, item.solid() ? ERROR : Scene.Paint.NONE, 0.08)));
            tag(figures, item, "!", ERROR);
        }
        return figures;
    }

    static Scene.Box frame(Sketch.Item item, double margin, Scene.Paint paint) {
        return new Scene.Box(
                item.x() - margin,
                item.y() - margin,
                item.width() + 2 * margin,
                item.height() + 2 * margin,
                4 + margin,
                paint);
    }

    /** A few letters on the upper right corner, so that nothing is told by colour alone. */
    private static void tag(List<Scene.Figure> figures, Sketch.Item item, String text, int rgb) {
        double width = 8 + 5.5 * text.length();
        double left = item.x() + item.width() - width + 3;
        figures.add(new Scene.Box(
                left, item.y() - 6, width, 13, 6, new Scene.Paint(rgb, 0.6, Pen.Dash.SOLID, Palette.PAPER, 1)));
        figures.add(new Scene.Text(left + width / 2, item.y() + 0.5, text, 10, rgb, Scene.Anchor.MIDDLE, false, true));
    }
}
