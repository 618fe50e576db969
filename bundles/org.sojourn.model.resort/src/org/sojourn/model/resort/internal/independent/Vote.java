package org.sojourn.model.resort.internal.independent;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;

/**
 * A gate over independent members. It follows the number of members that are down, up to the one that takes the gate
 * down, or the number that work if that takes fewer steps. Nothing is subtracted.
 */
record Vote(List<Members> inputs, int tolerance, int needed) implements Subsystem {
    private static final long MOST_CAUSE_WORK = 5_000_000;

    @Override
    public PartChances chances(PartChances[] known, double t) {
        boolean mirrored = needed <= tolerance;
        Tally tally = new Tally(mirrored ? needed : tolerance + 1);
        for (Members input : inputs) {
            PartChances chances = mirrored ? known[input.index()].mirrored() : known[input.index()];
            if (input.count() == 1) {
                tally.add(chances);
            } else {
                tally.add(chances, input.count());
            }
        }
        return mirrored ? tally.chances().mirrored() : tally.chances();
    }

    /** Any {@code tolerance + 1} members are a cause. */
    @Override
    public CauseWeights causes(IntFunction<CauseWeights> ofInput, Progress progress) {
        int open = tolerance + needed;
        long work = 0;
        Map<Integer, CauseWeights> byCount = Map.of(0, CauseWeights.CERTAIN);
        for (Members input : inputs) {
            open -= input.count();
            Map<Integer, CauseWeights> next = new TreeMap<>();
            CauseWeights chosen = CauseWeights.CERTAIN;
            for (int j = 0; j <= Math.min(input.count(), tolerance + 1); j++) {
                progress.check();
                for (Map.Entry<Integer, CauseWeights> before : byCount.entrySet()) {
                    int count = before.getKey() + j;
                    if (count <= tolerance + 1 && count + open > tolerance) {
                        next.merge(count, before.getValue().and(chosen), CauseWeights::or);
                        work += (1L + count)
                                * before.getValue().likeliest().size()
                                * chosen.likeliest().size();
                    }
                }
                if (work > MOST_CAUSE_WORK) {
                    throw new LimitException(
                            "An outage takes too many different units.", "Rank the units by 'importance'.");
                }
                chosen = chosen.and(ofInput.apply(input.index())).times((input.count() - j) / (j + 1.0));
            }
            byCount = next;
        }
        return byCount.get(tolerance + 1);
    }

    /** The distribution of the number of down members, below a limit. */
    private static final class Tally {
        private double[] exactly;
        /** For each count, the sum over the members of their flow times the probability of that count among the others. */
        private double[] flows;

        private double reached;

        Tally(int limit) {
            exactly = new double[limit];
            flows = new double[limit];
            exactly[0] = 1;
        }

        void add(PartChances member) {
            reached += exactly[exactly.length - 1] * member.down();
            for (int k = exactly.length - 1; k >= 0; k--) {
                flows[k] = flows[k] * member.up()
                        + exactly[k] * member.flow()
                        + (k > 0 ? flows[k - 1] * member.down() : 0);
                exactly[k] = exactly[k] * member.up() + (k > 0 ? exactly[k - 1] * member.down() : 0);
            }
        }

        void add(PartChances member, int count) {
            int limit = exactly.length;
            double[] all = member.downAmong(count);
            double[] others = member.downAmong(count - 1);
            double[] nextExactly = new double[limit];
            double[] nextFlows = new double[limit];
            double atLeast = 0;
            for (int j = count; j > 0; j--) {
                atLeast += all[j];
                reached += j <= limit ? exactly[limit - j] * atLeast : 0;
            }
            for (int k = 0; k < limit; k++) {
                for (int j = 0; (exactly[k] > 0 || flows[k] > 0) && j <= count && k + j < limit; j++) {
                    nextExactly[k + j] += exactly[k] * all[j];
                    nextFlows[k + j] +=
                            flows[k] * all[j] + (j < count ? exactly[k] * count * member.flow() * others[j] : 0);
                }
            }
            exactly = nextExactly;
            flows = nextFlows;
        }

        PartChances chances() {
            double below = 0;
            for (double probability : exactly) {
                below += probability;
            }
            return new PartChances(below, reached, flows[flows.length - 1]);
        }
    }
}
