package org.sojourn.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.StudyUnits;
import org.sojourn.core.input.UncertainInput;
import org.sojourn.core.result.Datum;
import org.sojourn.runtime.DrawSource.Factor;
import org.sojourn.runtime.internal.sampling.SamplePlan;
import org.sojourn.stochastic.Distribution;

/** One uncertain input of a study, and how a sample draws it. */
sealed interface UncertainPart {
    /** One sample while its inputs are drawn. */
    final class Draw {
        final Function<Factor, double[]> point;
        final Map<String, Double> own = new LinkedHashMap<>();
        final Map<DrawSource, Map<String, Datum>> fits = new LinkedHashMap<>();
        Study study;

        Draw(Study study, Function<Factor, double[]> point) {
            this.study = study;
            this.point = point;
        }
    }

    List<Factor> factors();

    SamplePlan.Input describe(Study study);

    /** Puts a value in place, and returns the numbers that stand for it when its influence is measured. */
    double[] draw(Draw draw);

    /** An input that the study gives a distribution. */
    record Distributed(StudyInput input, Distribution distribution, Factor factor) implements UncertainPart {
        @Override
        public List<Factor> factors() {
            return List.of(factor);
        }

        @Override
        public SamplePlan.Input describe(Study study) {
            return new SamplePlan.Input(input.path(), input.phrase(study), 1);
        }

        @Override
        public double[] draw(Draw draw) {
            double x = distribution.quantile(draw.point.apply(factor)[0]);
            draw.study = input.set(draw.study, input.node(x));
            return new double[] {x};
        }
    }

    /** An input whose distribution the model knows. */
    record Own(UncertainInput input, Factor factor, GuardedSolver solver) implements UncertainPart {
        @Override
        public List<Factor> factors() {
            return List.of(factor);
        }

        @Override
        public SamplePlan.Input describe(Study study) {
            return new SamplePlan.Input(input.name(), "'" + input.name() + "'", 1);
        }

        @Override
        public double[] draw(Draw draw) {
            double x = solver.guard("drawing " + input.name(), () -> input.quantile()
                    .applyAsDouble(draw.point.apply(factor)[0]));
            draw.own.put(input.name(), x);
            return new double[] {x};
        }
    }

    /** A value from another study, drawn together with the others that come from it. */
    record Fitted(StudyInput input, Handover handover, DrawSource source) implements UncertainPart {
        private static final int MOST_NUMBERS = 6;

        @Override
        public List<Factor> factors() {
            return source.factors();
        }

        @Override
        public SamplePlan.Input describe(Study study) {
            return new SamplePlan.Input(input.path(), input.phrase(study), count());
        }

        @Override
        public double[] draw(Draw draw) {
            String name = handover.value().quantity().name();
            Datum datum = Optional.ofNullable(draw.fits
                            .computeIfAbsent(source, s -> s.values().apply(draw.point))
                            .get(name))
                    .filter(drawn -> !drawn.equals(Datum.MISSING))
                    .orElseThrow(() -> new LimitException(
                            "The draw from " + handover.file() + " has no " + name + ".",
                            "Take a value that its fit can draw, or give a distribution in place of 'fit'."));
            Node node = handover.node(datum, StudyUnits.of(draw.study.root()).scale());
            draw.study = input.set(draw.study, node);
            List<Double> numbers = numbers(datum).toList();
            return IntStream.range(0, count())
                    .mapToDouble(i -> numbers.isEmpty() ? Double.NaN : numbers.get(i * numbers.size() / count()))
                    .toArray();
        }

        private int count() {
            return handover.value().datum() instanceof Datum.Real ? 1 : MOST_NUMBERS;
        }

        private static Stream<Double> numbers(Datum datum) {
            return switch (datum) {
                case Datum.Group group -> group.entries().values().stream().flatMap(Fitted::numbers);
                case Datum.Sequence list -> list.items().stream().flatMap(Fitted::numbers);
                default -> datum.number().stream().boxed();
            };
        }
    }
}
