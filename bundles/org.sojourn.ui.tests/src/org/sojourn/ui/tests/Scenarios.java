package org.sojourn.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.ISeries;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.editor.StudyEditor;
import org.sojourn.ui.internal.views.PlotsView;
import org.sojourn.ui.internal.views.ResultsView;
import org.sojourn.ui.internal.widgets.Perspectives;

/** Things that a user does, each from an empty window, with the steps that they have in common. */
abstract class Scenarios {
    /** One story, which throws if the workbench does not follow it. */
    interface Scenario {
        void play() throws IOException;
    }

    final Robot robot;

    /** For studies, exports and what the test outside compares. */
    final Path folder;

    Scenarios(Robot robot, Path folder) {
        this.robot = robot;
        this.folder = folder;
    }

    abstract void addTo(Map<String, Scenario> all);

    /** Opens a study from a file of its own, and waits for its result. */
    Path open(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        robot.run(() -> {
            Studies.open(file);
            // An earlier scenario may have failed with other views in front.
            Stream.of(ResultsView.ID, PlotsView.ID)
                    .map(Perspectives.page()::findView)
                    .forEach(Perspectives.page()::bringToTop);
        });
        awaitResult();
        return file;
    }

    void awaitResult() {
        robot.expectWords("run state", "Solved");
    }

    /** On the UI thread. */
    static StudyEditor editor() {
        return (StudyEditor) Perspectives.page().getActiveEditor();
    }

    /** Waits until the study's text is the probe's with these replacements. */
    void expectProbe(String... replacements) {
        String expected = Probe.STUDY;
        for (int i = 0; i < replacements.length; i += 2) {
            expected = expected.replace(replacements[i], replacements[i + 1]);
        }
        robot.expect(expected, () -> editor().session().text());
    }

    void expectInText(String part) {
        robot.expect(
                part,
                () -> editor().session().text().contains(part)
                        ? part
                        : editor().session().text());
    }

    /** On the UI thread: the labels of the series that the chart draws. */
    List<String> series() {
        return robot.visible(org.eclipse.swtchart.Chart.class, "chart").stream()
                .flatMap(chart -> Stream.of(chart.getSeriesSet().getSeries()))
                .map(ISeries::getDescription)
                .toList();
    }

    void show(String view) {
        robot.menu("View", view);
    }

    static void check(boolean condition, String message) {
        if (!condition) {
            throw new AssertionError(message);
        }
    }

    /** Turns to the editor's page that has this name. */
    void page(String name) {
        CTabFolder pages = robot.find(CTabFolder.class, "pages");
        robot.run(() -> Stream.of(pages.getItems())
                .filter(item -> item.getText().equals(name))
                .forEach(item -> {
                    Event event = new Event();
                    event.item = item;
                    pages.setSelection(item);
                    pages.notifyListeners(SWT.Selection, event);
                }));
    }

    /** On the UI thread: the row of the values that starts with a label. */
    String row(String label) {
        return IntStream.range(0, 50)
                .mapToObj(row -> robot.row("values", row))
                .filter(row -> row.startsWith(label))
                .findFirst()
                .orElse("");
    }
}
