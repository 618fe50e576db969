/**
 * An outcome as text, CSV, JSON and HTML, and the safe writing of files.
 *
 * @since 1.0
 */
package org.sojourn.report;
