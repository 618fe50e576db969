package org.sojourn.model.resort.internal.structure;

/**
 * How a system is run and repaired.
 *
 * @param crews how many units can be in repair at once, or {@link #UNLIMITED}
 * @param pooled whether the units of a type can take each other's places
 * @param simplify whether to forget the order of failures where it cannot matter
 */
public record Rules(Policy policy, int crews, boolean failWhileDown, boolean pooled, boolean simplify) {
    public static final int UNLIMITED = Integer.MAX_VALUE;
}
