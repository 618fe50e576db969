package org.sojourn.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.report.HtmlReport;
import org.sojourn.report.graphics.Palette;
import org.sojourn.ui.internal.views.PlotsView;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Perspectives;

/** Runs in the background, and what can be done with their results. */
final class RunScenarios extends Scenarios {
    RunScenarios(Robot robot, Path folder) {
        super(robot, folder);
    }

    @Override
    void addTo(Map<String, Scenario> all) {
        all.put("a run shows progress and is cancelled", this::cancel);
        all.put("a late result does not replace a newer one", this::lateResult);
        all.put("a solver that breaks down is named", this::breakdown);
        all.put("a pinned run is compared with later ones", this::pin);
        all.put("a plot zooms, turns logarithmic and is exported", this::plot);
        all.put("a table of 100,000 rows is shown and copied", this::longTable);
    }

    private void cancel() throws IOException {
        open("cancel.yaml", Probe.STUDY);
        robot.type("number", Numbers.exact(Probe.ENDLESS));
        robot.expectWords("run state", "Going on");
        ProgressBar bar = robot.find(ProgressBar.class, "progress");
        robot.expect(0.5, () -> (double) bar.getSelection() / bar.getMaximum());
        robot.menu("Study", "Cancel");
        check(robot.get(() -> robot.words("run state")).startsWith("Cancelled"), "the cancel did not show at once");
        robot.expect(0, Probe.RUNNING::get);
        robot.type("number", "3");
        robot.expectWords("run state", "not solved at every change");
        robot.click("run action");
        robot.expect("Echo\t3", () -> robot.row("values", 0));
    }

    private void lateResult() throws IOException {
        open("late.yaml", Probe.STUDY);
        robot.type("number", Numbers.exact(Probe.STUBBORN));
        robot.expect(1, Probe.RUNNING::get);
        robot.type("number", "4");
        robot.expect("Echo\t4", () -> robot.row("values", 0));
        Probe.GATE.countDown();
        robot.until("the late job to end", () -> Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().contains("late.yaml")));
        check(robot.get(() -> robot.row("values", 0)).equals("Echo\t4"), "the late result is shown");
    }

    private void breakdown() throws IOException {
        open("breakdown.yaml", Probe.STUDY);
        robot.type("number", Numbers.exact(Probe.BROKEN));
        robot.expectWords("failure", "The model 'probe' of the plug-in");
        robot.expectWords("failure", "it broke as asked");
        robot.type("number", "5");
        robot.expect("Echo\t5", () -> robot.row("values", 0));
    }

    private void pin() throws IOException {
        open("pin.yaml", Probe.STUDY);
        robot.menu("Study", "Pin");
        robot.type("number", "3");
        robot.expect("Echo\t3\t2\t+50 %", () -> robot.row("values", 0));
        robot.expectWords("comparison", "number 2 → 3");
        robot.click("line");
        robot.expect(2, () -> series().size());
        check(
                robot.get(() -> HtmlReport.render(editor().session().outcome().orElseThrow()))
                        .contains("pinned 1"),
                "the report lacks the pin");
        open("other.yaml", Probe.STUDY.replace(": 2 ", ": 4 "));
        robot.expect(List.of("Height (pinned)", "Height"), this::series);
        robot.menu("File", "Close");
        robot.menu("Study", "Unpin All");
        expectProbe(": 2 ", ": 3 ");
        robot.expect(List.of("Height"), this::series);
    }

    private void plot() throws IOException {
        open("plot.yaml", Probe.STUDY);
        org.eclipse.swtchart.Chart chart = robot.find(org.eclipse.swtchart.Chart.class, "chart");
        Supplier<double[]> drawn = () -> chart.getSeriesSet().getSeries()[0].getXSeries();
        Supplier<Long> inView =
                () -> DoubleStream.of(drawn.get()).filter(x -> x >= 0 && x <= 1).count();
        robot.expect(List.of("Height"), this::series);
        robot.expect(11L, inView);
        Control area = robot.find(Control.class, "plot area");
        Point size = robot.get(area::getSize);
        robot.mouse(area, SWT.MouseDown, size.x * 25 / 100, size.y / 4);
        robot.mouse(area, SWT.MouseUp, size.x * 75 / 100, size.y * 3 / 4);
        robot.expect(5L, inView);
        robot.mouse(area, SWT.MouseMove, size.x / 2, size.y / 2);
        double first = robot.get(drawn)[0];
        robot.key(area, SWT.NONE, SWT.ARROW_LEFT);
        check(robot.get(drawn)[0] != first, "the plot did not pan");
        robot.tool("Reset the zoom");
        robot.expect(11L, inView);
        robot.tool("Logarithmic horizontal");
        robot.expect(Math.round(1000 * Math.log10(2)), () -> Math.round(1000 * drawn.get()[1]));

        robot.run(() -> {
            PlotsView view = (PlotsView) Perspectives.page().findView(PlotsView.ID);
            view.writePng(folder.resolve("plot.png"));
            view.writeSvg(folder.resolve("plot.svg"));
            view.writeCsv(folder.resolve("plot.csv"));
        });
        ImageData png = new ImageData(folder.resolve("plot.png").toString());
        RGB line = robot.get(() -> Look.colour(Palette.colour(0)).getRGB());
        check(
                IntStream.range(0, png.height).anyMatch(y -> png.palette
                        .getRGB(png.getPixel(png.width / 2, y))
                        .equals(line)),
                "the PNG shows no line");
        check(Files.readString(folder.resolve("plot.svg")).contains("<polyline"), "the SVG shows no line");
        check(
                Files.readString(folder.resolve("plot.csv")).startsWith("curve,x,y\nHeight,0,0\nHeight,1,2\n"),
                "the CSV is wrong");
    }

    private void longTable() throws IOException {
        open("long.yaml", Probe.STUDY + "rows: 100000\n");
        robot.expect(List.of("Height"), this::series);
        show("Tables");
        Table table = robot.find(Table.class, "result table");
        AtomicInteger made = new AtomicInteger();
        robot.run(() -> {
            table.addListener(SWT.SetData, event -> made.incrementAndGet());
            table.setSelection(99_999);
        });
        robot.expect("99999\t199998", () -> robot.row("result table", 99_999));
        robot.key(table, SWT.MOD1, 'c');
        robot.expect("t\ty\n99999\t199998\n", Dialogs::paste);
        robot.type("number", "3");
        robot.menu("Study", "Run");
        robot.expect("99999\t299997", () -> robot.row("result table", 99_999));
        check(made.get() < 1000, made + " rows were made, though only a few are in view");
        show("Plots");
    }
}
