package org.sojourn.model.faulttree.internal.logic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Progress;
import org.sojourn.stochastic.Chance;

/** Compares envelopes with the truth tables of random circuits. */
class EnvelopeTest {
    private static final int VARIABLES = 8;

    @Test
    void isTrueWhereverItsFunctionIs() {
        Random random = new Random(5);
        int coarser = 0;
        for (int round = 0; round < 200; round++) {
            Circuit circuit = new Circuit();
            List<Integer> literals = new ArrayList<>(
                    IntStream.range(0, VARIABLES).mapToObj(circuit::variable).toList());
            double negated = round % 3 * 0.1;
            for (int gate = 0; gate < 10; gate++) {
                int[] inputs = IntStream.range(0, 3)
                        .map(i -> literals.get(i == 0 ? literals.size() - 1 : random.nextInt(literals.size()))
                                ^ (random.nextDouble() < negated ? 1 : 0))
                        .toArray();
                literals.add(circuit.atLeast(1 + random.nextInt(3), inputs));
            }
            Subformula module = Subformula.of(circuit, literals.getLast() >> 1, new BitSet());
            int literal = 2 * module.root() + round % 2;
            Chance[] leaves = random.doubles(module.leaves())
                    .mapToObj(p -> new Chance(p, 1 - p))
                    .toArray(Chance[]::new);
            Envelope envelope = Envelope.of(
                            module,
                            literal,
                            VariableOrder.MOST_NEW.levels(module),
                            leaves,
                            random.doubles(module.size(), 0, 0.02).toArray(),
                            1 << 20,
                            1 << 20,
                            Progress.NONE)
                    .orElseThrow();
            for (int row = 0; row < 1 << leaves.length; row++) {
                int[] values = new int[module.size()];
                for (int i = 0; i < values.length; i++) {
                    int count = Arrays.stream(Circuit.translate(module.inputs()[i], values))
                            .sum();
                    values[i] = i < leaves.length ? row >> i & 1 : count >= module.thresholds()[i] ? 1 : 0;
                }
                Arrays.setAll(leaves, i -> new Chance(values[i], 1 - values[i]));
                double excess = envelope.probability(leaves).value() - (values[module.root()] ^ literal % 2);
                assertTrue(excess >= 0, "round " + round);
                coarser += (int) excess;
            }
        }
        assertTrue(coarser > 100);
    }
}
