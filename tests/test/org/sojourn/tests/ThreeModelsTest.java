package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/**
 * One system, written as {@code system}, {@code chain} and {@code prism}, gives the same numbers: two disks in parallel
 * behind a controller, with a crew for each unit, and no failures while the system is down.
 */
class ThreeModelsTest {
    private static final String SYSTEM = """
            model: system
            units:
              disk: {failure-rate: 0.001, repair-rate: 0.2}
              controller: {failure-rate: 0.0003, repair-rate: 0.5}
            structure: (disk + disk) * controller
            crews: unlimited
            times: [100]
            """;

    private static final String CHAIN = """
            model: chain
            transitions:
              - [ok, d, 0.002]
              - [ok, c, 0.0003]
              - [d, dd, 0.001]
              - [d, dc, 0.0003]
              - [d, ok, 0.2]
              - [dd, d, 0.4]
              - [c, ok, 0.5]
              - [dc, c, 0.2]
              - [dc, d, 0.5]
            initial: ok
            up: [ok, d]
            times: [100]
            """;

    private static final String PRISM = """
            model: prism
            source: |
              ctmc
              const double disk_fails = 0.001; const double disk_mends = 0.2;
              const double controller_fails = 0.0003; const double controller_mends = 0.5;
              formula up = (a | b) & c;
              module first
                a : bool init true;
                [] a & up -> disk_fails : (a'=false);
                [] !a -> disk_mends : (a'=true);
              endmodule
              module second = first [ a=b, b=a ] endmodule
              module controller
                c : bool init true;
                [] up -> controller_fails : (c'=false);
                [] !c -> controller_mends : (c'=true);
              endmodule
              rewards "time" true : 1; endrewards
              rewards "share" up : 1/100; endrewards
              rewards "failures" up : controller_fails + (a & b ? 0 : disk_fails); endrewards
            properties: |
              "steady-availability": S=? [ up ];
              "steady-unavailability": S=? [ !up ];
              "mttf": R{"time"}=? [ F !up ];
              "failure-frequency": R{"failures"}=? [ S ];
              "unavailability": P=? [ F=100 !up ];
              "average-availability": R{"share"}=? [ C<=100 ];
              "reliability": P=? [ G<=100 up ];
              "unreliability": P=? [ F<=100 !up ];
            """;

    @Test
    void allThreeAgree() {
        Runner runner = new Runner(Catalog.fromClassPath());
        Result prism = runner.solve(PRISM);
        for (Result other : List.of(runner.solve(SYSTEM), runner.solve(CHAIN))) {
            for (String name : List.of("steady-availability", "steady-unavailability", "mttf", "failure-frequency")) {
                assertEquals(other.number(name), prism.number(name), 1e-8 * prism.number(name), name);
            }
            for (String name : List.of("unavailability", "average-availability", "reliability", "unreliability")) {
                assertEquals(other.numbers("curves", name)[0], prism.number(name), 1e-8 * prism.number(name), name);
            }
        }
    }
}
