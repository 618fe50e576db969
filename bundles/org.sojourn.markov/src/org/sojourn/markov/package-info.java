/**
 * Sparse continuous-time Markov chains and their solvers. Build a {@link org.sojourn.markov.Chain}, and ask an {@link
 * org.sojourn.markov.Analysis} about it.
 */
package org.sojourn.markov;
