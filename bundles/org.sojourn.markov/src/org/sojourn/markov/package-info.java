/**
 * Sparse continuous-time Markov chains and their solvers. Build a {@link org.sojourn.markov.Chain}, and ask an {@link
 * org.sojourn.markov.Analysis} about it.
 *
 * @since 1.0
 */
package org.sojourn.markov;
