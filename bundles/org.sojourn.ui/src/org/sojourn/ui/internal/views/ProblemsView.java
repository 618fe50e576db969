package org.sojourn.ui.internal.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.ScrollingPage;
import org.sojourn.ui.internal.widgets.TextLink;

/** What is wrong with the study in front, and with plug-ins. A problem's place leads to its field or line. */
public final class ProblemsView extends StateView {
    public static final String ID = "org.sojourn.ui.problems";

    private static final int MOST_SHOWN = 100;

    private ScrollingPage page;
    private List<String> faults;
    private Optional<List<Problem>> shown = Optional.empty();

    @Override
    void create(Composite parent) {
        page = new ScrollingPage(parent, 12, 4);
        filling(page.control());
        faults = WorkbenchState.get().faults();
    }

    @Override
    void show(WorkbenchState state) {
        List<Problem> problems =
                state.active().map(session -> session.runs().problems()).orElse(List.of());
        if (shown.equals(Optional.of(problems))) {
            return;
        }
        shown = Optional.of(problems);
        int count = problems.size() + faults.size();
        setPartName(count == 0 ? "Problems" : "Problems (" + count + ")");
        Composite body = page.body();
        Look.clear(body);
        for (Problem problem : problems.subList(0, Math.min(problems.size(), MOST_SHOWN))) {
            Look.named(Look.wide(new TextLink(body, place(problem), () -> Studies.reveal(problem))), "problem");
            Look.paragraph(body, problem.cause() + " " + problem.remedy());
            if (!problem.excerpt().isEmpty()) {
                Look.remark(body, problem.excerpt()).setFont(JFaceResources.getTextFont());
            }
        }
        if (problems.size() > MOST_SHOWN) {
            Look.remark(body, (problems.size() - MOST_SHOWN) + " more appear as these are mended.");
        }
        for (String fault : faults) {
            Look.paragraph(body, "Plug-in").setForeground(Look.error());
            Look.paragraph(body, fault);
        }
        if (count == 0) {
            Look.paragraph(body, "There are no problems.").setForeground(Look.muted());
        }
        page.reflow();
    }

    private static String place(Problem problem) {
        Location location = problem.location();
        return location.file().replaceFirst(".*[/\\\\]", "")
                + (location.line() > 0 ? ", line " + location.line() : "")
                + (problem.parameter().isEmpty() ? "" : ": " + problem.parameter());
    }
}
