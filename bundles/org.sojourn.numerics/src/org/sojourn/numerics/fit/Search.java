package org.sojourn.numerics.fit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;

/**
 * Finds the global maximum of a likelihood. The inner coordinate is maximised for each outer one, which follows any ridge
 * however narrow or bent. That profile is scanned from end to end, and each of its peaks is refined.
 */
final class Search<T> {
    /** A limit is the answer unless an inner point beats it by more than this, which lies above rounding noise. */
    static final double TIE = 1e-6;

    private static final double ROUGHLY = 1e-3;
    private static final double CLOSELY = 2e-8;

    private final Likelihood<T> likelihood;
    private final Likelihood.Evaluation<T> evaluation;
    private final Progress progress;
    private final TreeMap<Double, Point> profile = new TreeMap<>();

    /** A position with its log-likelihood. */
    record Point(double x, double y, double value) {}

    Search(Likelihood<T> likelihood, Likelihood.Evaluation<T> evaluation, Progress progress) {
        this.likelihood = likelihood;
        this.evaluation = evaluation;
        this.progress = progress;
    }

    Likelihood.Candidate<T> candidate(double x, double y) {
        progress.check();
        return evaluation.at(
                likelihood.outer().value().applyAsDouble(x),
                likelihood.inner().value().applyAsDouble(y));
    }

    Point maximum() {
        List<Point> scan = Arrays.stream(likelihood.outer().grid())
                .mapToObj(this::scanSlice)
                .toList();
        Point best = scan.getFirst();
        for (int i = 0; i < scan.size(); i++) {
            Point left = scan.get(Math.max(i - 1, 0));
            Point point = scan.get(i);
            Point right = scan.get(Math.min(i + 1, scan.size() - 1));
            if ((i == 0 || point.value > left.value) && point.value >= right.value) {
                Point peak = slice(
                        outerLine(CLOSELY)
                                .refine(left.x, outerLine(CLOSELY).at(point.x), right.x, 5 * CLOSELY)
                                .at(),
                        CLOSELY);
                best = peak.value > best.value ? peak : best;
            }
        }
        return preferEnds(best);
    }

    /** The peak next to one that was found on an approximation. */
    Point polish(Point start) {
        profile.put(start.x, start);
        LineSearch line = outerLine(1e-5);
        return preferEnds(slice(line.climb(line.at(start.x), 0.01, 1e-4).at(), 1e-5));
    }

    /** The best point of each slice so far, by the outer coordinate. */
    Collection<Point> visited() {
        return List.copyOf(profile.values());
    }

    /** The profile: the best value of each slice. */
    LineSearch outerLine(double tolerance) {
        return new LineSearch(
                x -> slice(x, tolerance).value,
                likelihood.outer().min(),
                likelihood.outer().max());
    }

    LineSearch innerLine(double x) {
        return new LineSearch(
                y -> candidate(x, y).logLikelihood(),
                likelihood.inner().min(),
                likelihood.inner().max());
    }

    /** The best point with this outer coordinate, climbed to from between its neighbours. */
    Point slice(double x, double tolerance) {
        Point below = Objects.requireNonNullElse(profile.floorEntry(x), profile.firstEntry())
                .getValue();
        Point above = Objects.requireNonNullElse(profile.ceilingEntry(x), profile.lastEntry())
                .getValue();
        double share = below == above ? 0 : (x - below.x) / (above.x - below.x);
        LineSearch line = innerLine(x);
        LineSearch.Peak start = line.at(below.y + share * (above.y - below.y));
        if (start.value() == Double.NEGATIVE_INFINITY) {
            return scanSlice(x);
        }
        return keep(x, line.climb(start, Math.clamp(Math.abs(above.y - below.y) / 4, 0.005, 0.2), tolerance));
    }

    private Point scanSlice(double x) {
        LineSearch line = innerLine(x);
        double[] grid = likelihood.inner().grid();
        int stride = grid.length > 10 ? 3 : 1;
        List<LineSearch.Peak> scan = IntStream.range(0, grid.length)
                .filter(i -> i % stride == 0)
                .mapToObj(i -> line.at(grid[i]))
                .toList();
        int best = scan.indexOf(Collections.max(scan, Comparator.comparingDouble(LineSearch.Peak::value)));
        return keep(
                x,
                line.refine(
                        scan.get(Math.max(best - 1, 0)).at(),
                        scan.get(best),
                        scan.get(Math.min(best + 1, scan.size() - 1)).at(),
                        ROUGHLY / 10));
    }

    private Point keep(double x, LineSearch.Peak peak) {
        return profile.merge(
                x, new Point(x, peak.at(), peak.value()), (old, found) -> found.value > old.value ? found : old);
    }

    /** Moves to the end of an axis where the likelihood is as high there. */
    private Point preferEnds(Point found) {
        Point best = found;
        for (double x :
                new double[] {likelihood.outer().max(), likelihood.outer().min()}) {
            Point end = profile.containsKey(x) && profile.get(x).value > found.value - 1 ? slice(x, CLOSELY) : best;
            best = end.value >= found.value - TIE ? end : best;
        }
        for (double y :
                new double[] {likelihood.inner().max(), likelihood.inner().min()}) {
            double value = y == best.y ? best.value : candidate(best.x, y).logLikelihood();
            best = value >= found.value - TIE ? new Point(best.x, y, value) : best;
        }
        return best;
    }
}
