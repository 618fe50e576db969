package org.sojourn.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Unit;
import org.sojourn.runtime.Catalog;

class CliTest {
    /** A unit that is never repaired. */
    private static final class Decay implements Solver {
        static final Parameter<Double> RATE =
                Parameter.of("rate", "Rate", Types.POSITIVE, "100 % of ${it}.").withUnit(Unit.RATE);
        static final Parameter<Boolean> TWIN =
                Parameter.of("twin", "Twin", Types.FLAG, "Two in series.").withDefault("false");
        static final Parameter<InputFile> DATA =
                Parameter.of("data", "Data", Types.FILE, "Any file.").asOptional();
        static final Parameter<List<String>> STATES = Parameter.of(
                        "states", "States", Types.listOf(Types.TEXT), "Counted.")
                .asOptional();

        @Override
        public Descriptor descriptor() {
            return new Descriptor(
                    "decay",
                    "Decay",
                    "How long does it last?",
                    List.of(RATE, TWIN, DATA, STATES, Times.PARAMETER),
                    List.of(Example.of("A lamp", "lamp.yaml", "model: decay\nrate: 0.5\n")));
        }

        @Override
        public Result solve(Request request, Progress progress) {
            double rate = request.get(RATE) * (request.get(TWIN) ? 2 : 1);
            if (rate > 100) {
                throw rate > 1000 ? new IllegalStateException("broken") : new LimitException("Too fast.", "Slow down.");
            }
            Times times = request.find(Times.PARAMETER).orElse(Times.upTo(1));
            Result.Builder result = Result.builder()
                    .value(Quantity.of("mttf", "MTTF", Unit.TIME), 1 / rate)
                    .table(Table.of(
                            "curves",
                            "Curves",
                            Column.of(Quantity.TIME, times.values()),
                            Column.of(
                                    Quantity.of("hazard", "Hazard"),
                                    Arrays.stream(times.values())
                                            .map(t -> rate * t)
                                            .toArray())))
                    .plot(Plot.of(
                            "hazard",
                            "Hazard",
                            Plot.Axis.time(times),
                            Plot.Axis.of("H"),
                            Plot.Series.line("curves", "t", "hazard")));
            request.find(STATES).ifPresent(states -> result.value(Quantity.of("states", "States"), states.size()));
            return result.build();
        }
    }

    private record Run(int code, String out, String err) {}

    @TempDir
    Path folder;

    /** Words are split at spaces; ~ stands for the temporary folder. */
    private Run sojourn(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.of(line.split(" "))
                .map(word -> word.replace("~", folder.toString()))
                .toArray(String[]::new);
        int code = new Cli(Catalog.of(new Decay()), new Console(out, new PrintWriter(err), false)).execute(arguments);
        return new Run(code, out.toString(), err.toString());
    }

    @Test
    void aModelIsASubcommand() {
        assertEquals(
                new Run(0, "t,hazard\n1,0.5\n4,2\n", ""), sojourn("decay --rate 0.25 --twin --times 1,4 --format csv"));
        assertEquals(
                "name,value\nmttf,4\n",
                sojourn("decay --rate=0.25 --twin false --format CSV --table values")
                        .out());
    }

    @Test
    void flagsTakeQuantitiesAndListsOfWords() {
        assertEquals(
                "t,hazard\n24,2\n36,3\n",
                sojourn("decay --rate 2/day --times 1d,36h --format csv").out());
        assertEquals(
                "name,value\nmttf,1\nstates,3\n",
                sojourn("decay --rate 1 --states a,(1,0),05 --format csv --table values")
                        .out());
    }

    @Test
    void aRequirementThatIsNotMetGivesTheWholeResultAnd4() {
        String study = "decay --rate 1/h --set require.mttf.at-least=";
        assertEquals(0, sojourn(study + "60min").code());
        Run unmet = sojourn(study + "61min --format json --out ~/out");
        assertEquals(4, unmet.code());
        assertTrue(unmet.out().contains("[\"mttf\", false,"), unmet.out());
        assertTrue(Files.exists(folder.resolve("out/requirements.svg")));
        assertEquals(
                0,
                sojourn(study + "61min --sweep twin=true,false --shard 1/1 --out ~/slices")
                        .code());
        assertEquals(4, sojourn("merge ~/slices").code());
    }

    /** The plain forms of the command do without the parser. */
    @Test
    void runPrintsTheSameHoweverItsOptionsAreSpelt() {
        sojourn("new decay --out ~/plain");
        assertEquals(sojourn("run ~/plain/lamp.yaml --format=table"), sojourn("run ~/plain/lamp.yaml"));
        Run json = sojourn("run ~/plain/lamp.yaml --format json");
        assertEquals(0, json.code());
        assertEquals(sojourn("run --format JSON ~/plain/lamp.yaml"), json);
        assertEquals(2, sojourn("run ~/plain/lamp.yaml --format jsno").code());
    }

    @Test
    void newPrintsAStudyThatRuns() throws IOException {
        Files.writeString(folder.resolve("s.yaml"), sojourn("new decay").out());
        assertEquals(0, sojourn("check ~/s.yaml").code());
        assertTrue(
                sojourn("run ~/s.yaml --set rate=0.125 --set time-unit=h").out().contains("MTTF (hours)  8\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "decya|2|Did you mean 'decay'?",
                "decay --rat 1|2|Did you mean '--rate'?",
                "decay --rate -1|2|out of range",
                "decay|2|rate: It is missing.",
                "run|2|STUDY",
                "run ~/none.yaml|2|does not exist",
                "decay --rate 1 --format jsno|2|Did you mean 'json'?",
                "decay --rate 1 --set rate|2|KEY=VALUE",
                "decay --rate 1 --table curve|2|Did you mean 'curves'?",
                "decay --rate 1 --shard 1/2|2|no sweep",
                "decay --sweep rate=1,2 --shard 0/2|2|count from 1",
                "merge ~|2|no slice",
                "decay --rate 200|3|Too fast.",
                "decay --rate 2000|1|broken"
            })
    void failsWithItsExitCodeAndNoStackTrace(String line, int code, String message) {
        Run run = sojourn(line);
        assertEquals(code, run.code(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message) && !run.err().contains("\tat "), run.err());
    }

    @Test
    void writesEveryPartOfTheResult() throws IOException {
        String json = sojourn("decay --rate 1 --format json --out ~/a/b --report ~/a/b/report.html")
                .out();
        assertEquals(
                Set.of("result.json", "curves.csv", "values.csv", "hazard.svg", "report.html"),
                Set.of(folder.resolve("a/b").toFile().list()));
        assertEquals(json, Files.readString(folder.resolve("a/b/result.json")));
    }

    @Test
    void neverOverwritesAnInput() throws IOException {
        Path data = Files.writeString(folder.resolve("curves.csv"), "mine");
        assertEquals(2, sojourn("decay --rate 1 --data ~/curves.csv --out ~").code());
        assertEquals("mine", Files.readString(data));
    }

    @Test
    void mergedSlicesPrintWhatASingleRunPrints() {
        String sweep = "decay --sweep rate=1,2,200 --times 1 --format json";
        assertEquals(0, sojourn(sweep + " --shard 1/2 --out ~/one").code());
        assertEquals(0, sojourn(sweep + " --shard 2/2 --out ~/two").code());
        assertEquals(sojourn(sweep), sojourn("merge ~/one ~/two --format json"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--help|merge",
                "models|How long does it last?",
                "describe decay|100 % of ${it}.",
                "decay --help|100 % of ${it}.",
                "help run|--shard",
                "completion|--twin",
                "schema|exclusiveMinimum"
            })
    void helpComesFromTheDeclaration(String line, String part) {
        Run run = sojourn(line);
        assertTrue(run.code() == 0 && run.out().contains(part), run.toString());
    }
}
