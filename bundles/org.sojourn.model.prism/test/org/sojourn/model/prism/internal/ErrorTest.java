package org.sojourn.model.prism.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.model.prism.internal.Studies.UNIT;
import static org.sojourn.model.prism.internal.Studies.assertClose;
import static org.sojourn.model.prism.internal.Studies.assertSays;
import static org.sojourn.model.prism.internal.Studies.onlyProblem;
import static org.sojourn.model.prism.internal.Studies.problems;
import static org.sojourn.model.prism.internal.Studies.study;
import static org.sojourn.model.prism.internal.Studies.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Result;

/** What users are told about faulty input, and about the parts of the language that are left out. */
class ErrorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            dtmc                                                    # model type 'dtmc'
            init x=2 endinit                                        # No state meets
            init x=0 endinit init x=1 endinit                       # already given
            init x=0 endinit global y : bool init true;             # already given
            system m ||| m endsystem                                # used twice
            system m ||| n endsystem                                # no module 'n'
            system m endsystem module n endmodule                   # leaves out the module 'n'
            system m / {go} endsystem                               # No command has the action
            system m || m ||| m endsystem                           # ambiguous
            module n c : clock; endmodule                           # clocks
            module n [] true -> [1,2] : true; endmodule             # intervals
            const int N; formula f = N;                             # 'N' has no value
            const int N = 4/2;                                      # '/' always gives a real number
            const a = b; const b = a;                               # in terms of itself
            formula f = f+1;                                        # in terms of itself
            const int c = x;                                        # cannot depend on the state
            const double d = 0/0;                                   # has no value
            const double d = 1e-400;                                # too close to 0
            const int p = pow(2, -1);                               # negative exponent
            const double rate = 1;                                  # reserved word
            const float f = 1;                                      # not a type
            formula f = sqrt(2);                                    # no function 'sqrt'
            formula f = 2^3^2;                                      # ambiguous
            formula f = log(2);                                     # the number and the base
            formula f = mod(2.5, 2);                                # must be a whole number
            formula f = x=0 && x=1;                                 # no operator '&&'
            formula f = x + true;                                   # must be a number
            formula f = "init";                                     # properties only
            label "l" = x;                                          # must be true or false
            label "init" = true;                                    # already defined
            label “l” = true;                                       # plain double quotes
            /* a note */                                            # comment
            global x : bool;                                        # already declared
            global y : [3..1];                                      # is empty
            global y : [0..1] init 2;                               # outside its range
            global y : [0..3000000000];                             # 32 bits
            global y : bool; module n [a] true -> (y'=true); endmodule # global variable
            module n [] true -> (x'=1); endmodule                   # belongs to the module 'm'
            module n y : bool; [] true -> (y'=1); endmodule         # must be true or false
            module n y : bool; [] true -> (y'=y) & (y'=y); endmodule # set twice
            module n y : bool; [] true -> 1 : y'=true; endmodule    # brackets of its own
            module n = m [ a=b ] endmodule                          # does not rename the variable 'x'
            module n = k [ x=y ] endmodule                          # no module 'k'
            module n = n [ x=y ] endmodule                          # do not lead back
            module n = m [ x=y, x=z ] endmodule                     # renamed twice
            module m endmodule                                      # already a module
            rewards [nope] true : 1; endrewards                     # No command has the action
            module n y : [0..1]; [] true -> (y'=y+1); endmodule     # sets 'y' to 2, outside its range [0..1], in the state (x=0, y=1)
            module n [] true -> x-1 : true; endmodule               # The rate is -1 in the state (x=0)
            module n [] true -> 1/x : true; endmodule               # The rate is infinite
            module n [] true -> x/x : true; endmodule               # The rate has no value
            module n [] mod(1, x)=0 -> true; endmodule              # mod(1, 0) is not defined
            """)
    void faultsOfAModel(String line, String words) {
        Problem problem = onlyProblem(study("ctmc module m x : [0..1]; endmodule\n" + line));
        assertSays(words, problem);
        assertEquals(
                words.equals("already declared") ? 3 : 4, problem.location().line());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P=? [ F G up ]                 # LTL
            P=? [ (up U !up) U up ]        # LTL
            R=? [ up U !up ]               # LTL
            multi(P=? [ F up ])            # multi-objective
            P>1.5 [ F up ]                 # no probability
            filter(mx, 1)                  # no filter 'mx'
            filter(forall, 1)              # must be true or false
            filter(state, up)              # 2 states meet
            filter(min, 1, false)          # No reachable state
            1 + filter(range, 1)           # two numbers
            "a": 1 + "b"; "b": "a"         # in terms of itself
            P=? [ F S=? [ up ] ]           # must be true or false
            0 * R=? [ C ]                  # has no value
            S=? [ up ] up                  # the end of the property
            P=? [ X<=1 up ]                # no time bound
            P=? [ F<=-1 up ]               # 0 or more
            P=? [ F[2,1] up ]              # No time lies
            P=? [ F<=T up ]                # 'T' is not declared
            P=? [ F "up" ]                 # without quotes
            R{"uptme"}=? [ S ]             # Did you mean 'uptime'
            R{uptime}=? [ S ]              # double quotes
            R{3}=? [ S ]                   # from 1 to 2
            "a": S=? [ up ]; "a": R=? [ S ] # already a property
            missing.csl                    # does not exist
            """)
    void faultsOfAProperty(String property, String words) {
        Problem problem = onlyProblem(study(UNIT, property));
        assertSays(words, problem);
        assertEquals(12, problem.location().line());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            {size: 2.5}          # Give a whole number
            {size: true}         # Give a whole number
            {size: 2 hours}      # time-unit
            {size: 2 apples}     # does not belong
            {size: 2, fixed: 3}  # already has a value
            {size: 2, sise: 3}   # Did you mean 'size'
            """)
    void faultsOfConstants(String constants, String words) {
        String model = "ctmc const int size; const fixed = 1; module m x : [0..size]; endmodule";
        assertSays(words, onlyProblem(study(model) + "constants: " + constants));
    }

    @Test
    void aFaultShowsItsLineAndColumnInAFileOrAStudy(@TempDir Path folder) throws IOException {
        String model = "\nctmc\nmodule m\n  count : [0..1];\n  [] cuont=0 -> true;\nendmodule\n";
        Path file = Files.writeString(folder.resolve("m.sm"), model);
        Problem inFile = onlyProblem("model: prism\nfile: '" + file + "'");
        assertEquals(new Location(file.toString(), 5, 6), inFile.location());
        assertEquals("  [] cuont=0 -> true;\n     ^", inFile.excerpt());
        assertSays("Did you mean 'count'?", inFile);
        assertSays(":7:8", onlyProblem(study(model)).location());
        assertSays(":12:10", onlyProblem(study(UNIT, "S=? [ nope ]")).location());
    }

    @Test
    void allFaultsComeAtOnce() {
        List<Problem> syntax = problems(study("""
                ctmc
                const int a = ;
                module m
                  x : [0..1]
                  [] x=0 -> 1 (x'=1);
                  [] x=1 -> 1 : (x'=0);
                module n = m [ x ] endmodule
                """, "P=? [ F x= ]"));
        assertEquals(
                List.of(4, 6, 7, 8, 9, 11),
                syntax.stream().map(p -> p.location().line()).toList());
        List<Problem> missing = problems(study("ctmc const a; const b; module m x : [a..a+b]; endmodule"));
        assertEquals(2, missing.size());
    }

    @Test
    void aLimitNamesThePropertyThatMetIt() {
        String queue = """
                ctmc module m x : [0..2000]; [] x<2000 -> (x'=x+1); [] x>0 -> 2 : (x'=x-1); endmodule
                rewards true : 1; endrewards
                """;
        // The mean time is about 2^2001, which no double holds.
        String full = "\"full\": R=? [ F x=2000 ]";
        assertSays("no answer to 'full'.", assertThrows(LimitException.class, () -> Studies.solve(queue, full)));
        Result rest = Studies.solve(queue, "\"twice\": 2 * \"full\"", full, "\"idle\": S=? [ x=0 ]");
        assertClose(0.5, rest.number("idle"));
        assertEquals(Optional.of(Datum.MISSING), rest.value("twice"));
        assertSays("no answer to 'full'.", rest.notes());
    }

    @Test
    void theModelMustBeGivenOnceAndBeACtmc() {
        assertSays("missing", onlyProblem("model: prism"));
        assertSays("'mdp'", onlyProblem(study("module m x : bool; endmodule")));
    }

    @Test
    void sizeAndDepthHaveLimitsAboveRealUse() {
        String start = "ctmc module m x : [0..1] init 1; endmodule rewards true : ";
        assertClose(20_000, value(start + "x+".repeat(19_999) + "x; endrewards", "R=? [ S ]"));
        assertClose(1, value(start + "x=0 ? 0 : ".repeat(300) + "x; endrewards", "R=? [ S ]"));
        for (String deep : List.of("(".repeat(50_000), "-".repeat(50_000), "x/".repeat(50_000))) {
            assertSays("limit of 400", problems(study(start + deep + "x; endrewards")));
        }
        String doubling = IntStream.range(0, 80)
                .mapToObj(i -> "formula f" + (i + 1) + " = f" + i + " + f" + i + ";\n")
                .collect(Collectors.joining());
        assertSays("a million parts", problems(study(start + "f80; endrewards formula f0 = x;\n" + doubling)));
    }
}
