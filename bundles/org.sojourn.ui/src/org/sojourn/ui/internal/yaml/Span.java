package org.sojourn.ui.internal.yaml;

import java.util.List;
import java.util.Optional;

/**
 * Where a value stands in the text, in chars from {@code start} up to {@code end}.
 *
 * @param anchor the name that {@code &} gives it, or empty
 */
record Span(Style style, int start, int end, String anchor, List<Entry> entries) {
    /** How a value is written. */
    enum Style {
        BARE,
        QUOTED,
        LITERAL,
        ALIAS,
        BLOCK_MAP,
        BLOCK_LIST,
        FLOW_MAP,
        FLOW_LIST
    }

    /**
     * An entry of a map or an item of a list.
     *
     * @param start where its key or dash starts; within square brackets, where its value does
     * @param lead the end of its colon or dash
     */
    record Entry(String key, int start, int keyEnd, int lead, Span value, boolean inFlow) {
        int end() {
            return Math.max(lead, value.end);
        }
    }

    boolean isMap() {
        return style == Style.BLOCK_MAP || style == Style.FLOW_MAP;
    }

    boolean isList() {
        return style == Style.BLOCK_LIST || style == Style.FLOW_LIST;
    }

    boolean isBlock() {
        return style == Style.BLOCK_MAP || style == Style.BLOCK_LIST || style == Style.LITERAL;
    }

    Optional<Entry> entry(String key) {
        return entries.stream().filter(entry -> entry.key.equals(key)).findFirst();
    }
}
