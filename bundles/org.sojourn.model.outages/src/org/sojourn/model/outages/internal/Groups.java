package org.sojourn.model.outages.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;

/** The figures for each value of a column, in the order of the alphabet. */
record Groups(Map<String, Figures> figures) {
    static final Quantity GROUP = Quantity.of("group", "Group");
    static final int MOST = 20_000;

    static Groups of(OutageLog log, DataColumn column, Progress progress) {
        Map<String, int[]> rows = rows(column);
        if (rows.size() > MOST) {
            throw new LimitException(
                    "The column " + Words.quote(column.label()) + " makes more than the limit of "
                            + Words.count(MOST, "group") + ".",
                    "Group by another column, or select rows with 'where'.");
        }
        Map<String, Figures> figures = new LinkedHashMap<>();
        rows.forEach((name, own) -> {
            progress.report("Grouping", figures.size() / (double) rows.size());
            figures.put(name, Figures.of(log.outages(own)));
        });
        return new Groups(figures);
    }

    /** The rows of each value, in any letter case. A cell such as "api, db" is of both, if one of them also stands alone. */
    static Map<String, int[]> rows(DataColumn column) {
        Set<String> alone = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, IntStream.Builder> byText = new LinkedHashMap<>();
        List<String> texts = column.texts();
        for (int row = 0; row < texts.size(); row++) {
            byText.computeIfAbsent(texts.get(row), text -> IntStream.builder()).add(row);
        }
        alone.addAll(byText.keySet());
        Map<String, List<int[]>> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        byText.forEach((text, builder) -> {
            int[] rows = builder.build().toArray();
            List<String> names = Stream.of(text.split("[,;|]"))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            (names.stream().anyMatch(alone::contains) ? names : List.of(text.isEmpty() ? "(empty)" : text))
                    .forEach(name -> parts.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(rows));
        });
        Map<String, int[]> rows = new LinkedHashMap<>();
        parts.forEach((name, lists) ->
                rows.put(name, lists.stream().flatMapToInt(IntStream::of).toArray()));
        return rows;
    }

    /** It names its unit of time, so that a file of it can be read as {@code parts} in any other. */
    Table estimates(String timeUnit) {
        Value unit = new Value(Quantity.of("time-unit", "Time unit"), Datum.of(timeUnit));
        return table("groups", "Groups", group -> Stream.concat(
                        group.estimates().stream(), Stream.of(unit).filter(any -> !timeUnit.isEmpty()))
                .toList());
    }

    Table limits() {
        return table("group-limits", "Intervals for the groups", Figures::limits);
    }

    private Table table(String name, String title, Function<Figures, List<Value>> values) {
        List<List<Value>> rows = figures.entrySet().stream()
                .map(group -> Stream.concat(
                                Stream.of(new Value(GROUP, Datum.of(group.getKey()))),
                                values.apply(group.getValue()).stream())
                        .toList())
                .toList();
        return Table.ofRows(
                name,
                title,
                rows.getFirst().stream().map(Value::quantity).toList(),
                rows.stream()
                        .map(row -> row.stream().map(Value::datum).toList())
                        .toList());
    }
}
