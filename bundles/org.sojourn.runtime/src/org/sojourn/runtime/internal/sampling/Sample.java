package org.sojourn.runtime.internal.sampling;

import org.sojourn.runtime.internal.RunPlan;

/**
 * What is kept of the study solved at one draw of its inputs. NaN stands for a number that it lacks.
 *
 * @param warning the first that the stated inputs do not give, or empty
 * @param inputs the numbers of each {@link SamplePlan.Input} in turn
 * @param values those of {@link SamplePlan#quantities}
 * @param curves the cells that {@link Bands} asks for
 */
public record Sample(int index, String error, String warning, double[] inputs, double[] values, double[] curves)
        implements RunPlan.Entry {
    public static Sample failed(int index, String error) {
        return new Sample(index, error.intern(), "", new double[0], new double[0], new double[0]);
    }

    double value(int column) {
        return hasFailed() || column < 0 ? Double.NaN : values[column];
    }
}
