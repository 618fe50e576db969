package org.sojourn.markov.internal.timed;

import java.util.List;

/** A sample for each time, in rising order, and the name of the way to them. */
public record Solution(List<Sample> samples, String method) {}
