/**
 * What a model answers, as data that hosts show: values, tables, plots, diagrams and notes.
 *
 * @since 1.0
 */
package org.sojourn.core.result;
