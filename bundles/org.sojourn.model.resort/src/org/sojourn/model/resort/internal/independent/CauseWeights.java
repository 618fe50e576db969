package org.sojourn.model.resort.internal.independent;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.model.resort.internal.structure.Cause;

/**
 * The likeliest minimal causes for which a part is down, each with its probability.
 *
 * @param total the sum over all causes, those that are left out included
 */
record CauseWeights(Map<Cause, Double> likeliest, double total) {
    static final int KEPT = 40;
    static final CauseWeights NONE = new CauseWeights(Map.of(), 0);
    static final CauseWeights CERTAIN = of(Cause.NONE, 1);

    CauseWeights {
        if (likeliest.size() > KEPT) {
            Map<Cause, Double> kept = new LinkedHashMap<>();
            likeliest.entrySet().stream()
                    .sorted(Map.Entry.<Cause, Double>comparingByValue().reversed())
                    .limit(KEPT)
                    .forEach(entry -> kept.put(entry.getKey(), entry.getValue()));
            likeliest = kept;
        }
    }

    static CauseWeights of(Cause cause, double weight) {
        return weight > 0 ? new CauseWeights(Map.of(cause, weight), weight) : NONE;
    }

    CauseWeights or(CauseWeights other) {
        Map<Cause, Double> sum = new LinkedHashMap<>(likeliest);
        other.likeliest.forEach((cause, weight) -> sum.merge(cause, weight, Double::sum));
        return new CauseWeights(sum, total + other.total);
    }

    CauseWeights and(CauseWeights other) {
        Map<Cause, Double> product = new LinkedHashMap<>();
        likeliest.forEach((a, p) -> other.likeliest.forEach((b, q) -> product.merge(a.and(b), p * q, Double::sum)));
        return new CauseWeights(product, total * other.total);
    }

    CauseWeights times(double factor) {
        return and(of(Cause.NONE, factor));
    }

    /** Causes overlap, so their probabilities add up to more than that of being down. This shares that out. */
    CauseWeights scaledTo(double down) {
        return total > 0 && Double.isFinite(total) ? times(down / total) : NONE;
    }
}
