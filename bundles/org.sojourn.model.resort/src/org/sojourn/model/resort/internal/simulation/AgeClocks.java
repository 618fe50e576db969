package org.sojourn.model.resort.internal.simulation;

import java.util.Arrays;

/** The lives of the units whose time to failure is not exponential. Each is used up at a pace of its own. */
final class AgeClocks {
    private static final double FAILED = -1;

    private final int units;
    private final double[] life;
    /** What was left of the life when the pace was last set. */
    private final double[] left;

    private final double[] pace;
    /** A tournament: the leaves, from {@link #units} on, hold when each unit fails, and each parent the earlier time. */
    private final double[] due;
    /** The time during which units could fail. */
    private double now;

    AgeClocks(int units) {
        this.units = units;
        life = new double[units];
        left = new double[units];
        pace = new double[units];
        due = new double[Math.max(2 * units, 2)];
        Arrays.fill(due, Double.POSITIVE_INFINITY);
    }

    void copyFrom(AgeClocks other) {
        if (units > 0) {
            System.arraycopy(other.life, 0, life, 0, units);
            System.arraycopy(other.left, 0, left, 0, units);
            System.arraycopy(other.pace, 0, pace, 0, units);
            System.arraycopy(other.due, 0, due, 0, due.length);
            now = other.now;
        }
    }

    void pass(double time) {
        now += time;
    }

    double untilNext() {
        return due[1] > now ? due[1] - now : 0;
    }

    /** The unit that fails next. */
    int next() {
        int i = 1;
        while (i < units) {
            i = due[2 * i] <= due[2 * i + 1] ? 2 * i : 2 * i + 1;
        }
        return i - units;
    }

    boolean works(int unit) {
        return pace[unit] != FAILED;
    }

    double age(int unit) {
        return life[unit] - left(unit);
    }

    void start(int unit, double age, double lifetime, double newPace) {
        life[unit] = lifetime;
        set(unit, Math.max(lifetime - age, 0), newPace);
    }

    void stop(int unit) {
        set(unit, 0, FAILED);
    }

    void setPace(int unit, double newPace) {
        if (works(unit) && pace[unit] != newPace) {
            set(unit, left(unit), newPace);
        }
    }

    private double left(int unit) {
        return pace[unit] > 0 ? Math.max(due[units + unit] - now, 0) * pace[unit] : left[unit];
    }

    private void set(int unit, double rest, double newPace) {
        left[unit] = rest;
        pace[unit] = newPace;
        int i = units + unit;
        due[i] = newPace > 0 ? now + rest / newPace : Double.POSITIVE_INFINITY;
        for (i /= 2; i > 0; i /= 2) {
            due[i] = due[2 * i] <= due[2 * i + 1] ? due[2 * i] : due[2 * i + 1];
        }
    }
}
