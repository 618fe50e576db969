package org.sojourn.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.markov.Samples.assertAccurate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Progress;
import org.sojourn.markov.internal.Budget;
import org.sojourn.markov.internal.Lumping;

/** Chains whose blocks are known. */
class LumpingTest {
    /** Twelve units alike, and one that no weight looks at. */
    private static Samples.Units units(double lastRepair) {
        double[] failure = new double[13];
        double[] repair = new double[13];
        Arrays.fill(failure, 0.1);
        Arrays.fill(repair, 0.7);
        repair[11] = lastRepair;
        repair[12] = 1e5;
        return new Samples.Units(failure, repair);
    }

    private static int blocks(Chain chain, double[] weights) {
        return Lumping.of(Internals.rates(chain), List.of(weights), new Budget(10, Progress.NONE))
                .map(lumping -> lumping.leaders().length)
                .orElse(chain.states());
    }

    @Test
    void unitsThatAreAlikeAreCounted() {
        assertEquals(13, blocks(units(0.7).chain(), units(0.7).allDown(12)));
        assertTrue(Lumping.isPromising(
                Internals.rates(units(0.7).chain()), List.of(units(0.7).allDown(12)), Progress.NONE));
    }

    @Test
    void aRateThatDiffersInItsLastDigitsSetsAUnitApart() {
        Samples.Units units = units(0.7 + 1e-15);
        assertEquals(24, blocks(units.chain(), units.allDown(12)));
    }

    @Test
    void aDifferenceIsFollowedThroughAnyNumberOfJumps() {
        Chain walk = Samples.birthDeath(2001, s -> 1, s -> 1);
        assertEquals(1001, blocks(walk, Samples.only(1000, 2001)));
        assertEquals(2001, blocks(walk, Samples.only(999, 2001)));
    }

    @Test
    void answersAreThoseOfTheWholeChain() {
        Samples.Units units = units(0.3);
        Analysis analysis = Analysis.of(units.chain(), 0);
        double[] down = units.allDown(12);
        assertAccurate(units.allDown(12, 1e9), analysis.longRun(List.of(down)).getFirst(), 1e-12);
        assertAccurate(
                units.allDown(12, 5),
                analysis.curve(new double[] {5}, Measure.instant(down)).get(0),
                5e-9);
        BitSet failed = new BitSet();
        IntStream.range(0, units.states()).filter(s -> s % 2 == 1).forEach(failed::set);
        assertAccurate(10, analysis.meanTimeUntil(failed), 1e-11);
    }
}
