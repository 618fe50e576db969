package org.sojourn.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.views.ModelsView;
import org.sojourn.ui.internal.views.StartView;

/** Saving, closing, and files that change behind the workbench's back. */
final class FileScenarios extends Scenarios {
    FileScenarios(Robot robot, Path folder) {
        super(robot, folder);
    }

    @Override
    void addTo(Map<String, Scenario> all) {
        all.put("a saved study keeps its comments and reopens", this::saveAndReopen);
        all.put("closing asks before unsaved work is lost", this::prompt);
        all.put("a change on disk is noticed", this::changeOnDisk);
        all.put("a missing file is refused in words", this::missing);
        all.put("the About box names the product", this::about);
        all.put("a table is offered to the models that read it", this::table);
        all.put("a model's own file is checked as it is typed", this::modelFile);
        all.put("a file in a model's format opens through its importer", this::imported);
    }

    /** Leaves a study open, a view added, and a change unsaved. */
    void leave() throws IOException {
        open("left-open.yaml", Probe.STUDY.replace(": 2 ", ": 21 "));
        show("Models");
        // What a workbench leaves when it is killed.
        StudySession killed = new StudySession(
                WorkbenchState.get().runner(),
                Files.writeString(folder.resolve("killed.yaml"), Probe.STUDY),
                news -> {});
        WorkbenchState.get().recovery().follow(killed);
        killed.type(Probe.STUDY.replace(": 2 ", ": 34 "), killed);
        robot.until("the copy", () -> WorkbenchState.get().recovery().left().size() == 1);
    }

    /** After a restart with a study as its argument. */
    void comeBack() {
        robot.press("Restore");
        robot.expect("Echo\t2", () -> robot.row("values", 0));
        robot.menu("File", "Close");
        robot.expect("Echo\t34", () -> robot.row("values", 0));
        robot.menu("File", "Save");
        robot.menu("File", "Close");
        robot.expect("Echo\t21", () -> robot.row("values", 0));
        robot.expectWords(ModelsView.ID, "left-open.yaml");
        robot.expect(List.of(), WorkbenchState.get().recovery()::left);
    }

    private void table() throws IOException {
        Path file = Files.writeString(
                folder.resolve("lives.csv"), "a,b,status\n10,7,failed\n20,8,failed\n70,9,suspended\n");
        robot.start(() -> Studies.open(file));
        robot.expect("10\t7\tfailed", () -> robot.row("file rows", 0));
        Table readers = robot.find(Table.class, "readers");
        robot.run(() -> {
            IntStream.range(0, readers.getItemCount())
                    .filter(row -> robot.row("readers", row).startsWith("Life data"))
                    .forEach(readers::setSelection);
            readers.notifyListeners(SWT.Selection, new Event());
        });
        robot.choose("columns.time", "a");
        robot.expectWords("reading", "2 failures");
        robot.press("Make the Study");
        // Two failures in 100 units of time.
        robot.expect(
                0.02,
                () -> editor() == null
                        ? 0
                        : editor().session()
                                .outcome()
                                .map(solved -> Math.round(1e9 * solved.result().number("failure-rate")) / 1e9)
                                .orElse(0.0));
        check(robot.get(() -> editor().isDirty()), "the choices could be lost");
    }

    private void imported() throws IOException {
        open("both.dft", "toplevel T;\nT and A B;\nA prob=0.5;\nB prob=0.25;\n");
        robot.expect("Probability\t0.125", () -> row("Probability"));
        check(robot.get(() -> editor().saveAs(folder.resolve("both.yaml"))), "it was not saved");
        expectInText("file: both.dft");
    }

    private void modelFile() throws IOException {
        open("two.sm", "ctmc\nmodule m\n  x : [0..1];\n  [] x=0 -> 2 : (x'=1);\nendmodule\n");
        StyledText text = robot.find(StyledText.class, "text");
        robot.run(() -> text.replaceTextRange(text.getText().indexOf("2 :"), 1, "mu"));
        robot.expectWords("text problems", "Line 4");
        robot.menu("Edit", "Undo");
        robot.press("Make a study");
        robot.expectWords("file", "two.sm");
    }

    private void saveAndReopen() throws IOException {
        Path file = open("saved.yaml", Probe.STUDY.replace("\n", "\r\n"));
        robot.type("number", "2.5");
        robot.menu("File", "Save");
        robot.expect(false, () -> editor().isDirty());
        check(
                Files.readString(file)
                        .equals(Probe.STUDY.replace(": 2 ", ": 2.5 ").replace("\n", "\r\n")),
                Files.readString(file));
        robot.menu("File", "Close");
        robot.find(Control.class, StartView.ID);
        robot.press("saved.yaml");
        robot.expect("2.5", () -> robot.words("number"));
        robot.expect("Echo\t2.5", () -> robot.row("values", 0));
    }

    private void prompt() throws IOException {
        Path file = open("unsaved.yaml", Probe.STUDY);
        robot.type("number", "6");
        awaitResult();
        robot.menu("File", "Exit");
        robot.press("Cancel");
        robot.menu("File", "Close");
        robot.press("Save");
        robot.find(Control.class, StartView.ID);
        check(Files.readString(file).contains("number: 6 "), "the change was lost");
    }

    private void changeOnDisk() throws IOException {
        Path file = open("shared.yaml", Probe.STUDY);
        Files.writeString(file, Probe.STUDY.replace(": 2 ", ": 30 "));
        robot.expectWords("notice", "read again");
        robot.expect("Echo\t30", () -> robot.row("values", 0));
        robot.type("number", "4");
        awaitResult();
        Files.writeString(file, Probe.STUDY.replace(": 2 ", ": 500 "));
        robot.expectWords("notice", "while you were editing");
        robot.menu("File", "Save");
        robot.press("Cancel");
        robot.press("Reload");
        robot.expect("500", () -> robot.words("number"));
        Files.delete(file);
        robot.expectWords("notice", "gone");
        robot.expect(true, () -> editor().isDirty());
    }

    private void missing() {
        robot.start(() -> Studies.open(folder.resolve("nowhere.yaml")));
        expectDialog("does not exist");
        robot.press("OK");
    }

    private void about() {
        robot.menu("Help", "About Sojourn");
        expectDialog("Sojourn 1.");
        robot.press("Close");
    }

    private void expectDialog(String words) {
        robot.until(words, () -> robot.controls()
                .anyMatch(c -> c instanceof Label label
                        && c.getShell().getParent() != null
                        && label.getText().contains(words)));
    }
}
