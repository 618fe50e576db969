package org.sojourn.model.prism.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.prism.internal.Studies.RUNNER;
import static org.sojourn.model.prism.internal.Studies.assertClose;
import static org.sojourn.model.prism.internal.Studies.solve;
import static org.sojourn.model.prism.internal.Studies.study;
import static org.sojourn.model.prism.internal.Studies.value;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Result;

/** The meaning of expressions and models, as the PRISM manual gives it. */
class LanguageTest {
    /** Evaluates the expression both folded, with x a constant, and in a state, with x a variable. */
    private static void assertEvaluates(double expected, String expression) {
        String rewards = " rewards true : " + expression + "; endrewards";
        assertClose(expected, value("ctmc const x = 7; module m y : bool; endmodule" + rewards, "R=? [ I=0 ]"));
        assertClose(expected, value("ctmc module m x : [-9..9] init 7; endmodule" + rewards, "R=? [ I=0 ]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x/2; 3.5
            1/x*14; 2
            84/x/3; 4
            x-2-3; 2
            2+x*3; 23
            x- -1; 8
            -x^2; 49
            (2^x)^2; 16384
            floor(log(993+x, 10)); 3
            2*x^2; 98
            2.0^-x; 0.0078125
            min(9, x, 8); 7
            max(1.5, x, 2); 7
            floor(-x/2); -4
            ceil(-x/2); -3
            round(x/2); 4
            round(-x/2); -3
            pow(x, 2); 49
            pow(x+2, 0.5); 3
            mod(x, 4); 3
            mod(-x, 4); 1
            log(x+1, 2); 3
            func(floor, x/2); 3
            x>7 ? 1 : x>6 ? 2 : 3; 2
            x=7 ? x<0 ? 1 : 2 : 3; 2
            x>0 ? 1 : mod(1, 0); 1
            x*1000000*1000000; 7e12
            .5e1 + 1E+1 + x; 22
            """)
    void numbers(String expression, double expected) {
        assertEvaluates(expected, expression);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            !x=8; true
            !x=7 | true; true
            x=7 | false & false; true
            x=8 => false => false; true
            x=7 => false; false
            x=8 <=> false; true
            x=7 | true <=> false; false
            x=8 => true <=> false; true
            x<8 = true; true
            x/2 = 3.5; true
            x != 7.0; false
            """)
    void conditions(String expression, boolean expected) {
        assertEvaluates(expected ? 1 : 2, "(" + expression + ") ? 1 : 2");
    }

    @Test
    void constantsComeInAnyOrderAndInOldSpellings() {
        String model = """
                const double a = b/n; rate b = 3*p; prob p = 0.5; const n = m+1; const int m; const bool on;
                module m1 x : bool; endmodule
                stochastic
                rewards on : a; endrewards
                """;
        Result result = RUNNER.solve(study(model, "\"a\": R=? [ S ]") + "constants: {m: 1e1/2, on: true}");
        assertClose(0.25, result.number("a"));
    }

    @Test
    void formulasAreExpandedBeforeRenaming() {
        String model = """
                ctmc
                const double slow = 1; const double fast = 4;
                formula idle = x=0;
                formula speed = slow;
                module a x : [0..1]; [] idle -> speed : (x'=1); endmodule
                module b = a [ x=y, slow=fast ] endmodule
                """;
        assertClose(-Math.expm1(-4), value(model, "P=? [ F<=1 y=1 ]"));
    }

    @Test
    void renamingSwapsNamesAtOnceAndReachesFunctionsAndCopies() {
        String model = """
                ctmc
                module a x : [0..1]; [] x=0 & y=0 -> min(1, 3) : (x'=1); endmodule
                module b = a [ x=y, y=x, min=max ] endmodule
                module c = b [ y=z ] endmodule
                """;
        assertClose(0.75, value(model, "P=? [ F y=1 ]"));
        assertClose(6.0 / 7, value(model, "P=? [ F z=1 ]"));
    }

    @Test
    void renamingAFormulaWarns() {
        Result result = solve("""
                ctmc formula f = 1; formula g = 2;
                module a x : bool; [] !x -> f : (x'=true); endmodule
                module b = a [ x=y, f=g ] endmodule
                """, "\"p\": P=? [ X y ]");
        assertClose(0.5, result.number("p"));
        assertTrue(result.notes().getFirst().warning());
    }

    @Test
    void synchronisedRatesMultiplyOverEveryCombination() {
        String model = """
                ctmc
                module a x : [0..2]; [go] x=0 -> 2 : (x'=1) + 3 : (x'=2); endmodule
                module b y : [0..2]; [go] y=0 -> 5 : (y'=1); [go] y=0 -> 7 : (y'=2); endmodule
                rewards true : 1; endrewards
                """;
        assertClose(3.0 * 7 / 60, value(model, "P=? [ F x=2 & y=2 ]"));
        assertClose(1.0 / 60, value(model, "R=? [ F x>0 ]"));
    }

    @Test
    void anActionBlocksUnlessEveryModuleThatHasItCanTakeIt() {
        String model = """
                ctmc
                module a x : [0..0]; [go] true -> -1 : (x'=x+1); endmodule
                module b y : bool; [go] false -> true; [] !y -> (y'=true); endmodule
                """;
        assertEquals(2, solve(model).number("states"));
    }

    @Test
    void updatesReadTheOldState() {
        String model = """
                ctmc global g : [0..5] init 5;
                module a x : [0..5] init 1; y : [0..5] init 2; [] g=5 -> (x'=y) & (y'=x) & (g'=x); endmodule
                """;
        assertEquals(1, value(model, "P=? [ X x=2 & y=1 & g=1 ]"));
    }

    @Test
    void aSelfLoopChangesNoProbabilityButEarnsItsReward() {
        String model = """
                ctmc module a x : bool; [tick] !x -> 100 : true; [] !x -> 2 : (x'=true); endmodule
                rewards [tick] true : 3; [] true : 1; endrewards
                """;
        assertClose(-Math.expm1(-2), value(model, "P=? [ F<=1 x ]"));
        assertClose(3 * 100 / 2.0 + 1, value(model, "R=? [ F x ]"));
        assertEquals(2, solve(model).number("transitions"));
    }

    @Test
    void aZeroRateIsNoTransition() {
        String model = "ctmc module a x : [0..3] init 3; [] true -> x : (x'=x-1) + 0 : (x'=9); endmodule";
        assertEquals(4, solve(model).number("states"));
        assertClose(1, value(model, "S=? [ \"deadlock\" & x=0 & !\"init\" ]"));
    }

    @Test
    void aGuardProtectsWhatFollowsIt() {
        String model = "ctmc module a x : [0..3]; [] x>0 & mod(6, x)=0 & x<3 -> (x'=x+1); [] x=0 -> (x'=1); endmodule";
        assertEquals(4, solve(model).number("states"));
    }

    @Test
    void wideAndUnboundedVariablesKeepTheirValues() {
        String model = """
                ctmc module a
                  x : int init -3; y : [-2000000000..2000000000] init 2000000000; z : int; one : [5..5];
                  [] x<2 -> (x'=x+1) & (y'=-y) & (z'=z-one);
                endmodule
                """;
        assertEquals(6, solve(model).number("states"));
        assertClose(1, value(model, "P=? [ F x=2 & y=-2000000000 & z=-25 ]"));
    }
}
