package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ObjDoubleConsumer;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Diagram.Block;
import org.sojourn.core.text.Numbers;
import org.sojourn.model.resort.internal.structure.Redundancy;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Units;
import org.sojourn.model.resort.internal.structure.UnitType;
import org.sojourn.model.resort.internal.structure.WrittenStructure;

/** Describes a system's structure as a reliability block diagram, with a frame around each named block. */
final class BlockDiagram {
    private static final int MOST_BOXES = 120;
    /** Up to this many units alike are drawn one by one. */
    private static final int MOST_APART = 3;

    private final SystemDescription description;
    private final WrittenStructure written;
    /** Whether a block is drawn as one box, and not with its contents. */
    private final boolean folded;

    private int boxes;

    private BlockDiagram(SystemDescription description, boolean folded) {
        this.description = description;
        this.folded = folded;
        written = description.written();
    }

    /** The diagram, unless it is too large to read even with its blocks folded. */
    static Optional<Diagram> of(SystemDescription description) {
        return new BlockDiagram(description, false).whole().or(() -> new BlockDiagram(description, true).whole());
    }

    private Optional<Diagram> whole() {
        Block root = block(written.root());
        return boxes > MOST_BOXES
                ? Optional.empty()
                : Optional.of(new Diagram.Blocks("block-diagram", "Block diagram", root));
    }

    private Block block(Gate gate) {
        List<Block> parts = new ArrayList<>();
        for (int i = 0; i < gate.parts().size() && boxes <= MOST_BOXES; i++) {
            if (gate.parts().get(i) instanceof Units units) {
                int apart = units.count() > MOST_APART ? 1 : units.count();
                for (int copy = 0; copy < apart; copy++) {
                    parts.add(leaf(units, units.count() / apart));
                }
            } else {
                parts.add(block((Gate) gate.parts().get(i)));
            }
        }
        return gate.series() ? new Block.Series(parts) : new Block.Parallel(gate.needed(), parts, gate.standby());
    }

    private Block leaf(Units units, int count) {
        String name = written.names().get(units.type());
        if (written.isBlock(units) && !folded) {
            Block inner = block(written.block(units));
            return new Block.Series(
                    inner instanceof Block.Series series ? series.parts() : List.of(inner), name, count);
        }
        boxes++;
        if (written.isBlock(units)) {
            return new Block.Leaf(name, "block", count);
        }
        RepairableSystem system = description.system();
        UnitType type = system.type(units.type());
        String label = name + (type.shared() && system.occurrences(units.type()) > 1 ? " (shared)" : "");
        return new Block.Leaf(
                label, figures(type, description.units().get(units.type())) + traits(type.redundancy()), count);
    }

    /** In the terms of the study: rates, or mean times. */
    private static String figures(UnitType type, Values given) {
        return (given.isGiven(UnitParameters.FAILURE_RATE)
                        ? "λ " + Numbers.format(type.failureRate(), 3)
                        : "MTBF " + Numbers.grouped(1 / type.failureRate(), 3))
                + (given.isGiven(UnitParameters.REPAIR_RATE)
                        ? ", μ " + Numbers.format(type.repairRate(), 3)
                        : ", MTTR " + Numbers.grouped(1 / type.repairRate(), 3));
    }

    /** A second line, for what keeps its redundancy from being perfect. */
    private static String traits(Redundancy redundancy) {
        StringJoiner traits = new StringJoiner(", ", "\n", "").setEmptyValue("");
        ObjDoubleConsumer<String> add = (word, x) -> {
            if (x > 0) {
                traits.add(word + " " + Numbers.format(x, 3));
            }
        };
        add.accept("dormancy", redundancy.dormancy());
        add.accept("no start", redundancy.startFailure());
        add.accept("β", redundancy.commonCause());
        add.accept("coverage", redundancy.coverage() < 1 ? redundancy.coverage() : 0);
        add.accept("failover", redundancy.failoverTime());
        return traits.toString();
    }
}
