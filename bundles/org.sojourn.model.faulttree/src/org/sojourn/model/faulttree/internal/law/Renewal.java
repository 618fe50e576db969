package org.sojourn.model.faulttree.internal.law;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.sojourn.stochastic.Chance;
import org.sojourn.stochastic.Distribution;

/**
 * Fails and is repaired after times of any distributions. The renewal equations are solved on a grid, taking the
 * failures and repairs within a cell as spread evenly over it; a grid of half as many cells tells the error.
 */
public final class Renewal implements FailureLaw {
    private static final int CELLS = 2048;

    private final Distribution up;
    private final Distribution down;

    /** Each time is read from the shortest grid that holds it. Their lengths are powers of 4. */
    private final Map<Double, double[]> grids = new ConcurrentHashMap<>();

    public Renewal(Distribution up, Distribution down) {
        this.up = up;
        this.down = down;
    }

    public Distribution up() {
        return up;
    }

    public Distribution down() {
        return down;
    }

    @Override
    public Chance at(double t) {
        if (t < 1e-5 * shortestTime()) {
            double failed = up.cumulative(t) * (t == 0 ? 1 : down.limitedMean(t) / t);
            return new Chance(failed, 1 - failed);
        }
        double length = length(t);
        double p = read(grids.computeIfAbsent(length, l -> solve(l, CELLS)), t / length);
        return new Chance(p, 1 - p);
    }

    @Override
    public Course course() {
        return Course.CHANGING;
    }

    @Override
    public double shortestTime() {
        return Math.min(up.quantile(0.5), down.quantile(0.5));
    }

    @Override
    public double error(double horizon) {
        double fine = at(horizon).value();
        double coarse = fine == 0 ? 0 : read(solve(length(horizon), CELLS / 2), horizon / length(horizon));
        return Math.clamp(fine == 0 ? 0 : 2 * Math.abs(coarse - fine) / fine, 1e-5, 1);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Renewal that
                && up.datum().equals(that.up.datum())
                && down.datum().equals(that.down.datum());
    }

    @Override
    public int hashCode() {
        return Objects.hash(up.datum(), down.datum());
    }

    private static double length(double t) {
        return Math.scalb(1.0, (Math.getExponent(t) | 1) + 1);
    }

    private static double read(double[] grid, double fraction) {
        double place = fraction * (grid.length - 1);
        int cell = Math.min((int) place, grid.length - 2);
        return Math.clamp(grid[cell] + (place - cell) * (grid[cell + 1] - grid[cell]), 0, 1);
    }

    /** The probability of being down at the end of each cell. */
    private double[] solve(double length, int cells) {
        double width = length / cells;
        double[] stillDown = outlasting(down, width, cells);
        double[] toRepair = landing(stillDown);
        double[] toFailure = landing(outlasting(up, width, cells));
        double[] failures = new double[cells];
        double[] repairs = new double[cells];
        double[] grid = new double[cells + 1];
        for (int j = 0; j < cells; j++) {
            double failed = up.cumulative((j + 1) * width) - up.cumulative(j * width);
            double repaired = 0;
            double stays = 0;
            for (int i = 0; i < j; i++) {
                failed += repairs[i] * toFailure[j - i];
                repaired += failures[i] * toRepair[j - i];
                stays += failures[i] * stillDown[j - i];
            }
            double leaving = stillDown[0] + toRepair[0] * (1 - toFailure[0]);
            failures[j] = (failed + toFailure[0] * repaired) / leaving;
            repairs[j] = repaired + toRepair[0] * failures[j];
            grid[j + 1] = stays + failures[j] * stillDown[0];
        }
        return grid;
    }

    /** That a time which starts anywhere in a cell outlasts the end of the k-th cell from there. */
    private static double[] outlasting(Distribution time, double width, int cells) {
        double[] means = IntStream.rangeClosed(0, cells)
                .mapToDouble(k -> time.limitedMean(k * width))
                .toArray();
        return IntStream.range(0, cells)
                .mapToDouble(k -> Math.clamp((means[k + 1] - means[k]) / width, 0, 1))
                .toArray();
    }

    private static double[] landing(double[] outlasting) {
        return IntStream.range(0, outlasting.length)
                .mapToDouble(k -> (k == 0 ? 1 : outlasting[k - 1]) - outlasting[k])
                .toArray();
    }
}
