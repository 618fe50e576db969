/**
 * Generates a chain from a successor function over states that are packed into longs. Start at {@link
 * org.sojourn.markov.explore.Explorer}.
 *
 * @since 1.1
 */
package org.sojourn.markov.explore;
