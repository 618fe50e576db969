package org.sojourn.model.growth.internal.log;

/** How a column describes failures. */
public enum Layout {
    INTERVALS("times between failures"),
    TIMES("failure times since the start"),
    COUNTS("failures per period"),
    CUMULATIVE_COUNTS("running totals of failures"),
    DATES("the dates of failures");

    private final String meaning;

    Layout(String meaning) {
        this.meaning = meaning;
    }

    boolean isCounted() {
        return this == COUNTS || this == CUMULATIVE_COUNTS;
    }

    String meaning() {
        return meaning;
    }
}
