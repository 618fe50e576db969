package org.sojourn.markov.internal;

import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.markov.PoissonWeights;

/** Plain uniformization and dense subtraction-free elimination. */
public final class Plain {
    private Plain() {}

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** Π(t) and its integral. */
    public static double[][] at(Rates q, double[] initial, double t, Progress progress) {
        int n = q.size();
        double rate = 1e-100;
        for (int s = 0; s < n; s++) {
            rate = Math.max(rate, 1.02 * q.exit(s));
        }
        if (rate * t * (q.entries() + n) > 2e10 || rate * t > 1e9) {
            throw new LimitException("The chain is too stiff for uniformization.", "Ask for shorter times.");
        }
        PoissonWeights poisson = PoissonWeights.of(rate * t, 1e-200);
        double[][] sums = new double[2][n];
        double[] x = initial;
        for (int step = 0; step <= poisson.last(); step++) {
            progress.check();
            double[] y = new double[n];
            for (int s = 0; s < n; s++) {
                sums[0][s] += poisson.weight(step) * x[s];
                sums[1][s] += poisson.above(step) / rate * x[s];
                y[s] += x[s] * (1 - q.exit(s) / rate);
                for (int k = q.begin(s); k < q.end(s); k++) {
                    y[q.target(k)] += x[s] * q.rate(k) / rate;
                }
            }
            x = y;
        }
        return sums;
    }

    /** The limit of Π(t), and the mean time in each transient state. */
    public static double[][] limit(Rates q, double[] initial) {
        int n = q.size();
        if (n > 5000) {
            throw new LimitException("The chain is too large for dense elimination.", "Make the model smaller.");
        }
        double[][] a = new double[n][n];
        for (int s = 0; s < n; s++) {
            for (int k = q.begin(s); k < q.end(s); k++) {
                a[s][q.target(k)] = q.rate(k);
            }
        }
        double[] mass = initial.clone();
        double[] exit = new double[n];
        boolean[] gone = new boolean[n];
        for (int k = n - 1; k >= 0; k--) {
            for (int j = 0; j < n; j++) {
                exit[k] += gone[j] || j == k ? 0 : a[k][j];
            }
            gone[k] = exit[k] > 0;
            for (int i = 0; i < n && gone[k]; i++) {
                mass[i] += gone[i] ? 0 : mass[k] * (a[k][i] / exit[k]);
                for (int j = 0; j < n && !gone[i] && a[i][k] > 0; j++) {
                    a[i][j] += gone[j] ? 0 : a[i][k] * (a[k][j] / exit[k]);
                }
            }
        }
        double[][] result = new double[2][n];
        for (int root = -1; root < n; root++) {
            if (root >= 0 && gone[root]) {
                continue;
            }
            double[] x = new double[n];
            double total = 0;
            for (int k = 0; k < n; k++) {
                x[k] = k == root ? 1 : root < 0 && gone[k] ? mass[k] / exit[k] : 0;
                for (int i = 0; i < n && gone[k]; i++) {
                    x[k] += i < k || !gone[i] ? (i == root ? 1 : x[i]) * a[i][k] / exit[k] : 0;
                }
                total += x[k];
            }
            for (int k = 0; k < n; k++) {
                result[root < 0 ? 1 : 0][k] += root < 0 ? x[k] : mass[root] * x[k] / total;
            }
        }
        return result;
    }
}
