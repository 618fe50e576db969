package org.sojourn.ui.internal.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.sojourn.ui.internal.editor.FileDrop;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.editor.StudyEditor;
import org.sojourn.ui.internal.study.Recovery;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.views.ProblemsView;
import org.sojourn.ui.internal.widgets.Perspectives;

/** Sets up the workbench and its window, and keeps the shared state and the layout in step with the open editors. */
final class WindowSetup extends WorkbenchAdvisor {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;

    private final List<String> studies;
    private List<Recovery.Unsaved> unsaved = List.of();

    WindowSetup(List<String> studies) {
        this.studies = studies;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        unsaved = WorkbenchState.get().recovery().left();
        // The end of the desktop's session disposes of the display, and asks nothing.
        Display.getCurrent()
                .addListener(
                        SWT.Dispose, event -> WorkbenchState.get().recovery().freeze());
    }

    @Override
    public boolean preShutdown() {
        if (getWorkbenchConfigurer().emergencyClosing()) {
            WorkbenchState.get().recovery().freeze();
        }
        return true;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspectives.START;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
                window.setShowStatusLine(false);
                window.setTitle("Sojourn");
                window.addEditorAreaTransfer(FileTransfer.getInstance());
                window.configureEditorAreaDropListener(new FileDrop());
            }

            @Override
            public void postWindowCreate() {
                CommandHandlers.install(window.getWindow());
                FileDrop.accept(window.getWindow().getShell());
            }
        };
    }

    @Override
    public void postStartup() {
        IWorkbenchPage page = Perspectives.page();
        Shell shell = page.getWorkbenchWindow().getShell();
        page.addPartListener(new IPartListener2() {
            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                partActivated(part);
            }

            @Override
            public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof StudyEditor editor) {
                    WorkbenchState.get().activate(Optional.of(editor.session()));
                }
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                if (part instanceof IEditorReference) {
                    shell.getDisplay().asyncExec(WindowSetup::followEditors);
                }
            }
        });
        WorkbenchState.get().watch(() -> {
            if (!shell.isDisposed()) {
                shell.setText(
                        WorkbenchState.get()
                                        .active()
                                        .map(session -> session.file().getFileName() + " – ")
                                        .orElse("") + "Sojourn");
                // A view behind another is made only on demand, and this one counts the problems on its tab.
                shell.getDisplay().asyncExec(() -> Optional.of(page)
                        .filter(p -> !shell.isDisposed())
                        .ifPresent(p -> p.findView(ProblemsView.ID)));
            }
        });
        shell.getDisplay().asyncExec(() -> {
            RecoveryPrompt.offer(unsaved);
            studies.forEach(study -> Studies.open(Path.of(study)));
            followEditors();
        });
    }

    private static void followEditors() {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            IWorkbenchPage page = Perspectives.page();
            Perspectives.show(page.getEditorReferences().length == 0 ? Perspectives.START : Perspectives.STUDY);
            WorkbenchState.get()
                    .activate(
                            page.getActiveEditor() instanceof StudyEditor editor
                                    ? Optional.of(editor.session())
                                    : Optional.empty());
        }
    }
}
