package org.sojourn.report.graphics;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Plot;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.report.internal.Markup;

/** Writes pictures as SVG that can stand in a file of its own or inside a page: it has no ids, scripts or links. */
public final class Svg {
    private static final int PLOT_WIDTH = 840;
    private static final int PLOT_HEIGHT = 420;

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    /** One of the outcome's plots. */
    public static String plot(Outcome outcome, Plot plot) {
        return of(
                Scene.of(Chart.of(plot, outcome.result(), outcome.timeScale()), PLOT_WIDTH, PLOT_HEIGHT), plot.title());
    }

    public static String diagram(Diagram diagram) {
        return of(Scene.of(diagram), diagram.title());
    }

    /** Any scene. The title is for tool tips and screen readers; it is not drawn. */
    public static String of(Scene scene, String title) {
        Svg svg = new Svg();
        svg.out.append("""
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" role="img" \
                font-family="Arial, 'Liberation Sans', Helvetica, sans-serif" stroke-linejoin="round">
                <title>%3$s</title>
                <rect width="%1$s" height="%2$s" fill="#ffffff"/>
                """.formatted(number(scene.width()), number(scene.height()), Markup.escape(title)));
        for (Scene.Figure figure : scene.figures()) {
            switch (figure) {
                case Scene.Box box -> svg.box(box);
                case Scene.Line line -> svg.line(line);
                case Scene.Text text -> svg.text(text);
            }
        }
        return svg.out.append("</svg>\n").toString();
    }

    private void box(Scene.Box box) {
        out.append("<rect");
        set("x", number(box.x()));
        set("y", number(box.y()));
        set("width", number(box.width()));
        set("height", number(box.height()));
        if (box.radius() > 0) {
            set("rx", number(box.radius()));
        }
        paint(box.paint());
    }

    private void line(Scene.Line line) {
        out.append(line.paint().fill() == Scene.Paint.NONE ? "<polyline" : "<polygon");
        set("points", Arrays.stream(line.points()).mapToObj(Svg::number).collect(Collectors.joining(" ")));
        paint(line.paint());
    }

    private void text(Scene.Text text) {
        out.append("<text");
        set("x", number(text.x()));
        // Not every viewer knows dominant-baseline, so the baseline is worked out here.
        set("y", number(text.y() + 0.35 * text.size()));
        set("font-size", number(text.size()));
        set("fill", colour(text.rgb()));
        set("text-anchor", Words.name(text.anchor()));
        if (text.bold()) {
            set("font-weight", "bold");
        }
        if (!text.upright()) {
            set("transform", "rotate(-90 " + number(text.x()) + " " + number(text.y()) + ")");
        }
        out.append('>').append(Markup.escape(text.text())).append("</text>\n");
    }

    private void paint(Scene.Paint paint) {
        set("fill", colour(paint.fill()));
        if (paint.opacity() < 1) {
            set("fill-opacity", Numbers.format(paint.opacity(), 2));
        }
        if (paint.stroke() != Scene.Paint.NONE) {
            set("stroke", colour(paint.stroke()));
            set("stroke-width", number(paint.width()));
        }
        switch (paint.dash()) {
            case SOLID -> {}
            case DASHED -> set("stroke-dasharray", "6 4");
            case DOTTED -> set("stroke-dasharray", "2 3");
            case DASH_DOT -> set("stroke-dasharray", "9 3 2 3");
        }
        out.append("/>\n");
    }

    private void set(String attribute, String value) {
        out.append(' ').append(attribute).append("=\"").append(value).append('"');
    }

    private static String colour(int rgb) {
        return rgb == Scene.Paint.NONE ? "none" : "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    private static String number(double pixels) {
        return Numbers.exact(Math.rint(pixels * 10) / 10);
    }
}
