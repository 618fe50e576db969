package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Diagram.Block;
import org.sojourn.core.text.Numbers;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.UnitType;

/** Describes a system's structure as a reliability block diagram. */
final class BlockDiagram {
    private static final int MOST_BOXES = 120;
    /** Up to this many units alike are drawn one by one. */
    private static final int MOST_APART = 3;

    private BlockDiagram() {}

    /** The diagram, unless it is too large to read. */
    static Optional<Diagram> of(RepairableSystem system) {
        AtomicInteger boxes = new AtomicInteger();
        system.structure().forEachLeaf(units -> boxes.addAndGet(units.count() > MOST_APART ? 1 : units.count()));
        return boxes.get() > MOST_BOXES
                ? Optional.empty()
                : Optional.of(new Diagram.Blocks("block-diagram", "Block diagram", block(system, system.structure())));
    }

    private static Block block(RepairableSystem system, Structure.Gate gate) {
        List<Block> parts = new ArrayList<>();
        for (Structure part : gate.parts()) {
            if (part instanceof Structure.Units units) {
                UnitType type = system.type(units.type());
                String label = type.name() + (type.shared() && system.occurrences(units.type()) > 1 ? " (shared)" : "");
                String rates =
                        "λ " + Numbers.format(type.failureRate(), 3) + ", μ " + Numbers.format(type.repairRate(), 3);
                int boxes = units.count() > MOST_APART ? 1 : units.count();
                parts.addAll(Collections.nCopies(boxes, new Block.Leaf(label, rates, units.count() / boxes)));
            } else {
                parts.add(block(system, (Structure.Gate) part));
            }
        }
        return gate.series() ? new Block.Series(parts) : new Block.Parallel(gate.needed(), parts);
    }
}
