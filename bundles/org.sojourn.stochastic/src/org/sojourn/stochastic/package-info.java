/**
 * Distributions, rate sequences and arrivals, each with the type by which a study gives it.
 *
 * @since 1.0
 */
package org.sojourn.stochastic;
