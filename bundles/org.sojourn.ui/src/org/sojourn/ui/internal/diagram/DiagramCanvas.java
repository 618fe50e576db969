package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.sojourn.report.graphics.Palette;
import org.sojourn.report.graphics.Pen;
import org.sojourn.report.graphics.Scene;
import org.sojourn.ui.internal.plot.ScenePainter;
import org.sojourn.ui.internal.widgets.Look;

/** Paints a diagram, and turns the mouse and the keys into selecting, dragging, zooming and panning. */
final class DiagramCanvas {
    private static final int LEAST_DRAG = 6;
    private static final int WHEEL_STEP = 20;
    private static final double ZOOM_STEP = 1.25;

    /** Below this scale letters are a blur, and only slow the painting down. */
    private static final double LETTERS_FROM = 0.3;

    private static final int SELECTED = Palette.colour(0);
    private static final Map<Integer, Drawing.Side> ARROWS = Map.of(
            SWT.ARROW_LEFT,
            Drawing.Side.LEFT,
            SWT.ARROW_RIGHT,
            Drawing.Side.RIGHT,
            SWT.ARROW_UP,
            Drawing.Side.TOP,
            SWT.ARROW_DOWN,
            Drawing.Side.BOTTOM);

    private final DiagramModel model;
    private final Consumer<Drawing.Step> perform;
    private final Runnable changed;
    private final Canvas canvas;
    private final Viewport view = new Viewport();
    private Marks marks = Marks.NONE;
    private Optional<Point> pressed = Optional.empty();
    private Optional<String> grabbed = Optional.empty();
    private Optional<String> carried = Optional.empty();
    private Optional<Target> target = Optional.empty();

    private record Target(Sketch.Item item, Drawing.Side side, Drawing.Step step) {}

    /** @param changed is told when the selection, the folding or what is carried has changed */
    DiagramCanvas(Composite parent, DiagramModel model, Consumer<Drawing.Step> perform, Runnable changed) {
        this.model = model;
        this.perform = perform;
        this.changed = changed;
        canvas = Look.named(new Canvas(parent, SWT.DOUBLE_BUFFERED), "diagram");
        canvas.setBackground(Look.paper());
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getDescriptionAdapter(event ->
                        event.result = model.selected().map(Sketch.Item::label).orElse("")));
        canvas.addListener(SWT.Paint, event -> paint(new ScenePainter(event.gc)));
        canvas.addListener(SWT.Resize, event -> show(marks));
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> release());
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.MouseHorizontalWheel, event -> change(() -> view.pan(WHEEL_STEP * event.count, 0)));
        canvas.addListener(SWT.MenuDetect, event -> pressed = Optional.empty());
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    Canvas control() {
        return canvas;
    }

    void show(Marks newMarks) {
        boolean otherSet = !newMarks.failed().equals(marks.failed());
        marks = newMarks;
        change(() -> view.follow(model.sketch().scene(), canvas.getSize().x, canvas.getSize().y));
        if (otherSet) {
            model.sketch().items().stream()
                    .filter(item -> item.names().stream().anyMatch(marks.failed()::contains))
                    .findFirst()
                    .ifPresent(view::reveal);
        }
    }

    void revealSelection() {
        change(() -> model.selected().ifPresent(view::reveal));
    }

    void fit() {
        change(() -> view.fit(model.sketch().scene()));
    }

    void zoom(int steps) {
        change(() -> view.zoom(Math.pow(ZOOM_STEP, steps), canvas.getSize().x / 2.0, canvas.getSize().y / 2.0));
        revealSelection();
    }

    /** Takes up the selected item, for a click or a key to put it down. */
    void pickUp() {
        carry(model.selected().map(Sketch.Item::id));
        canvas.setFocus();
    }

    /** What to tell the user while something is carried. */
    Optional<String> instruction() {
        return carried.map(
                any -> target.map(over -> over.step.label())
                        .orElse(
                                "Click where it goes; or go there with the arrows, and press Enter, or Ctrl and an arrow for that side. Escape cancels."));
    }

    private void press(Event event) {
        canvas.setFocus();
        Optional<Sketch.Item> item = itemAt(event);
        if (carried.isPresent()) {
            aim(event);
            return;
        }
        pressed = Optional.of(new Point(event.x, event.y));
        // The room between the boxes of a group selects it, but dragging there pans unless it is selected already.
        grabbed = item.filter(hit -> event.button == 1
                        && (hit.solid()
                                || hit.id().contains(".") && model.selection().contains(hit.id())))
                .map(Sketch.Item::id);
        item.filter(hit -> event.button == 1
                        || event.button == 3 && !model.selection().contains(hit.id()))
                .ifPresent(hit -> {
                    model.select(hit.id(), (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0);
                    if (event.count == 2 && !hit.foldKey().isEmpty()) {
                        model.toggleFold();
                    }
                    changed.run();
                });
    }

    private void move(Event event) {
        pressed.filter(start -> (event.stateMask & SWT.BUTTON_MASK) != 0).ifPresent(start -> {
            if (grabbed.isEmpty()) {
                change(() -> view.pan(event.x - start.x, event.y - start.y));
                pressed = Optional.of(new Point(event.x, event.y));
            } else if (Math.hypot(event.x - start.x, event.y - start.y) > LEAST_DRAG) {
                carried = grabbed;
            }
        });
        if (carried.isPresent()) {
            aim(event);
        }
    }

    private void aim(Event event) {
        target = itemAt(event).flatMap(item -> target(item, item.side(view.sketchX(event.x), view.sketchY(event.y))));
        changed.run();
    }

    private Optional<Target> target(Sketch.Item item, Drawing.Side side) {
        return carried.flatMap(from -> model.drop(from, item.id(), side)).map(step -> new Target(item, side, step));
    }

    private void release() {
        pressed = Optional.empty();
        if (carried.isPresent()) {
            Optional<Target> reached = target;
            carry(Optional.empty());
            reached.map(Target::step).ifPresent(perform);
        }
    }

    private void carry(Optional<String> id) {
        carried = id;
        target = Optional.empty();
        changed.run();
    }

    private void wheel(Event event) {
        int distance = WHEEL_STEP * event.count;
        change(() -> {
            switch (event.stateMask & SWT.MODIFIER_MASK) {
                case SWT.NONE -> view.pan(0, distance);
                case SWT.SHIFT -> view.pan(distance, 0);
                default -> view.zoom(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y);
            }
        });
    }

    private void key(Event event) {
        Optional<Sketch.Item> here = model.selected();
        Drawing.Side side = ARROWS.getOrDefault(event.keyCode, Drawing.Side.MIDDLE);
        int across = side == Drawing.Side.LEFT ? -1 : side == Drawing.Side.RIGHT ? 1 : 0;
        int down = side == Drawing.Side.TOP ? -1 : side == Drawing.Side.BOTTOM ? 1 : 0;
        boolean arrow = side != Drawing.Side.MIDDLE;
        boolean control = (event.stateMask & SWT.MOD1) != 0;
        if (carried.isPresent() && (event.keyCode == SWT.CR || arrow && control || event.keyCode == SWT.ESC)) {
            target = here.filter(any -> event.keyCode != SWT.ESC).flatMap(item -> target(item, side));
            event.doit = false;
            release();
        } else if (arrow && control) {
            change(() -> view.pan(-4 * WHEEL_STEP * across, -4 * WHEEL_STEP * down));
        } else if (arrow) {
            go(here.flatMap(item -> model.sketch().towards(item, across, down)), (event.stateMask & SWT.SHIFT) != 0);
        } else if (event.keyCode == SWT.PAGE_UP || event.keyCode == SWT.PAGE_DOWN) {
            go(
                    here.flatMap(item -> model.sketch()
                            .item(
                                    event.keyCode == SWT.PAGE_UP
                                            ? item.id().replaceFirst("\\.\\d+$", "")
                                            : item.id() + ".0")),
                    false);
        }
    }

    private void go(Optional<Sketch.Item> next, boolean further) {
        next.ifPresent(item -> model.select(item.id(), further));
        changed.run();
        revealSelection();
    }

    private Optional<Sketch.Item> itemAt(Event event) {
        return model.sketch().at(view.sketchX(event.x), view.sketchY(event.y));
    }

    private void change(Runnable change) {
        change.run();
        canvas.redraw();
    }

    private void paint(ScenePainter painter) {
        Sketch sketch = model.sketch();
        List<Scene.Figure> figures = new ArrayList<>(sketch.scene().figures());
        List<Sketch.Item> shown = sketch.items().stream()
                .filter(item -> view.shows(item.x(), item.y(), item.width(), item.height()))
                .toList();
        Scene.Paint outline = new Scene.Paint(
                SELECTED,
                (canvas.isFocusControl() ? 2.5 : 1.5) / Math.min(1, view.scale()),
                Pen.Dash.SOLID,
                Scene.Paint.NONE,
                1);
        shown.stream()
                .filter(item -> model.selection().contains(item.id()))
                .forEach(item -> figures.add(Marks.frame(item, item.solid() ? 3 : 0, outline)));
        // Letters stay above the shading.
        List<Scene.Figure> letters =
                figures.stream().filter(Scene.Text.class::isInstance).toList();
        figures.removeIf(Scene.Text.class::isInstance);
        shown.forEach(item -> marks.shade(item).ifPresent(figures::add));
        figures.addAll(letters);
        shown.forEach(item -> figures.addAll(marks.over(item)));
        target.ifPresent(over -> figures.add(bar(over.item, over.side)));
        figures.removeIf(figure -> switch (figure) {
            case Scene.Text text -> view.scale() < LETTERS_FROM || !view.shows(text.x() - 200, text.y() - 20, 400, 40);
            case Scene.Box box -> !view.shows(box.x(), box.y(), box.width(), box.height());
            case Scene.Line line -> false;
        });
        painter.paint(figures, Math.floor(view.left()), Math.floor(view.top()), view.scale());
    }

    /** Marks the side on which the carried item would land. */
    private static Scene.Figure bar(Sketch.Item item, Drawing.Side side) {
        boolean upright = side == Drawing.Side.LEFT || side == Drawing.Side.RIGHT;
        return new Scene.Box(
                item.x() + (side == Drawing.Side.RIGHT ? item.width() : 0) - 3,
                item.y() + (side == Drawing.Side.BOTTOM ? item.height() : 0) - 3,
                6 + (upright ? 0 : item.width()),
                6 + (upright ? item.height() : 0),
                3,
                new Scene.Paint(Scene.Paint.NONE, 0, Pen.Dash.SOLID, SELECTED, 1));
    }
}
