/**
 * The arithmetic that a study may write for a rate: a {@link org.sojourn.formula.Formula}, and the named
 * {@link org.sojourn.formula.Definitions} that it may use.
 *
 * @since 1.1
 */
package org.sojourn.formula;
