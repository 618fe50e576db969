package org.sojourn.ui.tests;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.sojourn.ui.internal.widgets.Perspectives;

/** Works the real widgets from a thread of its own. It finds them by their names, and waits for conditions, never for a time. */
final class Robot {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("sojourn.tests.patience", 60));
    private static final int POLL_MILLIS = 20;

    private final Display display;

    Robot(Display display) {
        this.display = display;
    }

    <T> T get(Supplier<T> question) {
        return display.syncCall(question::get);
    }

    void run(Runnable action) {
        get(() -> {
            action.run();
            return action;
        });
    }

    /** For an action that opens a dialog, and so does not return. */
    void start(Runnable action) {
        display.asyncExec(action);
    }

    <T> T await(String what, Supplier<Optional<T>> search) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (Optional<T> found = get(search); System.nanoTime() < deadline; found = get(search)) {
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        throw new AssertionError("waited in vain for " + what);
    }

    void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(what).filter(any -> condition.getAsBoolean()));
    }

    /** Waits until something that is read off the window is as expected. */
    <T> void expect(T expected, Supplier<T> actual) {
        try {
            until(expected.toString(), () -> expected.equals(actual.get()));
        } catch (AssertionError e) {
            throw new AssertionError("expected <" + expected + "> but was <" + get(actual) + ">", e);
        }
    }

    /** Waits until the control of this name, or one within it, shows the words. */
    void expectWords(String name, String words) {
        expect(words, () -> words(name).contains(words) ? words : words(name));
    }

    /** The visible control of this name. */
    <T extends Control> T find(Class<T> type, String name) {
        return await(type.getSimpleName() + " '" + name + "'", () -> visible(type, name));
    }

    void type(String name, String text) {
        Text field = find(Text.class, name);
        run(() -> {
            field.notifyListeners(SWT.FocusIn, new Event());
            field.setText("");
            text.chars().forEach(letter -> field.append(Character.toString(letter)));
        });
    }

    void choose(String name, String item) {
        Combo combo = find(Combo.class, name + " variant");
        run(() -> {
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    void click(String name) {
        activate(find(Hyperlink.class, name));
    }

    /** Clicks the link or button that reads so, in the window or a dialog. */
    void press(String label) {
        Control control = await("'" + label + "'", () -> controls()
                .filter(c -> !(c instanceof Label) && text(c).replace("&", "").equals(label))
                .findFirst());
        if (control instanceof Hyperlink link) {
            activate(link);
        } else {
            run(() -> control.notifyListeners(SWT.Selection, new Event()));
        }
    }

    /** Presses Tab or Enter in a text field. */
    void traverse(String name, int detail) {
        Text text = find(Text.class, name);
        run(() -> text.traverse(detail));
    }

    void key(Control control, int modifiers, int key) {
        Event event = new Event();
        event.stateMask = modifiers;
        event.keyCode = key;
        event.character = (char) key;
        run(() -> control.notifyListeners(SWT.KeyDown, event));
    }

    void mouse(Control control, int type, int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        run(() -> control.notifyListeners(type, event));
    }

    /** Chooses an item of the menu bar, once it is enabled. */
    void menu(String title, String label) {
        select(title + " > " + label, () -> item(
                        Perspectives.page().getWorkbenchWindow().getShell().getMenuBar(), title)
                .flatMap(menu -> item(menu.getMenu(), label)));
    }

    void contextMenu(Control control, String label) {
        select(label, () -> item(control.getMenu(), label));
    }

    /** Presses the button of a tool bar that has this tool tip. */
    void tool(String hint) {
        ToolItem item = await(hint, () -> controls()
                .flatMap(control -> control instanceof ToolBar bar ? Stream.of(bar.getItems()) : Stream.empty())
                .filter(tool -> tool.isEnabled()
                        && String.valueOf(tool.getToolTipText()).startsWith(hint))
                .findFirst());
        run(() -> toggle(item, item::setSelection, item.getSelection()));
    }

    /** On the UI thread: all that the control of this name and those within it read. */
    String words(String name) {
        return visible(Control.class, name).stream()
                .flatMap(Robot::within)
                .map(Robot::text)
                .collect(Collectors.joining("\n"))
                .strip();
    }

    /** On the UI thread: a row of the table of this name, with tabs between the cells; empty if there is none. */
    String row(String name, int row) {
        return visible(Table.class, name)
                .filter(table -> row < table.getItemCount())
                .map(table -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(table.getItem(row)::getText)
                        .collect(Collectors.joining("\t")))
                .orElse("");
    }

    /** On the UI thread. */
    <T extends Control> Optional<T> visible(Class<T> type, String name) {
        return controls()
                .filter(control -> type.isInstance(control) && name.equals(control.getData()))
                .map(type::cast)
                .findFirst();
    }

    /** On the UI thread: every visible control. */
    Stream<Control> controls() {
        return Stream.of(display.getShells()).flatMap(Robot::within);
    }

    void screenshot(Path file) {
        run(() -> {
            display.update();
            Rectangle screen = display.getBounds();
            Image image = new Image(display, screen.width, screen.height);
            GC gc = new GC(display);
            gc.copyArea(image, 0, 0);
            gc.dispose();
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            loader.save(file.toString(), SWT.IMAGE_PNG);
            image.dispose();
        });
    }

    private void activate(Hyperlink link) {
        key(link, SWT.NONE, SWT.CR);
        settle();
    }

    private void select(String what, Supplier<Optional<MenuItem>> search) {
        MenuItem item = await(what, () -> search.get().filter(MenuItem::isEnabled));
        start(() -> toggle(item, item::setSelection, item.getSelection()));
        settle();
    }

    /** Lets an action run that the last one has queued. */
    private void settle() {
        run(() -> {});
        run(() -> {});
    }

    private static void toggle(Item item, Consumer<Boolean> select, boolean selected) {
        select.accept(!selected);
        Event event = new Event();
        event.type = SWT.Selection;
        item.notifyListeners(SWT.Selection, event);
    }

    private static Optional<MenuItem> item(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").split("\t")[0].equals(label))
                .findFirst();
    }

    private static Stream<Control> within(Control control) {
        return !control.getVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(control),
                        control instanceof Composite parent
                                ? Stream.of(parent.getChildren()).flatMap(Robot::within)
                                : Stream.empty());
    }

    private static String text(Control control) {
        return switch (control) {
            case Label label -> label.getText();
            case CLabel label -> Objects.toString(label.getText(), "");
            case Hyperlink link -> Objects.toString(link.getText(), "");
            case Button button -> button.getText();
            case Text text -> text.getText();
            case StyledText text -> text.getText();
            case Combo combo -> combo.getText();
            default -> "";
        };
    }
}
