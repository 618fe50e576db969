package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Diagram.Block;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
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

    private static final int LONGEST_LINE = 32;

    private final SystemDescription description;
    private final WrittenStructure written;
    private final TimeScale scale;
    /** Whether a block is drawn as one box, and not with its contents. */
    private final boolean folded;

    private int boxes;

    private BlockDiagram(SystemDescription description, TimeScale scale, boolean folded) {
        this.scale = scale;
        this.description = description;
        this.folded = folded;
        written = description.written();
    }

    /** The diagram, unless it is too large to read even with its blocks folded. */
    static Optional<Diagram> of(SystemDescription description, TimeScale scale) {
        return new BlockDiagram(description, scale, false).whole().or(() -> new BlockDiagram(description, scale, true)
                .whole());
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
        return new Block.Leaf(label, wrapped(fields(type, description.units().get(units.type()))), count);
    }

    /** Rates or mean times, as the study has them, and what keeps its redundancy from being perfect. */
    private Stream<String> fields(UnitType type, Values given) {
        Redundancy redundancy = type.redundancy();
        BiFunction<String, Double, String> ifAny = (word, x) -> x > 0 ? word + " " + Numbers.format(x, 3) : "";
        return Stream.of(
                        given.isGiven(UnitParameters.FAILURE_RATE)
                                ? "λ " + Numbers.format(type.failureRate(), 3)
                                : "MTBF " + time(1 / type.failureRate()),
                        given.isGiven(UnitParameters.REPAIR_RATE)
                                ? "μ " + Numbers.format(type.repairRate(), 3)
                                : "MTTR " + time(1 / type.repairRate()),
                        ifAny.apply("dormancy", redundancy.dormancy()),
                        ifAny.apply("no start", redundancy.startFailure()),
                        ifAny.apply("β", redundancy.commonCause()),
                        redundancy.coverage() < 1 ? "coverage " + Numbers.format(redundancy.coverage(), 6) : "",
                        redundancy.failoverTime() > 0 ? "failover " + time(redundancy.failoverTime()) : "")
                .filter(field -> !field.isEmpty());
    }

    private String time(double t) {
        return scale.seconds().isPresent() ? Words.duration(t * scale.seconds().getAsDouble()) : Numbers.grouped(t, 3);
    }

    private static String wrapped(Stream<String> fields) {
        return fields.reduce((text, field) -> text
                        + (text.length() - text.lastIndexOf('\n') + field.length() < LONGEST_LINE ? ", " : "\n")
                        + field)
                .orElse("");
    }
}
