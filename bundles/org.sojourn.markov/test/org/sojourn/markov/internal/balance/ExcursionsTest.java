package org.sojourn.markov.internal.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Internals;
import org.sojourn.markov.Samples;
import org.sojourn.markov.internal.Dense;

/** Sets excursions against closed forms and elimination. Their error is a bound, so it must hold wherever they answer. */
class ExcursionsTest {
    private static final int CASES = Integer.getInteger("sojourn.cases", 24);

    private static Optional<Balance> solve(Chain chain, double[] weights) {
        return Excursions.solve(Internals.rates(chain), List.of(weights), Progress.NONE);
    }

    /** A walk that drifts to state 0, with some jumps at random over that many orders of magnitude. */
    private static Chain.Builder drifting(Random random, int states, double orders) {
        Chain.Builder chain = Chain.withStates(states);
        for (int s = 1; s < states; s++) {
            chain.add(s - 1, s, 0.2 * random.nextDouble()).add(s, s - 1, 1 + random.nextDouble());
            chain.add(random.nextInt(states), s, 1e-5 * Math.pow(10, -orders * random.nextDouble()));
        }
        return chain;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 7})
    void independentUnitsGetTheirProductForm(int down) {
        Samples.Units units = Samples.Units.random(new Random(down), 15, 1, 1e-3);
        Estimate share = Analysis.of(units.chain(), 5)
                .longRun(List.of(units.allDown(down)))
                .getFirst();
        assertEquals(Balance.Method.EXCURSIONS.label(), share.method());
        Samples.assertAccurate(units.allDown(down, Double.POSITIVE_INFINITY), share, 1e-9);
    }

    @Test
    void theBoundHoldsOnRandomChains() {
        Random random = new Random(5);
        int answered = 0;
        for (int trial = 0; trial < CASES; trial++) {
            int n = 200 + random.nextInt(200);
            Chain chain = drifting(random, n, 60).build();
            double[] weights = Samples.only(random.nextInt(12), n);
            weights[random.nextInt(n)] += 1000;
            double[] exact = Stationary.eliminate(Internals.rates(chain), 100, Progress.NONE)
                    .orElseThrow()
                    .values();
            double sum = Dense.dot(exact, weights);
            Optional<Balance> balance = solve(chain, weights);
            balance.ifPresent(found -> assertEquals(sum, Dense.dot(found.values(), weights), found.error() * sum));
            answered += balance.isPresent() ? 1 : 0;
        }
        assertTrue(answered > CASES / 2, answered + " answered");
    }

    /** The far state is entered once in 1e40 visits, and then holds the chain for so long that it has a real share. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1e-35, 1e-40, 1e-50})
    void aTrapAmongUnlikelyStatesIsCounted(double release) {
        int n = 400;
        Chain chain = Samples.birthDeath(n + 1, s -> s == 40 ? 0 : 0.1, s -> s == 41 ? 0 : 1);
        Chain.Builder trapped = Chain.withStates(n + 1).add(40, n, 1).add(n, 0, release);
        for (int s = 0; s < n; s++) {
            for (int k = chain.begin(s); k < chain.end(s); k++) {
                trapped.add(s, s > 40 ? 0 : chain.target(k), chain.rate(k));
            }
        }
        Chain whole = trapped.build();
        double[] weights = Samples.only(0, n + 1);
        double exact = Analysis.of(whole, 0).longRunDistribution().value(0);
        solve(whole, weights).ifPresent(found -> assertEquals(exact, found.values()[0], found.error() * exact));
        assertTrue(release > 1e-30 || exact < 0.9 * (1 - 1e-7), "the trap matters");
    }

    @Test
    void aSecondClosedClassIsNotOverlooked() {
        Chain.Builder chain = Chain.withStates(4).add(0, 1, 0.1).add(1, 0, 1).add(1, 2, 1e-40);
        assertEquals(Optional.empty(), solve(chain.add(2, 3, 1).add(3, 2, 1).build(), Samples.only(0, 4)));
    }

    /** From state s of such a walk, the mean time to state 0 is about s / (1 − 0.3). */
    @Test
    void returnTimesAreBoundedFromAboveAndClosely() {
        int n = 500;
        Chain walk = Samples.birthDeath(n, s -> 0.3, s -> 1);
        ReturnTimes bounds =
                ReturnTimes.of(Internals.rates(walk), 0, Progress.NONE).orElseThrow();
        double exact = 0;
        for (int s = 1; s < n; s++) {
            exact += (1 - Math.pow(0.3, n - s)) / 0.7;
            assertTrue(bounds.from(s) >= exact * (1 - 1e-12) && bounds.from(s) < 2 * exact, "state " + s);
        }
    }
}
