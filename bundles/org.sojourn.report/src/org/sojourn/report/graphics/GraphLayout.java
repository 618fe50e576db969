package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.sojourn.core.result.Diagram;
import org.sojourn.report.graphics.Scene.Anchor;
import org.sojourn.report.graphics.Scene.Box;
import org.sojourn.report.graphics.Scene.Figure;
import org.sojourn.report.graphics.Scene.Line;
import org.sojourn.report.graphics.Scene.Paint;
import org.sojourn.report.graphics.Scene.Text;

/** Lays out a graph with the Eclipse Layout Kernel. No other class refers to it, so it loads only when needed. */
final class GraphLayout {
    private static final int MOST_VERTICES = 150;
    private static final int MOST_EDGES = 500;
    private static final double PAGE_WIDTH = 900;
    private static final double VERTEX_TEXT = 13;
    private static final double EDGE_TEXT = 11;
    private static final double KEY_HEIGHT = 30;
    private static final double KEY_WIDTH = 250;

    static {
        // ELK finds its algorithms through ServiceLoader, which does not look into other bundles.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final Diagram.Graph graph;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final List<ElkEdge> edges = new ArrayList<>();

    private GraphLayout(Diagram.Graph graph, Direction direction) {
        this.graph = graph;
        root.setProperty(LayeredOptions.DIRECTION, direction);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 24.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 6.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 0.0);
        // An arrow meets the back of the earlier vertex and the front of the later one, and needs room there.
        int[] front = new int[graph.vertices().size()];
        int[] back = new int[front.length];
        for (Diagram.Edge edge : graph.edges()) {
            back[Math.min(edge.from(), edge.to())]++;
            front[Math.max(edge.from(), edge.to())]++;
        }
        for (int i = 0; i < front.length; i++) {
            ElkNode node = ElkGraphUtil.createNode(root);
            double room = 12.0 * (Math.max(front[i], back[i]) + 1);
            double width = Math.max(Lettering.width(name(graph.vertices().get(i)), VERTEX_TEXT * 1.08) + 22, 44);
            node.setDimensions(
                    Math.max(width, direction.isVertical() ? room : 0),
                    Math.max(36, direction.isVertical() ? 0 : room));
        }
        graph.edges().forEach(this::connect);
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    }

    /** Runs from left to right, or downwards if that fits a page better. */
    static Scene of(Diagram.Graph graph) {
        if (graph.vertices().size() > MOST_VERTICES || graph.edges().size() > MOST_EDGES) {
            String why = "This graph is too large to draw: the limits are " + MOST_VERTICES + " vertices and "
                    + MOST_EDGES + " arrows.";
            return new Scene(
                    Lettering.width(why, VERTEX_TEXT) + 24,
                    KEY_HEIGHT,
                    List.of(Text.of(12, KEY_HEIGHT / 2, why, VERTEX_TEXT, Palette.MUTED, Anchor.START)));
        }
        Scene across = new GraphLayout(graph, Direction.RIGHT).scene();
        if (across.width() <= PAGE_WIDTH) {
            return across;
        }
        Scene down = new GraphLayout(graph, Direction.DOWN).scene();
        return overflow(down) < overflow(across) ? down : across;
    }

    private static double overflow(Scene scene) {
        return Math.max(scene.width(), scene.height() / 1.4);
    }

    private void connect(Diagram.Edge edge) {
        ElkEdge arrow = ElkGraphUtil.createSimpleEdge(
                root.getChildren().get(edge.from()), root.getChildren().get(edge.to()));
        if (!edge.label().isBlank()) {
            ElkLabel label = ElkGraphUtil.createLabel(Lettering.fit(edge.label(), EDGE_TEXT, 140), arrow);
            label.setDimensions(Lettering.width(label.getText(), EDGE_TEXT) + 6, EDGE_TEXT + 3);
            label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
        }
        edges.add(arrow);
    }

    private Scene scene() {
        List<Figure> figures = new ArrayList<>();
        edges.forEach(edge -> edge.getSections().forEach(section -> arrow(section, figures)));
        for (ElkEdge edge : edges) {
            for (ElkLabel label : edge.getLabels()) {
                figures.add(new Box(
                        label.getX(),
                        label.getY(),
                        label.getWidth(),
                        label.getHeight(),
                        3,
                        Paint.area(Palette.PAPER, 1)));
                figures.add(Text.of(
                        label.getX() + label.getWidth() / 2,
                        label.getY() + label.getHeight() / 2,
                        label.getText(),
                        EDGE_TEXT,
                        Palette.INK,
                        Anchor.MIDDLE));
            }
        }
        for (int i = 0; i < graph.vertices().size(); i++) {
            Diagram.Vertex vertex = graph.vertices().get(i);
            ElkNode node = root.getChildren().get(i);
            figures.add(box(vertex, node.getX(), node.getY(), node.getWidth(), node.getHeight()));
            figures.add(new Text(
                    node.getX() + node.getWidth() / 2,
                    node.getY() + node.getHeight() / 2,
                    name(vertex),
                    VERTEX_TEXT,
                    Palette.INK,
                    Anchor.MIDDLE,
                    vertex.initial(),
                    true));
        }
        key(figures, root.getHeight() + KEY_HEIGHT / 2);
        return new Scene(
                Math.ceil(Math.max(root.getWidth(), KEY_WIDTH)), Math.ceil(root.getHeight() + KEY_HEIGHT), figures);
    }

    /** Explains the kinds of vertex that occur. */
    private void key(List<Figure> figures, double y) {
        double x = 12;
        boolean down = graph.vertices().stream().anyMatch(Diagram.Vertex::down);
        boolean initial = graph.vertices().stream().anyMatch(Diagram.Vertex::initial);
        for (Diagram.Vertex kind : List.of(
                new Diagram.Vertex("Initial", false, true),
                new Diagram.Vertex("Up", false, false),
                new Diagram.Vertex("Down", true, false))) {
            if (kind.initial() ? initial : down) {
                figures.add(box(kind, x, y - 7, 22, 14));
                figures.add(Text.of(x + 28, y, kind.label(), EDGE_TEXT, Palette.MUTED, Anchor.START));
                x += 46 + Lettering.width(kind.label(), EDGE_TEXT);
            }
        }
    }

    /** A failure differs in its corners as well as in colour, so that it shows in grey. */
    private static Box box(Diagram.Vertex vertex, double x, double y, double width, double height) {
        int rgb = Palette.colour(vertex.down() ? 1 : 0);
        Paint paint = Paint.line(rgb, vertex.initial() ? 3 : 1.3)
                .filled(Palette.mix(Palette.PAPER, rgb, vertex.down() ? 0.18 : 0.08));
        return new Box(x, y, width, height, vertex.down() ? 0 : Math.min(9, height / 2), paint);
    }

    private static void arrow(ElkEdgeSection section, List<Figure> figures) {
        double[] points = ElkUtil.createVectorChain(section).stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                .toArray();
        double x = section.getEndX();
        double y = section.getEndY();
        double angle = Math.atan2(y - points[points.length - 3], x - points[points.length - 4]);
        figures.add(new Line(points, Paint.line(Palette.MUTED, 1.2)));
        figures.add(Line.of(
                Paint.area(Palette.MUTED, 1),
                x,
                y,
                x - 9 * Math.cos(angle - 0.4),
                y - 9 * Math.sin(angle - 0.4),
                x - 9 * Math.cos(angle + 0.4),
                y - 9 * Math.sin(angle + 0.4)));
    }

    private static String name(Diagram.Vertex vertex) {
        return Lettering.fit(vertex.label(), VERTEX_TEXT, 200);
    }
}
