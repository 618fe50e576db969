package org.sojourn.ui.internal.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.sojourn.report.graphics.Scene;

/** A picture, and the places in it that can be selected. Groups come before their members. */
record Sketch(Scene scene, List<Item> items) {
    static final Sketch EMPTY = new Sketch(new Scene(1, 1, List.of()), List.of());

    /**
     * @param path the dotted path of what is written about it, which its problems have
     * @param names the leaves or the state that it stands for, which results name; none for an open group
     * @param foldKey empty unless it can be folded or unfolded
     * @param solid whether it is a box of its own, and not the room around others
     */
    record Item(
            String id,
            String label,
            double x,
            double y,
            double width,
            double height,
            String path,
            Set<String> names,
            String foldKey,
            boolean solid) {
        boolean contains(double px, double py) {
            return px >= x && px <= x + width && py >= y && py <= y + height;
        }

        /** The side that a point is nearest to. */
        Drawing.Side side(double px, double py) {
            double across = (px - x) / width - 0.5;
            double down = (py - y) / height - 0.5;
            if (Math.abs(across) > Math.abs(down)) {
                return across < 0 ? Drawing.Side.LEFT : Drawing.Side.RIGHT;
            }
            return down < 0 ? Drawing.Side.TOP : Drawing.Side.BOTTOM;
        }
    }

    Optional<Item> item(String id) {
        return items.stream().filter(item -> item.id.equals(id)).findFirst();
    }

    /** The item with this id, or else its sibling before it, the nearest that holds its place, or the first. */
    Optional<Item> nearest(String id) {
        Optional<Item> found = item(id);
        int dot = id.lastIndexOf('.');
        if (found.isEmpty() && id.matches(".*\\.[1-9]\\d{0,8}")) {
            found = item(id.substring(0, dot + 1) + (Integer.parseInt(id.substring(dot + 1)) - 1));
        }
        return found.or(() -> dot > 0
                ? nearest(id.substring(0, dot))
                : items.stream().filter(Item::solid).findFirst());
    }

    /** The innermost item at a point. */
    Optional<Item> at(double x, double y) {
        return items.reversed().stream().filter(item -> item.contains(x, y)).findFirst();
    }

    /** The next box in a direction, in which {@code across} or {@code down} is 1 or −1. */
    Optional<Item> towards(Item from, int across, int down) {
        ToDoubleFunction<Item> dx = item -> item.x + item.width / 2 - from.x - from.width / 2;
        ToDoubleFunction<Item> dy = item -> item.y + item.height / 2 - from.y - from.height / 2;
        ToDoubleFunction<Item> ahead = item -> across * dx.applyAsDouble(item) + down * dy.applyAsDouble(item);
        return items.stream()
                .filter(item -> item.solid && ahead.applyAsDouble(item) > 1)
                .min(Comparator.comparingDouble(item -> ahead.applyAsDouble(item)
                        + 2 * Math.abs(down * dx.applyAsDouble(item) + across * dy.applyAsDouble(item))));
    }
}
