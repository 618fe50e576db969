package org.sojourn.ui.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Shape;
import org.sojourn.runtime.Study;
import org.sojourn.ui.internal.study.BackgroundRuns;
import org.sojourn.ui.internal.study.FileNames;
import org.sojourn.ui.internal.study.Recovery;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Banner;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.UiThread;
import org.sojourn.ui.internal.yaml.Nodes;

/** Edits a study on the pages that are contributed for it. All of them show the one text of its {@link StudySession}. */
public final class StudyEditor extends MultiPageEditorPart {
    public static final String ID = "org.sojourn.ui.study";

    private static final String TEXT_PAGE = "org.sojourn.ui.text";
    private static final int DISK_MILLIS = 1000;

    private final WorkbenchState state = WorkbenchState.get();
    private StudySession session;
    private StudySaving saving;
    private Banner notice;
    private Runnable giveUpUnsaved;

    private List<PageContribution> declared;
    private final List<PageContribution> pages = new ArrayList<>();
    private Optional<Descriptor> model = Optional.empty();

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        session = new StudySession(
                state.runner(),
                ((StudyInput) input).file(),
                UiThread.of(site.getShell().getDisplay()));
        giveUpUnsaved = state.recovery().follow(session);
        saving = new StudySaving(session, file -> {
            setInputWithNotify(new StudyInput(file));
            setPartName(getEditorInput().getName());
        });
        String name = session.file().toString();
        if (state.drafts().isConverted(session.file())) {
            session.markUnsaved();
        } else if (Language.declaredFor(name).isPresent() && session.study().isEmpty()) {
            session.runs().takeForPart();
        }
        setPartName(input.getName());
    }

    public StudySession session() {
        return session;
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        Composite frame = Look.named(Look.grid(parent, 1, 0, 0), ID);
        notice = new Banner(frame, "notice");
        Composite tabs = new Composite(frame, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(tabs);
        return tabs;
    }

    @Override
    protected void createPages() {
        Look.named(getContainer(), "pages");
        declared = PageContribution.all(session);
        choosePages();
        setActivePage(0);
        if (session.study().isEmpty()) {
            showText();
        }
        session.onChange(this::show);
        session.run();
        watchDisk();
    }

    @Override
    protected void pageChange(int page) {
        finishEditing();
        pages.get(page).show();
        super.pageChange(page);
    }

    /** Takes up what an earlier start left unsaved, whose old copy then goes. */
    public void restore(Recovery.Unsaved unsaved) {
        session.restore(unsaved);
        unsaved.discard();
    }

    /** Turns to the page with the study's text. */
    public void showText() {
        IntStream.range(0, pages.size())
                .filter(i -> pages.get(i).id().equals(TEXT_PAGE))
                .forEach(this::setActivePage);
    }

    void find() {
        showText();
        if (pages.get(getActivePage()).page().orElse(null) instanceof TextPage text) {
            text.find();
        }
    }

    /** Goes to the place of a problem, on the page in front or else on the next that has one. */
    void reveal(Problem problem) {
        int front = getActivePage();
        for (int step = 0; step < pages.size(); step++) {
            int index = (front + step) % pages.size();
            setActivePage(index);
            if (pages.get(index).reveal(problem)) {
                return;
            }
        }
        setActivePage(front);
    }

    @Override
    public boolean isDirty() {
        return session.isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        finishEditing();
        // This keeps the editor open if it was about to close.
        monitor.setCanceled(!saving.save());
    }

    @Override
    public void doSaveAs() {
        finishEditing();
        saving.askAndSave();
    }

    /** Saves under a name, which the editor then has. Returns whether it worked. */
    public boolean saveAs(Path target) {
        return saving.saveAs(target);
    }

    @Override
    public void dispose() {
        if (session != null) {
            session.close();
            giveUpUnsaved.run();
            // A draft that is open at the end comes back at the next start.
            if (!PlatformUI.getWorkbench().isClosing()) {
                state.drafts().release(session.file());
            }
        }
        super.dispose();
    }

    private void watchDisk() {
        getContainer().getDisplay().timerExec(DISK_MILLIS, () -> {
            if (!getContainer().isDisposed()) {
                session.lookAtDisk();
                if (session.runs().state() == BackgroundRuns.State.PART) {
                    show(); // its problems are found by other studies
                }
                watchDisk();
            }
        });
    }

    private void show() {
        // Text that cannot be read for the moment keeps its pages.
        if (session.study().isPresent() && !model.equals(session.study().map(Study::descriptor))) {
            choosePages();
        }
        pages.get(Math.max(0, getActivePage())).show();
        Offer dismiss = new Offer("OK", session::dismissNotice);
        switch (session.disk()) {
            case SAME ->
                notice.show(
                        isModelFile()
                                ? "This is a model's own file. A study of it can give it settings, sweeps and a title."
                                : "",
                        Look.quietGround(),
                        new Offer("Make a study", this::makeStudy));
            case RELOADED ->
                notice.show("The file changed on disk, and has been read again.", Look.warningGround(), dismiss);
            case GONE ->
                notice.show(
                        "The file has gone from the disk, or cannot be read. Saving writes it anew.",
                        Look.warningGround());
            case CHANGED ->
                notice.show(
                        "The file changed on disk while you were editing it.",
                        Look.warningGround(),
                        new Offer("Reload", session::reload),
                        new Offer("Keep mine", session::dismissNotice));
        }
        firePropertyChange(PROP_DIRTY);
        if (state.active().equals(Optional.of(session))) {
            state.announce();
        }
    }

    private boolean isModelFile() {
        return model.isPresent()
                && Language.declaredFor(session.file().toString()).isPresent();
    }

    /** The study names the file where the model can read one, so that there is no second copy to go out of step. */
    private void makeStudy() {
        Descriptor reader = model.orElseThrow();
        Optional<Node.Mapping> study = reader.parameters().stream()
                .filter(parameter -> parameter.type().shape() instanceof Shape.File)
                .findFirst()
                .map(file -> Nodes.map(Map.of("model", Nodes.text(reader.id())))
                        .with(file.name(), Nodes.text(session.file().toString())))
                .or(() -> session.study().map(read -> FileNames.inFull(read, session.file())));
        if (!isDirty() || getSite().getPage().saveEditor(this, true)) {
            study.ifPresent(root -> Dialogs.attempt(
                    "No study was made", () -> Studies.edit(state.drafts().converted(session.file(), root))));
        }
    }

    private void finishEditing() {
        pages.forEach(PageContribution::finishEditing);
    }

    private void choosePages() {
        model = session.study().map(Study::descriptor);
        int index = 0;
        for (PageContribution page : declared) {
            boolean suits = page.suits();
            if (suits && !pages.contains(page)) {
                pages.add(index, page);
                addPage(index, page.attach(getContainer()));
                setPageText(
                        index,
                        page.id().equals(TEXT_PAGE)
                                ? Language.of(session.file()).name()
                                : page.name());
            } else if (!suits && pages.remove(page)) {
                removePage(index);
            }
            index += suits ? 1 : 0;
        }
    }
}
