package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.text.Words;
import org.sojourn.report.graphics.Palette;
import org.sojourn.report.graphics.Pen;
import org.sojourn.report.graphics.Scene;

/** Lays out a block diagram from left to right. A long series runs on in further rows, as a text does. */
final class BlockSketch {
    private static final double WIDTH = 118;
    private static final double HEIGHT = 46;
    private static final double GAP = 20;
    private static final double PAD = 8;
    private static final double TITLE = 20;
    private static final double VOTER = 22;
    private static final double NARROWEST_ROW = 720;
    private static final Scene.Paint WIRE = new Scene.Paint(Palette.MUTED, 1.2, Pen.Dash.SOLID, Scene.Paint.NONE, 1);

    /** The room of a part, with the wire entering and leaving it at the height {@code wire}. */
    private record Size(double width, double height, double wire) {}

    private final PartLabels labels;
    private final Map<String, Size> sizes = new HashMap<>();
    private final List<Scene.Figure> figures = new ArrayList<>();
    private final List<Sketch.Item> items = new ArrayList<>();

    private BlockSketch(PartLabels labels) {
        this.labels = labels;
    }

    static Sketch of(Part root, PartLabels labels) {
        BlockSketch sketch = new BlockSketch(labels);
        Size size = sketch.size(root);
        double y = GAP + size.wire;
        sketch.wire(PAD, y, GAP, y);
        sketch.wire(GAP + size.width, y, 2 * GAP + size.width - PAD, y);
        sketch.place(root, GAP, GAP, false);
        return new Sketch(new Scene(size.width + 2 * GAP, size.height + 2 * GAP, sketch.figures), sketch.items);
    }

    private Size size(Part part) {
        if (!sizes.containsKey(part.id())) {
            Size body = part.members().isEmpty()
                    ? new Size(WIDTH, HEIGHT, HEIGHT / 2)
                    : isSeries(part) ? series(rows(part)) : parallel(part);
            double top = top(part);
            double pad = part.members().isEmpty() ? 0 : PAD;
            sizes.put(part.id(), new Size(body.width + 2 * pad, body.height + top + pad, body.wire + top));
        }
        return sizes.get(part.id());
    }

    /** The margin of a group is where a click selects it. */
    private static double top(Part part) {
        return part.members().isEmpty() ? 0 : PAD + (part.name().isEmpty() ? 0 : TITLE);
    }

    private static boolean isSeries(Part part) {
        return part.gate().orElseThrow().operator().equals(Term.SERIES);
    }

    private List<List<Part>> rows(Part series) {
        double area = series.members().stream()
                .map(this::size)
                .mapToDouble(size -> (size.width + GAP) * (size.height + GAP))
                .sum();
        double longest = Math.max(NARROWEST_ROW, 1.1 * Math.sqrt(area));
        List<List<Part>> rows = new ArrayList<>();
        double filled = longest;
        for (Part member : series.members()) {
            if (filled + size(member).width > longest) {
                rows.add(new ArrayList<>());
                filled = 0;
            }
            rows.getLast().add(member);
            filled += size(member).width + GAP;
        }
        return rows;
    }

    private Size row(List<Part> row) {
        List<Size> all = row.stream().map(this::size).toList();
        double above = all.stream().mapToDouble(Size::wire).max().orElseThrow();
        double below =
                all.stream().mapToDouble(size -> size.height - size.wire).max().orElseThrow();
        return new Size(all.stream().mapToDouble(size -> size.width + GAP).sum() - GAP, above + below, above);
    }

    private Size series(List<List<Part>> rows) {
        List<Size> all = rows.stream().map(this::row).toList();
        return new Size(
                all.stream().mapToDouble(Size::width).max().orElseThrow() + (rows.size() > 1 ? 2 * GAP : 0),
                all.stream().mapToDouble(size -> size.height + GAP).sum() - GAP,
                all.getFirst().wire);
    }

    private Size parallel(Part part) {
        List<Size> all = part.members().stream().map(this::size).toList();
        double height = all.stream().mapToDouble(size -> size.height + PAD).sum() - PAD;
        double voter = part.gate().orElseThrow().counts() ? 2 * VOTER + PAD : 0;
        return new Size(
                all.stream().mapToDouble(Size::width).max().orElseThrow() + GAP + voter,
                height,
                (all.getFirst().wire + height - all.getLast().height + all.getLast().wire) / 2);
    }

    private void place(Part part, double x, double y, boolean spare) {
        Size size = size(part);
        items.add(labels.item(part, x, y, size.width, size.height));
        if (part.members().isEmpty()) {
            box(part, x, y, spare);
            return;
        }
        if (!part.name().isEmpty()) {
            figures.add(new Scene.Box(
                    x,
                    y,
                    size.width,
                    size.height,
                    6,
                    new Scene.Paint(Palette.MUTED, 0.7, Pen.Dash.SOLID, Palette.GRID, 0.3)));
            text(
                    x + PAD,
                    y + TITLE / 2 + 3,
                    "▾ " + labels.label(part),
                    size.width - 2 * PAD,
                    Palette.INK,
                    Scene.Anchor.START,
                    true);
        }
        double wire = y + size.wire;
        wire(x, wire, x + PAD, wire);
        wire(x + size.width - PAD, wire, x + size.width, wire);
        if (isSeries(part)) {
            placeSeries(rows(part), x + PAD, x + size.width - PAD, y + top(part), spare);
        } else {
            placeParallel(part, x + PAD, x + size.width - PAD, y + top(part), wire, spare);
        }
    }

    private void placeSeries(List<List<Part>> rows, double left, double right, double top, boolean spare) {
        double y = top;
        double entry = top + row(rows.getFirst()).wire;
        double start = left + (rows.size() > 1 ? GAP / 2 : 0);
        wire(left, entry, start, entry);
        for (int i = 0; i < rows.size(); i++) {
            Size row = row(rows.get(i));
            double wire = y + row.wire;
            double x = start;
            for (Part member : rows.get(i)) {
                wire(Math.max(start, x - GAP), wire, x, wire);
                place(member, x, wire - size(member).wire, spare);
                x += size(member).width + GAP;
            }
            y += row.height + GAP;
            if (i + 1 < rows.size()) {
                double next = y + row(rows.get(i + 1)).wire;
                wire(
                        x - GAP,
                        wire,
                        x - GAP / 2,
                        wire,
                        x - GAP / 2,
                        y - GAP / 2,
                        left,
                        y - GAP / 2,
                        left,
                        next,
                        start,
                        next);
            } else {
                wire(x - GAP, wire, right, wire, right, entry);
            }
        }
    }

    private void placeParallel(Part part, double left, double right, double top, double wire, boolean spare) {
        Term.Gate gate = part.gate().orElseThrow();
        boolean standby = gate.operator().equals(Term.STANDBY);
        double rail = right - (gate.counts() ? 2 * VOTER + PAD : 0);
        double y = top;
        long before = 0;
        for (Part member : part.members()) {
            Size size = size(member);
            double x = (left + rail - size.width) / 2;
            wire(left, wire, left, y + size.wire, x, y + size.wire);
            wire(x + size.width, y + size.wire, rail, y + size.wire, rail, wire);
            place(member, x, y, spare || standby && before >= gate.needed());
            y += size.height + PAD;
            before += member.count();
        }
        if (gate.counts()) {
            wire(rail, wire, right, wire);
            figures.add(new Scene.Box(
                    right - 2 * VOTER,
                    wire - VOTER,
                    2 * VOTER,
                    2 * VOTER,
                    standby ? 4 : VOTER,
                    new Scene.Paint(Palette.MUTED, 1.2, Pen.Dash.SOLID, Palette.PAPER, 1)));
            text(
                    right - VOTER,
                    wire - (standby ? 7 : 0),
                    gate.needed() + "/" + gate.size(),
                    3 * VOTER,
                    Palette.INK,
                    Scene.Anchor.MIDDLE,
                    true);
            if (standby) {
                figures.add(new Scene.Text(
                        right - VOTER, wire + 8, "standby", 10, Palette.MUTED, Scene.Anchor.MIDDLE, false, true));
            }
        }
    }

    /** One that waits as a spare is dashed, and a stack shows a second edge. */
    private void box(Part part, double x, double y, boolean spare) {
        Scene.Paint paint = new Scene.Paint(
                Palette.MUTED,
                1.2,
                spare ? Pen.Dash.DASHED : Pen.Dash.SOLID,
                part.gate().isPresent() ? Palette.GRID : Palette.PAPER,
                1);
        if (part.count() > 1) {
            figures.add(new Scene.Box(x + 4, y + 4, WIDTH, HEIGHT, 4, paint));
        }
        figures.add(new Scene.Box(x, y, WIDTH, HEIGHT, 4, paint));
        String detail = labels.detail(part);
        text(
                x + WIDTH / 2,
                y + HEIGHT / 2 - (detail.isEmpty() ? 0 : 8),
                labels.label(part),
                WIDTH - PAD,
                Palette.INK,
                Scene.Anchor.MIDDLE,
                true);
        text(x + WIDTH / 2, y + HEIGHT / 2 + 10, detail, WIDTH - PAD, Palette.MUTED, Scene.Anchor.MIDDLE, false);
    }

    private void text(double x, double y, String text, double room, int rgb, Scene.Anchor anchor, boolean bold) {
        int most = (int) (room / (bold ? 7 : 5.4));
        // The end of a name often tells it from its neighbours, so the middle is left out.
        String fitted = text.length() <= most
                ? text
                : bold
                        ? text.substring(0, most - 6) + "…" + text.substring(text.length() - 5)
                        : text.substring(0, most - 1) + "…";
        figures.add(new Scene.Text(x, y, Words.printable(fitted), bold ? 12 : 11, rgb, anchor, bold, true));
    }

    private void wire(double... points) {
        figures.add(new Scene.Line(points, WIRE));
    }
}
