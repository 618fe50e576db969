package org.sojourn.model.faulttree.internal.law;

import java.util.stream.DoubleStream;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.stochastic.Chance;
import org.sojourn.stochastic.Distribution;

/** The probability that a basic event is present, as a function of time. */
public interface FailureLaw {
    /** How the probability goes with time. */
    enum Course {
        CONSTANT,
        /** The event occurs at some time, and stays. */
        LASTING,
        /** The event may go away again, or nothing is known. */
        CHANGING
    }

    /** A cumulative hazard after which nothing survives that a double could show beside 1e-30. */
    double EXHAUSTED = 110;

    /** The time may be infinite, unless the course is {@link Course#CHANGING}. */
    Chance at(double t);

    Course course();

    /** About the shortest time in which the probability settles or bends, from 0 or from one of its {@link #breaks}. */
    default double shortestTime() {
        return Double.POSITIVE_INFINITY;
    }

    /** A time by which a lasting event has all but surely occurred, if it ever does. */
    default double longestTime() {
        return 0;
    }

    /** The rising times at which the probability jumps or turns sharply. There may be no end to them. */
    default DoubleStream breaks() {
        return DoubleStream.empty();
    }

    /** The relative error of the probabilities up to a time, beyond rounding. */
    default double error(double horizon) {
        return 0;
    }

    /** 1 − exp(−hazard). */
    static Chance underHazard(double hazard) {
        Chance surviving = Chance.surviving(hazard);
        return new Chance(surviving.complement(), surviving.value());
    }

    /** A house event: it is true or false, and no part of any cut set. */
    record House(boolean occurred) implements FailureLaw {
        @Override
        public Chance at(double t) {
            return occurred ? new Chance(1, 0) : new Chance(0, 1);
        }

        @Override
        public Course course() {
            return Course.CONSTANT;
        }
    }

    /** Present from the start with some probability, or else never. */
    record Fixed(double probability) implements FailureLaw {
        @Override
        public Chance at(double t) {
            return new Chance(probability, 1 - probability);
        }

        @Override
        public Course course() {
            return Course.CONSTANT;
        }
    }

    /** Occurs after some phases of one constant rate: with one phase, the probability is 1 − exp(−rate·t). */
    record Erlang(int phases, double rate) implements FailureLaw {
        public static Erlang exponential(double rate) {
            return new Erlang(1, rate);
        }

        @Override
        public Chance at(double t) {
            double hazard = rate == 0 ? 0 : rate * t;
            return phases == 1 || hazard == 0 || hazard == Double.POSITIVE_INFINITY
                    ? underHazard(hazard)
                    : Chance.of(SpecialFunctions.gammaP(phases, hazard), SpecialFunctions.gammaQ(phases, hazard));
        }

        @Override
        public Course course() {
            return Course.LASTING;
        }

        @Override
        public double shortestTime() {
            return 1 / rate;
        }

        @Override
        public double longestTime() {
            return rate == 0 ? 0 : (EXHAUSTED + 3.0 * phases) / rate;
        }
    }

    /** 1 − exp(−((t − delay)/scale)^shape), after the delay. */
    record Weibull(double scale, double shape, double delay) implements FailureLaw {
        @Override
        public Chance at(double t) {
            return underHazard(Math.pow(Math.max(t - delay, 0) / scale, shape));
        }

        @Override
        public Course course() {
            return Course.LASTING;
        }

        @Override
        public double shortestTime() {
            return scale / Math.max(shape, 1);
        }

        @Override
        public double longestTime() {
            return delay + scale * Math.pow(EXHAUSTED, 1 / shape);
        }

        @Override
        public DoubleStream breaks() {
            return shape > 8 ? DoubleStream.of(delay, delay + scale) : DoubleStream.of(delay);
        }
    }

    /** Occurs after a time of any distribution, whose hazard is multiplied by {@code share}. */
    record Lifetime(Distribution time, double share) implements FailureLaw {
        @Override
        public Chance at(double t) {
            return underHazard(share == 0 ? 0 : 0 - share * time.logSurvival(t));
        }

        @Override
        public Course course() {
            return Course.LASTING;
        }

        @Override
        public double shortestTime() {
            return time.quantile(0.5);
        }

        @Override
        public double longestTime() {
            return share == 0 ? 0 : time.upperQuantile(1e-300) * Math.max(1, 1 / share);
        }

        /** A narrow distribution could hide between the points of a quadrature. */
        @Override
        public DoubleStream breaks() {
            double first = time.quantile(1e-12);
            double last = time.upperQuantile(1e-12);
            return last < 100 * first ? DoubleStream.of(first, last) : DoubleStream.empty();
        }
    }

    /** Fails and is repaired at constant rates, and is failed at the start with the probability {@code initial}. */
    record Repaired(double initial, double failureRate, double repairRate) implements FailureLaw {
        @Override
        public Chance at(double t) {
            double sum = failureRate + repairRate;
            Chance start = Chance.surviving(sum == 0 ? 0 : sum * t);
            double settled = sum == 0 ? 0 : start.complement() / sum;
            return Chance.of(
                    initial * start.value() + failureRate * settled,
                    (1 - initial) * start.value() + repairRate * settled);
        }

        @Override
        public Course course() {
            return repairRate == 0 ? Course.LASTING : Course.CHANGING;
        }

        @Override
        public double shortestTime() {
            return 1 / (failureRate + repairRate);
        }

        @Override
        public double longestTime() {
            return Erlang.exponential(failureRate).longestTime();
        }
    }
}
