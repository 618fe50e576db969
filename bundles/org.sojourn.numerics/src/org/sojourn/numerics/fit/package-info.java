/**
 * Fits by maximum likelihood, with a model's limits included, and what the likelihood says of their uncertainty. Start at
 * {@link org.sojourn.numerics.fit.LikelihoodFit}.
 *
 * @since 1.1
 */
package org.sojourn.numerics.fit;
