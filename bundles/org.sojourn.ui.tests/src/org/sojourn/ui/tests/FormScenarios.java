package org.sojourn.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.sojourn.ui.internal.editor.StudyEditor;
import org.sojourn.ui.internal.views.ProblemsView;
import org.sojourn.ui.internal.widgets.Dialogs;

/** The form and the YAML page. */
final class FormScenarios extends Scenarios {
    FormScenarios(Robot robot, Path folder) {
        super(robot, folder);
    }

    @Override
    void addTo(Map<String, Scenario> all) {
        all.put("a bad value is shown at its field", this::badValue);
        all.put("form and YAML stay in step, and undo serves both", this::inStep);
        all.put("every shape can be entered", this::shapes);
        all.put("tables add, rename, paste and remove rows", this::tables);
        all.put("a value comes from another study", this::reference);
        all.put("a data file is previewed", this::preview);
        all.put("sweep and sensitivity start from the menus", this::explore);
        all.put("a name that is being typed is saved", this::typedName);
        all.put("swept and uncertain values are edited in place", this::varied);
        all.put("a goal and a requirement start from the menus", this::decide);
        all.put("the text is searched and completed", this::findAndComplete);
        all.put("a plug-in adds a page and an item of a menu", this::contributions);
    }

    private void badValue() throws IOException {
        open("bad.yaml", Probe.STUDY);
        robot.expectWords(StudyEditor.ID, "hours");
        robot.expectWords(StudyEditor.ID, "Help on number.");
        robot.type("number", "-1");
        robot.expectWords("number problem", "-1 is out of range.");
        robot.expectWords("run state", "1 problem. The results are out of date.");
        robot.expectWords("plots outdated", "before the last change");
        show("Problems");
        robot.expectWords(ProblemsView.ID, "bad.yaml, line 4: number");
        robot.expectWords(ProblemsView.ID, "org.example.broken");
        show("Results");
        robot.type("number", "0,5");
        robot.expectWords("number problem", "decimal point");
        robot.type("number", "0.5");
        robot.expect("Echo\t0.5", () -> robot.row("values", 0));
        robot.expect("", () -> robot.words("number problem"));
    }

    private void inStep() throws IOException {
        open("step.yaml", Probe.STUDY);
        robot.type("number", "345");
        page("YAML");
        StyledText yaml = robot.find(StyledText.class, "text");
        robot.expect(Probe.STUDY.replace(": 2 ", ": 345 "), yaml::getText);
        robot.run(() -> yaml.append("rows: ["));
        robot.expectWords("text problems", "not valid YAML");
        page("Form");
        robot.expectWords("form problems", "not valid YAML");
        robot.menu("Edit", "Undo");
        robot.expect("345", () -> robot.words("number"));
        robot.menu("Edit", "Undo");
        robot.expect("2", () -> robot.words("number"));
        robot.expect(false, () -> editor().isDirty());
        robot.menu("Edit", "Redo");
        page("YAML");
        robot.run(() -> yaml.append("rows: 5\n"));
        page("Form");
        robot.expect("5", () -> robot.words("rows"));
        robot.expect("Echo\t345", () -> robot.row("values", 0));
    }

    private void shapes() throws IOException {
        open("shapes.yaml", Probe.STUDY);
        Button flag = robot.find(Button.class, "flag");
        robot.run(() -> {
            flag.setSelection(true);
            flag.notifyListeners(SWT.Selection, new Event());
        });
        robot.type("notes", "a: b\nc");
        robot.choose("crews", "unlimited");
        robot.choose("law", "exponential");
        robot.type("law.rate", "3");
        robot.choose("law", "gamma");
        robot.expectWords("law.shape problem", "missing");
        robot.type("law.shape", "2");
        robot.choose("pair", "from, rate");
        robot.type("pair.rate", "4");
        robot.type("pair.from", "a");
        robot.choose("times", "list");
        robot.type("times", "1, 2 5");
        robot.type("title", "<b> & =1");
        expectProbe("0.1}\n", """
                0.1}
                flag: true
                notes: |-
                  a: b
                  c
                crews: unlimited
                law: {kind: gamma, rate: 3, shape: 2}
                pair: [a, 4]
                times: [1, 2, 5]
                title: <b> & =1
                """);
        awaitResult();
        robot.choose("law", "not set");
        expectInText("crews: unlimited\npair");
    }

    private void tables() throws IOException {
        open("tables.yaml", Probe.STUDY);
        robot.click("parts add");
        robot.type("parts cell", "<script>");
        robot.traverse("parts cell", SWT.TRAVERSE_TAB_NEXT);
        robot.type("parts cell", "x");
        robot.expectWords("parts problem", "<script>.rate: 'x' is not a finite number.");
        robot.type("parts cell", "7");
        robot.traverse("parts cell", SWT.TRAVERSE_RETURN);
        robot.expect("<script>\t7\tfalse", () -> robot.row("parts", 1));

        Table parts = robot.find(Table.class, "parts");
        robot.run(() -> Dialogs.copy("valve\t0.3\ttrue\r\n"));
        robot.key(parts, SWT.MOD1, 'v');
        robot.run(() -> parts.setSelection(0));
        robot.click("parts remove");
        expectProbe("pump: {rate: 0.1}", "<script>: {rate: 7}\n  valve: {rate: 0.3, spare: true}");

        robot.click("rewards add");
        robot.type("rewards cell", "power");
        robot.traverse("rewards cell", SWT.TRAVERSE_RETURN);
        robot.click("rewards.power add");
        robot.type("rewards.power cell", "up");
        robot.traverse("rewards.power cell", SWT.TRAVERSE_TAB_NEXT);
        robot.type("rewards.power cell", "2 * x");
        robot.traverse("rewards.power cell", SWT.TRAVERSE_RETURN);
        robot.expect("power\t{up: 2 * x}", () -> robot.row("rewards", 0));
        awaitResult();
    }

    private void reference() throws IOException {
        Path source = Files.writeString(folder.resolve("source.yaml"), Probe.STUDY.replace(": 2 ", ": 8 "));
        open("user.yaml", Probe.STUDY);
        robot.contextMenu(robot.find(Control.class, "number menu"), "Take it from another study");
        robot.type("number.from", "source.yaml");
        robot.type("number.value", "echo");
        expectProbe(": 2 ", ": {from: source.yaml, value: echo} ");
        robot.expect("Echo\t8", () -> robot.row("values", 0));
        Files.writeString(source, Probe.STUDY.replace(": 2 ", ": 8.5 "));
        robot.expect("Echo\t8.5", () -> robot.row("values", 0));
    }

    private void preview() throws IOException {
        Files.writeString(folder.resolve("log.csv"), "first\nsecond\nthird\n");
        open("preview.yaml", Probe.STUDY);
        robot.type("data", "lag.csv");
        robot.expectWords("data problem", "Did you mean 'log.csv'?");
        robot.type("data", "log.csv");
        robot.expectWords("preview", "Read 3 lines.");
        robot.expect("second", () -> robot.row("preview table", 1));
    }

    private void explore() throws IOException {
        open("explore.yaml", Probe.STUDY);
        Table values = robot.find(Table.class, "values");
        robot.run(() -> values.select(0));
        robot.contextMenu(values, "Rank the inputs by their influence on echo");
        robot.expect("echo", () -> robot.words("sensitivity"));
        robot.find(Canvas.class, "picture");
        robot.menu("Edit", "Undo");
        robot.contextMenu(robot.find(Control.class, "number menu"), "Sweep number");
        robot.expect("number\t1, 2, 4", () -> robot.row("sweep", 0));
        robot.expectWords("conclusion", "3 ");
        robot.click("line");
        robot.expect(3, () -> series().size());
    }

    private void typedName() throws IOException {
        Path file = open("typed.yaml", Probe.STUDY);
        editCell(0);
        robot.type("parts cell", "feed");
        robot.menu("File", "Save");
        robot.expect(false, () -> editor().isDirty());
        check(Files.readString(file).contains("feed: {rate"), "the name was dropped");
    }

    private void varied() throws IOException {
        String more =
                "sweep:\n  parts.pump.rate: [1, 2]\nuncertain:\n  number: {kind: uniform, min: 1, max: 3}\nsampling: {samples: 16}\n";
        open("varied.yaml", Probe.STUDY + more);
        robot.expect("pump\t↻ 1, 2\tfalse", () -> robot.row("parts", 0));
        editCell(1);
        robot.type("parts cell", "3, 4");
        robot.traverse("parts cell", SWT.TRAVERSE_RETURN);
        robot.type("uncertain.number.max", "90 min");
        expectProbe("0.1}\n", "0.1}\n" + more.replace("[1, 2]", "[3, 4]").replace("max: 3", "max: 90 min"));
        awaitResult();
    }

    private void decide() throws IOException {
        open("decide.yaml", Probe.STUDY);
        robot.contextMenu(robot.find(Control.class, "number menu"), "Seek the number that meets a goal");
        robot.type("goal.at-least", "3");
        robot.expectWords("conclusion", "goal");
        robot.expect("Echo\t3", () -> row("Echo"));
        robot.contextMenu(robot.find(Control.class, "number menu"), "Stop varying number");
        robot.expect("Echo\t2", () -> robot.row("values", 0));
        Table values = robot.find(Table.class, "values");
        robot.run(() -> values.select(0));
        robot.contextMenu(values, "Require echo to be at most…");
        expectInText("echo: {at-most: 2}");
        robot.type("number", "150 min");
        robot.expect("Echo\t2.5", () -> row("Echo"));
    }

    private void findAndComplete() throws IOException {
        open("find.yaml", Probe.STUDY);
        robot.menu("Edit", "Find and Replace");
        robot.type("Find", "COMMENT");
        robot.expect("1 of 3", () -> robot.words("matches"));
        robot.type("Replace with", "note");
        robot.press("All");
        expectProbe("comment", "note");
        StyledText text = robot.find(StyledText.class, "text");
        robot.run(() -> {
            text.append("fla");
            text.setSelection(text.getCharCount());
        });
        robot.key(text, SWT.CTRL, ' ');
        expectInText("\nflag: ");
    }

    private void contributions() throws IOException {
        open("page.yaml", Probe.STUDY);
        page("Doubler");
        robot.press("Double 2");
        robot.press("Double 4");
        expectProbe(": 2 ", ": 8 ");
        robot.menu("Study", "Added by a Plug-in");
        expectProbe(": 2 ", ": 4 ");
    }

    private void editCell(int column) {
        Table parts = robot.find(Table.class, "parts");
        robot.run(() -> parts.select(0));
        robot.key(parts, SWT.NONE, SWT.F2);
        IntStream.range(0, column).forEach(step -> robot.traverse("parts cell", SWT.TRAVERSE_TAB_NEXT));
    }
}
