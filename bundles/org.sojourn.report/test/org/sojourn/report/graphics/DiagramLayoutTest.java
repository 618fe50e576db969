package org.sojourn.report.graphics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.report.graphics.Samples.assertWithinBounds;
import static org.sojourn.report.graphics.Samples.figures;
import static org.sojourn.report.graphics.Samples.words;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Diagram.Block;

class DiagramLayoutTest {
    @Test
    void blocksNeverOverlap() {
        Random random = new Random(2);
        for (int run = 0; run < 100; run++) {
            Scene scene = blocks(block(random, 4));
            assertWithinBounds(scene);
            assertApart(figures(scene, Scene.Box.class));
        }
    }

    @Test
    void aVoteCountsUnitsAlike() {
        Block disks = new Block.Parallel(10, List.of(new Block.Leaf("disk", "", 11), new Block.Leaf("spare", "", 1)));

        assertEquals(List.of("11 × disk", "spare", "10 of 12"), words(blocks(disks)));
    }

    @Test
    void aStandbyOfNamedBlocksHasFramesAndDashedSpares() {
        List<Block> pump = List.of(new Block.Leaf("pump", "MTBF 900\nβ 0.1", 1));
        Scene scene = blocks(new Block.Parallel(
                1, List.of(new Block.Series(pump, "duty", 1), new Block.Series(pump, "spare", 4)), true));

        assertWithinBounds(scene);
        assertEquals(
                List.of(
                        "duty",
                        "pump",
                        "MTBF 900",
                        "β 0.1",
                        "4 × spare",
                        "pump",
                        "MTBF 900",
                        "β 0.1",
                        "1 of 5, standby"),
                words(scene));
        assertEquals(
                1,
                figures(scene, Scene.Box.class).stream()
                        .filter(box -> box.paint().dash() == Pen.Dash.DASHED)
                        .count());
    }

    @Test
    void aLongSeriesFitsAPage() {
        Scene scene = blocks(new Block.Series(Collections.nCopies(60, new Block.Leaf("relay", "", 1))));

        assertTrue(scene.width() <= 920, () -> "width " + scene.width());
        assertEquals(60, words(scene).size());
    }

    @Test
    void anyGraphShowsAllItsPartsWithoutOverlap() {
        Random random = new Random(3);
        for (int size = 0; size < 16; size++) {
            List<Diagram.Vertex> vertices = IntStream.range(0, size)
                    .mapToObj(i -> new Diagram.Vertex("state " + i, i % 3 == 2, i == 0))
                    .toList();
            List<Diagram.Edge> edges = IntStream.range(0, 2 * size)
                    .mapToObj(i -> new Diagram.Edge(
                            random.nextInt(vertices.size()), random.nextInt(vertices.size()), "rate " + i))
                    .toList();
            Scene scene = Scene.of(new Diagram.Graph("states", "States", vertices, edges));

            assertWithinBounds(scene);
            assertApart(figures(scene, Scene.Box.class));
            assertTrue(words(scene)
                    .containsAll(vertices.stream().map(Diagram.Vertex::label).toList()));
            assertTrue(words(scene)
                    .containsAll(edges.stream().map(Diagram.Edge::label).toList()));
        }
    }

    @Test
    void anArrowAgainstTheFlowPointsAtItsTarget() {
        List<Diagram.Vertex> vertices =
                List.of(new Diagram.Vertex("a", false, false), new Diagram.Vertex("b", false, false));
        Scene scene = Scene.of(new Diagram.Graph("states", "States", vertices, List.of(new Diagram.Edge(1, 0, ""))));
        Scene.Box target = figures(scene, Scene.Box.class).getFirst();
        double[] head = figures(scene, Scene.Line.class).getLast().points();

        assertEquals(target.x() + target.width(), head[0], 1e-9);
        assertTrue(head[2] > head[0]);
    }

    @Test
    void aHugeGraphIsRefusedInWords() {
        Scene scene = Scene.of(new Diagram.Graph(
                "states", "States", Collections.nCopies(5000, new Diagram.Vertex("s", false, false)), List.of()));

        assertTrue(words(scene).getFirst().startsWith("This graph is too large to draw"));
    }

    private static Scene blocks(Block root) {
        return Scene.of(new Diagram.Blocks("blocks", "Blocks", root));
    }

    private static Block block(Random random, int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return new Block.Leaf("unit".repeat(random.nextInt(1, 20)), "rate".repeat(random.nextInt(3)), 1);
        }
        List<Block> parts = Stream.generate(() -> block(random, depth - 1))
                .limit(random.nextInt(1, 4))
                .toList();
        return random.nextBoolean()
                ? new Block.Series(parts)
                : new Block.Parallel(random.nextInt(parts.size()) + 1, parts);
    }

    private static void assertApart(List<Scene.Box> boxes) {
        for (int i = 0; i < boxes.size(); i++) {
            Scene.Box a = boxes.get(i);
            for (Scene.Box b : boxes.subList(0, i)) {
                assertFalse(
                        a.x() < b.x() + b.width()
                                && b.x() < a.x() + a.width()
                                && a.y() < b.y() + b.height()
                                && b.y() < a.y() + a.height(),
                        () -> a + " meets " + b);
            }
        }
    }
}
