package org.sojourn.model.prism.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;
import org.sojourn.model.prism.internal.check.Query;
import org.sojourn.model.prism.internal.evaluate.Answer;

/** The tables and plots of time-bounded properties. Those with the same times share a table. */
final class CurveTables {
    /** A curve whose values span more than this factor is drawn on a logarithmic axis. */
    private static final double WIDE = 1e4;

    private CurveTables() {}

    static void add(List<Answer> answers, Result.Builder result) {
        Map<List<Double>, List<Answer>> byTimes = new LinkedHashMap<>();
        for (Answer answer : answers) {
            answer.curve().ifPresent(curve -> byTimes.computeIfAbsent(
                            Arrays.stream(curve.times()).boxed().toList(), times -> new ArrayList<>())
                    .add(answer));
        }
        int tables = 0;
        int plots = 0;
        for (List<Answer> group : byTimes.values()) {
            String table = numbered("curves", ++tables);
            List<Column> columns = new ArrayList<>();
            columns.add(Column.of(
                    Quantity.TIME, group.getFirst().curve().orElseThrow().times()));
            for (Answer answer : group) {
                String name = answer.property().name();
                String column = name.equals(Quantity.TIME.name()) ? "\"" + name + "\"" : name;
                columns.add(Column.of(
                        Quantity.of(column, name, AnswerReport.unit(answer.property())),
                        answer.curve().orElseThrow().values()));
                result.plot(plot(numbered("curve", ++plots), answer, table, column));
            }
            result.table(new Table(table, "Properties as their time bound grows", columns));
        }
    }

    static String numbered(String name, int number) {
        return number == 1 ? name : name + "-" + number;
    }

    private static Plot plot(String name, Answer answer, String table, String column) {
        Query query = answer.property().query().orElseThrow();
        boolean probability = query.kind().isProbability();
        Plot.Axis y = Plot.Axis.of(probability ? "Probability" : "Expected reward");
        double[] positive = Arrays.stream(answer.curve().orElseThrow().values())
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        boolean wide = probability && positive.length > 1 && positive[positive.length - 1] > WIDE * positive[0];
        return Plot.of(
                name,
                answer.property().written().text() + ", up to its time bound",
                new Plot.Axis(query.isInstant() ? "Time" : "Time bound", Unit.TIME, false),
                wide ? y.log() : y,
                Plot.Series.line(table, Quantity.TIME.name(), column));
    }
}
