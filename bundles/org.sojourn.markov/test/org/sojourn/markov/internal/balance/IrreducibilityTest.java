package org.sojourn.markov.internal.balance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Internals;
import org.sojourn.markov.Samples;
import org.sojourn.markov.internal.Rates;

/** The quick proof may fail, but must never be wrong. */
class IrreducibilityTest {
    private static boolean allReachAll(Rates rates) {
        return IntStream.range(0, rates.size())
                .allMatch(s -> rates.reachable(Samples.set(s)).cardinality() == rates.size());
    }

    @Test
    void itAgreesWithASearchFromEveryState() {
        Random random = new Random(3);
        int proven = 0;
        int reducible = 0;
        for (int trial = 0; trial < 3000; trial++) {
            int n = 2 + random.nextInt(9);
            Chain.RowBuilder rows = Chain.byRows();
            for (int s = 0, found = 0; s < n; s++) {
                for (int k = random.nextInt(30) == 0 ? 0 : 3; k > 0; k--) {
                    boolean onward = found < n - 1 && random.nextInt(4) > 0;
                    rows.add(onward ? ++found : random.nextInt(trial % 2 == 0 ? found + 1 : n), 1);
                }
                rows.endRow();
            }
            Rates rates = Internals.rates(rows.build());
            boolean irreducible = allReachAll(rates);
            boolean plain = Irreducibility.isPlain(rates);
            assertTrue(irreducible || !plain, "trial " + trial);
            proven += plain ? 1 : 0;
            reducible += irreducible ? 0 : 1;
        }
        assertTrue(proven > 500 && reducible > 500, proven + " proven, " + reducible + " reducible");
    }
}
