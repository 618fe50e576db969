/**
 * Availability, reliability, MTTF and service levels, as results.
 *
 * <p>A model that has a chain declares {@link org.sojourn.dependability.ChainMeasures#PARAMETERS} and calls
 * {@link org.sojourn.dependability.ChainMeasures#solve}. One with methods of its own puts its figures into
 * {@link org.sojourn.dependability.Findings}, under the names of {@link org.sojourn.dependability.Measures}, and gets the
 * same conclusions, tables, plots and statements of accuracy.
 *
 * @since 1.1
 */
package org.sojourn.dependability;
