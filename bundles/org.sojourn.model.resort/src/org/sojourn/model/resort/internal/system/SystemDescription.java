package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Values;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;
import org.sojourn.model.resort.internal.structure.RepairableSystem;
import org.sojourn.model.resort.internal.structure.Structure;
import org.sojourn.model.resort.internal.structure.Structure.Gate;
import org.sojourn.model.resort.internal.structure.Structure.Tangle;
import org.sojourn.model.resort.internal.structure.StructureParser;
import org.sojourn.model.resort.internal.structure.Tangles;
import org.sojourn.model.resort.internal.structure.UnitType;
import org.sojourn.model.resort.internal.structure.WrittenStructure;

/**
 * What a study says of a system.
 *
 * @param units the fields of each type, but for the rows of a parts list that the structure does not name
 * @param partsNotes what was read of that list
 */
record SystemDescription(
        RepairableSystem system, WrittenStructure written, Map<Integer, Values> units, List<Note> partsNotes) {
    /** That of a request which has passed its check. */
    static SystemDescription of(Request request) {
        Problems problems = new Problems();
        return read(request, problems).orElseThrow(() -> new InputException(problems.list()));
    }

    /** The description, or nothing after adding all its faults. The structure needs only the names of the units. */
    static Optional<SystemDescription> read(Request request, Problems problems) {
        PartsList parts = PartsList.read(request);
        if (!request.isGiven(SystemParameters.UNITS) && !request.isGiven(SystemParameters.PARTS)) {
            problems.add(
                    request.problem(
                            SystemParameters.UNITS,
                            "It is missing.",
                            "Give the types of unit by name, as in pump: {mtbf: 2000 h, mttr: 8 h}, or a table of them as 'parts'."));
            return Optional.empty();
        }
        Set<String> names = new LinkedHashSet<>(parts.rows().keySet());
        names.addAll(keys(request, SystemParameters.UNITS));
        Optional<WrittenStructure> written = written(request, List.copyOf(names), problems);
        Optional<Gate> structure = written.flatMap(whole -> expanded(request, whole, problems));
        Set<Integer> used = Set.copyOf(structure.map(Gate::types).orElse(List.of()));
        Map<Integer, Values> units = new LinkedHashMap<>();
        List<UnitType> types = new ArrayList<>();
        boolean sound = structure.isPresent();
        for (String name : names) {
            boolean needed = used.contains(types.size())
                    || !parts.rows().containsKey(name)
                    || own(request, name).isPresent();
            Optional<Values> unit = needed ? fields(request, name, parts, problems) : Optional.empty();
            unit.ifPresent(fields -> units.put(types.size(), fields));
            Optional<UnitType> type = unit.flatMap(fields -> UnitParameters.type(name, fields, problems));
            sound &= type.isPresent() || !needed;
            types.add(type.orElseGet(() -> new UnitType(name, 0, 0, false, 1)));
        }
        if (!sound) {
            return Optional.empty();
        }
        RepairableSystem system = new RepairableSystem(types, structure.get(), SystemParameters.rules(request));
        if (system.rules().pooled() && system.hasStandby() && poolsStandby(Tangles.mark(system, system::isPooled))) {
            problems.add(
                    request.problem(
                            SystemParameters.SPARES,
                            "'spares: pooled' cannot go with a 'standby' among the places that a type is pooled over, since it leaves open which units are in use.",
                            "Use 'spares: fixed', or give the units in the standby a type of their own, as in standby(2, pump[3])."));
            return Optional.empty();
        }
        return Optional.of(new SystemDescription(system, written.orElseThrow(), units, parts.notes()));
    }

    boolean withCapacity() {
        return units.values().stream().anyMatch(unit -> unit.isGiven(UnitParameters.CAPACITY));
    }

    private static List<String> keys(Request request, Parameter<?> parameter) {
        return request.source(parameter).orElse(null) instanceof Node.Mapping map
                ? List.copyOf(map.entries().keySet())
                : List.of();
    }

    private static Optional<Node> own(Request request, String name) {
        return request.source(SystemParameters.UNITS).flatMap(units -> units.child(name));
    }

    private static Optional<WrittenStructure> written(Request request, List<String> units, Problems problems) {
        if (request.source(SystemParameters.UNITS)
                .filter(node -> !(node instanceof Node.Mapping))
                .isPresent()) {
            return Optional.empty();
        }
        Map<String, String> texts = request.find(SystemParameters.BLOCKS).orElse(Map.of());
        List<String> names =
                Stream.concat(units.stream(), texts.keySet().stream()).toList();
        StructureParser.Names known = new StructureParser.Names(names);
        List<Gate> blocks = new ArrayList<>();
        texts.forEach((name, text) -> {
            Node node = request.source(SystemParameters.BLOCKS)
                    .flatMap(all -> all.child(name))
                    .orElseThrow();
            if (units.contains(name)) {
                problems.add(request.problem(
                        SystemParameters.BLOCKS, "A unit has this name too.", "Give the block another.", name));
            } else {
                StructureParser.parse(text, known, fault -> problems.add(fault.at(node, "blocks." + name)))
                        .ifPresent(blocks::add);
            }
        });
        return StructureParser.parse(request.get(SystemParameters.STRUCTURE), known, inStructure(request, problems))
                .filter(root -> blocks.size() == texts.size())
                .map(root -> new WrittenStructure(root, names, blocks));
    }

    private static Optional<Gate> expanded(Request request, WrittenStructure written, Problems problems) {
        try {
            return Optional.of(written.expanded());
        } catch (InvalidValue fault) {
            problems.add(
                    fault.at(request.source(SystemParameters.BLOCKS).orElseThrow(), SystemParameters.BLOCKS.name()));
            return Optional.empty();
        }
    }

    private static Consumer<InvalidValue> inStructure(Request request, Problems problems) {
        return fault -> problems.add(
                fault.at(request.source(SystemParameters.STRUCTURE).orElseThrow(), SystemParameters.STRUCTURE.name()));
    }

    /** A field under {@code units} replaces that of the parts list, and the others that say the same. */
    private static Optional<Values> fields(Request request, String name, PartsList parts, Problems problems) {
        Map<String, Values> given = request.find(SystemParameters.UNITS).orElse(Map.of());
        List<Node.Mapping> rows = parts.rows().get(name);
        if (rows == null) {
            return Optional.of(given.get(name));
        }
        if (rows.stream()
                        .map(row -> row.entries().entrySet().stream()
                                .map(cell -> cell.getKey()
                                        + (cell.getValue() instanceof Node.Scalar s ? s.text() : cell.getValue()))
                                .toList())
                        .distinct()
                        .count()
                > 1) {
            problems.add(new Problem(
                    rows.get(1).location(),
                    SystemParameters.PARTS.name(),
                    "The part " + Words.quote(name) + " is listed twice, with different figures.",
                    "Give each type its own name, or choose the rows with 'where'."));
            return Optional.empty();
        }
        Map<String, Node> fields = new LinkedHashMap<>(rows.getFirst().entries());
        if (own(request, name).orElse(null) instanceof Node.Mapping own) {
            Stream.of(UnitParameters.FAILURES, UnitParameters.REPAIRS)
                    .filter(ways -> ways.stream().anyMatch(given.get(name)::isGiven))
                    .forEach(ways -> ways.forEach(way -> fields.remove(way.name())));
            fields.putAll(own.entries());
        }
        return request.units()
                .read(
                        UnitParameters.TYPE,
                        Unit.NONE,
                        new Node.Mapping(fields, rows.getFirst().location()),
                        "units." + name,
                        problems);
    }

    private static boolean poolsStandby(Structure part) {
        return part instanceof Tangle && part.holdsStandby()
                || part instanceof Gate gate && gate.parts().stream().anyMatch(SystemDescription::poolsStandby);
    }
}
