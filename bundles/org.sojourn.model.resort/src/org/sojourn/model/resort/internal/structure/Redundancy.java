package org.sojourn.model.resort.internal.structure;

/**
 * What keeps the redundancy of a type of unit from being perfect.
 *
 * @param dormancy the pace at which a unit ages while it is not in use
 * @param startFailure p, the chance that it fails at once when a failure calls it into use
 * @param commonCause β, the share of its failure rate that is a shock to all working units of the type
 * @param coverage c, the chance that its failure is handled without a recovery
 * @param recoveryTime the mean pause after a failure that is not covered
 * @param failoverTime the mean pause after one that is; 0 if there is none
 */
public record Redundancy(
        double dormancy,
        double startFailure,
        double commonCause,
        double coverage,
        double recoveryTime,
        double failoverTime) {
    /** A cold spare that always starts, and fails on its own and unnoticed. */
    public static final Redundancy PERFECT = new Redundancy(0, 0, 0, 1, 0, 0);

    /** The chance that the system pauses in that way after a failure that it survives. */
    public double chance(Pause pause) {
        return meanTime(pause) == 0 ? 0 : pause == Pause.RECOVERY ? 1 - coverage : coverage;
    }

    public double meanTime(Pause pause) {
        return pause == Pause.RECOVERY ? recoveryTime : failoverTime;
    }

    public boolean hasPauses() {
        return chance(Pause.RECOVERY) > 0 || chance(Pause.FAILOVER) > 0;
    }
}
