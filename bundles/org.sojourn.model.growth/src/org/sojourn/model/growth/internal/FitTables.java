package org.sojourn.model.growth.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;
import org.sojourn.model.growth.internal.fit.FailureProcess;
import org.sojourn.model.growth.internal.fit.Fit;
import org.sojourn.numerics.Interval;
import org.sojourn.numerics.fit.Estimates;

/** The tables {@code fits} and {@code parameters}. */
final class FitTables {
    private static final Quantity MODEL = Quantity.of("model", "Model");

    private FitTables() {}

    /** With {@code forecasts}, each model's own stand beside it, to show how much hangs on the choice. */
    static Table fits(Ranking ranking, boolean forecasts) {
        List<List<Datum>> rows = new ArrayList<>();
        for (Ranking.Entry entry : ranking.entries()) {
            Fit fit = entry.fit();
            double remaining = fit.process().faultsRemaining();
            boolean shown = forecasts && !fit.isDegenerate();
            rows.add(List.of(
                    Datum.of(entry.id()),
                    Estimates.datum(fit.logLikelihood()),
                    Estimates.datum(fit.aic()),
                    Datum.of(fit.status()),
                    Estimates.datum(entry.distance()),
                    Estimates.datum(entry.predictionError()),
                    shown && Double.isFinite(remaining) ? Estimates.datum(remaining) : Datum.MISSING,
                    shown ? Estimates.datum(fit.process().intensityAhead(0)) : Datum.MISSING));
        }
        ranking.unfitted().forEach((model, why) -> {
            List<Datum> row = new ArrayList<>(Collections.nCopies(8, Datum.MISSING));
            row.set(0, Datum.of(model));
            row.set(3, Datum.of("not fitted: " + why));
            rows.add(row);
        });
        return Table.ofRows(
                "fits",
                "Models, the best first",
                List.of(
                        MODEL,
                        Quantity.of("log-likelihood", "Log-likelihood"),
                        Quantity.of("aic", "AIC"),
                        Quantity.of("status", "Status"),
                        Quantity.of("ks-distance", "KS distance"),
                        Quantity.of("prediction-error", "Prediction error"),
                        Quantity.of("faults-remaining", "Faults left"),
                        Quantity.of("intensity", "Intensity", Unit.RATE)),
                rows);
    }

    static Table parameters(Ranking ranking) {
        List<List<Datum>> rows = new ArrayList<>();
        for (Ranking.Entry entry : ranking.entries()) {
            List<String> names = entry.fit().model().parameters();
            for (int i = 0; i < names.size() && !entry.fit().isDegenerate(); i++) {
                Interval interval = entry.region().parameter(FailureProcess.parameter(i));
                rows.add(List.of(
                        Datum.of(entry.id()),
                        Datum.of(names.get(i)),
                        Estimates.datum(interval.estimate()),
                        Estimates.datum(interval.lower()),
                        Estimates.datum(interval.upper())));
            }
        }
        return Table.ofRows(
                "parameters",
                "Estimates with 95 % intervals",
                List.of(
                        MODEL,
                        Quantity.of("parameter", "Parameter"),
                        Quantity.of("estimate", "Estimate"),
                        Quantity.of("lower", "Lower"),
                        Quantity.of("upper", "Upper")),
                rows);
    }
}
