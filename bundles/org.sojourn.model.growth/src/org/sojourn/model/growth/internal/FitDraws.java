package org.sojourn.model.growth.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Draws;
import org.sojourn.model.growth.internal.fit.Fit;
import org.sojourn.numerics.SpecialFunctions;
import org.sojourn.numerics.fit.AkaikeWeights;

/**
 * Draws the values of a growth study together, for a study that takes them as uncertain. The model is drawn too, by its
 * Akaike weight.
 *
 * @param stretch how many times wider than the likelihood's the draws are spread, as a log with bursts needs
 */
record FitDraws(Ranking ranking, Handover handover, Forecasts forecasts, double stretch) {
    Draws draws() {
        return new Draws("the likelihood", 4, this::draw);
    }

    private Map<String, Datum> draw(double[] u) {
        double[] member = Arrays.stream(u, 0, 3)
                .map(p -> SpecialFunctions.normalTail(Math.clamp(-stretch * SpecialFunctions.normalQuantile(p), -6, 6)))
                .toArray();
        Map<String, Datum> values = new HashMap<>();
        handover.draw(member, u[3]).forEach((quantity, datum) -> values.put(quantity.name(), datum));
        if (forecasts.areGiven()) {
            List<Fit> fits = ranking.entries().stream()
                    .map(Ranking.Entry::fit)
                    .filter(fit -> !fit.isDegenerate())
                    .toList();
            values.putAll(forecasts.of(
                    AkaikeWeights.choose(fits, Fit::aic, u[3]).maximum().draw(member)));
        }
        return values;
    }
}
