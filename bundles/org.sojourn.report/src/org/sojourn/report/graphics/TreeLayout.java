package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Diagram.Symbol;
import org.sojourn.core.result.Diagram.TreeNode;
import org.sojourn.report.graphics.Scene.Anchor;
import org.sojourn.report.graphics.Scene.Figure;
import org.sojourn.report.graphics.Scene.Line;
import org.sojourn.report.graphics.Scene.Paint;
import org.sojourn.report.graphics.Scene.Text;

/**
 * Lays out a fault tree from the top down: each node is a box of text above its symbol. Where the order of inputs has no
 * meaning, those without inputs of their own hang in columns, which keeps a wide gate on the page.
 */
public final class TreeLayout {
    private static final double MARGIN = 14;
    private static final double WIDTH = 108;
    private static final double COLUMN = WIDTH + 18;
    private static final double TEXT = 44;
    private static final double STEM = 6;
    private static final double HEIGHT = TEXT + STEM + TreeSymbols.HEIGHT;
    private static final double ROW = HEIGHT + 24;
    private static final double STACKED_ROW = HEIGHT + 4;
    private static final int MOST_IN_A_ROW = 3;
    private static final Set<Symbol> UNORDERED = Set.of(Symbol.AND, Symbol.OR, Symbol.VOTE, Symbol.XOR);
    private static final Paint WIRE = Paint.line(Palette.MUTED, 1.2);

    /** Where a node is drawn, with its symbol. One that is met several times has several boxes. */
    public record Box(int node, double x, double y, double width, double height) {}

    /** One appearance of a node. Its columns hold one input each, or several that have no inputs. */
    private static final class Place {
        final int node;
        final boolean transfer;
        final List<List<Place>> columns = new ArrayList<>();
        double width = COLUMN;
        double left;
        double middle = COLUMN / 2;
        double top;

        Place(int node, boolean transfer) {
            this.node = node;
            this.transfer = transfer;
        }

        double x() {
            return left + middle;
        }
    }

    private final List<TreeNode> nodes;
    private final List<Place> places = new ArrayList<>();
    private final BitSet opened = new BitSet();
    private final List<Figure> figures = new ArrayList<>();
    private final List<Box> boxes = new ArrayList<>();

    private TreeLayout(List<TreeNode> nodes) {
        this.nodes = nodes;
    }

    public static TreeLayout of(Diagram.Tree tree) {
        TreeLayout layout = new TreeLayout(tree.nodes());
        BitSet inputs = new BitSet();
        tree.nodes().forEach(node -> node.inputs().forEach(inputs::set));
        double left = MARGIN;
        for (int n = 0; n < tree.nodes().size(); n = inputs.nextClearBit(n + 1)) {
            left += layout.addTree(n, left);
        }
        layout.places.forEach(layout::drawWires);
        layout.places.forEach(layout::drawNode);
        return layout;
    }

    public Scene scene() {
        double right =
                boxes.stream().mapToDouble(box -> box.x() + box.width()).max().orElse(0);
        double bottom =
                boxes.stream().mapToDouble(box -> box.y() + box.height()).max().orElse(0);
        return new Scene(Math.ceil(right + 2 * MARGIN), Math.ceil(bottom + MARGIN), figures);
    }

    /** For finding the node under a pointer. */
    public List<Box> boxes() {
        return List.copyOf(boxes);
    }

    /** Goes breadth first, so that a gate is opened at its highest appearance and depth needs no stack. */
    private double addTree(int root, double left) {
        int first = places.size();
        Place top = place(root);
        for (int i = first; i < places.size(); i++) {
            open(places.get(i));
        }
        for (int i = places.size() - 1; i >= first; i--) {
            measure(places.get(i));
        }
        top.left = left;
        top.top = MARGIN;
        places.subList(first, places.size()).forEach(TreeLayout::arrange);
        return top.width;
    }

    private Place place(int node) {
        Place place = new Place(node, opened.get(node));
        opened.set(node, !nodes.get(node).inputs().isEmpty());
        places.add(place);
        return place;
    }

    private void open(Place place) {
        TreeNode node = nodes.get(place.node);
        List<Place> ends = new ArrayList<>();
        for (int input : place.transfer ? List.<Integer>of() : node.inputs()) {
            Place below = place(input);
            boolean isEnd = below.transfer || nodes.get(input).inputs().isEmpty();
            if (isEnd && node.inputs().size() > MOST_IN_A_ROW && UNORDERED.contains(node.symbol())) {
                ends.add(below);
            } else {
                place.columns.add(List.of(below));
            }
        }
        int depth = Math.max(MOST_IN_A_ROW, (int) Math.ceil(Math.sqrt(ends.size())));
        for (int i = 0; i < ends.size(); i += depth) {
            place.columns.add(ends.subList(i, Math.min(i + depth, ends.size())));
        }
    }

    private static void measure(Place place) {
        if (!place.columns.isEmpty()) {
            Place last = place.columns.getLast().getFirst();
            place.width = place.columns.stream()
                    .mapToDouble(column -> column.getFirst().width)
                    .sum();
            place.middle = (place.columns.getFirst().getFirst().middle + place.width - last.width + last.middle) / 2;
        }
    }

    private static void arrange(Place place) {
        double left = place.left;
        for (List<Place> column : place.columns) {
            for (int i = 0; i < column.size(); i++) {
                column.get(i).left = left;
                column.get(i).top = place.top + ROW + i * STACKED_ROW;
            }
            left += column.getFirst().width;
        }
    }

    private void drawWires(Place place) {
        double bus = place.top + ROW - 12;
        wire(place.x(), place.top, place.x(), place.columns.isEmpty() ? place.top + TEXT + STEM : bus);
        for (List<Place> column : place.columns) {
            for (Place below : column) {
                if (column.size() == 1) {
                    wire(place.x(), bus, below.x(), bus, below.x(), below.top);
                } else {
                    double side = below.x() - WIDTH / 2 - 8;
                    wire(place.x(), bus, side, bus, side, below.top + TEXT / 2, side + 8, below.top + TEXT / 2);
                }
            }
        }
    }

    private void drawNode(Place place) {
        TreeNode node = nodes.get(place.node);
        double x = place.x();
        boxes.add(new Box(place.node, x - WIDTH / 2, place.top, WIDTH, HEIGHT));
        List<String> lines = node.label().isEmpty() ? List.of() : Lettering.wrap(node.label(), 12, WIDTH - 8, 2);
        int count = lines.size() + (node.detail().isEmpty() ? 0 : 1);
        if (count > 0) {
            figures.add(new Scene.Box(x - WIDTH / 2, place.top, WIDTH, TEXT, 2, WIRE.filled(Palette.PAPER)));
        }
        double y = place.top + TEXT / 2 - 6.5 * (count - 1);
        for (String line : lines) {
            figures.add(new Text(x, y, line, 11, Palette.INK, Anchor.MIDDLE, true, true));
            y += 13;
        }
        if (!node.detail().isEmpty()) {
            figures.add(Text.of(x, y, Lettering.fit(node.detail(), 11, WIDTH - 6), 11, Palette.MUTED, Anchor.MIDDLE));
        }
        new TreeSymbols(figures, x, place.top + TEXT + STEM)
                .draw(place.transfer ? Symbol.FOLDED : node.symbol(), place.transfer ? "" : node.mark());
    }

    private void wire(double... points) {
        figures.add(new Line(points, WIRE));
    }
}
