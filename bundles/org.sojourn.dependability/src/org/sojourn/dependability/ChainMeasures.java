package org.sojourn.dependability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Analysis;
import org.sojourn.markov.Chain;
import org.sojourn.markov.Estimate;
import org.sojourn.markov.Estimates;
import org.sojourn.markov.Measure;

/** Computes the measures of a whole chain. Each small probability is summed directly, never taken from 1. */
public final class ChainMeasures {
    private static final Type<Double> FRACTION = Types.real(Range.open(0, 1));
    public static final Parameter<Double> POISSON_ERROR = Parameter.of(
                    "poisson-error",
                    "Poisson error",
                    FRACTION,
                    "RESORT's ε1: the tail of the Poisson series that may be dropped. Left out, the series is cut by a relative bound that keeps 8 digits.")
            .asOptional()
            .asSetting();
    public static final Parameter<Double> CONVERGENCE_ERROR = Parameter.of(
                    "convergence-error",
                    "Convergence error",
                    FRACTION,
                    "RESORT's ε2: stop once no probability changes by this much in a step. That stops too early on stiff chains. Left out, a safe rule is used.")
            .asOptional()
            .asSetting();
    private static final int SMALL = 50;
    public static final Parameter<Boolean> STATE_TABLE = Parameter.of(
                    "state-table",
                    "Table of states",
                    Types.FLAG,
                    "Whether to give the probability of each state. Left out, it is given for up to " + SMALL
                            + " states.")
            .asOptional()
            .asSetting();
    /** What a model must declare for its requests to serve here. */
    public static final List<Parameter<?>> PARAMETERS =
            List.of(Times.PARAMETER, ServiceLevel.PARAMETER, STATE_TABLE, POISSON_ERROR, CONVERGENCE_ERROR);

    private static final int MAX_STATE_ROWS = 2_000_000;

    private final LabelledChain model;
    private final Chain chain;
    private final Request request;
    private final Findings findings;

    public ChainMeasures(LabelledChain model, Request request, Findings findings) {
        this.model = model;
        this.chain = model.chain();
        this.request = request;
        this.findings = findings;
    }

    /** All that can be said of a chain: its measures, its number of states and, if it is small, their table and diagram. */
    public static Result.Builder solve(LabelledChain model, Request request, Progress progress) {
        Findings findings = Findings.whole();
        ChainMeasures measures = new ChainMeasures(model, request, findings);
        measures.compute(progress.part(0, 0.9));
        Optional<Table> states = measures.stateTable(progress.part(0.9, 1));
        Result.Builder result =
                findings.toResult(request).value(Measures.STATES, model.chain().states());
        states.ifPresent(result::table);
        model.diagram().filter(any -> request.need() == Request.Need.ALL).ifPresent(result::diagram);
        return result;
    }

    /** Adds all the values and curves to the findings. */
    public void compute(Progress progress) {
        compute(progress, this::defaultTimes);
    }

    /** The same, with a model's own times for a study that gives none. They may depend on the MTTF, which is 0 if unknown. */
    public void compute(Progress progress, DoubleFunction<Times> defaultTimes) {
        findings.attempt("the steady state", () -> steady(progress.part(0, 0.15)));
        model.down()
                .ifPresent(down -> findings.attemptOrLeaveOut(
                        "the mean time to failure",
                        () -> findings.value(
                                Measures.MTTF,
                                Figure.of(analysis(chain, progress.part(0.15, 0.3))
                                        .meanTimeUntil(down)))));
        findings.at(request.find(Times.PARAMETER)
                .orElseGet(
                        () -> defaultTimes.apply(findings.number(Measures.MTTF).orElse(0))));
        if (request.need() != Request.Need.VALUES) {
            findings.attempt("the availability over time", () -> curves(progress.part(0.3, 0.65)));
            model.down()
                    .ifPresent(down ->
                            findings.attempt("the reliability", () -> reliability(down, progress.part(0.65, 0.9))));
        }
        if (request.isValid(ServiceLevel.PARAMETER) && model.down().isPresent()) {
            request.find(ServiceLevel.PARAMETER).ifPresent(level -> serviceLevel(level, progress.part(0.9, 1)));
        }
        if (request.isGiven(CONVERGENCE_ERROR)) {
            findings.warning(
                    "'convergence-error' is set, so the curves may stop at the first small step. On a stiff chain that is long before the steady state. Leave it out for a rule that is safe.");
        }
    }

    /** The table of the states' probabilities, where it is wanted. Call it after {@link #compute}. */
    public Optional<Table> stateTable(Progress progress) {
        List<Table> table = new ArrayList<>();
        if (request.need() == Request.Need.ALL
                && request.find(STATE_TABLE).orElse(chain.states() <= SMALL && stateRows() <= MAX_STATE_ROWS / 10)) {
            findings.attempt("the table of states", () -> table.add(states(analysis(chain, progress))));
        }
        return table.stream().findFirst();
    }

    private void serviceLevel(ServiceLevel level, Progress progress) {
        findings.attemptOrLeaveOut(
                ServiceLevel.SUBJECT,
                () -> level.solve(model, findings, request.need() != Request.Need.VALUES, progress));
    }

    /** Adds only the values of the long run. */
    public void steady(Progress progress) {
        Map<Quantity, double[]> weights = new LinkedHashMap<>();
        model.down().ifPresent(down -> {
            weights.put(Measures.STEADY_AVAILABILITY, up(down));
            weights.put(Measures.STEADY_UNAVAILABILITY, Measure.indicator(down, chain.states()));
            weights.put(Measures.FAILURE_FREQUENCY, outageRates(down));
        });
        model.rewards().forEach((name, rates) -> weights.put(Measures.steady(name), rates));
        if (!weights.isEmpty()) {
            Iterator<Estimate> found = analysis(chain, progress)
                    .longRun(List.copyOf(weights.values()))
                    .iterator();
            for (Quantity quantity : weights.keySet()) {
                Figure figure = Figure.of(found.next());
                boolean probability =
                        quantity == Measures.STEADY_AVAILABILITY || quantity == Measures.STEADY_UNAVAILABILITY;
                findings.value(quantity, probability ? atMostOne(figure) : figure);
            }
        }
    }

    private void curves(Progress progress) {
        List<double[]> weights = new ArrayList<>();
        model.down().ifPresent(down -> weights.addAll(List.of(up(down), Measure.indicator(down, chain.states()))));
        weights.addAll(model.rewards().values());
        if (weights.isEmpty()) {
            return;
        }
        List<Measure> measures = weights.stream()
                .flatMap(w -> Stream.of(Measure.instant(w), Measure.accumulated(w)))
                .toList();
        Iterator<Estimates> found = analysis(chain, progress)
                .curves(findings.times().values(), measures)
                .iterator();
        if (model.down().isPresent()) {
            probability(Measures.AVAILABILITY, Measures.AVERAGE_AVAILABILITY, found.next(), found.next());
            probability(Measures.UNAVAILABILITY, Measures.AVERAGE_UNAVAILABILITY, found.next(), found.next());
        }
        for (String name : model.rewards().keySet()) {
            findings.curve(Measures.reward(name), Figure.of(found.next()));
            findings.curve(Measures.accumulated(name), Figure.of(found.next()));
        }
    }

    private void probability(Quantity instant, Quantity average, Estimates now, Estimates integral) {
        double[] times = findings.times().values();
        double[] means = new double[times.length];
        Arrays.setAll(means, i -> Findings.isInstant(times[i]) ? now.value(i) : integral.value(i) / times[i]);
        findings.curve(instant, atMostOne(Figure.of(now)));
        findings.curve(average, atMostOne(new Figure.Computed(integral.method(), integral.relativeError(), means)));
    }

    private void reliability(BitSet down, Progress progress) {
        List<Measure> measures =
                List.of(Measure.instant(up(down)), Measure.instant(Measure.indicator(down, chain.states())));
        List<Estimates> found = analysis(chain.absorbing(down), progress)
                .curves(findings.times().values(), measures);
        findings.curve(Measures.RELIABILITY, atMostOne(Figure.of(found.get(0))));
        findings.curve(Measures.UNRELIABILITY, atMostOne(Figure.of(found.get(1))));
    }

    /** Rounding may leave a sum of probabilities a trifle above 1. */
    private static Figure atMostOne(Figure figure) {
        double[] numbers = ((Figure.Computed) figure).numbers();
        return new Figure.Computed(
                figure.method(),
                figure.error(),
                DoubleStream.of(numbers).map(p -> Math.min(p, 1)).toArray());
    }

    private long stateRows() {
        return (long) chain.states() * findings.times().values().length;
    }

    private Table states(Analysis analysis) {
        if (stateRows() > MAX_STATE_ROWS) {
            throw new LimitException(
                    "The table of states would have more than " + Words.count(MAX_STATE_ROWS, "row") + ".",
                    "Give fewer times, or leave out 'state-table'.");
        }
        double[] times = findings.times().values();
        List<Estimates> over = analysis.distributions(times);
        Estimates steady = analysis.longRunDistribution();
        List<List<Datum>> rows = new ArrayList<>();
        for (int s = 0; s < chain.states(); s++) {
            Datum name = Datum.of(model.names().apply(s));
            for (int i = 0; i < times.length; i++) {
                rows.add(List.of(name, Datum.of(times[i]), Datum.of(over.get(i).value(s)), Datum.of(steady.value(s))));
            }
        }
        List<Quantity> columns = List.of(
                Quantity.of("state", "State"),
                Quantity.TIME,
                Quantity.of("probability", "Probability"),
                Quantity.of("steady-probability", "Steady probability"));
        return Table.ofRows("states", "State probabilities", columns, rows);
    }

    /** From before the fastest state is left to after the slowest is, and past the MTTF, as far as that is quick. */
    private Times defaultTimes(double mttf) {
        double[] exits = IntStream.range(0, chain.states())
                .mapToDouble(chain::exitRate)
                .filter(rate -> rate > 0)
                .sorted()
                .toArray();
        if (exits.length == 0) {
            return Times.upTo(1);
        }
        double fastest = exits[exits.length - 1];
        double wanted = Math.max(3 / exits[0], Double.isFinite(mttf) ? 3 * mttf : 0);
        double quickSteps = chain.states() <= 200 ? 1e11 : Math.max(100, 1e8 / chain.transitions());
        return RoundTimes.covering(0.1 / fastest, Math.min(wanted, quickSteps / fastest));
    }

    private double[] up(BitSet down) {
        double[] up = new double[chain.states()];
        Arrays.setAll(up, s -> down.get(s) ? 0 : 1);
        return up;
    }

    private double[] outageRates(BitSet down) {
        double[] rates = new double[chain.states()];
        for (int s = down.nextClearBit(0); s < rates.length; s = down.nextClearBit(s + 1)) {
            for (int k = chain.begin(s); k < chain.end(s); k++) {
                rates[s] += down.get(chain.target(k)) ? chain.rate(k) : 0;
            }
        }
        return rates;
    }

    private Analysis analysis(Chain of, Progress progress) {
        Analysis plain = Analysis.of(of, model.initial()).with(progress);
        Analysis cut = request.find(POISSON_ERROR).map(plain::withPoissonError).orElse(plain);
        return request.find(CONVERGENCE_ERROR).map(cut::withConvergenceError).orElse(cut);
    }
}
