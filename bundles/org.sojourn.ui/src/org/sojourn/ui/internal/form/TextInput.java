package org.sojourn.ui.internal.form;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Shape;
import org.sojourn.ui.internal.editor.Language;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.study.FileNames;
import org.sojourn.ui.internal.study.StudyFile;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.TextLink;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.ValueText;

/** A number, a short list of numbers, a text or the name of a file. Every key stroke goes into the study. */
final class TextInput implements Input {
    private static final int LONGEST_LINE_OF_NUMBERS = 12;
    private static final int MOST_LINES = 12;

    private final Field field;
    private final ValuePlace place;
    private final Shape shape;
    private final Text text;
    private Object gesture = new Object();
    private boolean showing;
    private Optional<Control> edit = Optional.empty();

    TextInput(Composite parent, Field field, Shape shape) {
        this.field = field;
        this.shape = shape;
        place = field.place();
        text = new Text(parent, SWT.BORDER | (isMultiline() ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        Look.named(Look.wide(text), place.name());
        text.setBackground(Look.paper());
        if (place.name().contains(".")) {
            // The help of an outer field stands beneath it.
            text.setToolTipText(Look.literal(place.declared().help()));
        }
        if (isMultiline()) {
            text.setFont(JFaceResources.getTextFont());
            text.addListener(
                    SWT.Traverse,
                    event -> event.doit |=
                            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        } else {
            text.setMessage(place.declared()
                    .defaultText()
                    .orElse(shape instanceof Shape.ListOf ? "such as 1, 2, 5" : ValueText.example(place.unit())));
        }
        text.addListener(SWT.FocusIn, event -> gesture = new Object());
        text.addListener(SWT.Modify, event -> {
            if (!showing) {
                field.enter(ValueText.read(shape, text.getText()), gesture);
            }
        });
        if (shape instanceof Shape.File) {
            new TextLink(parent, "Browse…", this::browse);
            edit = Optional.of(Look.named(
                    new TextLink(parent, "Edit", () -> namedFile().ifPresent(Studies::edit)), place.name() + " edit"));
        }
        Suggestions.words(place).ifPresent(words -> offer(parent, words));
    }

    /** Whether a list fits on a line; else it needs a table. */
    static boolean suits(Shape.ListOf list, Optional<Node> value) {
        return ValueText.isListOfNumbers(list)
                && Nodes.children(value.orElse(Nodes.BLANK)).size() <= LONGEST_LINE_OF_NUMBERS;
    }

    @Override
    public void show() {
        if (!Nodes.same(place.stored(ValueText.read(shape, text.getText())), place.node())) {
            showing = true;
            text.setText(ValueText.show(shape, place.node().orElse(Nodes.BLANK)));
            showing = false;
            if (text.isFocusControl()) {
                text.setSelection(text.getCharCount());
            }
        }
        if (edit.filter(link -> Look.reveal(link, namedFile().isPresent())).isPresent()) {
            field.resized();
        }
        if (isMultiline()) {
            long lines = text.getText()
                    .lines()
                    .mapToInt(line -> 1 + line.length() / 54)
                    .sum();
            int height = Math.clamp(lines, 2, MOST_LINES) * text.getLineHeight();
            GridData data = (GridData) text.getLayoutData();
            if (data.heightHint != height) {
                data.heightHint = height;
                field.resized();
            }
        }
    }

    @Override
    public List<Problem> mark(List<Problem> problems) {
        text.setBackground(problems.isEmpty() ? Look.paper() : Look.errorGround());
        // The place of an item in a list that stands on one line is plain to see.
        return problems.stream()
                .map(p -> new Problem(p.location(), place.name(), p.cause(), p.remedy(), p.excerpt()))
                .toList();
    }

    private boolean isMultiline() {
        return shape instanceof Shape.Text words && words.multiline();
    }

    /** The file, if the workbench has an editor for its kind. */
    private Optional<Path> namedFile() {
        String name = text.getText().strip();
        try {
            return Optional.of(place.session().file().resolveSibling(name).normalize())
                    .filter(file -> (StudyFile.isNamedAsStudy(name)
                                    || Language.declaredFor(name).isPresent())
                            && Files.isRegularFile(file));
        } catch (InvalidPathException shownAsAProblem) {
            return Optional.empty();
        }
    }

    private void browse() {
        Path study = place.session().file();
        Dialogs.open("Choose a file", Optional.of(WorkbenchState.get().folderOf(study)), SWT.NONE)
                .forEach(file -> fill(FileNames.of(file, study)));
    }

    private void offer(Composite parent, Supplier<List<String>> words) {
        Menu menu = Offer.menu(text, () -> words.get().stream()
                .map(word -> new Offer(word, () -> fill(word)))
                .toList());
        new TextLink(parent, "Choose…", () -> {
            menu.setLocation(text.toDisplay(0, text.getSize().y));
            menu.setVisible(true);
        });
    }

    private void fill(String value) {
        if (!text.isDisposed()) {
            gesture = new Object();
            text.setText(value);
        }
    }
}
