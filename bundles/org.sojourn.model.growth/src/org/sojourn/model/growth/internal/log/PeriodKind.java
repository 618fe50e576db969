package org.sojourn.model.growth.internal.log;

/** What a column says of the periods of a log. */
public enum PeriodKind {
    ENDS,
    LENGTHS,
    /** Numbers, dates or names of periods that are equally long. */
    LABELS
}
