package org.sojourn.markov.internal.balance;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Dense;
import org.sojourn.markov.internal.Rates;
import org.sojourn.markov.internal.RatesBuilder;

/**
 * Finds parts of a chain that only rare jumps leave. Sweeps move next to no probability in or out of those, so their
 * share of it would be whatever the start or an extrapolation happened to make it.
 */
final class Traps {
    private static final double RARE = 1e-6;
    private static final int TYPICAL_ROW = 10;
    private static final int WALK = 4000;

    private Traps() {}

    /** Whether, without its rare jumps, an irreducible chain has a closed class other than the one where a walk ends. */
    static boolean exist(Rates rates, Progress progress) {
        if (!mayHaveRareJumps(rates)) {
            return false;
        }
        RatesBuilder common = new RatesBuilder();
        for (int s = 0; s < rates.size(); s++) {
            double least = RARE * rates.exit(s);
            for (int k = rates.begin(s); k < rates.end(s); k++) {
                common.add(rates.target(k), rates.rate(k) >= least ? 1 : 0);
            }
            common.endRow();
        }
        double[] everywhere = new double[rates.size()];
        Arrays.fill(everywhere, 1);
        Components components = new Components(common.build(), everywhere, progress);
        int usual = components.of(rates.walk(0, WALK, new SplittableRandom(1)));
        return IntStream.range(0, components.count()).anyMatch(c -> components.isClosed(c) && c != usual);
    }

    private static boolean mayHaveRareJumps(Rates rates) {
        double least = TYPICAL_ROW * RARE * Dense.largest(rates.table());
        return Arrays.stream(rates.table()).anyMatch(rate -> rate < least);
    }
}
