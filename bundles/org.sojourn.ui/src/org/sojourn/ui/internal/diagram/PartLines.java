package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sojourn.core.text.Numbers;
import org.sojourn.ui.internal.diagram.Drawing.Edited;
import org.sojourn.ui.internal.diagram.Drawing.Line;
import org.sojourn.ui.internal.yaml.YamlText;

/** What the panel has for a part: its name, its figures, and the kind of its gate. */
record PartLines(Structure structure) {
    private static final List<String> BLOCK_GATES = List.of("series", "parallel", Term.STANDBY);
    private static final List<String> TREE_GATES = List.of(
            "or",
            "and",
            Term.AT_LEAST,
            "not",
            "xor",
            "nand",
            "nor",
            "pand",
            "por",
            "spare",
            "seq",
            "mutex",
            "fdep",
            "pdep");

    List<Line> of(Part part, Optional<Part> parent, boolean all) {
        String id = part.id();
        List<Line> lines = new ArrayList<>();
        if (!part.name().isEmpty()) {
            lines.add(Line.name(
                    "Name of the " + structure.notation().noun(part.gate().isPresent() ? "groups" : "leaves"),
                    part.name(),
                    name -> new StructureEdit(structure)
                            .rename(part.name(), name)
                            .done(id)));
        }
        if (part.gate().isEmpty()) {
            lines.addAll(
                    new FigureLines(structure.yaml(), structure.path("leaves").child(part.name()), id)
                            .of(structure.notation(), all));
        }
        if (part.count() > 1) {
            lines.add(new Line(
                    "count",
                    "How many",
                    Integer.toString(part.count()),
                    List.of(),
                    "",
                    "The number of those in this stack.",
                    typed -> new StructureEdit(structure)
                            .replace(part, old -> List.of(new Term.Name(part.name(), whole(typed, Integer.MAX_VALUE))))
                            .done(id)));
        }
        Optional<Part> group = part.gate().isPresent()
                ? Optional.of(part)
                : parent.filter(around -> !structure.isTree()
                        && !around.gate().orElseThrow().operator().equals(Term.SERIES));
        group.ifPresent(found -> lines.addAll(gateLines(found, found == part, id)));
        return lines;
    }

    private List<Line> gateLines(Part part, boolean own, String id) {
        Term.Gate gate = part.gate().orElseThrow();
        BiFunction<String, String, Edited> set = (operator, number) -> new StructureEdit(structure)
                .changeGate(part, old -> new Term.Gate(operator, number, old.members()))
                .done(id);
        String needed = Long.toString(gate.needed());
        List<Line> lines = new ArrayList<>();
        if (structure.isTree()) {
            lines.add(new Line(
                    "gate",
                    "Gate",
                    gate.operator(),
                    TREE_GATES,
                    "",
                    "How the events below it make this one.",
                    word -> set.apply(
                            word,
                            word.equals(Term.AT_LEAST)
                                    ? Long.toString(Math.min(2, gate.size()))
                                    : word.equals("pdep") ? "1" : "")));
        } else {
            String kind = BLOCK_GATES.get(
                    gate.operator().equals(Term.SERIES) ? 0 : gate.operator().equals(Term.STANDBY) ? 2 : 1);
            lines.add(new Line(
                    "gate",
                    own ? "Connected in" : "Its group is in",
                    kind,
                    BLOCK_GATES,
                    "",
                    "In a standby, those that are not needed wait, and do not fail meanwhile unless they have a dormancy.",
                    word -> word.equals("series")
                            ? set.apply(Term.SERIES, "")
                            : redundant(
                                    set,
                                    word.equals(Term.STANDBY),
                                    gate.operator().equals(Term.SERIES) ? "1" : needed,
                                    gate)));
        }
        if (gate.counts() || gate.operator().equals(Term.PARALLEL)) {
            lines.add(new Line(
                    "needed",
                    (structure.isTree() ? "How many of the " : "Needed of the ") + gate.size(),
                    needed,
                    List.of(),
                    "",
                    "A whole number.",
                    typed -> {
                        String number = Integer.toString(whole(typed, gate.size()));
                        return structure.isTree()
                                ? set.apply(gate.operator(), number)
                                : redundant(set, gate.operator().equals(Term.STANDBY), number, gate);
                    }));
        } else if (!gate.number().isEmpty()) {
            lines.add(new Line(
                    "number",
                    "Probability",
                    gate.number(),
                    List.of(),
                    "",
                    "That the trigger fails the others.",
                    typed -> set.apply(
                            gate.operator(),
                            Numbers.exact(Numbers.parse(typed)
                                    .orElseThrow(() -> new YamlText.Refusal("Give a number from 0 to 1."))))));
        }
        return lines;
    }

    private static Edited redundant(
            BiFunction<String, String, Edited> set, boolean standby, String needed, Term.Gate gate) {
        boolean plain =
                !standby && needed.equals("1") && gate.size() == gate.members().size();
        return plain ? set.apply(Term.PARALLEL, "") : set.apply(standby ? Term.STANDBY : Term.AT_LEAST, needed);
    }

    private static int whole(String typed, long most) {
        int number = typed.strip().matches("\\d{1,9}") ? Integer.parseInt(typed.strip()) : 0;
        if (number < 1 || number > most) {
            throw new YamlText.Refusal(
                    "Give a whole number " + (most == Integer.MAX_VALUE ? "above 0." : "from 1 to " + most + "."));
        }
        return number;
    }
}
