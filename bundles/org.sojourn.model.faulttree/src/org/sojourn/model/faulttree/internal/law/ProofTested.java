package org.sojourn.model.faulttree.internal.law;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.sojourn.stochastic.Chance;

/**
 * Fails unseen at a constant rate, until a periodic test finds it.
 *
 * @param firstTest the time of the first test
 * @param procedure empty if a test takes no time, finds every failure and mends it at once
 * @param mendedAtTest whether such a test has had its effect at its own instant, or has it just after
 */
public record ProofTested(
        double rate, double interval, double firstTest, Optional<Procedure> procedure, boolean mendedAtTest)
        implements FailureLaw {
    private static final int WORKING = 0;
    private static final int UNSEEN = 1;
    private static final int IN_REPAIR = 2;

    /**
     * A test that takes time or is imperfect, and the repair that follows it.
     *
     * @param harm the probability that starting a test fails the component
     * @param available whether the component does its work during a test
     * @param detection the probability that a test finds a failure
     * @param badRestart the probability that a repair leaves an unseen failure
     */
    public record Procedure(
            double repairRate,
            double duration,
            double rateInTest,
            double harm,
            boolean available,
            double detection,
            double badRestart) {
        /** A perfect test that takes no time. */
        public static Procedure repairAt(double repairRate) {
            return new Procedure(repairRate, 0, 0, 0, true, 1, 0);
        }
    }

    /** Whether a test falls on this time, but for rounding. */
    public boolean isTestedAt(double t) {
        double periods = (t - firstTest) / interval;
        return t > 0 && periods > -0.5 && Math.abs(periods - Math.rint(periods)) * interval <= 1e-14 * t;
    }

    @Override
    public Chance at(double t) {
        double periods = (t - firstTest) / interval;
        double done = isTestedAt(t) ? Math.rint(periods) - (mendedAtTest ? 0 : 1) : Math.floor(periods);
        if (done < 0 || t == 0) {
            return failedWithin(rate, t);
        }
        double since = isTestedAt(t) && mendedAtTest ? 0 : Math.max(0, t - firstTest - done * interval);
        return procedure.isEmpty() ? failedWithin(rate, since) : withProcedure(procedure.get(), (long) done, since);
    }

    @Override
    public Course course() {
        return Course.CHANGING;
    }

    @Override
    public double shortestTime() {
        return 1 / (rate + procedure.map(p -> p.repairRate + p.rateInTest).orElse(0.0));
    }

    @Override
    public DoubleStream breaks() {
        double duration = procedure.map(Procedure::duration).orElse(0.0);
        return LongStream.iterate(0, n -> n + 1).mapToDouble(n -> firstTest + n / 2 * interval + n % 2 * duration);
    }

    private Chance withProcedure(Procedure test, long periods, double since) {
        Chance first = failedWithin(rate, firstTest);
        double[][] state = {{first.complement(), first.value(), 0}};
        double[][] period = times(testing(test, test.duration), running(test, interval - test.duration));
        for (long n = periods; n > 0; n >>= 1) {
            state = n % 2 == 1 ? times(state, period) : state;
            period = times(period, period);
        }
        double[][] testing = testing(test, Math.min(since, test.duration));
        double[] now = times(times(state, testing), running(test, Math.max(0, since - test.duration)))[0];
        if (since <= test.duration && !test.available) {
            double mended = state[0][IN_REPAIR] * testing[IN_REPAIR][WORKING];
            return Chance.of(1 - mended, mended);
        }
        return Chance.of(now[UNSEEN] + now[IN_REPAIR], now[WORKING]);
    }

    private double[][] testing(Procedure test, double t) {
        Chance inTest = failedWithin(test.rateInTest, t);
        double fails = test.harm + (1 - test.harm) * inTest.value();
        return new double[][] {
            {(1 - test.harm) * inTest.complement(), fails * (1 - test.detection), fails * test.detection},
            {0, 1 - test.detection, test.detection},
            running(test, t)[IN_REPAIR]
        };
    }

    private double[][] running(Procedure test, double t) {
        Chance fails = failedWithin(rate, t);
        Chance repaired = failedWithin(test.repairRate, t);
        // Repaired and not failed again: μ(e^(−λt) − e^(−μt))/(μ − λ), in a form that holds for μ = λ.
        double gap = Math.abs(test.repairRate - rate);
        double working = (1 - test.badRestart)
                * test.repairRate
                * Math.exp(-Math.min(rate, test.repairRate) * t)
                * (gap == 0 ? t : -Math.expm1(-gap * t) / gap);
        return new double[][] {
            {fails.complement(), fails.value(), 0},
            {0, 1, 0},
            {working, Math.max(0, repaired.value() - working), repaired.complement()}
        };
    }

    private static Chance failedWithin(double rate, double t) {
        return FailureLaw.underHazard(rate * t);
    }

    private static double[][] times(double[][] left, double[][] right) {
        double[][] product = new double[left.length][3];
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < 3; j++) {
                product[i][j] = left[i][0] * right[0][j] + left[i][1] * right[1][j] + left[i][2] * right[2][j];
            }
        }
        return product;
    }
}
