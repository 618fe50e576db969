package org.sojourn.model.faulttree.internal.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.tree.Element;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.TreeBuilder;

/** Reads a tree that is written in the study itself. */
public final class WrittenTree {
    public static final Parameter<Map<String, String>> GATES = Parameter.of(
                    "gates",
                    "Gates",
                    Types.mapOf("gate", Types.TEXT),
                    "Each gate's formula, of and, or, atleast(k, ...), not, xor, and the dynamic pand, por, spare, seq, mutex, fdep and pdep(p, ...). Give this or 'file'.")
            .asOptional();
    public static final Parameter<Map<String, EventEntry>> EVENTS = Parameter.of(
                    "events",
                    "Events",
                    Types.mapOf("event", EventEntry.TYPE),
                    "Each basic event's probability, or how it fails and is repaired or tested; true or false for a house event.")
            .asOptional();
    public static final Parameter<List<CommonCause>> COMMON_CAUSE = Parameter.of(
                    "common-cause",
                    "Common causes",
                    Types.listOf(CommonCause.TYPE),
                    "Groups of events that may all occur from one cause, by the beta-factor model.")
            .asOptional();

    private final Request request;
    private final Problems problems;
    private final TreeBuilder builder;
    private final Map<String, EventEntry> events;

    public WrittenTree(Request request, TreeBuilder builder, Problems problems) {
        this.request = request;
        this.builder = builder;
        this.problems = problems;
        events = request.isValid(EVENTS) ? request.find(EVENTS).orElse(Map.of()) : Map.of();
    }

    public FaultTree read(OptionalInt top) {
        if (request.source(GATES).orElse(null) instanceof Node.Mapping gates) {
            // As they are written, since YAML splits a formula at its commas inside { }, and that needs its own remedy.
            gates.entries().forEach((name, node) -> {
                if (node instanceof Node.Scalar formula && !formula.text().isBlank()) {
                    readGate(name, formula.text());
                }
            });
        }
        request.find(GATES);
        events.forEach((name, entry) -> builder.add(new Event(
                name,
                entry.label(),
                place(EVENTS, name),
                entry.law(),
                entry.dormancy().orElse(0.0))));
        if (request.source(EVENTS).orElse(null) instanceof Node.Mapping written) {
            written.entries().forEach((name, node) -> builder.excuse(name, node.location()));
        }
        FaultTree tree = builder.build(top, request.location());
        // With an invalid event the structure has now been checked, and this ends the check.
        request.find(EVENTS);
        noteColdSpares(tree);
        warnOfIdleEntries(tree);
        return request.find(COMMON_CAUSE)
                .map(groups -> withCommonCauses(tree, groups))
                .orElse(tree);
    }

    private void readGate(String name, String formula) {
        Location where = place(GATES, name);
        try {
            builder.name(name, "", where, new GateFormula(builder, formula, where).read());
        } catch (InvalidValue e) {
            problems.add(e.at(new Node.Scalar(formula, where), GATES.name() + "." + name));
            builder.excuse(name, where);
        }
    }

    private void noteColdSpares(FaultTree tree) {
        int[] spares = tree.elements().stream()
                .filter(element -> element.is(GateType.SPARE))
                .flatMapToInt(gate -> Arrays.stream(gate.inputs()).skip(1))
                .toArray();
        List<String> cold = tree.below(spares).stream()
                .mapToObj(element -> tree.get(element).name())
                .filter(name ->
                        events.containsKey(name) && events.get(name).dormancy().isEmpty())
                .filter(name -> events.get(name).law().course() != FailureLaw.Course.CONSTANT)
                .toList();
        if (!cold.isEmpty()) {
            builder.note("Without a 'dormancy', these do not fail while their spare waits: " + TreeBuilder.listed(cold)
                    + ".");
        }
    }

    /** A cause that was left out of its gate, or a standby written with "and", would else pass unseen. */
    private void warnOfIdleEntries(FaultTree tree) {
        BitSet inSpares = tree.below(
                tree.upwards().filter(e -> tree.get(e).is(GateType.SPARE)).toArray());
        List<String> unused = new ArrayList<>();
        List<String> neverWaiting = new ArrayList<>();
        for (int e = 0; e < tree.size(); e++) {
            String name = tree.get(e).name();
            if (!events.containsKey(name)) {
                continue;
            }
            if (tree.users(e).length == 0 && e != tree.top()) {
                unused.add(name);
            } else if (!inSpares.get(e) && events.get(name).dormancy().orElse(1.0) < 1) {
                neverWaiting.add(name);
            }
        }
        if (!unused.isEmpty()) {
            builder.warn("No gate names these events, so they have no effect: " + TreeBuilder.listed(unused) + ".");
        }
        if (!neverWaiting.isEmpty()) {
            builder.warn("These have a 'dormancy' but lie below no spare gate: " + TreeBuilder.listed(neverWaiting)
                    + ". Write a standby as spare(primary, spare).");
        }
    }

    /** A member becomes a gate over its own event and the common ones; in a dynamic tree, these trigger it. */
    private FaultTree withCommonCauses(FaultTree tree, List<CommonCause> groups) {
        List<Element> elements = new ArrayList<>(tree.elements());
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, tree.size()).forEach(e -> numbers.put(tree.get(e).name(), e));
        Map<Integer, List<Integer>> causes = new TreeMap<>();
        double[] shared = new double[tree.size()];
        for (int g = 0; g < groups.size(); g++) {
            CommonCause group = groups.get(g);
            Location where = place(COMMON_CAUSE, Integer.toString(g));
            elements.add(new Event(group.name(), "common cause " + (g + 1), where, commonLaw(group, where), 1));
            for (String member : group.members()) {
                causes.computeIfAbsent(numbers.get(member), e -> new ArrayList<>())
                        .add(elements.size() - 1);
                shared[numbers.get(member)] += group.beta();
                if (shared[numbers.get(member)] > 1 + 1e-12) {
                    throw new InputException(
                            where, "The betas of " + Words.quote(member) + " add up to more than 1.", "Lower them.");
                }
            }
        }
        boolean isStatic = tree.isStatic();
        causes.forEach((member, common) -> {
            Event whole = (Event) tree.get(member);
            Event own = whole.with(
                    CommonCause.Scalable.of(whole.law()).orElseThrow().share(Math.max(0, 1 - shared[member])));
            if (isStatic) {
                elements.add(own);
                int[] inputs = IntStream.concat(
                                IntStream.of(elements.size() - 1),
                                common.stream().mapToInt(e -> e))
                        .toArray();
                elements.set(member, Gate.of(own.location(), GateType.OR, 0, inputs));
            } else {
                elements.set(member, own);
                common.forEach(cause -> elements.add(Gate.of(own.location(), GateType.DEPENDENCY, 1, cause, member)));
            }
        });
        return new FaultTree(elements, tree.top());
    }

    private FailureLaw commonLaw(CommonCause group, Location where) {
        List<CommonCause.Scalable> laws = new ArrayList<>();
        for (String member : group.members()) {
            if (!events.containsKey(member)) {
                throw new InputException(
                        where, Words.quote(member) + " is no event.", Spelling.suggest(member, events.keySet()));
            }
            laws.add(CommonCause.Scalable.of(events.get(member).law())
                    .orElseThrow(() -> new InputException(
                            where,
                            Words.quote(member) + " has no probability or rate to take a share of.",
                            "Leave out house events, and give a repaired event a constant failure rate.")));
        }
        if (laws.stream().map(CommonCause.Scalable::kind).distinct().count() > 1) {
            throw new InputException(
                    where,
                    "The events of this common cause are not alike.",
                    "Give them all a probability, or all a rate.");
        }
        if (group.members().stream()
                        .map(member -> events.get(member).law())
                        .distinct()
                        .count()
                > 1) {
            builder.warn(
                    "The events of the common cause " + group.name() + " differ. It takes beta times the geometric mean"
                            + " of their probabilities or rates, and all else from the first of them.");
        }
        return group.law(laws);
    }

    private Location place(Parameter<?> parameter, String key) {
        return request.source(parameter)
                .flatMap(node -> node.child(key))
                .orElseThrow()
                .location();
    }
}
