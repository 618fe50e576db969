package org.sojourn.ui.internal.editor;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.input.Problem;
import org.sojourn.ui.internal.study.TextChange;
import org.sojourn.ui.internal.widgets.Banner;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.pages.EditorPage;
import org.sojourn.ui.pages.OpenStudy;

/** A study as text, with line numbers, colours, and the lines of its problems marked. */
public final class YamlPage implements EditorPage {
    /** Typing after a pause this long starts a new step to undo. */
    private static final Duration PAUSE = Duration.ofSeconds(1);

    /** Wrapping measures every line, which is slow in a long text. */
    private static final int LONGEST_WRAPPED = 50_000;

    private static final int GUTTER_PADDING = 8;
    private static final int MOST_PROBLEMS = 3;

    private OpenStudy session;
    private StyledText text;
    private Banner banner;

    private Set<Integer> blamed = Set.of();
    private Object gesture = new Object();
    private long lastTyped;
    private boolean showing;

    @Override
    public Control create(Composite parent, OpenStudy study) {
        session = study;
        Composite frame = Look.grid(parent, 1, 0, 0);
        text = Look.named(new StyledText(frame, SWT.H_SCROLL | SWT.V_SCROLL), "yaml");
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(text);
        banner = new Banner(frame, "yaml problems");
        text.setFont(JFaceResources.getTextFont());
        text.setAlwaysShowScrollBars(false);
        text.setTopMargin(4);
        text.setWordWrap(session.text().length() < LONGEST_WRAPPED);
        text.setWrapIndent(3 * GUTTER_PADDING);
        text.addLineStyleListener(event -> event.styles = YamlColours.of(event.lineText, event.lineOffset));
        text.addLineBackgroundListener(event -> event.lineBackground =
                blamed.contains(text.getLineAtOffset(event.lineOffset) + 1) ? Look.errorGround() : null);
        text.addPaintListener(event -> paintLineNumbers(event.gc));
        text.addVerifyListener(this::tidy);
        text.addModifyListener(event -> typed());
        return frame;
    }

    @Override
    public void show() {
        if (!text.getText().equals(session.text())) {
            boolean first = text.getCharCount() == 0;
            TextChange change = TextChange.between(text.getText(), session.text());
            showing = true;
            text.replaceTextRange(change.start(), change.removed().length(), change.inserted());
            showing = false;
            text.setSelection(first ? 0 : change.start() + change.inserted().length());
            gesture = new Object();
        }
        GC gc = new GC(text);
        int gutter = gc.stringExtent("9"
                                .repeat(Math.max(
                                        2, Integer.toString(text.getLineCount()).length())))
                        .x
                + 2 * GUTTER_PADDING;
        gc.dispose();
        if (gutter != text.getLeftMargin()) {
            text.setLeftMargin(gutter);
        }
        List<Problem> problems =
                session.problems().stream().filter(this::isHere).toList();
        blamed = problems.stream().map(problem -> problem.location().line()).collect(Collectors.toSet());
        banner.show(
                problems.stream()
                        .limit(MOST_PROBLEMS)
                        .map(p -> "Line " + p.location().line() + ": "
                                + (p.parameter().isEmpty() ? "" : p.parameter() + ": ") + p.cause() + " " + p.remedy())
                        .collect(Collectors.joining("\n")),
                Look.errorGround());
        text.redraw();
    }

    @Override
    public boolean reveal(Problem problem) {
        if (isHere(problem)) {
            int line = Math.min(problem.location().line(), text.getLineCount()) - 1;
            text.setSelection(text.getOffsetAtLine(line)
                    + Math.clamp(
                            problem.location().column() - 1,
                            0,
                            text.getLine(line).length()));
        }
        text.setFocus();
        return true;
    }

    private boolean isHere(Problem problem) {
        return problem.location().line() > 0
                && problem.location().file().equals(session.file().toString());
    }

    /** Keeps line breaks as {@code \n}, indents a new line like the last, and types spaces for a tab, which YAML refuses. */
    private void tidy(VerifyEvent event) {
        if (showing) {
            return;
        }
        event.text = event.text.equals("\t") ? "  " : event.text.replaceAll("\r\n?", "\n");
        if (event.text.equals("\n")) {
            int line = text.getLineAtOffset(event.start);
            String before = text.getLine(line).substring(0, event.start - text.getOffsetAtLine(line));
            event.text += before.replaceFirst("[^ ].*", "") + (before.endsWith(":") ? "  " : "");
        }
    }

    private void typed() {
        if (!showing) {
            long now = System.nanoTime();
            gesture = now - lastTyped > PAUSE.toNanos() ? new Object() : gesture;
            lastTyped = now;
            session.type(text.getText(), gesture);
        }
    }

    private void paintLineNumbers(GC gc) {
        int last = text.getLineIndex(text.getClientArea().height);
        gc.setFont(text.getFont());
        for (int line = text.getLineIndex(0); line <= last; line++) {
            String number = Integer.toString(line + 1);
            gc.setForeground(blamed.contains(line + 1) ? Look.error() : Look.muted());
            gc.drawString(
                    number,
                    text.getLeftMargin() - GUTTER_PADDING - gc.stringExtent(number).x,
                    text.getLinePixel(line),
                    true);
        }
    }
}
