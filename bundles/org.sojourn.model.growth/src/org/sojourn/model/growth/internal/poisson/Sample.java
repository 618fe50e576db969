package org.sojourn.model.growth.internal.poisson;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.numerics.fit.GaussRule;

/**
 * The failures of a log in a time that runs from 0 to 1, for sums of the form: weight times the log of the mean intensity
 * from one time to another. A failure at a known time has no width.
 */
record Sample(List<Entry> entries) {
    private static final int BINS = 32;
    /** Within a bin, the last time is at most this multiple of the first, so that the logarithm of time is smooth there. */
    private static final double RATIO = 1.4;

    /** Failures within {@code width} after {@code from}. */
    record Entry(double from, double width, double weight) {}

    /** With {@code blurZero}, a failure at time 0 is taken to lie within the log's resolution of 0. */
    static Sample of(FailureLog log, boolean blurZero) {
        double zeroWidth = blurZero && log.times()[0] == 0 ? log.resolution() / log.end() : 0;
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < log.size(); i++) {
            double to = log.times()[i];
            double from = log.grouped() ? log.before(i) : to;
            if (log.counts()[i] > 0) {
                entries.add(
                        new Entry(from / log.end(), to == 0 ? zeroWidth : (to - from) / log.end(), log.counts()[i]));
            }
        }
        return new Sample(entries);
    }

    double sumOfLogs(Curve curve) {
        double sum = 0;
        for (Entry entry : entries) {
            sum += entry.weight
                    * (entry.width == 0
                            ? curve.logDensity(entry.from)
                            : curve.logMass(entry.from, entry.from + entry.width) - Math.log(entry.width));
        }
        return sum;
    }

    /**
     * About a hundred entries that give nearly the same sums. Each run of close entries of one width becomes the two
     * nodes of its Gauss rule, which is exact for cubics.
     */
    Sample condensed() {
        int size = entries.size();
        if (size <= 3 * BINS) {
            return this;
        }
        double reach = Math.min(1, 4 * (entries.get(3 * size / 4).from - entries.get(size / 4).from)) / BINS;
        List<Entry> nodes = new ArrayList<>();
        for (int start = 0, end = 1; start < size; start = end++) {
            Entry first = entries.get(start);
            double last = Math.min(first.from + reach, first.from * RATIO);
            while (end < size
                    && end - start < 2 * size / BINS
                    && entries.get(end).from <= last
                    && Math.abs(entries.get(end).width - first.width)
                            <= 1e-4 * first.width + 1e-4 * first.from * Math.signum(first.width)) {
                end++;
            }
            nodes.addAll(gaussRule(entries.subList(start, end)));
        }
        return new Sample(nodes);
    }

    private static List<Entry> gaussRule(List<Entry> bin) {
        if (bin.size() <= 2) {
            return bin;
        }
        GaussRule middles = new GaussRule();
        bin.forEach(entry -> middles.add(entry.from + entry.width / 2, entry.weight));
        double width =
                bin.stream().mapToDouble(entry -> entry.width * entry.weight).sum()
                        / bin.stream().mapToDouble(Entry::weight).sum();
        return middles.nodes().stream()
                .map(node -> new Entry(node.at() - width / 2, width, node.weight()))
                .toList();
    }
}
