package org.sojourn.ui.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.sojourn.core.text.Numbers;

/** The Diagram page, with the built-in models that have one. */
final class DiagramScenarios extends Scenarios {
    DiagramScenarios(Robot robot, Path folder) {
        super(robot, folder);
    }

    @Override
    void addTo(Map<String, Scenario> all) {
        all.put("a newcomer draws a controller and three pumps", this::newcomer);
        all.put("a fault tree is drawn by keyboard", this::tree);
        all.put("a chain is drawn", this::chain);
        all.put("a block is moved by keyboard, and the pages follow the model", this::moveAndChangeModel);
    }

    private void newcomer() {
        robot.click("system/blank");
        robot.press("Add the first unit");
        enter("name", "controller", "mtbf", "50000 h");
        robot.expectWords("figure problem", "mttr");
        enter("mttr", "4 h");
        robot.press("+ Series");
        robot.expectWords("figure name", "unit1");
        enter("name", "pump", "mtbf", "8000 h", "mttr", "1 day");
        robot.press("+ Standby");
        expectInText("pump[2]");
        robot.press("+ Standby");
        expectInText("pump[3]");
        enter("needed", "2");
        expectValue("steady-unavailability", unavailability(1 / 50_000.0, 1 / 4.0, 2 / 8000.0, 1 / 24.0));
        robot.expectWords("diagram hint", "Shading");
        robot.until("the causes", () -> robot.row("failure sets", 0).endsWith("controller"));
        page("Form");
        robot.expect("pump\t8000 h\t1 day", () -> robot.row("units", 1));
        robot.menu("Edit", "Undo");
        expectInText("controller * standby(1, pump[3])");
    }

    /**
     * From the balance of the five states, relative to "all work". The one crew turns to the controller at once, since
     * that ends the outage, and nothing fails meanwhile. Two pumps run while at most one is down.
     */
    private static double unavailability(double controller, double controllerRepair, double pumps, double pumpRepair) {
        double r = pumps / pumpRepair;
        double down = (1 + r) * controller / controllerRepair + r * r;
        return down / (1 + r + down);
    }

    private void tree() {
        robot.click("fault-tree/blank");
        key('a');
        enter("name", "power", "probability", "0.1");
        key('e');
        enter("name", "pump", "probability", "20 %");
        key('a');
        enter("probability", "0.5");
        expectValue("probability", 1 - 0.9 * (1 - 0.2 * 0.5));
        key(SWT.DEL);
        expectValue("probability", 1 - 0.9 * 0.8);
    }

    private void chain() {
        robot.click("chain/blank");
        key('a');
        enter("rate", "1");
        key('b');
        enter("rate", "3");
        expectValue("steady-unavailability", 0.25);
    }

    private void moveAndChangeModel() throws IOException {
        open(
                "move.yaml",
                "model: system\nunits:\n  a: {mtbf: 9, mttr: 1}\n  b: {mtbf: 4, mttr: 1}\nstructure: a * b  # kept\n");
        Canvas diagram = robot.find(Canvas.class, "diagram");
        key('m');
        robot.key(diagram, SWT.NONE, SWT.ARROW_RIGHT);
        robot.key(diagram, SWT.MOD1, SWT.ARROW_DOWN);
        expectInText("structure: b + a  # kept");
        robot.run(() -> editor().session().type(Probe.STUDY, this));
        robot.expect("2", () -> robot.words("number"));
        robot.menu("Edit", "Undo");
        page("Diagram");
        robot.expect("b", () -> robot.words("figure name"));
    }

    private void key(char key) {
        robot.key(robot.find(Canvas.class, "diagram"), SWT.NONE, key);
    }

    private void enter(String... keysAndTexts) {
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            robot.type("figure " + keysAndTexts[i], keysAndTexts[i + 1]);
        }
    }

    private void expectValue(String name, double expected) {
        robot.expect(Numbers.format(expected, 8), () -> editor().session()
                .outcome()
                .map(solved -> Numbers.format(solved.result().number(name), 8))
                .orElse(editor().session().problems().toString()));
    }
}
