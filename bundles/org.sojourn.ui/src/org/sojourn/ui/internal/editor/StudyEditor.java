package org.sojourn.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.sojourn.core.input.Problem;
import org.sojourn.ui.internal.form.FormPage;
import org.sojourn.ui.internal.study.Desk;
import org.sojourn.ui.internal.study.Drafts;
import org.sojourn.ui.internal.study.FileNames;
import org.sojourn.ui.internal.study.Session;
import org.sojourn.ui.internal.widgets.Banner;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.UiThread;

/** Edits a study as a form and as YAML. Both pages show the one text of its {@link Session}. */
public final class StudyEditor extends MultiPageEditorPart {
    public static final String ID = "org.sojourn.ui.study";

    private static final int FORM = 0;
    private static final int YAML = 1;
    private static final int DISK_MILLIS = 1000;
    private static final String NOT_SAVED = "The study was not saved";

    private final Desk desk = Desk.get();
    private Session session;
    private Banner notice;
    private FormPage form;
    private YamlPage yaml;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        session = new Session(
                desk.runner(),
                ((StudyInput) input).file(),
                UiThread.of(site.getShell().getDisplay()));
        setPartName(input.getName());
    }

    public Session session() {
        return session;
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        Composite frame = Look.named(Look.grid(parent, 1, 0, 0), ID);
        notice = new Banner(frame, "notice");
        Composite pages = new Composite(frame, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(pages);
        return pages;
    }

    @Override
    protected void createPages() {
        form = new FormPage(Look.named(getContainer(), "pages"), session, () -> setActivePage(YAML));
        yaml = new YamlPage(getContainer(), session);
        setPageText(addPage(form.control()), "Form");
        setPageText(addPage(yaml.control()), "YAML");
        setActivePage(session.study().isPresent() ? FORM : YAML);
        session.onChange(this::show);
        session.run();
        watchDisk();
    }

    @Override
    protected void pageChange(int page) {
        showPage();
        super.pageChange(page);
    }

    /** Goes to the field that a problem concerns, or else to its line. */
    void reveal(Problem problem) {
        if (getActivePage() != FORM || !form.reveal(problem)) {
            setActivePage(YAML);
            yaml.reveal(problem);
        }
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
        form.finishEditing();
        session.lookAtDisk();
        boolean saved = desk.drafts().holds(session.file())
                ? askAndSave()
                : (session.disk() != Session.Disk.CHANGED
                                || Dialogs.confirm(
                                        "The file has changed",
                                        "Another program has changed " + getPartName()
                                                + ". Replace its changes with yours?",
                                        "Replace"))
                        && saveAs(session.file());
        // This keeps the editor open if it was about to close.
        monitor.setCanceled(!saved);
    }

    @Override
    public void doSaveAs() {
        form.finishEditing();
        askAndSave();
    }

    /** Saves under a name, which the editor then has. The data of an example go along. Returns whether it worked. */
    public boolean saveAs(Path target) {
        StudyInput input = new StudyInput(target);
        if (!target.equals(session.file())
                && getSite().getPage().findEditors(input, ID, IWorkbenchPage.MATCH_INPUT).length > 0) {
            Dialogs.complain(NOT_SAVED, target + " is open in another editor. Close that one first.");
            return false;
        }
        boolean draft = desk.drafts().holds(session.file());
        Map<Path, Path> copies = draft ? desk.drafts().companions(session.file(), target) : Map.of();
        List<String> taken = copies.values().stream()
                .filter(Files::exists)
                .map(Path::toString)
                .toList();
        if (!taken.isEmpty()
                && !Dialogs.confirm(
                        "Other files are in the way",
                        "The example's files would replace " + String.join(", ", taken) + ".",
                        "Replace")) {
            return false;
        }
        return Dialogs.attempt(NOT_SAVED, () -> {
            copies.forEach(Drafts::copy);
            session.save(target, FileNames.movedTo(target, session, desk.drafts()));
            setInputWithNotify(input);
            setPartName(input.getName());
            desk.remember(target);
        });
    }

    @Override
    public void dispose() {
        if (session != null) {
            session.close();
        }
        super.dispose();
    }

    private boolean askAndSave() {
        Path proposal = desk.folderOf(session.file())
                .resolve(session.file().getFileName().toString());
        return Dialogs.save("Save the study as", proposal).map(this::saveAs).orElse(false);
    }

    private void watchDisk() {
        getContainer().getDisplay().timerExec(DISK_MILLIS, () -> {
            if (!getContainer().isDisposed()) {
                session.lookAtDisk();
                watchDisk();
            }
        });
    }

    private void show() {
        showPage();
        Offer dismiss = new Offer("OK", session::dismissNotice);
        switch (session.disk()) {
            case SAME -> notice.hide();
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
        if (desk.active().equals(Optional.of(session))) {
            desk.announce();
        }
    }

    private void showPage() {
        if (getActivePage() == YAML) {
            yaml.show();
        } else {
            form.show();
        }
    }
}
