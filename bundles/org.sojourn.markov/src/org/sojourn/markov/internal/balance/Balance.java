package org.sojourn.markov.internal.balance;

/**
 * Numbers that follow from balance equations.
 *
 * @param error relative to each number that was asked for, or to 1e-30 if it is smaller
 */
public record Balance(double[] values, Method method, double error) {
    /** The methods, from the most exact on. */
    public enum Method {
        GRAPH("graph analysis"),
        ELIMINATION("subtraction-free elimination"),
        GAUSS_SEIDEL("accelerated Gauss-Seidel"),
        TWO_LEVEL("two-level aggregation"),
        MULTILEVEL("multilevel aggregation"),
        EXCURSIONS("excursions from the usual state");

        private final String label;

        Method(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
