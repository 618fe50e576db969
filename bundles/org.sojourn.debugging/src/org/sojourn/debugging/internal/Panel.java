package org.sojourn.debugging.internal;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The measures over a stretch of time, each as a combination of the same basis functions. */
public sealed interface Panel {
    /** The number of basis functions. */
    int TERMS = 25;

    double start();

    /** For each measure, its coefficients. */
    double[][] coefficients();

    /** The basis functions at the time t. */
    double[] basis(double t);

    /** For each basis function b, the integral of b(u) d(u/t)^p from the start to t. */
    double[] integratedBasis(double t, double p);

    /** Powers of t/length. They keep the digits of a measure that starts at 0, however small t is. */
    record Initial(double length, double[][] coefficients) implements Panel {
        @Override
        public double start() {
            return 0;
        }

        @Override
        public double[] basis(double t) {
            double[] powers = new double[TERMS];
            powers[0] = 1;
            for (int k = 1; k < TERMS; k++) {
                powers[k] = powers[k - 1] * (t / length);
            }
            return powers;
        }

        @Override
        public double[] integratedBasis(double t, double p) {
            double[] powers = basis(t);
            for (int k = 1; k < TERMS; k++) {
                powers[k] *= p / (p + k);
            }
            return powers;
        }
    }

    /** Legendre polynomials, with −1 at the start and 1 at the end. */
    record Legendre(double start, double length, double[][] coefficients) implements Panel {
        private static final double[] RECIPROCALS =
                IntStream.range(0, 2 * TERMS).mapToDouble(k -> 1.0 / k).toArray();

        @Override
        public double[] basis(double t) {
            double x = 2 * (t - start) / length - 1;
            double[] values = new double[TERMS + 1];
            values[0] = 1;
            values[1] = x;
            for (int k = 1; k < TERMS; k++) {
                double product = x * values[k];
                values[k + 1] = product + (product - values[k - 1]) * (1 - RECIPROCALS[k + 1]);
            }
            return values;
        }

        @Override
        public double[] integratedBasis(double t, double p) {
            double[] integrals = new double[TERMS];
            if (p == 1) {
                double[] values = basis(t);
                double share = length / t / 2;
                integrals[0] = (t - start) / t;
                for (int k = 1; k < TERMS; k++) {
                    integrals[k] = (values[k + 1] - values[k - 1]) * share * RECIPROCALS[2 * k + 1];
                }
                return integrals;
            }
            double half = (t - start) / 2;
            for (int i = 0; i < Gauss.RULE.getNumberOfPoints(); i++) {
                double u = start + half * (1 + Gauss.RULE.getPoint(i));
                double weight = Gauss.RULE.getWeight(i) * half * p * Math.pow(u / t, p) / u;
                double[] values = basis(u);
                for (int k = 0; k < TERMS; k++) {
                    integrals[k] += weight * values[k];
                }
            }
            return integrals;
        }

        /** Made on first use, since only power-law arrivals need it. */
        private static final class Gauss {
            static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20);
        }
    }

    /** Constants for ever, once nothing is left to move. */
    record Final(double start, double[][] coefficients) implements Panel {
        @Override
        public double[] basis(double t) {
            return new double[] {1};
        }

        @Override
        public double[] integratedBasis(double t, double p) {
            return new double[] {start == 0 ? 1 : -Math.expm1(p * Math.log(start / t))};
        }
    }
}
