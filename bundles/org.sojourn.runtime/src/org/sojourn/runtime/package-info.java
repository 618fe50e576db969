/** Finds solvers and formats; reads, checks and runs studies, with their sweeps, samples, goals and requirements. */
package org.sojourn.runtime;
