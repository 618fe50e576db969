package org.sojourn.model.resort.internal.chain;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Unit;
import org.sojourn.data.DataParameters;
import org.sojourn.dependability.ChainMeasures;

/** The parameters of the model {@code chain}. */
final class ChainParameters {
    static final Parameter<String> FROM = Parameter.of("from", "From", Types.TEXT, "The state that is left.");
    static final Parameter<String> TO = Parameter.of("to", "To", Types.TEXT, "The state that is entered.");
    static final Parameter<String> RATE = Parameter.of(
                    "rate",
                    "Rate",
                    Types.FORMULA,
                    "A number, a quantity such as 120 FIT, or an expression in the parameters.")
            .withUnit(Unit.RATE);
    static final Type<Values> ROW = Types.row(FROM, TO, RATE);

    static final Parameter<Map<String, String>> PARAMETERS = Parameter.of(
                    "parameters",
                    "Parameters",
                    Types.mapOf("name", Types.FORMULA),
                    "Named numbers or quantities for the rates and rewards to use. One may be an expression in others.")
            .asOptional();
    static final Parameter<List<Values>> TRANSITIONS = Parameter.of(
                    "transitions",
                    "Transitions",
                    Types.listOf(ROW),
                    "The chain, as rows [from, to, rate]. Repeated pairs add up. Give this or 'matrix'.")
            .asOptional();
    static final Parameter<MatrixFile> MATRIX = Parameter.of(
                    "matrix",
                    "Matrix file",
                    Types.FILE.map(MatrixFile::new),
                    "The chain, as a file: its generator Q as text, CSV or xlsx, Matrix Market, or PRISM's .tra with the .lab and .srew beside it.")
            .asOptional();
    static final Parameter<Map<String, Double>> INITIAL = Parameter.of(
                    "initial",
                    "Initial state",
                    Types.<Map<String, Double>>either(
                            Types.TEXT.map(state -> Map.of(state, 1.0)), Types.mapOf("state", Types.PROBABILITY)),
                    "The state at time 0, or a probability for each such state. Left out, that of a .lab file, or else the first state.")
            .asOptional()
            .asSetting();
    static final Parameter<List<String>> UP = Parameter.of(
                    "up",
                    "Working states",
                    Types.listOf(Types.TEXT),
                    "The states, or labels of a .lab file, in which the system works. Left out, the label up; without that there is no availability or reliability.")
            .asOptional();
    static final Parameter<Map<String, Map<String, String>>> REWARDS = Parameter.of(
                    "rewards",
                    "Rewards",
                    Types.mapOf("reward", Types.mapOf("state", Types.FORMULA)),
                    "For each reward, such as capacity or cost, the rate at which states earn it. Other states earn 0.")
            .asOptional();

    static final List<Parameter<?>> ALL = Stream.of(
                    List.<Parameter<?>>of(PARAMETERS, TRANSITIONS, MATRIX, INITIAL, UP, REWARDS),
                    ChainMeasures.PARAMETERS,
                    DataParameters.FORMAT)
            .flatMap(List::stream)
            .toList();

    private ChainParameters() {}
}
