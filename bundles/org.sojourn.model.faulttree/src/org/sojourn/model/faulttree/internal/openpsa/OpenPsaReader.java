package org.sojourn.model.faulttree.internal.openpsa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.UncertainInput;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.TreeBuilder;

/** Reads the fault trees of the Open-PSA Model Exchange Format. Their times are in hours. */
public final class OpenPsaReader {
    private static final int DEEPEST_COMPONENT = 200;
    private static final Set<String> REFERENCES = Set.of("event", "gate", "basic-event", "house-event");

    private final TreeBuilder builder;
    private final Problems problems;
    private final Definitions events = new Definitions();
    private final Definitions parameters = new Definitions();
    private final Definitions groups = new Definitions();
    private final Map<String, List<Definitions.Definition>> members = new HashMap<>();
    private final Map<String, List<String>> unread = new LinkedHashMap<>();
    private final ExpressionReader expressions;

    /** @param drawn values for the random deviates, or empty for their means */
    public OpenPsaReader(TreeBuilder builder, Problems problems, Map<String, Double> drawn) {
        this.builder = builder;
        this.problems = problems;
        expressions = new ExpressionReader(parameters, drawn, builder);
    }

    /** Takes the definitions of one of the model's files. {@code opener} finds those that it includes. */
    public void add(InputFile file, BiFunction<String, Location, InputFile> opener) {
        XmlElement root = new XmlReader(file, opener).read();
        if (!root.tag().equals("opsa-mef") && !root.tag().equals("open-psa")) {
            throw new InputException(
                    root.where(),
                    "<" + root.tag() + "> does not start an Open-PSA model.",
                    "Give a file whose root is <opsa-mef>.");
        }
        collect(root, "", false, 0);
    }

    /** The name that the tree knows an event by, given its name or its path. */
    public String id(String reference) {
        return events.find(reference, "").map(Definitions.Definition::id).orElse(reference);
    }

    public FaultTree read(OptionalInt top, Location whole) {
        parameters.all().forEach(parameter -> problems.collect(() -> expressions.check(parameter)));
        // Gates first, since an event that none of them uses may go without a probability.
        events.all().stream().filter(e -> e.xml().tag().equals("define-gate")).forEach(this::define);
        events.all().stream()
                .filter(e -> e.xml().tag().matches("define-.*-event"))
                .forEach(this::define);
        for (Definitions.Definition group : groups.all()) {
            problems.collect(() -> new CommonCauseGroup(group, members.get(group.id()), expressions).addTo(builder));
            members.get(group.id())
                    .forEach(member -> builder.excuse(member.id(), member.xml().where()));
        }
        addNotes();
        return builder.build(top, whole);
    }

    public List<UncertainInput> deviates() {
        return expressions.deviates();
    }

    private void collect(XmlElement container, String scope, boolean privateByDefault, int depth) {
        if (depth > DEEPEST_COMPONENT) {
            throw new InputException(
                    container.where(),
                    "Components nest deeper than the limit of " + DEEPEST_COMPONENT + ".",
                    "Flatten them.");
        }
        for (XmlElement xml : container.parts()) {
            boolean isPrivate = xml.find("role").map("private"::equals).orElse(privateByDefault);
            problems.collect(() -> {
                switch (xml.tag()) {
                    case "define-fault-tree", "define-component" ->
                        collect(xml, scope + xml.attribute("name") + ".", isPrivate, depth + 1);
                    case "model-data" -> collect(xml, scope, isPrivate, depth + 1);
                    case "define-gate", "define-basic-event", "define-house-event" -> events.add(xml, scope, isPrivate);
                    case "define-parameter" -> parameters.add(xml, scope, isPrivate);
                    case "define-CCF-group" -> {
                        List<Definitions.Definition> list = new ArrayList<>();
                        members.put(groups.add(xml, scope, isPrivate).id(), list);
                        xml.all("members")
                                .flatMap(m -> m.parts().stream())
                                .forEach(m -> list.add(events.add(m, scope, isPrivate)));
                    }
                    default ->
                        unread.computeIfAbsent(xml.tag(), tag -> new ArrayList<>())
                                .add(xml.find("name")
                                        .orElse("line " + xml.where().line()));
                }
            });
        }
    }

    private void define(Definitions.Definition definition) {
        XmlElement xml = definition.xml();
        problems.collect(() -> {
            if (xml.tag().equals("define-gate")) {
                builder.name(
                        definition.id(), xml.label(), xml.where(), formula(xml.only("a formula"), definition.scope()));
            } else if (xml.tag().equals("define-house-event")) {
                boolean occurred =
                        !xml.parts().isEmpty() && xml.only("a constant").truth();
                builder.add(new Event(definition.id(), xml.label(), xml.where(), new FailureLaw.House(occurred), 1));
            } else if (!xml.parts().isEmpty() || builder.isUsed(definition.id())) {
                FailureLaw law = expressions
                        .read(xml.only("a probability"), definition)
                        .asLaw(expressions.probabilityOf(xml, "probability"));
                builder.add(new Event(definition.id(), xml.label(), xml.where(), law, 1));
            }
        });
        builder.excuse(definition.id(), xml.where());
    }

    /** With a stack of its own, so that nesting has no limit. */
    private int formula(XmlElement root, String scope) {
        record Open(XmlElement xml, Iterator<XmlElement> rest, IntStream.Builder inputs) {}
        Deque<Open> open = new ArrayDeque<>(List.of(new Open(root, root.parts().iterator(), IntStream.builder())));
        while (true) {
            if (open.peek().rest().hasNext()) {
                XmlElement next = open.peek().rest().next();
                open.push(new Open(next, next.parts().iterator(), IntStream.builder()));
                continue;
            }
            Open done = open.pop();
            int element = element(done.xml(), done.inputs().build().toArray(), scope);
            if (open.isEmpty()) {
                return element;
            }
            open.peek().inputs().add(element);
        }
    }

    private int element(XmlElement xml, int[] inputs, String scope) {
        Location where = xml.where();
        if (REFERENCES.contains(xml.tag())) {
            String name = xml.attribute("name");
            return builder.use(
                    events.find(name, scope).map(Definitions.Definition::id).orElse(name), where);
        }
        if (xml.tag().equals("imply") && inputs.length != 2) {
            throw new InputException(where, "<imply> has " + Words.count(inputs.length, "input") + ".", "Give it two.");
        }
        return switch (xml.tag()) {
            case "constant" -> constant(xml.truth(), where);
            case "and", "or", "not", "xor" ->
                gate(where, GateType.valueOf(xml.tag().toUpperCase(Locale.ROOT)), inputs);
            case "nand" -> builder.not(where, gate(where, GateType.AND, inputs));
            case "nor" -> builder.not(where, gate(where, GateType.OR, inputs));
            case "iff" -> {
                // A chain of equivalences is true where an even number of its inputs are false.
                int odd = gate(where, GateType.XOR, inputs);
                yield inputs.length % 2 == 0 ? builder.not(where, odd) : odd;
            }
            case "imply" -> gate(where, GateType.OR, builder.not(where, inputs[0]), inputs[1]);
            case "atleast" -> builder.add(Gate.of(where, GateType.ATLEAST, xml.whole("min"), inputs));
            case "cardinality" -> between(xml.whole("min"), xml.whole("max"), inputs, where);
            default ->
                throw new InputException(
                        where,
                        "<" + xml.tag() + "> is no formula.",
                        "Give and, or, not, xor, iff, nand, nor, atleast, cardinality, imply, a constant or an event.");
        };
    }

    private int between(int min, int max, int[] inputs, Location where) {
        if (min > max) {
            throw new InputException(where, "'min' is above 'max'.", "Swap them.");
        }
        int enough = min == 0 ? constant(true, where) : builder.add(Gate.of(where, GateType.ATLEAST, min, inputs));
        return max >= inputs.length
                ? enough
                : gate(
                        where,
                        GateType.AND,
                        enough,
                        builder.not(where, builder.add(Gate.of(where, GateType.ATLEAST, max + 1, inputs))));
    }

    private int constant(boolean value, Location where) {
        return builder.add(new Event("", Boolean.toString(value), where, new FailureLaw.House(value), 1));
    }

    private int gate(Location where, GateType type, int... inputs) {
        return builder.add(Gate.of(where, type, 0, inputs));
    }

    private void addNotes() {
        unread.forEach((tag, names) -> {
            String what = tag.replaceFirst("^define-", "").replace('-', ' ');
            String text = "Not read, and so without effect: " + what + " " + TreeBuilder.listed(names) + ".";
            if (tag.matches("define-(event-tree|initiating-event|rule|consequence.*|initiating-event-group)")) {
                builder.note(text);
            } else {
                builder.warn(text);
            }
        });
        if (!expressions.otherUnits().isEmpty()) {
            builder.warn(
                    "The mission time is in hours, and as in other tools no number is converted. These are declared in"
                            + " years or FIT, so check that their expressions convert them: "
                            + TreeBuilder.listed(expressions.otherUnits()) + ".");
        }
        if (!deviates().isEmpty()) {
            builder.note(
                    "The file has " + Words.count(deviates().size(), "random deviate")
                            + ". The values are those at their"
                            + " means; with 'sampling: {}' in a study they are drawn, and cut to the range of a probability or rate.");
        }
    }
}
