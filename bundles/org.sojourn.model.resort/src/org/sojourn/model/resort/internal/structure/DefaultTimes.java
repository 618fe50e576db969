package org.sojourn.model.resort.internal.structure;

import java.util.DoubleSummaryStatistics;
import org.sojourn.core.input.Times;
import org.sojourn.dependability.RoundTimes;

/** The times of a study that gives none. */
public final class DefaultTimes {
    /** Curves over more decades than this show nothing more, and cost time. */
    private static final double WIDEST = 1e18;

    private DefaultTimes() {}

    /**
     * From before the quickest unit settles until the slowest has, and past the MTTF.
     *
     * @param mttf a rough figure; 0 or infinite if there is none
     */
    public static Times of(RepairableSystem system, double mttf) {
        DoubleSummaryStatistics rates = system.failingTypes()
                .mapToDouble(t -> system.type(t).failureRate() + system.type(t).repairRate())
                .filter(rate -> rate > 0)
                .summaryStatistics();
        if (rates.getCount() == 0) {
            return Times.upTo(1);
        }
        boolean known = mttf > 0 && Double.isFinite(mttf);
        double first = 0.1 * Math.min(1 / rates.getMax(), known ? mttf : Double.POSITIVE_INFINITY);
        double settled = known && !system.hasRepairs() ? 0 : 3 / rates.getMin();
        return RoundTimes.covering(first, Math.min(Math.max(settled, known ? 3 * mttf : 0), WIDEST * first));
    }
}
