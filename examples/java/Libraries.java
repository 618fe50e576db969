import java.util.BitSet;
import java.util.List;
import org.sojourn.bdd.BddBuilder;
import org.sojourn.core.Progress;
import org.sojourn.formula.Formula;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Chain;
import org.sojourn.markov.EveryStart;
import org.sojourn.markov.explore.Explorer;
import org.sojourn.numerics.Bisection;
import org.sojourn.stochastic.Chance;
import org.sojourn.stochastic.Distribution;
import org.sojourn.survival.LifeFamily;
import org.sojourn.survival.LifeFit;
import org.sojourn.survival.Lifetimes;

/** The libraries that a model can build on. In an installation: java -cp "plugins/*" examples/java/Libraries.java */
public final class Libraries {
    private Libraries() {}

    public static void main(String[] arguments) {
        Progress progress = Progress.NONE;

        // formula: the arithmetic that a study may write for a rate.
        double lambda = Formula.evaluate("1 / (4 * 25)").doubleValue();

        // markov.explore: two pumps and one crew. A state is the number of failed pumps, in 2 bits.
        Chain chain = Explorer.of(2, () -> (state, next) -> {
                    long failed = state[0];
                    if (failed < 2) {
                        next.add(new long[] {failed + 1}, (2 - failed) * lambda);
                    }
                    if (failed > 0) {
                        next.add(new long[] {failed - 1}, 0.1);
                    }
                })
                .explore(List.of(new long[] {0}), progress)
                .chain();

        // markov: from one start, or from each.
        BitSet down = new BitSet();
        down.set(2);
        System.out.println(Analysis.of(chain, 0).meanTimeUntil(down).value());
        System.out.println(EveryStart.of(chain)
                .rewardUntil(down, new double[] {1, 1, 1})
                .get(1)
                .value());

        // stochastic and bdd: two of three parts that wear out have failed by the age of 100.
        Distribution life = Distribution.weibull(2, 1000);
        Chance failed = new Chance(life.cumulative(100), life.survival(100));
        BddBuilder logic = new BddBuilder(1000, progress);
        int top = logic.atLeast(2, logic.variable(0), logic.variable(1), logic.variable(2));
        System.out.println(logic.build(top)
                .probability(new Chance[] {failed, failed, failed})
                .value());

        // numerics: the age by which a tenth have failed.
        System.out.println(Bisection.least(age -> life.cumulative(age) >= 0.1));

        // survival: a fit to observed lives.
        LifeFit fit = LifeFit.ranked(Lifetimes.complete(120, 340, 560, 980), List.of(LifeFamily.EXPONENTIAL), progress)
                .getFirst();
        System.out.println(fit.distribution().mean());
    }
}
