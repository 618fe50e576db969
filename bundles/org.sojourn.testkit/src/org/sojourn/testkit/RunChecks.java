package org.sojourn.testkit;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.Example;
import org.sojourn.core.input.InputException;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Study;

/** Runs a solver's examples, as they are and with one parameter at a time at an edge. */
final class RunChecks {
    private static final Duration EXAMPLE_PATIENCE = Duration.ofMinutes(2);

    /** An edge often asks for a very long run. That is no fault, and is the chance to see whether cancelling works. */
    private static final Duration EDGE_PATIENCE = Duration.ofMillis(200);

    private final Runner runner;
    private final List<String> findings;
    private final Set<String> edgesTried = new HashSet<>();

    /** Set once a run will not stop: it keeps a core busy, and more like it would bring the machine to a halt. */
    private boolean abandoned;

    RunChecks(Runner runner, List<String> findings) {
        this.runner = runner;
        this.findings = findings;
    }

    void check(Example example) {
        try (ExampleFolder folder = new ExampleFolder(example)) {
            Study study = runner.open(folder.study());
            if (!abandoned
                    && runsTheSameTwice(example.fileName(), study)
                    && Stream.of("sweep", "sensitivity")
                            .allMatch(key -> study.root().child(key).isEmpty())) {
                Edge.in(study).forEach(edge -> check(example.fileName() + " with " + edge, study, edge));
            }
        } catch (InputException | IOException e) {
            findings.add(example.fileName() + ": It cannot be read: " + e.getMessage());
        }
    }

    private boolean runsTheSameTwice(String name, Study study) {
        Trial.Ending ending = new Trial(runner, study).finish(EXAMPLE_PATIENCE);
        if (!(ending instanceof Trial.Solved first)) {
            report(name, ending);
            return false;
        }
        ResultChecks.ofExample(first.result()).forEach(finding -> findings.add(name + ": " + finding));
        boolean same = true;
        for (Trial trial : List.of(new Trial(runner, study), new Trial(runner, study))) {
            same &= trial.finish(EXAMPLE_PATIENCE) instanceof Trial.Solved again
                    && ResultChecks.content(again.result()).equals(ResultChecks.content(first.result()));
        }
        if (!same) {
            findings.add(name + ": It gives another result when it runs again, on two threads at once.");
        }
        return same;
    }

    private void check(String name, Study study, Edge edge) {
        if (abandoned || edgesTried.contains(edge.kind())) {
            return;
        }
        Trial.Ending ending = new Trial(runner, study.set(edge.path(), edge.value())).finish(EDGE_PATIENCE);
        // What one example refuses because of its other values, the next may take.
        if (!(ending instanceof Trial.Refused)) {
            edgesTried.add(edge.kind());
        }
        boolean acceptable = ending instanceof Trial.Cancelled
                || ending instanceof Trial.Refused refused && !refused.message().matches("(?s).*\\bNaN\\b.*");
        if (!acceptable) {
            report(name, ending);
        }
    }

    private void report(String name, Trial.Ending ending) {
        abandoned |= ending instanceof Trial.Unstoppable;
        List<String> faults =
                switch (ending) {
                    case Trial.Solved solved -> ResultChecks.ofAny(solved.result());
                    case Trial.Refused refused -> List.of("It is refused: " + refused.message());
                    case Trial.Cancelled cancelled ->
                        List.of("It takes over " + EXAMPLE_PATIENCE.toMinutes() + " minutes.");
                    case Trial.Crashed crashed -> List.of(describe(crashed.fault()));
                    case Trial.Unstoppable run ->
                        List.of("It goes on after it is cancelled, so no more runs were tried. It is at "
                                + run.where());
                };
        faults.forEach(fault -> findings.add(name + ": " + fault));
    }

    private static String describe(Throwable fault) {
        return fault.getCause() == null
                ? "It throws " + fault + " at " + Trial.where(fault.getStackTrace())
                : describe(fault.getCause());
    }
}
