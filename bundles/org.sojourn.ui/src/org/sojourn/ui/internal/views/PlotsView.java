package org.sojourn.ui.internal.views;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.report.OutputFiles;
import org.sojourn.report.graphics.Chart;
import org.sojourn.report.graphics.Scene;
import org.sojourn.ui.internal.plot.Comparison;
import org.sojourn.ui.internal.plot.Picture;
import org.sojourn.ui.internal.plot.PictureBox;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Command;
import org.sojourn.ui.internal.widgets.UiThread;

/** The plots and diagrams of the study in front. */
public final class PlotsView extends PartsView {
    public static final String ID = "org.sojourn.ui.plots";

    private final Command logX =
            new Command("log x", IAction.AS_CHECK_BOX, this::toggleAxes).withHint("Logarithmic horizontal axis");
    private final Command logY =
            new Command("log y", IAction.AS_CHECK_BOX, this::toggleAxes).withHint("Logarithmic vertical axis");
    private final Command reset = new Command("Reset zoom", () -> this.box.resetZoom())
            .withIcon("fit")
            .withHint("Reset the zoom. Drag over a plot or turn the wheel to zoom in; hold Shift and drag to pan.");
    private final Command png = new Command("PNG", () -> export("png", this::writePng)).withHint("Export as PNG");
    private final Command svg = new Command("SVG", () -> export("svg", this::writeSvg)).withHint("Export as SVG");
    private final Command csv =
            new Command("CSV", () -> export("csv", this::writeCsv)).withHint("Export the points as CSV");

    private PictureBox box;
    private Optional<Picture> picture = Optional.empty();
    private Optional<Job> preparing = Optional.empty();

    /** Whether the user has set the axes of this plot, which later runs then keep. */
    private boolean axesChosen;

    public PlotsView() {
        super("plots");
    }

    public void writePng(Path file) {
        OutputFiles.write(file, box.png());
    }

    public void writeSvg(Path file) {
        OutputFiles.write(file, out -> out.write(box.svg()));
    }

    public void writeCsv(Path file) {
        chart().ifPresent(chart ->
                Exports.csv(new Picture.Plotted(chart).points()).accept(file));
    }

    @Override
    Control createContent(Composite parent) {
        box = new PictureBox(parent, () -> reset.setEnabled(box.canResetZoom()));
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        Stream.of(logX, logY, reset).forEach(tools::add);
        tools.add(new Separator());
        Stream.of(png, svg, csv).forEach(tools::add);
        return box.control();
    }

    @Override
    Map<String, String> parts(Result result) {
        Map<String, String> parts = new LinkedHashMap<>();
        result.plots().forEach(plot -> parts.put(plot.name(), plot.title()));
        result.diagrams().forEach(diagram -> parts.putIfAbsent(diagram.name(), diagram.title()));
        return parts;
    }

    @Override
    void enable(boolean enabled) {
        if (!enabled) {
            preparing = Optional.empty();
            Stream.of(logX, logY, reset, png, svg, csv).forEach(command -> command.setEnabled(false));
        }
    }

    @Override
    void show(Outcome outcome, String name, boolean anew) {
        if (anew) {
            // The last picture must not pass for this one while it is being made.
            box.control().setVisible(false);
            box.resetZoom();
            axesChosen = false;
        }
        Optional<Outcome> baseline = WorkbenchState.get().baseline();
        Display display = box.control().getDisplay();
        preparing.ifPresent(Job::cancel);
        Job job = new Job("Drawing " + name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Picture made = prepare(outcome, name, baseline);
                UiThread.of(display).execute(() -> {
                    if (preparing.equals(Optional.of(this)) && !box.control().isDisposed()) {
                        present(made);
                    }
                });
                return Status.OK_STATUS;
            }
        };
        preparing = Optional.of(job);
        job.setSystem(true);
        job.schedule();
    }

    private static Picture prepare(Outcome outcome, String name, Optional<Outcome> baseline) {
        return Stream.<Picture>concat(
                        outcome.result().plots().stream()
                                .filter(plot -> plot.name().equals(name))
                                .map(plot -> new Picture.Plotted(Comparison.chart(plot, outcome, baseline))),
                        outcome.result().diagrams().stream()
                                .filter(diagram -> diagram.name().equals(name))
                                .map(diagram -> new Picture.Drawn(diagram.title(), Scene.of(diagram))))
                .findFirst()
                .orElseThrow();
    }

    private void present(Picture made) {
        picture = Optional.of(made);
        Optional<Chart> chart = chart();
        if (!axesChosen) {
            logX.setChecked(chart.filter(c -> c.x().logarithmic()).isPresent());
            logY.setChecked(chart.filter(c -> c.y().logarithmic()).isPresent());
        }
        logX.setEnabled(chart.filter(c -> c.categories().isEmpty()).isPresent());
        logY.setEnabled(chart.filter(c -> !c.isRanking()).isPresent());
        csv.setEnabled(chart.isPresent());
        png.setEnabled(true);
        svg.setEnabled(true);
        box.show(chart.<Picture>map(c -> new Picture.Plotted(c.withLogarithmic(logX.isChecked(), logY.isChecked())))
                .orElse(made));
        box.control().setVisible(true);
        reset.setEnabled(box.canResetZoom());
    }

    private void toggleAxes() {
        axesChosen = true;
        picture.ifPresent(this::present);
    }

    private Optional<Chart> chart() {
        return picture.map(shown -> shown instanceof Picture.Plotted plotted ? plotted.chart() : null);
    }
}
