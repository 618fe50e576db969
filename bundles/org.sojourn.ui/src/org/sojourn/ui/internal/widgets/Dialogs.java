package org.sojourn.ui.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.runtime.SolverFault;
import org.sojourn.ui.internal.yaml.YamlText;

/** The questions and messages that interrupt the user. */
public final class Dialogs {
    private Dialogs() {}

    /** A kind of file, such as "Studies" and {@code *.yaml;*.yml}. */
    public record Filter(String name, String patterns) {}

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Asks for files to read. */
    public static List<Path> open(String title, Optional<Path> folder, int style, Filter... filters) {
        FileDialog dialog = dialog(title, folder, SWT.OPEN | style, filters);
        return dialog.open() == null
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(Path.of(dialog.getFilterPath())::resolve)
                        .toList();
    }

    /** Asks where to write a file. A name without an extension gets that of the one proposed. */
    public static Optional<Path> save(String title, Path proposal) {
        String name = proposal.getFileName().toString();
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
        FileDialog dialog = dialog(title, Optional.of(proposal.getParent()), SWT.SAVE);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of).flatMap(chosen -> {
            if (chosen.getFileName().toString().contains(".") || extension.isEmpty()) {
                return Optional.of(chosen);
            }
            Path completed = Path.of(chosen + extension);
            return Optional.of(completed)
                    .filter(file -> !Files.exists(file) || confirm(title, file + " exists. Replace it?", "Replace"));
        });
    }

    /** Asks before something is lost. Enter cancels. */
    public static boolean confirm(String title, String question, String yes) {
        return ask(title, question, 1, yes, IDialogConstants.CANCEL_LABEL) == 0;
    }

    /** Returns the index of the answer, or -1 if the window was closed. Enter gives the {@code usual} one. */
    public static int ask(String title, String question, int usual, String... answers) {
        return new MessageDialog(shell(), title, null, Look.literal(question), MessageDialog.QUESTION, usual, answers)
                .open();
    }

    /** Does something with files, and says why if it fails. Returns whether it worked. */
    public static boolean attempt(String failure, Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException | LimitException | SolverFault | YamlText.Refusal e) {
            complain(failure, e.getMessage());
            return false;
        }
    }

    public static void complain(String title, String message) {
        MessageDialog.openError(shell(), title, Look.literal(message));
    }

    public static void copy(String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    public static String paste() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return Objects.toString(text, "");
    }

    private static FileDialog dialog(String title, Optional<Path> folder, int style, Filter... filters) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        folder.ifPresent(start -> dialog.setFilterPath(start.toString()));
        if (filters.length > 0) {
            dialog.setFilterNames(Stream.of(filters).map(Filter::name).toArray(String[]::new));
            dialog.setFilterExtensions(Stream.of(filters).map(Filter::patterns).toArray(String[]::new));
        }
        return dialog;
    }
}
