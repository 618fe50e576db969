/**
 * Special functions that keep their digits in the tails, quadratures, a test for a trend, and seeded random numbers.
 *
 * @since 1.1
 */
package org.sojourn.numerics;
