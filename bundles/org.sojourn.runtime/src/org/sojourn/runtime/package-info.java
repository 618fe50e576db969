/**
 * Finds solvers and formats; reads, checks and runs studies, with their sweeps, samples, goals and requirements.
 *
 * @since 1.0
 */
package org.sojourn.runtime;
