package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Request;
import org.sojourn.runtime.Declarations;
import org.sojourn.runtime.Study;
import org.sojourn.ui.internal.editor.Language;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.study.BackgroundRuns;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.widgets.Banner;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.ScrollingPage;
import org.sojourn.ui.pages.EditorPage;
import org.sojourn.ui.pages.OpenStudy;

/** A study as a form, made from what its model declares. */
public final class FormPage implements EditorPage {
    private static final Offer SHOW_TEXT = new Offer("Show the YAML", Studies::showText);

    private StudySession session;
    private Composite frame;
    private Banner banner;
    private ScrollingPage page;
    private FormToolkit toolkit;
    private final List<Field> fields = new ArrayList<>();
    private final Map<Composite, PreviewBox> previews = new HashMap<>();

    private Optional<Descriptor> model = Optional.empty();
    private Optional<Study> shown = Optional.empty();
    private boolean resizing;

    @Override
    public boolean suits(OpenStudy study) {
        return Language.declaredFor(study.file().toString()).isEmpty();
    }

    @Override
    public Control create(Composite parent, OpenStudy study) {
        session = (StudySession) study;
        toolkit = new FormToolkit(parent.getDisplay());
        frame = Look.grid(parent, 1, 0, 0);
        frame.setBackground(Look.paper());
        frame.addListener(SWT.Dispose, event -> toolkit.dispose());
        page = new ScrollingPage(frame, 12, 6);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(page.control());
        // Below the fields, so that they do not jump while the user types.
        banner = new Banner(frame, "form problems");
        return frame;
    }

    @Override
    public void show() {
        Optional<Study> study = session.study();
        page.control().setVisible(study.isPresent());
        if (study.isEmpty()) {
            String why = session.runs().isBusy()
                    ? ""
                    : FormProblems.describe(session.runs().problems(), "");
            banner.show("The form needs YAML that names a model. " + why, Look.errorGround(), SHOW_TEXT);
            return;
        }
        if (!model.equals(study.map(Study::descriptor))) {
            build(study.get().descriptor());
        }
        if (!study.equals(shown)) {
            shown = study;
            fields.forEach(Field::show);
        }
        if (session.runs().state() != BackgroundRuns.State.CHECKING) {
            mark(study.get());
            showPreview();
        }
        reflow();
    }

    @Override
    public void finishEditing() {
        fields.forEach(Field::finish);
    }

    @Override
    public boolean reveal(Problem problem) {
        Optional<Field> blamed = session.study().stream()
                .flatMap(study -> FormProblems.attributed(List.of(problem), study.root()).stream())
                .flatMap(p -> fields.stream().filter(field -> field.place().isBlamedBy(p)))
                .findFirst();
        blamed.ifPresent(field -> {
            field.control().setFocus();
            page.control().showControl(field.control());
        });
        return blamed.isPresent();
    }

    private void mark(Study study) {
        boolean invalid = session.runs().state() == BackgroundRuns.State.INVALID;
        List<Problem> rest =
                new ArrayList<>(FormProblems.attributed(invalid ? session.runs().problems() : List.of(), study.root()));
        for (Field field : fields) {
            field.mark(rest.stream().filter(field.place()::isBlamedBy).toList());
            rest.removeIf(field.place()::isBlamedBy);
        }
        banner.show(FormProblems.describe(rest, ""), Look.errorGround(), SHOW_TEXT);
    }

    private void showPreview() {
        Optional<Field> file = fields.stream()
                .filter(field -> field.namesFile() && field.place().node().isPresent())
                .findFirst();
        previews.forEach((section, box) -> {
            Optional<Field> here = file.filter(field -> field.control().getParent() == section);
            resizing |= box.show(
                    here.flatMap(field -> session.runs().preview()),
                    here.<Control>map(Field::control).orElse(section),
                    fields.getFirst().place().timeScale());
        });
    }

    private void build(Descriptor descriptor) {
        model = Optional.of(descriptor);
        Look.clear(page.body());
        fields.clear();
        previews.clear();
        Look.paragraph(page.body(), descriptor.title()).setFont(Look.font(3, SWT.BOLD));
        Look.paragraph(page.body(), descriptor.question()).setForeground(Look.muted());
        Map<Boolean, List<Parameter<?>>> settings =
                descriptor.parameters().stream().collect(Collectors.partitioningBy(Parameter::isSetting));
        section("Model", settings.get(false));
        section(
                "Settings",
                Stream.concat(settings.get(true).stream(), Stream.of(Request.TITLE, Request.TIME_UNIT))
                        .toList());
        section(
                "Explore and decide",
                Declarations.common(descriptor).stream()
                        .filter(parameter -> parameter != Request.TITLE && parameter != Request.TIME_UNIT)
                        .toList());
    }

    private void section(String title, List<Parameter<?>> parameters) {
        if (parameters.isEmpty()) {
            return;
        }
        Section section = Look.wide(
                toolkit.createSection(page.body(), ExpandableComposite.TWISTIE | ExpandableComposite.EXPANDED));
        section.setText(title);
        section.setFont(Look.font(0, SWT.BOLD));

        section.setToggleColor(Look.accent());
        section.setBackground(Look.paper());
        section.clientVerticalSpacing = 6;
        section.setSeparatorControl(new Label(section, SWT.SEPARATOR | SWT.HORIZONTAL));
        section.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> page.reflow()));
        Composite client = Look.grid(section, 1, 0, 10);
        client.setBackgroundMode(SWT.INHERIT_DEFAULT);
        section.setClient(client);
        parameters.forEach(parameter ->
                fields.add(new Field(client, ValuePlace.of(session, parameter), parameter.label(), 0, this::resized)));
        previews.put(client, new PreviewBox(client, session));
    }

    /** Many fields may change at once, and the page is laid out once for all of them. */
    private void resized() {
        if (!resizing) {
            resizing = true;
            frame.getDisplay().asyncExec(this::reflow);
        }
    }

    private void reflow() {
        if (resizing && !frame.isDisposed()) {
            resizing = false;
            page.reflow();
        }
    }
}
