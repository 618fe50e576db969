package org.sojourn.numerics;

import java.util.random.RandomGenerator;

/**
 * Seeded random numbers, by Blackman and Vigna's xoshiro256++. A seed gives the same numbers on every machine. Work that is
 * shared among threads takes one stream for each piece, so that its result does not depend on their number. A stream is
 * not thread-safe.
 *
 * @since 1.1
 */
public final class RandomStream implements RandomGenerator {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private long a;
    private long b;
    private long c;
    private long d;

    private RandomStream(long key) {
        a = mix(key + GOLDEN);
        b = mix(key + 2 * GOLDEN);
        c = mix(key + 3 * GOLDEN);
        d = mix(key + 4 * GOLDEN);
    }

    /** The stream with the index 0. */
    public static RandomStream of(long seed) {
        return of(seed, 0);
    }

    /** One of the independent streams of a seed. */
    public static RandomStream of(long seed, long index) {
        return new RandomStream(mix(mix(seed + GOLDEN) + index));
    }

    @Override
    public long nextLong() {
        long result = Long.rotateLeft(a + d, 23) + a;
        long shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = Long.rotateLeft(d, 45);
        return result;
    }

    /** Uniform on (0, 1); never 0 or 1. */
    public double uniform() {
        return ((nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /** Exponential with the mean 1. */
    public double exponential() {
        return -StrictMath.log(uniform());
    }

    /** Standard normal, by Marsaglia's polar method. */
    public double normal() {
        while (true) {
            double x = 2 * uniform() - 1;
            double y = 2 * uniform() - 1;
            double square = x * x + y * y;
            if (square < 1) {
                return x * Math.sqrt(-2 * StrictMath.log(square) / square);
            }
        }
    }

    /** Gamma with the rate 1, by Marsaglia and Tsang's method. For a tiny shape it may underflow to 0. */
    public double gamma(double shape) {
        if (!(shape > 0)) {
            throw new IllegalArgumentException("the shape must be above 0, but is " + shape);
        }
        if (shape < 1) {
            return gamma(shape + 1) * StrictMath.exp(-exponential() / shape);
        }
        double centre = shape - 1.0 / 3;
        while (true) {
            double z = normal();
            double e = z / Math.sqrt(9 * centre);
            double excess = e * (3 + e * (3 + e)); // (1 + e)^3 - 1
            if (e > -1 && -exponential() < z * z / 2 + centre * (3 * StrictMath.log1p(e) - excess)) {
                return centre * (1 + e) * (1 + e) * (1 + e);
            }
        }
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long key) {
        long z = (key ^ key >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
