/**
 * Chains in files: PRISM's explicit format, Matrix Market, and dense generator matrices.
 * {@link org.sojourn.markov.io.ChainFormat} reads and writes them.
 *
 * @since 1.1
 */
package org.sojourn.markov.io;
