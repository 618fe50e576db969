package org.sojourn.ui.internal.help;

import java.io.File;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.Descriptor;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Perspectives;

/** The manual in a window of its own, with its pages in a list that a search narrows. It needs no browser. */
public final class ManualWindow {
    private static final String NAME = "manual";

    private final Manual manual;
    private final Shell shell;
    private final Text search;
    private final org.eclipse.swt.widgets.List contents;
    private final StyledText text;
    private List<String> listed = List.of();
    private String path = Manual.HOME;
    private Markdown page = new Markdown("");

    private ManualWindow(Shell parent) {
        manual = new Manual(
                FileLocator.getBundleFileLocation(Platform.getBundle(WorkbenchState.BUNDLE))
                        .map(File::toPath),
                WorkbenchState.get().models());
        shell = Look.named(new Shell(parent, SWT.SHELL_TRIM), NAME);
        shell.setData(NAME, this);
        shell.setText("Sojourn manual");
        shell.setLayout(new FillLayout());
        SashForm halves = new SashForm(shell, SWT.HORIZONTAL);
        Composite left = Look.grid(halves, 1, 0, 6);
        Look.pad(left, 6, 6);
        search = Look.wide(Look.named(new Text(left, SWT.BORDER | SWT.SEARCH | SWT.ICON_SEARCH), "manual search"));
        search.setMessage("Search");
        search.addListener(SWT.Modify, event -> list());
        contents = new org.eclipse.swt.widgets.List(left, SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(contents);
        contents.addListener(SWT.Selection, event -> IntStream.of(contents.getSelectionIndices())
                .forEach(index -> open(listed.get(index), "")));
        text = Look.named(new StyledText(halves, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), "manual page");
        text.setMargins(20, 12, 20, 12);
        text.setLineSpacing(3);
        text.addListener(SWT.MouseUp, event -> linkAt(event)
                .filter(any -> text.getSelectionCount() == 0)
                .ifPresent(this::follow));
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(linkAt(event)
                        .map(any -> shell.getDisplay().getSystemCursor(SWT.CURSOR_HAND))
                        .orElse(null)));
        halves.setWeights(28, 72);
        Rectangle room = parent.getBounds();
        shell.setBounds(room.x + room.width / 5, room.y + room.height / 20, room.width * 3 / 4, room.height * 9 / 10);
        shell.open();
    }

    /** Shows a model's page, or else the workbench's. */
    public static void show(Optional<Descriptor> model) {
        Shell parent = Perspectives.page().getWorkbenchWindow().getShell();
        ManualWindow window = Stream.of(parent.getShells())
                .map(child -> child.getData(NAME))
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findFirst()
                .orElseGet(() -> new ManualWindow(parent));
        window.search.setText("");
        window.list();
        window.open(model.map(Manual::pageOf).orElse(Manual.HOME), "");
        window.shell.setActive();
    }

    private void list() {
        listed = manual.search(search.getText());
        contents.setItems(listed.stream().map(manual::title).toArray(String[]::new));
        if (!listed.isEmpty()) {
            open(listed.contains(path) ? path : listed.getFirst(), "");
        }
    }

    private void open(String next, String anchor) {
        path = next;
        page = new Markdown(manual.page(path).orElseThrow());
        contents.setSelection(listed.indexOf(path));
        text.setText(page.text());
        text.setStyleRanges(page.runs().stream().map(ManualWindow::style).toArray(StyleRange[]::new));
        page.runs().stream()
                .filter(run -> run.emphasis() == Markdown.Emphasis.HEADING
                        && run.target().equals(anchor))
                .findFirst()
                .ifPresent(heading -> text.setTopIndex(text.getLineAtOffset(heading.start())));
        Matcher found =
                Pattern.compile("(?iu)" + Pattern.quote(search.getText())).matcher(page.text());
        if (anchor.isEmpty() && found.find()) {
            text.setSelection(found.start(), found.end());
        }
    }

    private Optional<String> linkAt(Event event) {
        int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
        return page.runs().stream()
                .filter(run -> run.emphasis() == Markdown.Emphasis.LINK
                        && offset >= run.start()
                        && offset < run.start() + run.length())
                .map(Markdown.Run::target)
                .findFirst();
    }

    private void follow(String target) {
        String[] parts = (target + "#").split("#", -1);
        String other =
                parts[0].isEmpty() ? path : URI.create(path).resolve(parts[0]).toString();
        if (manual.page(other).isPresent()) {
            open(other, parts[1]);
        } else if (target.startsWith("https://")) {
            Program.launch(target);
        }
    }

    private static StyleRange style(Markdown.Run run) {
        StyleRange style = new StyleRange(run.start(), run.length(), null, null);
        switch (run.emphasis()) {
            case TITLE -> style.font = Look.font(5, SWT.BOLD);
            case HEADING -> style.font = Look.font(2, SWT.BOLD);
            case BOLD -> style.fontStyle = SWT.BOLD;
            case ITALIC -> style.fontStyle = SWT.ITALIC;
            case MUTED -> style.foreground = Look.muted();
            case LINK -> style.foreground = Look.accent();
            case CODE -> {
                style.font = JFaceResources.getTextFont();
                style.background = Look.quietGround();
            }
        }
        return style;
    }
}
