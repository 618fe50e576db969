package org.sojourn.model.outages.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Draws;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Unit;
import org.sojourn.survival.LifeDistribution;
import org.sojourn.survival.LifeFit;
import org.sojourn.survival.Lifetimes;

/** Adds what other studies take from an outage log: rates, the distribution of the durations, and draws of all together. */
record Handover(UncertainMean up, UncertainMean down, Optional<LifeFit> repair) {
    private static final Quantity REPAIR_TIME = Quantity.of("repair-time", "Distribution of the durations", Unit.TIME);
    /** Of more durations than this, those within half a per cent of each other are fitted by their mean. */
    private static final int MOST_FITTED = 2_000;

    static Handover of(Figures figures, Progress progress) {
        return new Handover(
                figures.up().orElseThrow(),
                figures.down().orElseThrow(),
                LifeFit.ranked(lifetimes(figures.outages()), progress).stream().findFirst());
    }

    void addTo(Result.Builder result) {
        result.value(Figures.FAILURE_RATE, 1 / up.estimate()).value(Figures.REPAIR_RATE, 1 / down.estimate());
        repair.ifPresent(fit -> result.value(REPAIR_TIME, fit.distribution().datum()));
        if (up.estimate() > 0 && down.estimate() > 0) {
            result.draws(new Draws("the confidence distributions of MTBF and MTTR", 4, this::draw));
        }
    }

    /** The distribution takes its shape from the likelihood, and its mean moves with the MTTR. */
    private Map<String, Datum> draw(double[] u) {
        double mtbf = up.quantile(u[0]);
        double mttr = down.quantile(u[1]);
        Map<String, Datum> values = new HashMap<>(Map.of(
                Figures.MTBF.name(), Datum.of(mtbf),
                Figures.MTTR.name(), Datum.of(mttr),
                Figures.FAILURE_RATE.name(), Datum.of(1 / mtbf),
                Figures.REPAIR_RATE.name(), Datum.of(1 / mttr),
                Figures.AVAILABILITY.name(), Datum.of(mtbf / (mtbf + mttr)),
                Figures.UNAVAILABILITY.name(), Datum.of(mttr / (mtbf + mttr))));
        repair.ifPresent(fit -> {
            LifeDistribution drawn = fit.draw(u[2], u[3]);
            double mean = fit.distribution().mean() * mttr / down.estimate();
            values.put(
                    REPAIR_TIME.name(),
                    new LifeDistribution(
                                    drawn.family(), drawn.shape(), drawn.logScale() + Math.log(mean / drawn.mean()))
                            .datum());
        });
        return values;
    }

    /** An outage that observation cut short lasted at least as long as was seen. */
    private static Lifetimes lifetimes(Outages outages) {
        double[] all = outages.durations();
        int from = outages.cutAtStart() ? 1 : 0;
        int to = Math.max(from, all.length - (outages.cutAtEnd() ? 1 : 0));
        List<Lifetimes.Life> lives = new ArrayList<>();
        for (int i = 0; i < all.length; i++) {
            if (i < from || i >= to) {
                lives.add(new Lifetimes.Life(all[i], Double.POSITIVE_INFINITY, 1, 0));
            }
        }
        double[] sorted = Arrays.stream(all, from, to).sorted().toArray();
        for (int i = 0, next; i < sorted.length; i = next) {
            next = i + 1;
            while (next < sorted.length && sorted[next] <= sorted[i] * (sorted.length > MOST_FITTED ? 1.005 : 1)) {
                next++;
            }
            double mean = Arrays.stream(sorted, i, next).average().orElseThrow();
            lives.add(new Lifetimes.Life(mean, mean, next - i, 0));
        }
        return new Lifetimes(lives);
    }
}
