package org.sojourn.report.graphics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Diagram.Symbol;
import org.sojourn.core.result.Diagram.TreeNode;

class TreeLayoutTest {
    @Test
    void drawsEachInputOnceAndWithoutOverlap() {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            List<TreeNode> nodes = IntStream.range(0, 30)
                    .mapToObj(n -> new TreeNode(
                            "node " + n,
                            "0.5",
                            Symbol.values()[random.nextInt(Symbol.values().length)],
                            "2/3",
                            n < 10
                                    ? random.ints(random.nextInt(8), n + 1, 30)
                                            .boxed()
                                            .toList()
                                    : List.of()))
                    .toList();
            TreeLayout layout = TreeLayout.of(new Diagram.Tree("tree", "Tree", nodes));
            List<Integer> inputs =
                    nodes.stream().flatMap(node -> node.inputs().stream()).toList();
            List<TreeLayout.Box> boxes = layout.boxes();
            assertEquals(inputs.size() + 30 - inputs.stream().distinct().count(), boxes.size());
            Scene scene = layout.scene();
            for (TreeLayout.Box box : boxes) {
                assertTrue(box.x() > 0
                        && box.x() + box.width() < scene.width()
                        && box.y() + box.height() < scene.height());
                assertEquals(
                        1,
                        boxes.stream()
                                .filter(other -> Math.abs(other.x() - box.x()) < box.width()
                                        && Math.abs(other.y() - box.y()) < box.height())
                                .count());
            }
        }
    }

    @Test
    void laysOutATreeTenThousandGatesDeep() {
        List<TreeNode> nodes = IntStream.rangeClosed(0, 10_000)
                .mapToObj(n -> new TreeNode("", "", Symbol.NOT, "", n < 10_000 ? List.of(n + 1) : List.of()))
                .toList();
        assertEquals(
                nodes.size(),
                TreeLayout.of(new Diagram.Tree("tree", "Tree", nodes)).boxes().size());
    }
}
