package org.sojourn.runtime.internal.sampling;

import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Sobol points under Owen's nested scrambling: each is uniform on the unit cube, and together they cover it far more
 * evenly than independent ones. A point depends only on the seed and its index.
 */
public final class SobolPoints {
    /** Further dimensions, for which there are no direction numbers, get independent numbers. */
    private static final int MOST_DIMENSIONS = 1000;

    private static final int BITS = 30;

    private final SobolSequenceGenerator sequence;
    private final int dimensions;
    private final long seed;

    public SobolPoints(int dimensions, long seed) {
        this.sequence = new SobolSequenceGenerator(Math.clamp(dimensions, 1, MOST_DIMENSIONS));
        this.dimensions = dimensions;
        this.seed = seed;
    }

    /** Coordinates within (0, 1). */
    public double[] point(int index) {
        double[] plain;
        synchronized (sequence) {
            plain = sequence.skipTo(index);
        }
        double[] point = new double[dimensions];
        for (int d = 0; d < dimensions; d++) {
            long key = mix(mix(seed) + d);
            long digits = d < plain.length ? (long) Math.scalb(plain[d], BITS) : mix(mix(~key) + index) >>> 64 - BITS;
            point[d] = Math.scalb(scrambled(digits, key) + 0.5, -BITS);
        }
        return point;
    }

    /** Flips each binary digit by a coin that depends on the digits before it. */
    private static long scrambled(long digits, long key) {
        long flips = 0;
        for (int below = BITS; below > 0; below--) {
            long prefix = (digits | 1L << BITS) >>> below;
            flips = flips << 1 | mix(key + prefix) >>> 63;
        }
        return digits ^ flips;
    }

    /** The output function of SplitMix64. */
    private static long mix(long x) {
        long z = (x + 1) * 0x9e3779b97f4a7c15L;
        z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
