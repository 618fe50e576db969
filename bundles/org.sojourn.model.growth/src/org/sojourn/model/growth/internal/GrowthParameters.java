package org.sojourn.model.growth.internal;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Unit;
import org.sojourn.model.growth.internal.fit.GrowthModel;
import org.sojourn.model.growth.internal.log.FailureLog;
import org.sojourn.model.growth.internal.log.LogParameters;
import org.sojourn.model.growth.internal.markov.ChainModel;
import org.sojourn.model.growth.internal.markov.GeometricWeibull;
import org.sojourn.model.growth.internal.poisson.GrowthCurves;

/** The parameters of the model {@code growth}, and the models that it fits. */
final class GrowthParameters {
    /** In the order that breaks ties. */
    static final List<GrowthModel> ALL_MODELS = Stream.of(
                    GrowthCurves.ALL, List.of(ChainModel.values()), List.of(GeometricWeibull.MODEL))
            .<GrowthModel>flatMap(List::stream)
            .toList();

    static final Parameter<List<String>> MODELS = Parameter.of(
                    "models",
                    "Models",
                    Types.listOf(Types.choice(
                            ALL_MODELS.stream().map(GrowthModel::id).toArray(String[]::new))),
                    "The models to fit. Left out, all that suit the log.")
            .asOptional()
            .asSetting();

    static final Parameter<Double> PERFECT_DEBUGGING = Parameter.of(
                    "perfect-debugging",
                    "Perfect debugging",
                    Types.real(new Range(0, false, 1, true)),
                    "The probability a that debugging after a failure corrects its fault.")
            .withDefault("1");

    static final Parameter<Double> MISSION_TIME = Parameter.of(
                    "mission-time",
                    "Mission time",
                    Types.POSITIVE,
                    "A time after the log ends, for the probability that it passes without failure.")
            .withUnit(Unit.TIME)
            .asOptional();

    static final Parameter<Double> TARGET_INTENSITY = Parameter.of(
                    "target-intensity",
                    "Target intensity",
                    Types.POSITIVE,
                    "The failure intensity to test down to. Left out, half of that at the end of the log.")
            .withUnit(Unit.RATE)
            .asOptional();

    static final List<Parameter<?>> ALL = Stream.concat(
                    Stream.of(
                            LogParameters.DATA,
                            LogParameters.LAYOUT,
                            LogParameters.END,
                            MISSION_TIME,
                            TARGET_INTENSITY,
                            PERFECT_DEBUGGING,
                            MODELS),
                    LogParameters.SETTINGS.stream())
            .toList();

    private GrowthParameters() {}

    /** The models that the user named, or all that suit the log. */
    static List<GrowthModel> models(Request request, FailureLog log) {
        return ALL_MODELS.stream()
                .filter(model -> request.find(MODELS)
                        .map(names -> names.contains(model.id()))
                        .orElse(!(log.grouped() && model.needsTimes())))
                .toList();
    }
}
