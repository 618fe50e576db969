package org.sojourn.ui.internal.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.TextLink;

/** Finds and replaces text, in any letter case. Enter goes to the next match, Shift+Enter to the last, and Escape closes it. */
final class FindBar {
    private final StyledText text;
    private final Composite bar;
    private final Text wanted;
    private final Text replacement;
    private final Label count;

    /** @param replace is given the whole text after a replacement */
    FindBar(Composite parent, StyledText text, Consumer<String> replace) {
        this.text = text;
        bar = Look.wide(Look.grid(parent, 7, 8, 0));
        Look.pad(bar, 8, 4);
        wanted = field("Find");
        count = Look.named(new Label(bar, SWT.NONE), "matches");
        new TextLink(bar, "Next", () -> go(1));
        replacement = field("Replace with");
        new TextLink(bar, "Replace", () -> {
            Point at = text.getSelection();
            if (matches().contains(at.x) && at.y - at.x == wanted.getText().length()) {
                replace.accept(text.getText().substring(0, at.x)
                        + replacement.getText()
                        + text.getText().substring(at.y));
            }
            go(0);
        });
        new TextLink(bar, "All", () -> {
            replace.accept(
                    pattern().matcher(text.getText()).replaceAll(Matcher.quoteReplacement(replacement.getText())));
            go(0);
        });
        new TextLink(bar, "Close", () -> show(false));
        wanted.addListener(SWT.Modify, event -> go(0));
        Look.reveal(bar, false);
    }

    void open() {
        show(true);
        if (text.getSelectionCount() > 0 && !text.getSelectionText().contains("\n")) {
            wanted.setText(text.getSelectionText());
        }
        wanted.selectAll();
        wanted.setFocus();
    }

    private Text field(String name) {
        Text field = Look.wide(Look.named(new Text(bar, SWT.BORDER), name));
        field.setMessage(name);
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                show(false);
            } else if (event.detail == SWT.TRAVERSE_RETURN) {
                go((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            }
        });
        return field;
    }

    private void show(boolean shown) {
        Look.reveal(bar, shown);
        bar.getParent().layout(true, true);
        text.setFocus();
    }

    /** Goes to the first match at the selection (0), after it (1) or before it (−1), and round at the ends. */
    private void go(int direction) {
        List<Integer> starts = matches();
        int passed = (int) starts.stream()
                .filter(start -> start < text.getSelection().x + Math.max(direction, 0))
                .count();
        int index = starts.isEmpty() ? -1 : Math.floorMod(passed + Math.min(direction, 0), starts.size());
        if (index >= 0) {
            text.setSelection(
                    starts.get(index), starts.get(index) + wanted.getText().length());
        }
        count.setText(wanted.getText().isEmpty() ? "" : (index + 1) + " of " + starts.size());
        bar.layout();
    }

    private List<Integer> matches() {
        return pattern()
                .matcher(text.getText())
                .results()
                .map(MatchResult::start)
                .toList();
    }

    private Pattern pattern() {
        return Pattern.compile(wanted.getText().isEmpty() ? "(?!)" : "(?iu)" + Pattern.quote(wanted.getText()));
    }
}
