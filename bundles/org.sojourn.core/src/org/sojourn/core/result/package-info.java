/** What a model answers, as data that hosts show: values, tables, plots, diagrams and notes. */
package org.sojourn.core.result;
