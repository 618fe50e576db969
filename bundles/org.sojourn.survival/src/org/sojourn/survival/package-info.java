/**
 * Lifetimes as the field records them, with units that still work: their reader, their survival curve, and the
 * distributions that are fitted to them.
 *
 * @since 1.1
 */
package org.sojourn.survival;
