package org.sojourn.ui.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.sojourn.core.input.Node;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.report.graphics.Scene;
import org.sojourn.ui.internal.yaml.YamlText;

class DrawingTest {
    private static final String PLANT = """
            # The plant.
            model: any
            units:
              # Bought in 2019.
              pump: {mtbf: 8000 h, mttr: 1 d}  # from the log
              valve: {failure-rate: 1e-5}
              grid: {mtbf: 1 year}
            structure: grid * (pump * valve + pump * valve)  # two trains
            sweep:
              units.pump.mtbf: [4000 h, 8000 h]
            """;

    @Test
    void aNewcomerDrawsAControllerAndThreePumpsWithoutAFormula() {
        Sheet sheet = new Sheet(Sheet.BLOCKS, "model: any\n")
                .press('a')
                .enter("name", "controller")
                .enter("mtbf", "50000 h")
                .enter("mttr", "4 h")
                .press('s')
                .enter("name", "pump")
                .enter("mtbf", "8000 h")
                .enter("mttr", "24 h")
                .press('b')
                .press('b')
                .enter("needed", "2");
        assertEquals("""
                model: any
                units:
                  controller: {mtbf: 50000 h, mttr: 4 h}
                  pump: {mtbf: 8000 h, mttr: 24 h}
                structure: controller * standby(2, pump[3])
                """, sheet.text());
        assertEquals(
                "controller * atleast(2, pump[3])",
                sheet.enter("gate", "parallel").value("structure"));
        assertEquals(
                "controller * (pump + pump + pump)", sheet.enter("needed", "1").value("structure"));
        assertThrows(YamlText.Refusal.class, () -> sheet.enter("needed", "4"));
    }

    @Test
    void renamingReachesEveryMentionAndKeepsTheComments() {
        String alternatives =
                "alternatives:\n  one: {structure: grid * pump, units.pump.mttr: 2 h}\ngoal: {vary: units.pump.mttr}\n";
        assertEquals(
                (PLANT + alternatives).replace("pump", "feed"),
                new Sheet(Sheet.BLOCKS, PLANT + alternatives)
                        .select("pump")
                        .enter("name", "feed")
                        .text());
        assertThrows(
                YamlText.Refusal.class,
                () -> new Sheet(Sheet.BLOCKS, PLANT).select("pump").enter("name", "grid"));
    }

    @Test
    void aNewUnitThatTakesAKnownNameIsAnotherOfThose() {
        assertEquals(
                PLANT.replace("grid *", "grid * valve *"),
                new Sheet(Sheet.BLOCKS, PLANT)
                        .select("grid")
                        .press('s')
                        .enter("name", "valve")
                        .text());
    }

    @Test
    void aSweptFigureEditsItsSweep() {
        assertEquals(
                PLANT.replace("[4000 h, 8000 h]", "[1 h, 2 h, 3 h]"),
                new Sheet(Sheet.BLOCKS, PLANT)
                        .select("pump")
                        .enter("mtbf", "1 h, 2 h, 3 h")
                        .text());
        String uncertain = PLANT + "uncertain:\n  units.grid.mtbf: {kind: uniform, min: 1, max: 2}\n";
        assertEquals(
                uncertain.replace("1 year", "2 years").replace("max: 2", "max: 3"),
                new Sheet(Sheet.BLOCKS, uncertain)
                        .select("grid")
                        .enter("mtbf", "2 years ~ {kind: uniform, min: 1, max: 3}")
                        .text());
        assertEquals(
                PLANT,
                new Sheet(Sheet.BLOCKS, uncertain)
                        .select("grid")
                        .enter("mtbf", "1 year")
                        .text());
    }

    @Test
    void groupsAreNamedMovedAndDeletedWithWhatOnlyTheyUse() {
        Sheet sheet = new Sheet(Sheet.BLOCKS, PLANT)
                .select("pump", "valve")
                .press('g')
                .enter("name", "train");
        assertEquals(
                List.of("grid * (train + pump * valve)", "pump * valve"),
                List.of(sheet.value("structure"), sheet.value("blocks", "train")));
        assertEquals(Optional.empty(), sheet.drawing().drop(sheet.id("train"), sheet.id("pump"), Drawing.Side.LEFT));
        assertEquals(
                "(train + grid) * pump * valve",
                sheet.drop("train", "grid", Drawing.Side.TOP).value("structure"));
        assertEquals("grid * pump * valve", sheet.select("train").press(SWT.DEL).value("structure"));
        String rest = sheet.select("pump").press(SWT.DEL).text();
        assertFalse(rest.contains("pump") || rest.contains("blocks") || rest.contains("sweep"), rest);
    }

    @Test
    void aStackIsCountedAndSplit() {
        Sheet sheet = new Sheet(Sheet.BLOCKS, "model: any\nstructure: atleast(10, disk[12])\n").select("disk × 12");
        assertEquals("atleast(10, disk[13])", sheet.press('p').value("structure"));
        assertEquals("atleast(10, disk[12], disk * unit1)", sheet.press('s').value("structure"));
        assertEquals("disk * unit1", sheet.select("disk × 12").press(SWT.DEL).value("structure"));
    }

    @Test
    void aTreeGrowsBelowItsGatesAndACopyIsANewEvent() {
        Sheet sheet = new Sheet(Sheet.TREE, "model: any\n")
                .press('a')
                .enter("name", "power")
                .press('t')
                .enter("name", "both")
                .enter("gate", "and");
        sheet.select("event1").enter("mtbf", "9").press('d');
        assertEquals(
                List.of("gate1", "or(power, both)", "and(event1, event2)", "9"),
                List.of(
                        sheet.value("top"),
                        sheet.value("gates", "gate1"),
                        sheet.value("gates", "both"),
                        sheet.value("events", "event2", "mtbf")));
        assertEquals(
                "and(event1, event2, power)",
                sheet.drop("power", "both", Drawing.Side.MIDDLE).value("gates", "both"));
        Sheet common = new Sheet(Sheet.TREE, sheet.text() + "common-cause: [{events: [event1, event2], beta: 0.1}]\n");
        assertEquals(
                "main pump",
                common.select("event2").enter("name", "main pump").value("common-cause", "0", "events", "1"));
        assertEquals("and(event1, \"main pump\", power)", common.value("gates", "both"));
    }

    @Test
    void aChainKeepsItsStartAndItsSweepWhenRowsGo() {
        Sheet sheet = new Sheet(Sheet.CHAIN, "model: any\n")
                .press('a')
                .enter("rate", "1")
                .select("down")
                .press('s')
                .enter("name", "lost");
        sheet = new Sheet(
                Sheet.CHAIN,
                sheet.drop("lost", "up", Drawing.Side.MIDDLE).enter("rate", "3").text()
                        + "sweep: {transitions.3.rate: [3, 4]}\nrewards: {cost: {lost: 5}}\n");
        assertEquals(
                """
                model: any
                transitions:
                  - [down, up]
                  - [down, gone]
                  - [gone, up, 3]
                up: [up]
                sweep: {transitions.2.rate: [3, 4]}
                rewards: {cost: {gone: 5}}
                initial: up
                """,
                sheet.select("up → down")
                        .press(SWT.DEL)
                        .select("lost")
                        .enter("name", "gone")
                        .text());
        Sketch sketch = sheet.drawing().sketch();
        for (Scene.Figure figure : sketch.scene().figures()) {
            if (figure instanceof Scene.Text text && text.text().matches("gone|down")) {
                assertEquals(
                        text.text(), sketch.at(text.x(), text.y()).orElseThrow().label());
            }
        }
    }

    /** Whatever is pressed or dropped, the study can be drawn, declares just what it uses, and keeps its comments. */
    @Test
    void randomStepsKeepTheStudySound() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            Notation notation = round % 2 == 0 ? Sheet.BLOCKS : Sheet.TREE;
            Sheet sheet = new Sheet(notation, "# kept\nmodel: any\n");
            for (int i = 0; i < 16; i++) {
                Drawing drawing = sheet.drawing();
                List<Sketch.Item> items = drawing.sketch().items();
                Supplier<String> any =
                        () -> items.get(random.nextInt(items.size())).id();
                List<Drawing.Step> steps =
                        new ArrayList<>(drawing.steps(items.isEmpty() ? List.of() : List.of(any.get())));
                IntStream.range(0, Math.min(3, items.size()))
                        .forEach(drop -> drawing.drop(any.get(), any.get(), Drawing.Side.values()[random.nextInt(5)])
                                .ifPresent(steps::add));
                Drawing.Step step = steps.get(random.nextInt(steps.size()));
                String story = sheet.text() + step.label() + "\n";
                Structure structure = new Structure(
                        notation, new YamlText(sheet.take(step.edit().get()).text()));
                Set<String> declared = new HashSet<>(structure.leaves().keySet());
                structure.formulas().forEach((name, term) -> {
                    if (!Structure.isRoot(name)) {
                        declared.add(name);
                        assertFalse(
                                Structure.reach(structure.formulas(), Stream.of(term))
                                        .contains(name),
                                story);
                    }
                });
                assertEquals(
                        declared,
                        Structure.reach(
                                structure.formulas(),
                                Stream.ofNullable(structure.formulas().get(Structure.ROOT))),
                        story + sheet.text());
                assertTrue(sheet.text().startsWith("# kept\n"));
            }
        }
    }

    @Test
    void fiveHundredBlocksMakeAPageWithoutOverlapsAndFold() {
        String text = "model: any\nblocks: {rack: 'a * (b + b) * standby(1, c[2])'}\nstructure: "
                + String.join(" * ", Collections.nCopies(100, "rack")) + "\n";
        Sketch sketch = Drawing.of(Sheet.BLOCKS, text, Set.of()).sketch();
        List<Sketch.Item> boxes =
                sketch.items().stream().filter(Sketch.Item::solid).toList();
        assertEquals(500, boxes.size());
        boxes.forEach(box -> assertEquals(
                List.of(box),
                boxes.stream()
                        .filter(other -> other.x() < box.x() + box.width()
                                && box.x() < other.x() + other.width()
                                && other.y() < box.y() + box.height()
                                && box.y() < other.y() + other.height())
                        .toList()));
        assertEquals(1, sketch.scene().width() / sketch.scene().height(), 0.5);
        assertEquals(
                101,
                Drawing.of(Sheet.BLOCKS, text, Set.of("rack")).sketch().items().size());
    }

    @Test
    void blocksThatHoldThemselvesOrMultiplyAreStillDrawn() {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "  b" + i + ": b" + (i + 1) + " + b" + (i + 1) + " + b0\n")
                .collect(Collectors.joining());
        assertTrue(Drawing.of(Sheet.BLOCKS, "model: any\nstructure: b0\nblocks:\n" + doubling, Set.of())
                        .sketch()
                        .items()
                        .size()
                < 10_000);
        assertThrows(
                YamlText.Refusal.class, () -> Drawing.of(Sheet.BLOCKS, "model: any\nstructure: a * (b\n", Set.of()));
    }

    @Test
    void findingsAreThoseOfTheDesignThatIsDrawn() {
        Result result = Result.builder()
                .table(Table.of(
                        "importance",
                        "",
                        Column.ofTexts(Quantity.of("alternative", ""), List.of("current", "pinned 1")),
                        Column.ofTexts(Quantity.of("unit", ""), List.of("pump", "pump")),
                        Column.of(Quantity.of("share", ""), 0.25, 0.75)))
                .build();
        Node pinned = new YamlText("alternatives: {current: {}, pinned 1: {crews: 2}}").root();
        assertEquals(
                Map.of("pump", 0.25), Findings.of(Sheet.BLOCKS, pinned, result).shares());
        assertEquals(
                Map.of(),
                Findings.of(Sheet.BLOCKS, new YamlText(PLANT).root(), result).shares());
        assertEquals(
                Set.of("diesel pump", "db"),
                Findings.named("2 × diesel pump, failover of db", Set.of("pump", "diesel pump", "db", "d")));
    }
}
