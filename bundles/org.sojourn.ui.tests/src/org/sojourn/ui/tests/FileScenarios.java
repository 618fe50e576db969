package org.sojourn.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sojourn.ui.internal.editor.Studies;
import org.sojourn.ui.internal.views.ModelsView;
import org.sojourn.ui.internal.views.StartView;
import org.sojourn.ui.internal.widgets.Perspectives;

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
    }

    /** Leaves a study open and a view closed. */
    void leave() throws IOException {
        open("left-open.yaml", Probe.STUDY.replace(": 2 ", ": 21 "));
        robot.run(() -> Perspectives.page().hideView(Perspectives.page().findView(ModelsView.ID)));
    }

    /** After a restart with a study as its argument. */
    void comeBack() {
        robot.expect("Echo\t2", () -> robot.row("values", 0));
        robot.menu("File", "Close");
        robot.expect("Echo\t21", () -> robot.row("values", 0));
        robot.expect("", () -> robot.words(ModelsView.ID));
        show("Models");
        robot.expectWords(ModelsView.ID, "left-open.yaml");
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
