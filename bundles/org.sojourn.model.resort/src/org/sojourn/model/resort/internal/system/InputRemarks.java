package org.sojourn.model.resort.internal.system;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.Findings;
import org.sojourn.dependability.UnusedNames;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Units;
import org.sojourn.model.resort.internal.structure.WrittenStructure;

/** Warns of what a study says that has no effect, or is unlikely to be meant. */
final class InputRemarks {
    private InputRemarks() {}

    static void addTo(Findings findings, SystemDescription description) {
        RepairableSystem system = description.system();
        description.partsNotes().forEach(note -> {
            if (note.warning()) {
                findings.warning(note.text());
            } else {
                findings.note(note.text());
            }
        });
        Map<Integer, Values> units = description.units();
        Function<IntPredicate, List<String>> those = test -> units.keySet().stream()
                .filter(test::test)
                .map(t -> system.type(t).name())
                .toList();
        Function<IntPredicate, Optional<String>> used =
                test -> some(those.apply(t -> system.units(t) > 0 && test.test(t)));
        Stream.of(
                        Optional.of(those.apply(t -> system.units(t) == 0))
                                .filter(names -> !names.isEmpty())
                                .map(names -> UnusedNames.among("units", names)),
                        Optional.of(unusedBlocks(description.written()))
                                .filter(names -> !names.isEmpty())
                                .map(names -> UnusedNames.among("blocks", names)),
                        those.apply(t -> system.units(t) > 0 && !units.get(t).isGiven(UnitParameters.CAPACITY)).stream()
                                .findFirst()
                                .filter(any -> description.withCapacity())
                                .map(name -> "Units without a capacity, such as " + Words.quote(name)
                                        + ", count as 1, and limit the capacity of any series that they are in."),
                        used.apply(t -> system.type(t).repairRate() > 0
                                        && system.type(t).failureRate()
                                                > system.type(t).repairRate())
                                .map(
                                        names -> "A repair takes longer than the time to failure for " + names
                                                + ", so such a unit is down more than it is up. Is an MTBF given as a 'failure-rate', or are the two swapped? Times go under 'mtbf' and 'mttr'."),
                        used.apply(t -> !system.isInStandby(t)
                                        && (system.type(t).redundancy().dormancy() > 0
                                                || system.type(t).redundancy().startFailure() > 0))
                                .map(names -> "'dormancy' and 'start-failure' have no effect on " + names
                                        + ": they concern the members of a standby(k, ...)."),
                        used.apply(t -> units.get(t).isGiven(UnitParameters.RECOVERY_TIME)
                                        && !units.get(t).isGiven(UnitParameters.COVERAGE))
                                .map(
                                        names -> "'recovery-time' has no effect on " + names
                                                + " without a 'coverage' below 1. For a pause after every failure, give 'failover-time'."),
                        used.apply(t -> system.type(t).redundancy().hasPauses() && hasNoRedundancy(system, t))
                                .map(names -> "'coverage' and 'failover-time' have no effect on " + names
                                        + ": they concern failures that the system survives."),
                        used.apply(t -> system.units(t) == 1
                                        && system.type(t).redundancy().commonCause() > 0)
                                .map(names ->
                                        "'common-cause' links only units of one type, and there is just one unit of "
                                                + names + "."))
                .flatMap(Optional::stream)
                .forEach(findings::warning);
    }

    private static boolean hasNoRedundancy(RepairableSystem system, int type) {
        return system.structure().tolerance() == 0
                && system.structure().parts().contains(new Units(type, system.occurrences(type)));
    }

    /** Up to three names, and how many more. */
    private static Optional<String> some(List<String> names) {
        return Optional.of(names.stream().limit(3).map(Words::quote).collect(Collectors.joining(", "))
                        + (names.size() > 3 ? " and " + (names.size() - 3) + " more" : ""))
                .filter(text -> !names.isEmpty());
    }

    private static List<String> unusedBlocks(WrittenStructure written) {
        Set<Integer> reached = new HashSet<>();
        Deque<Gate> open = new ArrayDeque<>(List.of(written.root()));
        while (!written.blocks().isEmpty() && !open.isEmpty()) {
            open.pop().forEachLeaf(leaf -> {
                if (written.isBlock(leaf) && reached.add(leaf.type())) {
                    open.push(written.block(leaf));
                }
            });
        }
        return IntStream.range(written.unitTypes(), written.names().size())
                .filter(block -> !reached.contains(block))
                .mapToObj(written.names()::get)
                .toList();
    }
}
