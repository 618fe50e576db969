package org.sojourn.model.growth.internal.log;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * Failures by equal steps of time, such as days.
 *
 * @param counts by the number of the step, from 0; the steps that the log does not name are left out
 */
record Steps(TreeMap<Long, Double> counts) {
    /** Beyond this many steps, those without failure are joined. */
    private static final int MOST = 20_000;
    /** At this mean, a step has no failure less than once in 50. */
    private static final int MANY = 4;

    /** Sums the weights of the rows by their number, which rises by {@code step} from one step to the next. */
    static Steps of(double[] numbers, double step, double[] weights) {
        double first = Arrays.stream(numbers).min().orElseThrow();
        TreeMap<Long, Double> counts = new TreeMap<>();
        for (int row = 0; row < numbers.length; row++) {
            counts.merge(Math.round((numbers[row] - first) / step), weights[row], Double::sum);
        }
        return new Steps(counts);
    }

    static double[] ones(int size) {
        return DoubleStream.generate(() -> 1).limit(size).toArray();
    }

    /** The gaps between the distinct numbers, from the shortest to the longest. */
    static double[] gaps(double[] numbers) {
        return Arrays.stream(
                        FailureLog.differences(Arrays.stream(numbers).sorted().toArray()))
                .skip(1)
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
    }

    /** The greatest common divisor of the gaps between whole numbers, or 0 if all are equal. */
    static double divisor(double[] numbers) {
        long divisor = 0;
        for (double gap : gaps(numbers)) {
            for (long rest = Math.round(gap); rest > 0; ) {
                long next = divisor % rest;
                divisor = rest;
                rest = next;
            }
        }
        return divisor;
    }

    /** The number of each date's month, if all dates are the same day of theirs, or the last. */
    static Optional<double[]> months(double[] instants) {
        LocalDate[] days = Arrays.stream(instants).mapToObj(Calendar::day).toArray(LocalDate[]::new);
        boolean monthly = Arrays.stream(days).allMatch(day -> day.getDayOfMonth() == days[0].getDayOfMonth())
                || Arrays.stream(days).allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth());
        return Optional.of(Arrays.stream(days)
                        .mapToDouble(day -> 12.0 * day.getYear() + day.getMonthValue())
                        .toArray())
                .filter(months -> monthly && gaps(months).length >= 2);
    }

    long missing() {
        return counts.lastKey() - counts.firstKey() + 1 - counts.size();
    }

    /** Steps are not missing for lack of failures if others have a count of 0, or if their neighbours have many. */
    boolean seemUntested() {
        return counts.containsValue(0.0)
                || counts.keySet().stream()
                                .filter(step -> step < counts.lastKey() && !counts.containsKey(step + 1))
                                .mapToDouble(step -> Math.min(
                                        counts.get(step),
                                        counts.higherEntry(step).getValue()))
                                .average()
                                .orElse(0)
                        >= MANY;
    }

    /** Without the steps that are missing. */
    Steps closed() {
        TreeMap<Long, Double> closed = new TreeMap<>();
        counts.values().forEach(count -> closed.put(counts.firstKey() + closed.size(), count));
        return new Steps(closed);
    }

    /** When the last step begins, if the first does at {@code from}. */
    double lastStart(double from, double length) {
        return from + counts.lastKey() * length;
    }

    /** The log whose first step begins at {@code from}. The time before that and up to {@code end} is cut into steps too. */
    FailureLog log(double from, double length, double end) {
        long before = (long) Math.ceil(from / length - 1e-9);
        long last = Math.max(counts.lastKey(), (long) Math.ceil((end - from) / length - 1e-9) - 1);
        TreeMap<Long, Double> all = new TreeMap<>(counts);
        if (last + before < MOST) {
            for (long step = -before; step < last; step++) {
                all.putIfAbsent(step, 0.0);
            }
        } else {
            counts.keySet().stream().filter(step -> step > -before).forEach(step -> all.putIfAbsent(step - 1, 0.0));
        }
        all.putIfAbsent(last, 0.0);
        return FailureLog.ofCounts(
                all.keySet().stream()
                        .mapToDouble(step -> step == last ? end : from + (step + 1) * length)
                        .toArray(),
                all.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
