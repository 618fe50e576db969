package org.sojourn.numerics.fit;

import java.util.List;

/**
 * Stands in for many close, weighted points with the two nodes of their Gauss rule. A sum over the nodes is that over the
 * points for every cubic, and the weights are positive. That is how a likelihood gets its quick approximation.
 *
 * @since 1.1
 */
public final class GaussRule {
    private double origin;
    /** The weighted sums of the powers 0 to 3 of the distance from the first point. */
    private final double[] sums = new double[4];

    /** A point with its weight. */
    public record Node(double at, double weight) {}

    /** Adds a point with a weight above 0. */
    public void add(double at, double weight) {
        origin = sums[0] == 0 ? at : origin;
        double term = weight;
        for (int power = 0; power < sums.length; power++) {
            sums[power] += term;
            term *= at - origin;
        }
    }

    /** Two nodes, or one if the points coincide. There must be a point. */
    public List<Node> nodes() {
        double weight = sums[0];
        double offset = sums[1] / weight;
        double mean = origin + offset;
        double variance = sums[2] / weight - offset * offset;
        if (variance <= 1e-24 * mean * mean + 1e-12 * offset * offset) {
            return List.of(new Node(mean, weight));
        }
        double shift = (sums[3] / weight - offset * (3 * variance + offset * offset)) / variance / 2;
        double half = Math.sqrt(variance + shift * shift);
        return List.of(
                new Node(mean + shift - half, weight * (half + shift) / (2 * half)),
                new Node(mean + shift + half, weight * (half - shift) / (2 * half)));
    }
}
