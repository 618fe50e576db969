package org.sojourn.model.faulttree.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.law.FailureLaw;

/** Collects the definitions of any format, in any order, and finds what is wrong with their structure. */
public final class TreeBuilder {
    private static final int MOST_NAMED = 12;

    private final Problems problems;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<String, Location> firstUse = new HashMap<>();
    private final List<Element> elements = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    public TreeBuilder(Problems problems) {
        this.problems = problems;
    }

    /** The number of the element with this name, which may be defined later. */
    public int use(String name, Location where) {
        firstUse.putIfAbsent(name, where);
        return number(name);
    }

    public boolean isUsed(String name) {
        return firstUse.containsKey(name);
    }

    /** Defines an element, and gives its number. */
    public int add(Element element) {
        if (element.name().isEmpty()) {
            elements.add(element);
            return elements.size() - 1;
        }
        int number = number(element.name());
        if (elements.get(number) == null) {
            elements.set(number, element);
        } else {
            refuse(
                    element.location(),
                    element.title() + " is defined twice; the other definition is at "
                            + elements.get(number).location() + ".",
                    "Remove one of them, or give it another name.");
        }
        return number;
    }

    /** Gives a name to the element that a formula has just ended with. */
    public void name(String name, String label, Location where, int formula) {
        boolean nested = formula == elements.size() - 1
                && elements.getLast() instanceof Gate gate
                && gate.name().isEmpty();
        add((nested ? (Gate) elements.removeLast() : Gate.of(where, GateType.OR, 0, formula))
                .named(name, label, where));
    }

    /** Stands in for a definition that has been refused, so that its uses raise no further problems. */
    public void excuse(String name, Location where) {
        if (elements.get(number(name)) == null) {
            add(new Event(name, "", where, new FailureLaw.House(false), 1));
        }
    }

    public int not(Location where, int input) {
        return add(Gate.of(where, GateType.NOT, 0, input));
    }

    public void refuse(Location where, String cause, String remedy) {
        problems.add(new Problem(where, "", cause, remedy));
    }

    public void note(String text) {
        notes.add(new Note(false, text));
    }

    public void warn(String text) {
        notes.add(new Note(true, text));
    }

    /** What the user should know about how the tree was read. */
    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** Some of many names, for a sentence. */
    public static String listed(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).map(Words::printable).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /**
     * @param top if empty, the one gate that no other uses
     * @param whole where to report what has no place of its own
     * @throws InputException with all the problems so far
     */
    public FaultTree build(OptionalInt top, Location whole) {
        List<String> defined = numbers.keySet().stream()
                .filter(name -> elements.get(numbers.get(name)) != null)
                .toList();
        numbers.keySet().stream()
                .filter(name -> elements.get(numbers.get(name)) == null)
                .limit(Problems.LIMIT)
                .forEach(name -> refuse(
                        firstUse.get(name),
                        Words.quote(name) + " is not defined.",
                        Spelling.nearest(name, defined)
                                .map(near -> "Did you mean " + Words.quote(near) + "?")
                                .orElse("Define it as a gate or as an event.")));
        List.copyOf(firstUse.entrySet()).forEach(use -> excuse(use.getKey(), use.getValue()));
        elements.replaceAll(element -> element instanceof Gate gate ? checked(gate) : element);
        refuseCycles();
        problems.throwIfAny();
        int root = top.orElseGet(() -> onlyUnused(whole));
        if (elements.get(root).isConstraint()) {
            throw new InputException(
                    elements.get(root).location(),
                    elements.get(root).title() + " is a constraint, which has no output, so it cannot be the top.",
                    "Name a gate or an event as the top.");
        }
        return new FaultTree(elements, root);
    }

    private int number(String name) {
        return numbers.computeIfAbsent(name, n -> {
            elements.add(null);
            return elements.size() - 1;
        });
    }

    /** A constraint may stand among a gate's inputs, only to say where it belongs. */
    private Gate checked(Gate written) {
        GateType type = written.type();
        Gate gate = written.withInputs(Arrays.stream(written.inputs())
                .filter(input -> !elements.get(input).isConstraint())
                .toArray());
        int n = gate.inputs().length;
        String it = gate.name().isEmpty() ? "This gate" : gate.title();
        warnOfMisreadConstraints(written);
        if (type.isConstraint() && (n < 2 || n < written.inputs().length)) {
            refuse(
                    gate.location(),
                    it + " needs two or more gates or events.",
                    "Give it such inputs, and no constraint.");
        } else if (n == 0 || type == GateType.NOT && n > 1) {
            refuse(
                    gate.location(),
                    it + " has " + Words.count(n, "input") + ".",
                    n == 0 ? "Give it one." : "'not' takes one.");
        } else if (type == GateType.ATLEAST && (gate.threshold() < 1 || gate.threshold() > n)) {
            refuse(
                    gate.location(),
                    it + " asks for " + gate.threshold() + " of " + Words.count(n, "input") + ".",
                    "Ask for 1 to " + n + ".");
        } else if (type == GateType.DEPENDENCY
                && Arrays.stream(gate.dependents()).anyMatch(input -> elements.get(input) instanceof Gate)) {
            refuse(gate.location(), it + " makes a gate occur.", "After the trigger, name only basic events.");
        } else if (type != GateType.AND
                && type != GateType.OR
                && Arrays.stream(gate.inputs()).distinct().count() < n) {
            warn(it + " at " + gate.location()
                    + " has an input twice. That is one event which counts twice, not two alike.");
        }
        return gate;
    }

    /** Other tools give a sequence an output, and take exclusive events to keep their probabilities. */
    private void warnOfMisreadConstraints(Gate gate) {
        for (int input : gate.inputs()) {
            Element element = elements.get(input);
            if (element.is(GateType.SEQ) || element.is(GateType.MUTEX)) {
                warn("The seq or mutex at " + element.location() + " is an input of a gate, but has no output, so it"
                        + " never makes that gate occur. For a sequence that fails when all its inputs have, put 'and'"
                        + " of them there, and give the seq an entry of its own.");
            } else if (gate.is(GateType.MUTEX)
                    && element instanceof Event event
                    && event.law() instanceof FailureLaw.Fixed) {
                warn(event.title() + " has its probability only if no other input of the mutex at " + gate.location()
                        + " has occurred, so exclusive probabilities do not add up. For that, write them with 'not'.");
            }
        }
    }

    private void refuseCycles() {
        List<Integer> path = new ArrayList<>();
        BitSet seen = new BitSet();
        BitSet open = new BitSet();
        BitSet reported = new BitSet();
        IntConsumer met = element -> {
            if (open.get(element) && !reported.get(element) && reported.cardinality() < MOST_NAMED) {
                reported.set(element);
                List<String> cycle = path.subList(path.indexOf(element), path.size()).stream()
                        .map(e -> elements.get(e).name())
                        .filter(name -> !name.isEmpty())
                        .toList();
                refuse(
                        elements.get(path.getLast()).location(),
                        "The gates form a cycle: " + cycle(cycle) + ".",
                        "A gate cannot be among its own causes: remove one of these links.");
            } else if (!seen.get(element)) {
                seen.set(element);
                open.set(element);
                path.add(element);
            }
        };
        int[] all = IntStream.range(0, elements.size())
                .boxed()
                .sorted(Comparator.comparingInt(e -> elements.get(e).location().line()))
                .mapToInt(e -> e)
                .toArray();
        Walks.walk(e -> elements.get(e).inputs(), all, met, e -> open.clear(path.removeLast()));
    }

    /** "a -> b -> a", less its middle if it is long. */
    public static String cycle(List<String> names) {
        List<String> shown = new ArrayList<>(names);
        if (shown.size() > 4 * MOST_NAMED) {
            shown.subList(MOST_NAMED, shown.size() - MOST_NAMED).clear();
            shown.add(MOST_NAMED, "(" + (names.size() - shown.size()) + " more)");
        }
        shown.add(names.getFirst());
        return Words.printable(String.join(" -> ", shown));
    }

    private int onlyUnused(Location whole) {
        List<Integer> tops = unusedBy(element -> true);
        tops = tops.isEmpty() ? unusedBy(element -> !element.isConstraint()) : tops;
        if (tops.isEmpty()) {
            throw new InputException(
                    whole, "There is no gate to be the top event.", "Define a fault tree with a gate.");
        }
        if (tops.size() > 1) {
            throw new InputException(
                    elements.get(tops.get(1)).location(),
                    "Several gates are no input of another: "
                            + listed(tops.stream()
                                    .map(e -> elements.get(e).name())
                                    .toList()) + ".",
                    "Set 'top' to the one to solve.");
        }
        return tops.getFirst();
    }

    private List<Integer> unusedBy(Predicate<Element> user) {
        BitSet used = new BitSet();
        elements.stream()
                .filter(user)
                .flatMapToInt(e -> Arrays.stream(e.inputs()))
                .forEach(used::set);
        return numbers.values().stream()
                .filter(e -> !used.get(e) && elements.get(e) instanceof Gate gate && !gate.isConstraint())
                .toList();
    }
}
