package org.sojourn.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.ui.internal.plot.Comparison;
import org.sojourn.ui.internal.study.BackgroundRuns;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Banner;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.Perspectives;
import org.sojourn.ui.internal.widgets.ScrollingPage;

/** The conclusion, warnings, values and notes of the study in front, and the state of its run. */
public final class ResultsView extends StateView {
    public static final String ID = "org.sojourn.ui.results";

    private static final int MOST_PROBLEMS = 5;

    private ScrollingPage page;
    private Label failure;
    private Label conclusion;
    private Banner warnings;
    private Label comparison;
    private ValuesTable values;
    private Label notes;
    private RunStrip strip;
    private List<Object> shown = List.of();

    @Override
    void create(Composite parent) {
        page = new ScrollingPage(parent, 12, 6);
        filling(page.control());
        failure = Look.named(Look.paragraph(page.body(), ""), "failure");
        failure.setForeground(Look.error());
        conclusion = Look.named(Look.paragraph(page.body(), ""), "conclusion");

        conclusion.setMenu(Offer.menu(
                conclusion,
                () -> List.of(new Offer(
                        "Copy", () -> Dialogs.copy(conclusion.getText().replace("&&", "&"))))));
        warnings = new Banner(page.body(), "warnings");
        comparison = Look.named(Look.remark(page.body(), ""), "comparison");
        values = new ValuesTable(page.body());
        notes = Look.remark(page.body(), "");
        strip = new RunStrip(parent, () -> Perspectives.showView(ProblemsView.ID));
    }

    @Override
    void show(WorkbenchState state) {
        strip.show();
        Optional<BackgroundRuns> runs = state.active().map(StudySession::runs);
        Optional<Result> result = state.outcome().map(Outcome::result);
        boolean current = runs.filter(r -> r.isBusy() || r.state() == BackgroundRuns.State.SOLVED)
                .isPresent();
        // While the user types, problems stay out of the way of the last result.
        String failed = runs.filter(r -> r.state() == BackgroundRuns.State.FAILED || result.isEmpty())
                .map(r -> lines(r.problems().stream()
                        .limit(MOST_PROBLEMS)
                        .map(p ->
                                (p.parameter().isEmpty() ? "" : p.parameter() + ": ") + p.cause() + " " + p.remedy())))
                .orElse("");
        boolean blank = state.active().filter(StudySession::isBlank).isPresent();
        List<Object> now = List.of(blank, result, state.baseline().map(Outcome::result), current, failed);
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        Look.say(
                failure,
                blank ? "The result appears here as soon as the study is filled in, and follows each change." : failed);
        failure.setForeground(blank ? Look.muted() : Look.error());
        Look.say(
                conclusion,
                result.map(r -> lines(Stream.of(String.join(" ", r.conclusions()))))
                        .orElse(""));
        Stream.of(conclusion, values.control())
                .forEach(control -> control.setForeground(current ? Look.ink() : Look.muted()));
        warnings.show(result.map(r -> lines(texts(r, true))).orElse(""), Look.warningGround());
        Look.say(
                comparison,
                state.baseline()
                        .map(old -> Comparison.differences(old, state.outcome().orElseThrow()))
                        .orElse(""));
        values.show(state.outcome(), state.baseline());
        Look.say(
                notes,
                result.map(r -> lines(Stream.concat(
                                texts(r, false), r.accuracy().stream().map(ResultsView::describe))))
                        .orElse(""));
        page.reflow();
    }

    private static Stream<String> texts(Result result, boolean warning) {
        return result.notes().stream().filter(note -> note.warning() == warning).map(Note::text);
    }

    private static String describe(Accuracy accuracy) {
        return "Method: " + accuracy.method() + " for " + accuracy.subject() + " (relative error "
                + Numbers.format(accuracy.relativeError(), 2) + ").";
    }

    /** A per cent sign stays on the line of its number. */
    private static String lines(Stream<String> lines) {
        String text = lines.collect(Collectors.joining("\n")).replace(" %", "\u00a0%");
        return WorkbenchState.get()
                .active()
                .map(session -> session.shorten(text))
                .orElse(text);
    }
}
