package org.sojourn.ui.internal.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.sojourn.runtime.Study;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.help.ManualWindow;
import org.sojourn.ui.internal.study.Pins;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.views.Exports;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Perspectives;

/** What the commands do, and when they can be used. Their menus, buttons and shortcuts are in plugin.xml. */
final class CommandHandlers {
    private static final String OWN = WorkbenchState.BUNDLE + ".";

    private final WorkbenchState state = WorkbenchState.get();
    private final IWorkbenchWindow window;
    private final List<Handler> handlers = new ArrayList<>();

    private CommandHandlers(IWorkbenchWindow window) {
        this.window = window;
    }

    static void install(IWorkbenchWindow window) {
        new CommandHandlers(window).install();
    }

    private void install() {
        always("new", NewStudyDialog::choose);
        always("open", Studies::choose);
        always("about", AboutDialog::show);
        always("manual", () -> ManualWindow.show(Optional.empty()));
        always(
                "help",
                () -> ManualWindow.show(
                        state.active().flatMap(StudySession::study).map(Study::descriptor)));
        // The standard command works only while the editor, and not one of its views, has the focus.
        onStudy(OWN + "close", any -> true, any -> Perspectives.page()
                .closeEditor(Perspectives.page().getActiveEditor(), true));
        onStudy(IWorkbenchCommandConstants.EDIT_UNDO, StudySession::canUndo, StudySession::undo);
        onStudy(IWorkbenchCommandConstants.EDIT_REDO, StudySession::canRedo, StudySession::redo);
        onStudy(OWN + "run", any -> true, StudySession::run);
        onStudy(OWN + "cancel", study -> study.runs().isBusy(), study -> study.runs()
                .cancel());
        onStudy(
                OWN + "pin",
                study -> study.outcome().isPresent(),
                study -> Dialogs.attempt("Nothing was pinned", () -> state.pin(study)));
        onStudy(
                OWN + "unpin",
                study -> state.isPinned() || Pins.any(study),
                study -> Dialogs.attempt("The pins stay", () -> state.unpin(study)));
        onStudy(OWN + "find", any -> true, any -> Studies.find());
        onStudy(OWN + "report", study -> study.outcome().isPresent(), any -> Exports.report());
        onStudy(OWN + "resetLayout", any -> true, any -> Perspectives.page().resetPerspective());
        add(
                OWN + "showView",
                () -> state.active().isPresent(),
                event -> Perspectives.showView(event.getParameter("view")));
        Runnable stop = state.watch(this::update);
        window.getShell().addListener(SWT.Dispose, event -> stop.run());
    }

    private void always(String name, Runnable action) {
        add(OWN + name, () -> true, event -> action.run());
    }

    private void onStudy(String id, Predicate<StudySession> condition, Consumer<StudySession> action) {
        add(id, () -> state.active().filter(condition).isPresent(), event -> state.active()
                .ifPresent(action));
    }

    private void add(String id, BooleanSupplier condition, Consumer<ExecutionEvent> action) {
        handlers.add(new Handler(condition, action));
        window.getService(IHandlerService.class).activateHandler(id, handlers.getLast());
    }

    private void update() {
        handlers.forEach(handler -> handler.setEnabled(null));
        // This is what makes the tool bar ask again.
        window.getService(IEvaluationService.class).requestEvaluation(WorkbenchState.BUNDLE);
    }

    private static final class Handler extends AbstractHandler {
        private final BooleanSupplier condition;
        private final Consumer<ExecutionEvent> action;

        Handler(BooleanSupplier condition, Consumer<ExecutionEvent> action) {
            this.condition = condition;
            this.action = action;
        }

        @Override
        public void setEnabled(Object context) {
            setBaseEnabled(condition.getAsBoolean());
        }

        @Override
        public Object execute(ExecutionEvent event) {
            action.accept(event);
            return null;
        }
    }
}
