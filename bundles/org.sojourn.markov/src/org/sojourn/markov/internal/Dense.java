package org.sojourn.markov.internal;

import org.sojourn.core.Progress;

/** Loops over dense vectors and matrices, written so that the compiler vectorises them. */
public final class Dense {
    /** This many rows of a right-hand factor stay in the cache while a band of the product is formed. */
    private static final int PANEL = 32;

    private static final int BAND = 32;

    private Dense() {}

    public static double sum(double[] x) {
        double even = 0;
        double odd = x.length % 2 == 0 ? 0 : x[x.length - 1];
        for (int i = 0; i < x.length - 1; i += 2) {
            even += x[i];
            odd += x[i + 1];
        }
        return even + odd;
    }

    /** The largest entry, and at least 0. */
    public static double largest(double[] x) {
        double largest = 0;
        for (double entry : x) {
            if (entry > largest) {
                largest = entry;
            }
        }
        return largest;
    }

    public static double dot(double[] x, double[] y) {
        return dot(x, y, 0, x.length);
    }

    public static double dot(double[] x, double[] y, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            a += x[i] * y[i];
        }
        return a + b + (c + d);
    }

    /** The entries at the given indices, followed by zeros up to the given length. */
    public static double[] gather(double[] x, int[] indices, int length) {
        double[] part = new double[length];
        for (int i = 0; i < indices.length; i++) {
            part[i] = x[indices[i]];
        }
        return part;
    }

    /** For a permutation, the place of each number in it. */
    public static int[] inverse(int[] order) {
        int[] place = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = i;
        }
        return place;
    }

    public static void scale(double[] x, double factor) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    /** y += a·x. */
    public static void add(double[] y, double a, double[] x) {
        add(y, a, x, 0, y.length);
    }

    public static void add(double[] y, double a, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += a * x[i];
        }
    }

    /** y += Σ a[k]·rows[k] over k in {@code first..last-1}, from the given column on. Zeros in a cost nothing. */
    public static void addRows(double[] y, double[] a, double[][] rows, int first, int last, int column) {
        int p = -1;
        int q = -1;
        int r = -1;
        for (int k = first; k < last; k++) {
            if (a[k] == 0) {
                continue;
            }
            if (p < 0) {
                p = k;
            } else if (q < 0) {
                q = k;
            } else if (r < 0) {
                r = k;
            } else {
                addFour(y, column, a[p], rows[p], a[q], rows[q], a[r], rows[r], a[k], rows[k]);
                p = -1;
                q = -1;
                r = -1;
            }
        }
        if (p >= 0) {
            add(y, a[p], rows[p], column, y.length);
        }
        if (q >= 0) {
            add(y, a[q], rows[q], column, y.length);
        }
        if (r >= 0) {
            add(y, a[r], rows[r], column, y.length);
        }
    }

    private static void addFour(
            double[] y,
            int from,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s) {
        for (int i = from; i < y.length; i++) {
            y[i] += a * p[i] + b * q[i] + (c * r[i] + d * s[i]);
        }
    }

    /** The product of any number of rows with a square matrix. */
    public static double[][] multiply(double[][] left, double[][] right, Progress progress) {
        int n = right.length;
        double[][] product = new double[left.length][n];
        double seconds = Budget.DENSE_ENTRY * left.length * n * n;
        // Small products do not repay the start of a thread pool.
        Parallel.run(0, Math.ceilDiv(left.length, BAND), seconds / 20, band -> {
            progress.check();
            for (int k = 0; k < n; k += PANEL) {
                for (int i = band * BAND; i < Math.min(left.length, (band + 1) * BAND); i++) {
                    addRows(product[i], left[i], right, k, Math.min(n, k + PANEL), 0);
                }
            }
        });
        return product;
    }
}
