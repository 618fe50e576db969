package org.sojourn.ui.internal.editor;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.input.Problem;
import org.sojourn.ui.internal.study.TextChange;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Banner;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.pages.EditorPage;
import org.sojourn.ui.pages.OpenStudy;

/** A study, or a file in a model's language, as text: with colours, completion, find, and its problems marked. */
public final class TextPage implements EditorPage {
    /** Typing after a pause this long starts a new step to undo. */
    private static final Duration PAUSE = Duration.ofSeconds(1);

    /** Wrapping measures every line, which is slow in a long text. */
    private static final int LONGEST_WRAPPED = 50_000;

    private static final int MOST_PROBLEMS = 3;
    private static final String ERROR = "error";

    private final AnnotationModel marks = new AnnotationModel();
    private OpenStudy study;
    private Language language;
    private IDocument document;
    private StyledText text;
    private Banner banner;
    private FindBar find;
    private List<Problem> marked = List.of();
    private Object gesture = new Object();
    private long lastTyped;
    private boolean showing;

    @Override
    public Control create(Composite parent, OpenStudy open) {
        study = open;
        language = Language.of(study.file());
        document = new Document(study.text());
        Composite frame = Look.grid(parent, 1, 0, 0);
        SourceViewer viewer = viewer(frame);
        text = Look.named(viewer.getTextWidget(), "text");
        find = new FindBar(frame, text, replaced -> study.type(replaced, new Object()));
        banner = new Banner(frame, "text problems");
        text.setFont(JFaceResources.getTextFont());
        text.setAlwaysShowScrollBars(false);
        text.setWordWrap(study.text().length() < LONGEST_WRAPPED);
        text.setWrapIndent(24);
        Colouring colouring = new Colouring(language);
        text.addLineStyleListener(event -> event.styles = colouring.of(event.lineText, event.lineOffset));
        text.addLineBackgroundListener(event -> {
            int line = text.getLineAtOffset(event.lineOffset) + 1;
            event.lineBackground =
                    marked.stream().anyMatch(problem -> problem.location().line() == line) ? Look.errorGround() : null;
        });
        viewer.prependAutoEditStrategy((edited, command) -> tidy(command), IDocument.DEFAULT_CONTENT_TYPE);
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                typed();
            }
        });
        CompletionPopup.install(
                viewer,
                (all, caret) -> language.equals(Language.YAML)
                        ? Completions.inStudy(WorkbenchState.get().models(), all, caret)
                        : Completions.inLanguage(language, all, caret));
        return frame;
    }

    @Override
    public void show() {
        if (!document.get().equals(study.text())) {
            TextChange change = TextChange.between(document.get(), study.text());
            showing = true;
            text.getContent().replaceTextRange(change.start(), change.removed().length(), change.inserted());
            showing = false;
            text.setSelection(change.start() + change.inserted().length());
            gesture = new Object();
        }
        List<Problem> problems = problems();
        if (!problems.equals(marked)) {
            marked = problems;
            marks.removeAllAnnotations();
            problems.forEach(
                    problem -> marks.addAnnotation(new Annotation(ERROR, false, problem.cause()), position(problem)));
            text.redraw();
        }
        banner.show(
                problems.stream()
                        .limit(MOST_PROBLEMS)
                        .map(p -> "Line " + p.location().line() + ": "
                                + (p.parameter().isEmpty() || !language.equals(Language.YAML)
                                        ? ""
                                        : p.parameter() + ": ")
                                + p.cause() + " " + p.remedy())
                        .collect(Collectors.joining("\n")),
                Look.errorGround());
    }

    @Override
    public boolean reveal(Problem problem) {
        if (isHere(problem)) {
            text.setSelection(position(problem).getOffset());
        }
        text.setFocus();
        return true;
    }

    void find() {
        find.open();
    }

    private SourceViewer viewer(Composite frame) {
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setForeground(Look.muted());
        numbers.setBackground(Look.paper());
        numbers.setFont(JFaceResources.getTextFont());
        CompositeRuler ruler = new CompositeRuler();
        ruler.addDecorator(0, numbers);
        SourceViewer viewer = new SourceViewer(frame, ruler, SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(viewer.getControl());
        viewer.setDocument(document, marks);
        viewer.getTextWidget().setLeftMargin(8);
        AnnotationPainter painter = new AnnotationPainter(viewer, null);
        painter.addDrawingStrategy(ERROR, TextPage::underline);
        painter.addAnnotationType(ERROR, ERROR);
        painter.setAnnotationTypeColor(ERROR, Look.error());
        viewer.addPainter(painter);
        return viewer;
    }

    /** Without a GC, it asks for the range to be painted again. */
    private static void underline(Annotation mark, GC gc, StyledText text, int offset, int length, Color colour) {
        if (gc == null) {
            text.redraw();
        } else if (length > 0) {
            Rectangle word = text.getTextBounds(offset, offset + length - 1);
            gc.setBackground(colour);
            gc.fillRectangle(word.x, word.y + word.height - 2, word.width, 2);
        }
    }

    /** A file in a model's language also shows what the open studies that read it have found in it. */
    private List<Problem> problems() {
        Stream<Problem> found = language.equals(Language.YAML)
                ? study.problems().stream()
                : Studies.sessions()
                        .filter(other -> other == study || study.study().isEmpty())
                        .flatMap(other -> other.problems().stream());
        return found.filter(this::isHere).distinct().toList();
    }

    private boolean isHere(Problem problem) {
        return problem.location().line() > 0
                && Path.of(problem.location().file()).normalize().equals(study.file());
    }

    /** From the problem's column to the end of the word there. */
    private Position position(Problem problem) {
        int index = Math.min(problem.location().line(), text.getLineCount()) - 1;
        String line = text.getLine(index);
        int column = Math.clamp(problem.location().column() - 1L, 0, Math.max(0, line.length() - 1));
        Matcher word = Pattern.compile("\\s*.?[^\\s,;()\\]}]*").matcher(line.substring(column));
        return new Position(text.getOffsetAtLine(index) + column, word.lookingAt() ? word.end() : 0);
    }

    /** Keeps line breaks as {@code \n}, indents a new line like the last, and types spaces for a tab, which YAML refuses. */
    private void tidy(DocumentCommand command) {
        command.text = command.text.equals("\t") ? "  " : command.text.replaceAll("\r\n?", "\n");
        if (command.text.equals("\n")) {
            int line = text.getLineAtOffset(command.offset);
            String before = text.getLine(line).substring(0, command.offset - text.getOffsetAtLine(line));
            command.text += before.replaceFirst("[^ \t].*", "") + (before.endsWith(":") ? "  " : "");
        }
    }

    private void typed() {
        if (!showing) {
            long now = System.nanoTime();
            gesture = now - lastTyped > PAUSE.toNanos() ? new Object() : gesture;
            lastTyped = now;
            study.type(document.get(), gesture);
        }
    }
}
