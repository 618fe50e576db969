package org.sojourn.ui.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.input.Problem;
import org.sojourn.core.text.Numbers;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.pages.EditorPage;
import org.sojourn.ui.pages.OpenStudy;

/** A page that a plug-in declares, in one editor. Its control is made when it is first shown, and a fault in it stays in it. */
final class PageContribution {
    private static final String POINT = "org.sojourn.ui.editorPages";
    private static final int DEFAULT_ORDER = 50;

    private final IConfigurationElement declaration;
    private final OpenStudy study;
    private Optional<EditorPage> page = Optional.empty();
    private Composite holder;
    private boolean created;

    private PageContribution(IConfigurationElement declaration, OpenStudy study) {
        this.declaration = declaration;
        this.study = study;
    }

    /** All that are declared, in the order of their tabs. */
    static List<PageContribution> all(OpenStudy study) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
                .sorted(Comparator.comparingDouble(
                        element -> Numbers.parse(Objects.toString(element.getAttribute("order"), ""))
                                .orElse(DEFAULT_ORDER)))
                .map(element -> new PageContribution(element, study))
                .toList();
    }

    String id() {
        return Objects.toString(declaration.getAttribute("id"), "");
    }

    String name() {
        return Objects.toString(declaration.getAttribute("name"), id());
    }

    boolean suits() {
        String model = declaration.getAttribute("model");
        if (model != null
                && study.study().filter(s -> s.descriptor().id().equals(model)).isEmpty()) {
            return false;
        }
        try {
            if (page.isEmpty()) {
                page = Optional.of((EditorPage) declaration.createExecutableExtension("class"));
            }
            return page.get().suits(study);
        } catch (CoreException | RuntimeException | LinkageError e) {
            ILog.get().error(fault(), e);
            return false;
        }
    }

    /** An empty place for the page. Disposing of it ends the page, and a later place gets a new one. */
    Control attach(Composite parent) {
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        holder.addListener(SWT.Dispose, event -> {
            page = Optional.empty();
            created = false;
        });
        return holder;
    }

    void show() {
        ask(shown -> {
            if (!created) {
                created = true;
                shown.create(holder, study);
                holder.layout();
            }
            shown.show();
            return true;
        });
    }

    void finishEditing() {
        if (created) {
            ask(shown -> {
                shown.finishEditing();
                return true;
            });
        }
    }

    Optional<EditorPage> page() {
        return page;
    }

    boolean reveal(Problem problem) {
        return ask(shown -> shown.reveal(problem));
    }

    private boolean ask(Predicate<EditorPage> question) {
        try {
            return page.filter(question).isPresent();
        } catch (RuntimeException | LinkageError e) {
            ILog.get().error(fault(), e);
            page = Optional.empty();
            Look.clear(holder);
            new Label(holder, SWT.WRAP)
                    .setText(Look.literal(
                            fault() + " The other pages still work, and the workbench's log has the details."));
            holder.layout();
            return false;
        }
    }

    private String fault() {
        return "The page '" + name() + "' of the plug-in "
                + declaration.getContributor().getName() + " failed.";
    }
}
