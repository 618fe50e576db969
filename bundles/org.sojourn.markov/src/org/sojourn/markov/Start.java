package org.sojourn.markov;

/**
 * Where a chain starts.
 *
 * @param distribution sums to 1
 * @param mass the factor by which all answers are multiplied
 */
record Start(double[] distribution, double mass) {
    static Start in(int state, int states) {
        double[] distribution = new double[states];
        distribution[state] = 1;
        return new Start(distribution, 1);
    }

    static Start of(double[] probabilities, int states) {
        if (probabilities.length != states) {
            throw new IllegalArgumentException(probabilities.length + " probabilities for " + states + " states");
        }
        double mass = 0;
        for (double probability : probabilities) {
            mass += probability;
            if (!(probability >= 0 && mass < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("an initial probability is " + probability);
            }
        }
        if (mass == 0) {
            return new Start(in(0, states).distribution, 0);
        }
        double[] distribution = new double[states];
        for (int s = 0; s < states; s++) {
            distribution[s] = probabilities[s] / mass;
        }
        return new Start(distribution, mass);
    }
}
