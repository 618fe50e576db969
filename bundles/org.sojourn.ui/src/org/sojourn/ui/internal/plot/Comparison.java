package org.sojourn.ui.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Plot;
import org.sojourn.core.text.Numbers;
import org.sojourn.report.graphics.Chart;
import org.sojourn.report.graphics.Curve;
import org.sojourn.report.graphics.Palette;
import org.sojourn.report.graphics.Pen;

/** Sets a run beside the pinned one. */
public final class Comparison {
    private static final int MOST_DIFFERENCES = 4;
    private static final String ALTERNATIVES = "alternatives";

    private Comparison() {}

    /** A plot of an outcome, over the pinned run's curves in paler colours if that has the same plot on the same axes. */
    public static Chart chart(Plot plot, Outcome outcome, Optional<Outcome> pinned) {
        Chart chart = Chart.of(plot, outcome.result(), outcome.timeScale());
        // A study with alternatives has the curves of its pins already.
        return pinned.stream()
                .filter(old -> outcome.result().table(ALTERNATIVES).isEmpty())
                .flatMap(old -> old.result().plots().stream()
                        .filter(other -> other.name().equals(plot.name()))
                        .map(other -> Chart.of(other, old.result(), old.timeScale())))
                .filter(old -> !chart.isRanking()
                        && old.categories().equals(chart.categories())
                        && old.x().label().equals(chart.x().label())
                        && old.y().label().equals(chart.y().label()))
                .findFirst()
                .map(old -> overlay(chart, old))
                .orElse(chart);
    }

    /** How a number differs from the pinned one, such as "+12 %" or "× 250"; empty where that has no meaning. */
    public static String change(Datum pinned, Datum now) {
        double ratio = now.number().orElse(Double.NaN) / pinned.number().orElse(Double.NaN);
        if (pinned.equals(now) || !(ratio > 0) || Double.isInfinite(ratio)) {
            return "";
        }
        if (ratio >= 2 || ratio <= 0.5) {
            return ratio > 1 ? "× " + Numbers.format(ratio, 3) : "÷ " + Numbers.format(1 / ratio, 3);
        }
        return (now.number().getAsDouble() > pinned.number().getAsDouble() ? "+" : "−")
                + Numbers.format(100 * Math.abs(ratio - 1), 3) + " %";
    }

    /** A sentence that names the inputs in which two runs differ. */
    public static String differences(Outcome pinned, Outcome now) {
        List<String> found = new ArrayList<>();
        compare("", pinned.provenance().inputs(), now.provenance().inputs(), found);
        if (found.isEmpty()) {
            boolean sameFiles = Set.copyOf(pinned.provenance().checksums().values())
                    .equals(Set.copyOf(now.provenance().checksums().values()));
            return sameFiles ? "The pinned run has the same inputs." : "The pinned run read other data.";
        }
        return "Since the pinned run: " + found.stream().limit(MOST_DIFFERENCES).collect(Collectors.joining("; "))
                + (found.size() > MOST_DIFFERENCES ? "; and " + (found.size() - MOST_DIFFERENCES) + " more." : ".");
    }

    private static void compare(String path, Datum old, Datum now, List<String> found) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (old instanceof Datum.Group a && now instanceof Datum.Group b) {
            Stream.concat(b.entries().keySet().stream(), a.entries().keySet().stream())
                    .distinct()
                    .filter(key -> !(prefix + key).equals(ALTERNATIVES))
                    .forEach(key -> compare(
                            prefix + key,
                            a.entries().getOrDefault(key, Datum.MISSING),
                            b.entries().getOrDefault(key, Datum.MISSING),
                            found));
        } else if (old instanceof Datum.Sequence a
                && now instanceof Datum.Sequence b
                && a.items().size() == b.items().size()) {
            IntStream.range(0, a.items().size())
                    .forEach(
                            i -> compare(prefix + i, a.items().get(i), b.items().get(i), found));
        } else if (!old.equals(now)) {
            found.add(path + " " + brief(old) + " → " + brief(now));
        }
    }

    private static String brief(Datum datum) {
        String text = datum.equals(Datum.MISSING)
                ? "not set"
                : datum.text(Numbers::exact).replace('\n', ' ');
        return text.length() > 40 ? text.substring(0, 39) + "…" : text;
    }

    private static Chart overlay(Chart chart, Chart old) {
        Stream<Curve> behind = old.curves().stream()
                .map(c -> new Curve(c.label() + " (pinned)", c.style(), pale(c.pen()), c.x(), c.y(), c.upper()));
        Stream<Chart.Key> keys = old.legend().size() <= 2
                ? old.legend().stream()
                        .map(key -> new Chart.Key(key.label() + " (pinned)", key.style(), pale(key.pen())))
                : Stream.of(new Chart.Key(
                        "Pale: the pinned run", Plot.Style.LINE, pale(new Pen(Palette.INK, Pen.Dash.SOLID))));
        return new Chart(
                chart.title(),
                chart.x(),
                chart.y(),
                Stream.concat(behind, chart.curves().stream()).toList(),
                chart.markers(),
                chart.categories(),
                Stream.concat(chart.legend().stream(), keys).toList(),
                chart.remark());
    }

    /** Five eighths of the way to white, in each channel. */
    private static Pen pale(Pen pen) {
        int toWhite = 0xffffff - pen.rgb();
        return new Pen(pen.rgb() + (toWhite >> 1 & 0x7f7f7f) + (toWhite >> 3 & 0x1f1f1f), pen.dash());
    }
}
