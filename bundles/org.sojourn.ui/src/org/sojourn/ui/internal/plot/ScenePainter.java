package org.sojourn.ui.internal.plot;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.sojourn.report.graphics.Palette;
import org.sojourn.report.graphics.Scene;
import org.sojourn.ui.internal.widgets.Look;

/** Paints the figures of a scene with SWT. */
public final class ScenePainter {
    private static final int PNG_SCALE = 2;
    private static final int MOST_PNG_PIXELS = 8000;

    private final GC gc;

    private final IntFunction<Color> colours;

    /** For the screen, in the colours of its theme. */
    public ScenePainter(GC gc) {
        this(gc, Look::onPaper);
    }

    private ScenePainter(GC gc, IntFunction<Color> colours) {
        this.gc = gc;
        this.colours = colours;
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
    }

    /** A scene as PNG, at twice its size so that it is sharp in print. */
    static byte[] png(Scene scene) {
        double scale = Math.min(PNG_SCALE, MOST_PNG_PIXELS / Math.max(scene.width(), scene.height()));
        Image image = new Image(
                Display.getCurrent(),
                (gc, width, height) -> {
                    gc.setBackground(Look.colour(Palette.PAPER));
                    gc.fillRectangle(0, 0, width, height);
                    new ScenePainter(gc, Look::colour).paint(scene.figures(), 0, 0, scale);
                },
                (int) Math.ceil(scene.width() * scale),
                (int) Math.ceil(scene.height() * scale));
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    /** Paints figures, scaled and then moved by x, y. */
    public void paint(List<Scene.Figure> figures, double x, double y, double scale) {
        transformed(
                transform -> {
                    transform.translate((float) x, (float) y);
                    transform.scale((float) scale, (float) scale);
                },
                () -> figures.forEach(this::paint));
        gc.setLineAttributes(new LineAttributes(1));
    }

    /** Scales all that is drawn from now on. */
    void scale(float factor) {
        Transform transform = new Transform(gc.getDevice());
        gc.getTransform(transform);
        transform.scale(factor, factor);
        gc.setTransform(transform);
        transform.dispose();
    }

    double width(String text, double size) {
        gc.setFont(font(size, false));
        return gc.stringExtent(text).x;
    }

    private void paint(Scene.Figure figure) {
        switch (figure) {
            case Scene.Text text -> text(text);
            case Scene.Line line ->
                shape(line.paint(), path -> {
                    double[] p = line.points();
                    path.moveTo((float) p[0], (float) p[1]);
                    for (int i = 2; i < p.length; i += 2) {
                        path.lineTo((float) p[i], (float) p[i + 1]);
                    }
                    if (line.paint().fill() != Scene.Paint.NONE) {
                        path.close();
                    }
                });
            case Scene.Box box -> shape(box.paint(), path -> outline(box, path));
        }
    }

    private static void outline(Scene.Box box, Path path) {
        float x = (float) box.x();
        float y = (float) box.y();
        float width = (float) box.width();
        float height = (float) box.height();
        float arc = Math.min(2 * (float) box.radius(), Math.min(width, height));
        if (arc <= 0) {
            path.addRectangle(x, y, width, height);
            return;
        }
        path.addArc(x + width - arc, y, arc, arc, 0, 90);
        path.addArc(x, y, arc, arc, 90, 90);
        path.addArc(x, y + height - arc, arc, arc, 180, 90);
        path.addArc(x + width - arc, y + height - arc, arc, arc, 270, 90);
        path.close();
    }

    private void shape(Scene.Paint paint, Consumer<Path> outline) {
        Path path = new Path(gc.getDevice());
        outline.accept(path);
        if (paint.fill() != Scene.Paint.NONE) {
            gc.setBackground(colours.apply(paint.fill()));
            gc.setAlpha((int) (255 * paint.opacity()));
            gc.fillPath(path);
            gc.setAlpha(255);
        }
        if (paint.stroke() != Scene.Paint.NONE) {
            LineAttributes pen = new LineAttributes((float) paint.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
            pen.dash = switch (paint.dash()) {
                case SOLID -> null;
                case DASHED -> new float[] {6, 4};
                case DOTTED -> new float[] {2, 3};
                case DASH_DOT -> new float[] {9, 3, 2, 3};
            };
            pen.style = pen.dash == null ? SWT.LINE_SOLID : SWT.LINE_CUSTOM;
            gc.setLineAttributes(pen);
            gc.setForeground(colours.apply(paint.stroke()));
            gc.drawPath(path);
        }
        path.dispose();
    }

    private void text(Scene.Text text) {
        gc.setFont(font(text.size(), text.bold()));
        gc.setForeground(colours.apply(text.rgb()));
        Point extent = gc.stringExtent(text.text());
        int shift =
                switch (text.anchor()) {
                    case START -> 0;
                    case MIDDLE -> extent.x / 2;
                    case END -> extent.x;
                };
        transformed(
                transform -> {
                    transform.translate(Math.round(text.x()), Math.round(text.y()));
                    transform.rotate(text.upright() ? 0 : -90);
                },
                () -> gc.drawString(text.text(), -shift, -extent.y / 2, true));
    }

    private void transformed(Consumer<Transform> change, Runnable painting) {
        Transform before = new Transform(gc.getDevice());
        Transform during = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(during);
        change.accept(during);
        gc.setTransform(during);
        painting.run();
        gc.setTransform(before);
        before.dispose();
        during.dispose();
    }

    /** Scenes are laid out for Arial, or a font with its widths. A point is a pixel on macOS, and 4/3 of one elsewhere. */
    private static Font font(double pixels, boolean bold) {
        int points = (int) Math.round(SWT.getPlatform().equals("cocoa") ? pixels : 0.75 * pixels);
        return Look.font(FontDescriptor.createFrom("Arial", points, bold ? SWT.BOLD : SWT.NORMAL));
    }
}
