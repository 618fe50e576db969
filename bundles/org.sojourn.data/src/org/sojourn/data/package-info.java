/**
 * Reads the tables that users bring, and accounts for their columns. Start with {@link org.sojourn.data.DataTable}, or with
 * {@link org.sojourn.data.DataMatrix} for a square matrix.
 *
 * @since 1.0
 */
package org.sojourn.data;
