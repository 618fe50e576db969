package org.sojourn.ui.internal.widgets;

import java.util.IntSummaryStatistics;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.FormColors;

/** The colours, fonts, icons and plain layouts that all parts of the workbench share. Colours follow the system's theme. */
public final class Look {
    private static final int ACCENT = 0x0b6aa8;
    private static final int ERROR = 0xc0272d;
    private static final int WARNING = 0xe69f00;

    private Look() {}

    public static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** A colour of a picture, which is made for white paper. In a dark theme it keeps its hue, and light becomes dark. */
    public static Color onPaper(int rgb) {
        Color colour = colour(rgb);
        if (paper().getRed() >= 128) {
            return colour;
        }
        IntSummaryStatistics channels = IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
                .summaryStatistics();
        int shift = 255 - channels.getMax() - channels.getMin();
        IntBinaryOperator lift = (channel, ground) -> ground + (channel + shift) * (255 - ground) / 255;
        return new Color(
                lift.applyAsInt(colour.getRed(), paper().getRed()),
                lift.applyAsInt(colour.getGreen(), paper().getGreen()),
                lift.applyAsInt(colour.getBlue(), paper().getBlue()));
    }

    public static Color paper() {
        return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    }

    public static Color ink() {
        return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
    }

    public static Color muted() {
        return mix(paper(), ink(), 0.62);
    }

    public static Color rule() {
        return mix(paper(), ink(), 0.14);
    }

    /** For links and headings. */
    public static Color accent() {
        return legible(ACCENT);
    }

    public static Color error() {
        return legible(ERROR);
    }

    /** Any colour for text, lightened if the theme is dark. */
    public static Color legible(int rgb) {
        return mix(colour(rgb), ink(), paper().getRed() < 128 ? 0.5 : 0);
    }

    public static Color errorGround() {
        return mix(paper(), colour(ERROR), 0.1);
    }

    public static Color warningGround() {
        return mix(paper(), colour(WARNING), 0.18);
    }

    public static Color quietGround() {
        return mix(paper(), colour(ACCENT), 0.06);
    }

    /** The system's font, {@code points} larger. */
    public static Font font(int points, int style) {
        return font(
                JFaceResources.getDefaultFontDescriptor().increaseHeight(points).setStyle(style));
    }

    /** A font that lasts as long as the display. */
    public static Font font(FontDescriptor font) {
        return JFaceResources.getResources().get(font);
    }

    public static Font small() {
        return font(-1, SWT.NORMAL);
    }

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Look.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    public static Image image(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = "org.sojourn.ui." + name;
        if (images.getDescriptor(key) == null) {
            images.put(key, icon(name));
        }
        return images.get(key);
    }

    /** A grid without margins, on the ground of its parent. */
    public static Composite grid(Composite parent, int columns, int across, int down) {
        Composite grid = new Composite(parent, SWT.NONE);
        grid.setBackground(parent.getBackground());
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .spacing(across, down)
                .applyTo(grid);
        return grid;
    }

    public static void pad(Composite grid, int across, int down) {
        GridLayout layout = (GridLayout) grid.getLayout();
        layout.marginWidth = across;
        layout.marginHeight = down;
    }

    /** Makes a control take the width of its cell, however much it would like. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Text that wraps to the width of its cell. */
    public static Label paragraph(Composite parent, String text) {
        Label label = wide(new Label(parent, SWT.WRAP));
        label.setText(literal(text));
        return label;
    }

    /** A small, muted paragraph. */
    public static Label remark(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(small());
        label.setForeground(muted());
        return label;
    }

    /** Shows a control in a grid, or takes it out. Returns whether that is a change. */
    public static boolean reveal(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        data.exclude = !shown;
        control.setVisible(shown);
        return changed;
    }

    /** Sets the text of a label, which is hidden while it has none. Returns whether that is a change. */
    public static boolean say(Label label, String text) {
        boolean changed = !label.getText().equals(literal(text));
        if (changed) {
            label.setText(literal(text));
        }
        return reveal(label, !text.isEmpty()) || changed;
    }

    public static void clear(Composite composite) {
        Stream.of(composite.getChildren()).forEach(Control::dispose);
    }

    /** Text for a label or menu, in which {@code &} would mark a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Gives a control the name by which screen readers and tests know it. */
    public static <T extends Control> T named(T control, String name) {
        control.setData(name);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        return control;
    }

    private static Color mix(Color from, Color to, double fraction) {
        return new Color(FormColors.blend(to.getRGB(), from.getRGB(), (int) (100 * fraction)));
    }
}
