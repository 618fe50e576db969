package org.sojourn.report.graphics;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.result.Diagram;

/** A picture as simple figures, to be painted in order on white. Lengths are pixels, and y runs down. */
public record Scene(double width, double height, List<Figure> figures) {
    public Scene {
        figures = List.copyOf(figures);
    }

    /** Lays out a diagram, without its title. It takes the room that it needs. */
    public static Scene of(Diagram diagram) {
        return switch (diagram) {
            case Diagram.Blocks blocks -> BlockLayout.of(blocks.root());
            case Diagram.Graph graph -> GraphLayout.of(graph);
            case Diagram.Tree tree -> TreeLayout.of(tree).scene();
        };
    }

    /** Lays out a chart with its title and legend. A long legend adds to the height, and a ranking sets its own. */
    public static Scene of(Chart chart, double width, double height) {
        return new ChartLayout(chart, Optional.empty(), width, height).stage().scene();
    }

    /** A part of a scene. */
    public sealed interface Figure {}

    /** A rectangle whose corners are rounded by {@code radius}. */
    public record Box(double x, double y, double width, double height, double radius, Paint paint) implements Figure {
        static Box circle(double x, double y, double radius, Paint paint) {
            return new Box(x - radius, y - radius, 2 * radius, 2 * radius, radius, paint);
        }
    }

    /** Straight lines through x0, y0, x1, y1 and so on; a polygon if the paint has a fill. */
    public record Line(double[] points, Paint paint) implements Figure {
        static Line of(Paint paint, double... points) {
            return new Line(points, paint);
        }
    }

    /** One line of text, whose middle is at the height y. One that is not {@code upright} reads upwards. */
    public record Text(
            double x, double y, String text, double size, int rgb, Anchor anchor, boolean bold, boolean upright)
            implements Figure {
        static Text of(double x, double y, String text, double size, int rgb, Anchor anchor) {
            return new Text(x, y, text, size, rgb, anchor, false, true);
        }
    }

    /** The part of a text that lies at its position. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** An outline and a fill, each 0xRRGGBB or {@link #NONE}. The opacity is that of the fill. */
    public record Paint(int stroke, double width, Pen.Dash dash, int fill, double opacity) {
        /** No colour. */
        public static final int NONE = -1;

        static Paint line(int rgb, double width) {
            return line(new Pen(rgb, Pen.Dash.SOLID), width);
        }

        static Paint line(Pen pen, double width) {
            return new Paint(pen.rgb(), width, pen.dash(), NONE, 1);
        }

        static Paint area(int rgb, double opacity) {
            return new Paint(NONE, 0, Pen.Dash.SOLID, rgb, opacity);
        }

        Paint filled(int rgb) {
            return new Paint(stroke, width, dash, rgb, 1);
        }
    }
}
