package org.sojourn.model.outages.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.core.result.Note;
import org.sojourn.data.DataColumn;

/**
 * The rows of an outage log, on the clock of its {@link Window}.
 *
 * @param ends infinite for an outage that is still open
 * @param cause the column by which downtime is ranked
 * @param notes what was read, which a check has no need to find out
 */
record OutageLog(
        double[] starts,
        double[] ends,
        Window window,
        Optional<DataColumn> by,
        Optional<DataColumn> cause,
        Supplier<List<Note>> notes) {
    /** The outages that some rows make. */
    Outages outages(int[] rows) {
        return Outages.of(starts, ends, rows, window);
    }
}
