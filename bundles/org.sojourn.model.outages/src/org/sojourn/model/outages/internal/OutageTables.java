package org.sojourn.model.outages.internal;

import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/** Adds the course of the outages over time, and their causes, as tables and plots. */
record OutageTables(OutageLog log, Outages outages, Result.Builder result) {
    private static final int MOST_SHOWN = 1_000;
    private static final int MOST_CAUSES = 20;

    void addMonths(ZoneId zone) {
        Window window = outages.window();
        List<List<Datum>> rows = new ArrayList<>();
        YearMonth month = YearMonth.from(
                Instant.ofEpochSecond((long) Math.floor(window.start())).atZone(zone));
        int first = 0;
        for (double from = window.start(); from < window.end(); month = month.plusMonths(1)) {
            double to = Math.min(
                    window.end(),
                    month.plusMonths(1).atDay(1).atStartOfDay(zone).toEpochSecond());
            int begun = 0;
            double down = 0;
            for (int i = first; i < outages.count() && (outages.starts()[i] < to || to == window.end()); i++) {
                begun += outages.starts()[i] >= from ? 1 : 0;
                down += Math.max(0, Math.min(to, outages.ends()[i]) - Math.max(from, outages.starts()[i]));
                first = i;
            }
            rows.add(List.of(
                    Datum.of(month.toString()),
                    Datum.of(begun),
                    Datum.of(window.time(down)),
                    Datum.of((to - from - down) / (to - from))));
            from = to;
        }
        result.table(Table.ofRows(
                "months",
                "Months",
                List.of(Quantity.of("month", "Month"), Figures.OUTAGES, Figures.DOWNTIME, Figures.AVAILABILITY),
                rows));
    }

    /** Of very many outages, the longest. */
    void addTimeline() {
        Window window = outages.window();
        double[] durations = outages.durations();
        double least = Arrays.stream(durations)
                .sorted()
                .skip(Math.max(0, durations.length - MOST_SHOWN))
                .findFirst()
                .orElseThrow();
        int[] shown = IntStream.concat(
                        IntStream.range(0, durations.length).filter(i -> durations[i] > least),
                        IntStream.range(0, durations.length).filter(i -> durations[i] == least))
                .limit(MOST_SHOWN)
                .sorted()
                .toArray();
        String title = shown.length < durations.length
                ? "The longest " + Words.count(shown.length, "outage")
                : "Outages over time";
        result.table(Table.of(
                "timeline",
                title,
                Column.ofTexts(
                        Quantity.of("start", window.zone().isPresent() ? "Start (UTC)" : "Start"),
                        Arrays.stream(shown)
                                .mapToObj(i -> window.place(outages.starts()[i]))
                                .toList()),
                Column.of(
                        Quantity.TIME,
                        Arrays.stream(shown)
                                .mapToDouble(i -> window.time(outages.starts()[i] - window.start()))
                                .toArray()),
                Column.of(
                        Quantity.of("duration", "Duration", Unit.TIME),
                        Arrays.stream(shown).mapToDouble(i -> durations[i]).toArray())));
        result.plot(Plot.of(
                        "timeline",
                        title,
                        new Plot.Axis("Time since " + window.place(window.start()), Unit.TIME, false),
                        new Plot.Axis(
                                "Duration",
                                Unit.TIME,
                                least > 0 && Arrays.stream(durations).max().orElseThrow() > 100 * least),
                        Plot.Series.of("timeline", "t", "duration", Plot.Style.POINTS))
                .with(new Plot.Marker.Horizontal("MTTR", outages.downtime() / outages.count())));
    }

    /** Without a column of causes, each outage stands for its own. */
    void addCauses() {
        double[] durations = outages.durations();
        double least = Arrays.stream(durations)
                .sorted()
                .skip(Math.max(0, durations.length - MOST_CAUSES))
                .findFirst()
                .orElseThrow();
        List<Map.Entry<String, Double>> ranked = log.cause()
                .map(column -> Groups.rows(column).entrySet().stream()
                        .map(cause -> Map.entry(
                                cause.getKey(), log.outages(cause.getValue()).downtime())))
                .orElseGet(() -> IntStream.range(0, durations.length)
                        .filter(i -> durations[i] >= least)
                        .mapToObj(i -> Map.entry(outages.window().place(outages.starts()[i]), durations[i])))
                .filter(cause -> cause.getValue() > 0)
                .sorted(Collections.reverseOrder(Map.Entry.comparingByValue()))
                .limit(MOST_CAUSES)
                .toList();
        double total = outages.downtime();
        String what = log.cause().map(column -> column.label()).orElse("Outage");
        String title = log.cause().isPresent() ? "Downtime by " + Words.quote(what) : "The longest outages";
        result.table(Table.of(
                "causes",
                title,
                Column.ofTexts(
                        Quantity.of("cause", what),
                        ranked.stream().map(Map.Entry::getKey).toList()),
                Column.of(
                        Figures.DOWNTIME,
                        ranked.stream().mapToDouble(Map.Entry::getValue).toArray()),
                Column.of(
                        Quantity.of("share", "Share of the downtime"),
                        ranked.stream()
                                .mapToDouble(cause -> cause.getValue() / total)
                                .toArray())));
        result.plot(Plot.of(
                "causes",
                title,
                Plot.Axis.of(what),
                new Plot.Axis("Downtime", Unit.TIME, false),
                Plot.Series.of("causes", "cause", "downtime", Plot.Style.RANKING)));
    }
}
