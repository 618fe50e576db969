package org.sojourn.model.growth.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** Runs studies of the model {@code growth}. */
final class Studies {
    /** The days between the first 26 failures of the Naval Tactical Data System (Jelinski and Moranda, 1972). */
    static final double[] NTDS = {9, 12, 11, 4, 7, 2, 5, 8, 5, 7, 1, 6, 1, 9, 4, 1, 3, 3, 6, 1, 11, 33, 7, 91, 2, 1};

    private static final Runner RUNNER = new Runner(Catalog.of(new GrowthSolver()));

    private Studies() {}

    static Result solve(String... lines) {
        return RUNNER.solve("model: growth\n" + String.join("\n", lines));
    }

    static Result solve(String layout, double[] data, String... lines) {
        return solve("layout: " + layout, "data: " + Arrays.toString(data), String.join("\n", lines));
    }

    static String text(Result result, String name) {
        return result.value(name).orElseThrow().text(Numbers::exact);
    }

    /** A cell of the table {@code fits}. */
    static Datum fit(Result result, String model, String column) {
        return cell(result.table("fits").orElseThrow(), column, model);
    }

    static double logLikelihood(Result result, String model) {
        return fit(result, model, "log-likelihood").number().orElseThrow();
    }

    static String status(Result result, String model) {
        return fit(result, model, "status").text(Numbers::exact);
    }

    /** The estimate of a parameter, or its {@code lower} or {@code upper} limit. */
    static double parameter(Result result, String model, String name, String column) {
        return cell(result.table("parameters").orElseThrow(), column, model, name)
                .number()
                .orElseThrow();
    }

    static double[] estimates(Result result, String id) {
        return model(id).parameters().stream()
                .mapToDouble(name -> parameter(result, id, name, "estimate"))
                .toArray();
    }

    static GrowthModel model(String id) {
        return GrowthParameters.ALL_MODELS.stream()
                .filter(model -> model.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static double[] runningSum(double[] terms) {
        double[] sums = terms.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return sums;
    }

    private static Datum cell(Table table, String column, String... keys) {
        int row = IntStream.range(0, table.rowCount())
                .filter(r -> IntStream.range(0, keys.length)
                        .allMatch(c -> table.columns().get(c).cells().get(r).equals(Datum.of(keys[c]))))
                .findFirst()
                .orElseThrow();
        return table.column(column).orElseThrow().cells().get(row);
    }
}
