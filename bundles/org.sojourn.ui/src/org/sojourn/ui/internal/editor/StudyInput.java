package org.sojourn.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Look;

/** The file of a study, as the workbench knows it and remembers it over a restart. */
public record StudyInput(Path file) implements IEditorInput, IPersistableElement {
    private static final String FILE = "file";

    /** Makes inputs again from what the workbench stored. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new StudyInput(Path.of(memento.getString(FILE)));
        }
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Look.icon("study");
    }

    @Override
    public String getName() {
        return file.getFileName().toString();
    }

    @Override
    public String getToolTipText() {
        return WorkbenchState.get().drafts().holds(file) ? getName() + " (not saved yet)" : file.toString();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getFactoryId() {
        return "org.sojourn.ui.studyInput";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString(FILE, file.toString());
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }
}
