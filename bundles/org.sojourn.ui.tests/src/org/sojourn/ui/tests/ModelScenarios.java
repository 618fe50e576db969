package org.sojourn.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.Numbers;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.views.StartView;
import org.sojourn.ui.internal.yaml.Nodes;

/** Opens each model's example, changes a number and runs it. It leaves the study and the shown numbers for comparison. */
final class ModelScenarios extends Scenarios {
    ModelScenarios(Robot robot, Path folder) {
        super(robot, folder);
    }

    @Override
    void addTo(Map<String, Scenario> all) {
        all.put("the start page shows every model", this::startPage);
        all.put("every model has a blank study and a page in the manual", this::blank);
        robot.get(WorkbenchState.get()::models).stream()
                .filter(model -> !model.id().equals("probe"))
                .forEach(model -> all.put("model " + model.id(), () -> example(model)));
    }

    private void startPage() {
        robot.get(WorkbenchState.get()::models).forEach(model -> robot.expectWords(StartView.ID, model.question()));
        robot.expectWords("plug-in faults", "org.example.broken");
        robot.type("model filter", "does the WORKBENCH work");
        robot.until(
                "the filter",
                () -> robot.visible(Control.class, "probe/blank").isPresent()
                        && robot.visible(Control.class, "system/blank").isEmpty());
        robot.type("model filter", "");
    }

    private void blank() {
        for (Descriptor model : robot.get(WorkbenchState.get()::models)) {
            robot.click(model.id() + "/blank");
            robot.expect("model: " + model.id() + "\n", () -> editor().session().text());
            robot.menu("Help", "This Model");
            robot.expectWords("manual page", model.id());
            robot.menu("File", "Close");
        }
    }

    private void example(Descriptor model) throws IOException {
        Example example = model.examples().getFirst();
        robot.click(model.id() + "/" + example.fileName());
        awaitResult();
        robot.until(
                "a plot",
                () -> !series().isEmpty()
                        || robot.visible(Canvas.class, "picture").isPresent());
        page("Form");
        changeANumber(model);
        robot.menu("Study", "Run");
        awaitResult();
        Path study = Files.createDirectories(folder.resolve("models")).resolve(model.id() + ".yaml");
        check(robot.get(() -> editor().saveAs(study)), "it was not saved");
        check(!Files.readString(study).equals(example.text()), "the change is not in the file");
        robot.menu("Study", "Run");
        awaitResult();
        robot.screenshot(study.resolveSibling(model.id() + ".png"));

        Files.write(study.resolveSibling(model.id() + ".values"), rows("values"));
        show("Tables");
        Files.write(study.resolveSibling(model.id() + ".table"), rows("result table"));
        show("Plots");
    }

    /** Lowers the first real number in a field by a tenth; or else the first in a table. */
    private void changeANumber(Descriptor model) {
        for (Parameter<?> parameter : model.parameters()) {
            Optional<Node> value = robot.get(
                    () -> editor().session().study().orElseThrow().root().child(parameter.name()));
            if (!parameter.isSetting()
                    && value.isPresent()
                    && change(parameter.name(), parameter.type().shape().select(value.get()), value.get())) {
                return;
            }
        }
        // One that only reads data has no such number.
        robot.type("title", "Changed");
    }

    private boolean change(String name, Shape shape, Node value) {
        if (shape instanceof Shape.Real
                && number(Nodes.textOf(Optional.of(value))).isPresent()) {
            robot.type(name, lowered(Nodes.textOf(Optional.of(value))));
            return true;
        }
        if (shape instanceof Shape.Kinds || shape instanceof Shape.Group) {
            return Nodes.children(value).entrySet().stream()
                    .filter(part -> Numbers.parse(Nodes.textOf(Optional.of(part.getValue())))
                            .isPresent())
                    .anyMatch(part -> change(name + "." + part.getKey(), new Shape.Real(Range.ANY), part.getValue()));
        }
        if (!(shape instanceof Shape.ListOf || shape instanceof Shape.MapOf)) {
            return false;
        }
        Optional<org.eclipse.swt.widgets.Table> table =
                robot.get(() -> robot.visible(org.eclipse.swt.widgets.Table.class, name));
        List<String> cells = List.of(robot.get(() -> robot.row(name, 0)).split("\t"));
        OptionalInt column = IntStream.range(0, cells.size())
                .filter(c -> number(cells.get(c)).isPresent())
                .findFirst();
        column.ifPresent(c -> {
            robot.run(() -> table.orElseThrow().select(0));
            robot.key(table.orElseThrow(), SWT.NONE, SWT.F2);
            IntStream.range(0, c).forEach(step -> robot.traverse(name + " cell", SWT.TRAVERSE_TAB_NEXT));
            robot.type(name + " cell", lowered(cells.get(c)));
            robot.traverse(name + " cell", SWT.TRAVERSE_RETURN);
        });
        return column.isPresent();
    }

    private static OptionalDouble number(String quantity) {
        return Numbers.parse(quantity.split(" ")[0]);
    }

    private static String lowered(String quantity) {
        return quantity.replaceFirst(
                "\\S+", Numbers.format(0.9 * number(quantity).orElseThrow(), 4));
    }

    private List<String> rows(String table) {
        return robot.get(() -> IntStream.range(0, 1000)
                .mapToObj(row -> robot.row(table, row))
                .takeWhile(row -> !row.isEmpty())
                .toList());
    }
}
