package org.sojourn.ui.internal.views;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.ui.internal.study.BackgroundRuns;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.TextLink;

/** One line that says where the study's run stands, with its progress and what can be done next. */
final class RunStrip {
    private static final int REFRESH_MILLIS = 150;
    private static final int BAR_STEPS = 1000;

    private final Composite strip;
    private final CLabel words;
    private final ProgressBar bar;
    private final Hyperlink link;
    private final Runnable showProblems;
    private final Runnable tick = this::show;
    private Runnable action = () -> {};

    RunStrip(Composite parent, Runnable showProblems) {
        this.showProblems = showProblems;
        strip = Look.wide(Look.grid(parent, 3, 10, 0));
        strip.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Look.pad(strip, 9, 1);
        words = Look.named(Look.wide(new CLabel(strip, SWT.NONE)), "run state");
        bar = Look.named(new ProgressBar(strip, SWT.SMOOTH), "progress");
        bar.setMaximum(BAR_STEPS);
        Look.reveal(bar, false);
        link = Look.named(new TextLink(strip, "", () -> action.run()), "run action");
    }

    void show() {
        if (!strip.isDisposed()) {
            WorkbenchState.get()
                    .active()
                    .ifPresentOrElse(this::show, () -> say("No study is open.", Look.quietGround(), Optional.empty()));
        }
    }

    private void show(StudySession session) {
        BackgroundRuns runs = session.runs();
        String stale = runs.outcome().isPresent() ? " The results are out of date." : "";
        Optional<Offer> run = Optional.of(new Offer("Run", session::run));
        Optional<Offer> problems = Optional.of(new Offer("Show", showProblems));
        BackgroundRuns.Step step = runs.step();
        bar.setSelection((int) (BAR_STEPS * step.fraction()));
        Look.reveal(bar, runs.state() == BackgroundRuns.State.RUNNING && step.fraction() >= 0);
        switch (runs.state()) {
            case CHECKING -> say("Checking…", Look.quietGround(), Optional.empty());
            case RUNNING -> {
                say(
                        step.task().isEmpty() ? "Solving…" : "Solving: " + step.task(),
                        Look.quietGround(),
                        Optional.of(new Offer("Cancel", runs::cancel)));
                strip.getDisplay().timerExec(REFRESH_MILLIS, tick);
            }
            case SOLVED -> saySolved(runs);
            case WAITING -> say("This study is not solved at every change." + stale, Look.warningGround(), run);
            case CANCELLED -> say("Cancelled." + stale, Look.warningGround(), run);
            case PART ->
                say(
                        "Once it is saved, this file is checked with the studies that read it.",
                        Look.quietGround(),
                        Optional.empty());
            case INVALID ->
                say(
                        session.isBlank()
                                ? "The study is blank."
                                : "The study has " + Words.count(runs.problems().size(), "problem") + "." + stale,
                        session.isBlank() ? Look.quietGround() : Look.errorGround(),
                        problems);
            case FAILED -> say("The study could not be solved." + stale, Look.errorGround(), problems);
        }
    }

    /** Counts the warnings, which a long conclusion may push out of view. */
    private void saySolved(BackgroundRuns runs) {
        long warnings = runs.outcome().orElseThrow().result().notes().stream()
                .filter(Note::warning)
                .count();
        say(
                "Solved in " + Numbers.format(Math.max(runs.took().toMillis(), 1) / 1e3, 2) + " s"
                        + (warnings == 0 ? "." : ", with " + Words.count(warnings, "warning") + "."),
                warnings == 0 ? Look.quietGround() : Look.warningGround(),
                Optional.empty());
    }

    private void say(String text, Color ground, Optional<Offer> offer) {
        words.setText(Look.literal(text));
        Stream.of(strip, words, link).forEach(control -> control.setBackground(ground));
        link.setText(offer.map(Offer::label).orElse(""));
        action = offer.map(Offer::action).orElse(() -> {});
        Look.reveal(link, offer.isPresent());
        strip.layout(true, true);
    }
}
