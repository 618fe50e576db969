package org.sojourn.markov;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Answers in decimal arithmetic with so many digits that cancellation does no harm, by textbook methods that share
 * nothing with the engine: the Taylor series of the matrix exponential, and Gaussian elimination with pivoting.
 */
public final class Oracle {
    private static final MathContext DIGITS = new MathContext(90);

    private Oracle() {}

    private static BigDecimal[][] generator(Chain chain, int size) {
        BigDecimal[][] q = new BigDecimal[size][size];
        for (BigDecimal[] row : q) {
            Arrays.fill(row, BigDecimal.ZERO);
        }
        for (int s = 0; s < chain.states(); s++) {
            for (int k = chain.begin(s); k < chain.end(s); k++) {
                q[s][chain.target(k)] = new BigDecimal(chain.rate(k));
                q[s][s] = q[s][s].subtract(q[s][chain.target(k)]);
            }
        }
        return q;
    }

    /** Π(t) from state 0, followed by the weights' integral up to t: the first row of exp(t·[Q w; 0 0]). */
    public static double[] at(Chain chain, double[] weights, double time) {
        int n = chain.states();
        BigDecimal[][] a = generator(chain, n + 1);
        double norm = 0;
        for (int s = 0; s < n; s++) {
            a[s][n] = new BigDecimal(weights[s]);
            norm = Math.max(norm, chain.exitRate(s));
        }
        int halvings = Math.max(0, Math.getExponent(norm * time) + 10);
        BigDecimal step = new BigDecimal(Math.scalb(time, -halvings));
        BigDecimal[][] sum = generator(Chain.withStates(1).build(), n + 1);
        for (int order = 24; order >= 0; order--) {
            BigDecimal factor = step.divide(BigDecimal.valueOf(order + 1), DIGITS);
            sum = multiply(a, sum);
            for (int i = 0; i <= n; i++) {
                for (int j = 0; j <= n; j++) {
                    sum[i][j] = sum[i][j].multiply(factor, DIGITS);
                }
                sum[i][i] = sum[i][i].add(BigDecimal.ONE);
            }
        }
        for (int i = 0; i < halvings; i++) {
            sum = multiply(sum, sum);
        }
        return Arrays.stream(sum[0]).mapToDouble(BigDecimal::doubleValue).toArray();
    }

    private static BigDecimal[][] multiply(BigDecimal[][] a, BigDecimal[][] b) {
        BigDecimal[][] product = new BigDecimal[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                BigDecimal sum = BigDecimal.ZERO;
                for (int k = 0; k < a.length; k++) {
                    sum = sum.add(a[i][k].multiply(b[k][j]), DIGITS);
                }
                product[i][j] = sum.scale() > 400 ? BigDecimal.ZERO : sum;
            }
        }
        return product;
    }

    /** The x with x(σI − Q) = e_0. For a tiny σ, σx is the limit of Π, and x holds the mean times in transient states. */
    public static double[] discounted(Chain chain, double sigma) {
        MathContext digits = new MathContext(300);
        int n = chain.states();
        BigDecimal[][] q = generator(chain, n);
        BigDecimal[][] a = new BigDecimal[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i][j] = (i == j ? new BigDecimal(sigma) : BigDecimal.ZERO).subtract(q[j][i]);
            }
            a[i][n] = i == 0 ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                BigDecimal factor = i == k ? BigDecimal.ZERO : a[i][k].divide(a[k][k], digits);
                for (int j = k; j <= n && factor.signum() != 0; j++) {
                    a[i][j] = a[i][j].subtract(factor.multiply(a[k][j]), digits);
                }
            }
        }
        return IntStream.range(0, n)
                .mapToDouble(i -> a[i][n].divide(a[i][i], digits).doubleValue())
                .toArray();
    }
}
