package org.sojourn.model.prism.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.prism.internal.Studies.UNIT;
import static org.sojourn.model.prism.internal.Studies.assertClose;
import static org.sojourn.model.prism.internal.Studies.assertSays;
import static org.sojourn.model.prism.internal.Studies.solve;
import static org.sojourn.model.prism.internal.Studies.value;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Unit;

/** Thresholds, filters, nested operators and arithmetic, against closed forms. */
class FormulaTest {
    /** It fails at 1, and is then repaired at 4 or scrapped at 1. It works for 5 in all from 0, and for 4 from 1. */
    private static final String SCRAP = """
            ctmc
            module m
              s : [0..2];
              [] s=0 -> 1 : (s'=1);
              [mend] s=1 -> 4 : (s'=0);
              [] s=1 -> 1 : (s'=2);
            endmodule
            rewards "up" s=0 : 1; endrewards
            rewards "repairs" [mend] true : 1; endrewards
            """;

    private static String text(Result result, String name) {
        return result.value(name).orElseThrow().text(x -> Numbers.format(x, 9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            R=? [ C ]                                  # 5
            R{"repairs"}max=? [ C ]                    # 4
            R=? [ F s=2 ] / 10 + 1                     # 1.5
            filter(avg, R=? [ F s=2 ])                 # 3
            filter(+, R=? [ C ], s>0)                  # 4
            filter(first, R=? [ C ], s>0)              # 4
            R=? [ F s=2 {s=1} ]                        # 4
            R=? [ C {s<2}{min} ]                       # 4
            R=? [ C {true}{min}{max} ]                 # [0, 5]
            filter(count, R>4.5 [ C ])                 # 1
            filter(max, s, filter(argmax, R=? [ C ]))  # 0
            filter(exists, P>0.1 [ X s=2 ] & s=1)      # true
            filter(forall, P>=1 [ F s=2 ])             # true
            P>0.3 [ G<=1 s=0 {true} ]                  # false
            P=? [ X P>0.7 [ X s=0 ] ]                  # 1
            S=? [ P<=0 [ F s=0 ] ]                     # 1
            filter(state, P=? [ s=1 W s=0 ], s=1)      # 0.8
            P=? [ s=0 W s=2 ]                          # 0
            P=? [ s=1 R s<2 ]                          # 1
            P=? [ !(X s=0) {s=1} ]                     # 0.2
            P>0 [ G<=1e4 s=0 ]                         # true
            P>=1 [ F<=1e4 s=2 ]                        # false
            P=? [ F<=1e4 s=2 ] < 1                     # true
            P=? [ F s=2 ] = 1                          # true
            R>0 [ S ]                                  # false
            E [ G s<2 ] & P<=0 [ G s<2 ]               # true
            A [ F s=2 ] | E [ G s=0 ]                  # false
            A [ s=0 U s=1 ] & !E [ X s=2 ]             # true
            R>=5 [ C ]                                 # undecided
            R>=5 [ C ] | s=0                           # true
            R>=4.999999999 [ C ]                       # true
            """)
    void values(String property, String expected) {
        assertEquals(expected, text(solve(SCRAP, "\"p\": " + property), "p"));
    }

    /** A filter over one state solves forward, and one over all states backward: two methods that share little. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "P=? [ s<2 U[0.5,2] s=1 ]",
                "P=? [ s=0 U>=1 s=1 ]",
                "P=? [ G[1,2] s!=1 ]",
                "P=? [ s=0 W[1,2] s=2 ]",
                "P=? [ s=1 R>=1 s<2 ]",
                "P=? [ !(s=0 U=1 s=0) ]",
                "P=? [ s=1 U>0 s=0 ]",
                "P=? [ F<=1e6 s=1 ]",
                "R=? [ I=2 ]",
                "R{2}=? [ C<=3 ]",
                "R=? [ C<=1e7 ]",
                "S=? [ s=2 ]"
            })
    void everyStartAgreesWithOneStart(String query) {
        for (int s = 0; s < 3; s++) {
            double forward = value(SCRAP, "filter(state, %s, s=%d)".formatted(query, s));
            assertClose(forward, value(SCRAP, "filter(sum, s=%d ? %s : 0)".formatted(s, query)));
        }
    }

    @Test
    void theOppositeOfAPathKeepsItsDigits() {
        assertClose(2e-20, value(UNIT, "1 - P=? [ G<=1e-20 up ]"));
        assertClose(
                100 * Math.exp(-60),
                solve(UNIT, "\"b\": (1 - \"a\") * 100", "\"a\": P=? [ F<=30 !up ]")
                        .number("b"));
        assertClose(1 - Math.exp(-2) + Math.exp(-3), value(UNIT, "P=? [ !(up U[1,1.5] !up) ]"));
        assertClose(0.4, value(UNIT, "1 - S=? [ up ]"));
    }

    @Test
    void cancellationShowsInTheStatedError() {
        Result result = solve(UNIT, "\"d\": S=? [ up ] - 0.599999999999");
        assertTrue(Math.abs(result.number("d") / 1e-12 - 1)
                <= result.accuracy().getFirst().relativeError());
        assertSays("less accurate", result.notes());
    }

    @Test
    void anUndecidedThresholdWidensTheErrorOfWhatRestsOnIt() {
        Result result = solve(SCRAP, "\"p\": P=? [ X R>=4 [ C ] ]");
        assertEquals(1, result.accuracy().getFirst().relativeError());
        assertSays("undecided in 1 state, such as (s=1)", result.notes());
    }

    @Test
    void aRefusedPropertyLeavesTheOthers() {
        Result result = solve(UNIT, "\"ltl\": P=? [ G F up ] \n  + 1; \"states\": S=? [ up ]", "\"rest\": 1 - \"ltl\"");
        assertClose(0.6, result.number("states"));
        assertEquals(2, result.number("chain-states"));
        assertEquals("", text(result, "rest"));
        assertSays("There is no answer to 'ltl'. ", result.notes());
        assertSays("(LTL)", result.notes());
    }

    @Test
    void operatorsNestUpToALimit() {
        IntFunction<String> nested = depth -> "P>0.1 [ F<=1 ".repeat(depth) + "up" + " ]".repeat(depth);
        assertEquals("true", text(solve(UNIT, "\"p\": " + nested.apply(70)), "p"));
        assertSays("limit of 400", Studies.problems(Studies.study(UNIT, nested.apply(20_000))));
        String named = IntStream.range(0, 3000)
                .mapToObj(i -> "\"p%d\": P>0 [ F \"p%d\" ];".formatted(i + 1, i))
                .collect(Collectors.joining(" ", "\"p0\": up; ", ""));
        assertSays("limit of 400", Studies.problems(Studies.study(UNIT, named)));
        String reversed = String.join(";", List.of(named.split(";")).reversed());
        assertSays("limit of 400", Studies.problems(Studies.study(UNIT, reversed)));
    }

    @Test
    void aSweepKeepsTruthValuesAndWhatIsRefused() {
        Result result = Studies.RUNNER.solve(Studies.study(
                        UNIT, "\"b\": P>0.5 [ F<=T !up ]", "P=? [ G F up ]", "\"m\": filter(min, P=? [ F<=T !up ])")
                + "constants: {T: 1}\nsweep: {constants.T: [0.1, 1]}");
        assertClose(-Math.expm1(-0.2), result.numbers("sweep", "m")[0]);
        assertSays(
                "[Truth[value=false], Truth[value=true]]",
                result.table("sweep").orElseThrow().column("b").orElseThrow());
        assertSays("LTL", result.notes());
    }

    @Test
    void aFilterPrintsATable() {
        Result result = solve(SCRAP, "\"p\": filter(print, R=? [ C ])");
        assertClose(5, result.number("p"));
        assertArrayEquals(new double[] {5, 4}, result.numbers("printed", "value"), 1e-9);
    }

    @Test
    void severalInitialStatesGiveARange() {
        Result result = solve(
                SCRAP + "init s<2 endinit",
                "\"r\": R=? [ C ]",
                "\"t\": R>4.5 [ C ]",
                "\"s\": S=? [ s=2 ]",
                "\"a\": filter(avg, \"r\", \"init\")");
        assertEquals(
                List.of("[4, 5]", "false", "1", "4.5"),
                Stream.of("r", "t", "s", "a").map(name -> text(result, name)).toList());
    }

    @Test
    void initialStatesAreFoundWithoutTryingEveryValue() {
        String model = "ctmc module m x : int; y : int; z : [0..1000000]; endmodule init ";
        assertEquals(
                12,
                solve(model + "x>=0 & y>=0 & x+y=10 & z=7 | x=-1 & y=-1 & z*z=25 endinit")
                        .number("states"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a || b || c              # 30
            a ||| b ||| c            # 10
            (a ||| b) || c           # 25
            (a ||| b) |[go]| c       # 25
            a / {go} || b || c       # 15
            a {go<-run} || b || c    # 15
            (a {go<-run} |[go]| b) ||| c # 5
            "two" ||| c endsystem system "two" a || b # 11
            """)
    void aSystemDecidesWhichRatesMultiply(String system, double rate) {
        String model = """
                ctmc
                module a [go] true -> 2 : true; endmodule
                module b [go] true -> 3 : true; endmodule
                module c [go] true -> 5 : true; endmodule
                rewards [go] true : 1; endrewards
                """;
        assertClose(rate, value(model + "system " + system + " endsystem", "R=? [ S ]"));
    }

    @Test
    void constantsAndPlainRewardsHaveDimensions() {
        String model = "ctmc const double r; const int day = 4; module m x : bool; [] !x -> r : (x'=true); endmodule"
                + " rewards true : 1; endrewards";
        String study = Studies.study(model, "\"mttf\": R=? [ F x ]", "\"p\": P=? [ G<=T !x ]") + "time-unit: days\n";
        Result result = Studies.RUNNER.solve(study + "constants: {r: 0.5 /h, T: 2 h}");
        assertClose(Math.exp(-1), result.number("p"));
        assertClose(1 / 12.0, result.number("mttf"));
        assertEquals(Unit.TIME, result.values().getFirst().quantity().unit());
        assertClose(
                2,
                Studies.RUNNER.solve(study + "constants: {r: 2/day, T: 50 %}").number("mttf"));
    }
}
