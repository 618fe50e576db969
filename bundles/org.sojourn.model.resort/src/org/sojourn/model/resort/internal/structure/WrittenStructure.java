package org.sojourn.model.resort.internal.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.text.Words;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Units;

/**
 * A structure with its named blocks, as the study has them. A leaf whose type is beyond the units stands for a block.
 *
 * @param names those of the unit types, and then those of the blocks
 */
public record WrittenStructure(Gate root, List<String> names, List<Gate> blocks) {
    public int unitTypes() {
        return names.size() - blocks.size();
    }

    public boolean isBlock(Units leaf) {
        return leaf.type() >= unitTypes();
    }

    public Gate block(Units leaf) {
        return blocks.get(leaf.type() - unitTypes());
    }

    /**
     * The structure with a copy of each block in its places.
     *
     * @throws InvalidValue if a block holds itself, or a limit is exceeded
     */
    public Gate expanded() {
        return blocks.isEmpty() ? root : (Gate) new Expansion().gate(root, 0).structure();
    }

    private record Expanded(Structure structure, long units, int depth) {}

    private final class Expansion {
        private final Map<Integer, Expanded> done = new HashMap<>();
        private final List<Integer> open = new ArrayList<>();

        Expanded gate(Gate gate, int above) {
            requireDepth(above);
            List<Structure> parts = new ArrayList<>();
            long units = 0;
            int depth = 0;
            for (Structure part : gate.parts()) {
                Expanded each = part instanceof Units leaf ? leaf(leaf, above + 1) : gate((Gate) part, above + 1);
                units += each.units() * part.members();
                if (units > StructureParser.MAX_UNITS) {
                    throw StructureParser.tooManyUnits(-1);
                }
                depth = Math.max(depth, each.depth());
                if (each.structure() instanceof Units one) {
                    parts.add(new Units(one.type(), part.members()));
                } else {
                    parts.addAll(Collections.nCopies(part.members(), each.structure()));
                }
            }
            requireDepth(above + depth);
            return new Expanded(Gates.flat(gate.kind(), gate.needed(), parts), units, depth + 1);
        }

        /** One member of the leaf. */
        private Expanded leaf(Units leaf, int above) {
            if (!isBlock(leaf)) {
                return new Expanded(new Units(leaf.type(), 1), 1, 0);
            }
            if (open.contains(leaf.type())) {
                throw circle(leaf.type());
            }
            if (!done.containsKey(leaf.type())) {
                open.add(leaf.type());
                Expanded block = gate(block(leaf), above);
                List<Structure> parts = ((Gate) block.structure()).parts();
                done.put(
                        open.removeLast(),
                        Gate.size(parts) == 1 ? new Expanded(parts.getFirst(), block.units(), block.depth()) : block);
            }
            return done.get(leaf.type());
        }

        /** A pair of parentheses can hold a parallel of series, which is two levels. */
        private static void requireDepth(int depth) {
            if (depth > 2 * StructureParser.MAX_DEPTH + 2) {
                throw new InvalidValue(
                        "With its blocks, the structure is nested deeper than the limit of " + StructureParser.MAX_DEPTH
                                + ".",
                        "Write long series and parallels flat, as in A * B * C.");
            }
        }

        private InvalidValue circle(int block) {
            String path = Stream.concat(open.stream().dropWhile(other -> other != block), Stream.of(block))
                    .map(index -> Words.quote(names.get(index)))
                    .collect(Collectors.joining(" holds "));
            return new InvalidValue(
                    "A block holds itself: " + path + ".", "Build each block of units and other blocks.");
        }
    }
}
