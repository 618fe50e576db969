package org.sojourn.core.result;

/** One named figure of a result. */
public record Value(Quantity quantity, Datum datum) {}
