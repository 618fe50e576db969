package org.sojourn.model.growth.internal.fit;

import java.util.List;
import java.util.Optional;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.fit.Likelihood;

/** A family of failure processes that can be fitted to a log. */
public interface GrowthModel {
    /** The public name, such as {@code delayed-s}. */
    String id();

    /** The names of all parameters that are estimated. */
    List<String> parameters();

    /** Whether counts per period are not enough for it. */
    default boolean needsTimes() {
        return false;
    }

    /** Why it cannot be fitted to this log, in a few words. */
    default Optional<String> obstacle(FailureLog log) {
        return Optional.empty();
    }

    /** The likelihood of a log in which each debugging succeeds with the probability {@code perfectDebugging}. */
    Likelihood<FailureProcess> likelihood(FailureLog log, double perfectDebugging);
}
