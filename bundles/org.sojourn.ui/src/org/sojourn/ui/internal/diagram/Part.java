package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A term where it is drawn. A named block that is used twice is two parts, with one formula.
 *
 * @param id the indices that lead to it from the roots, with dots between them
 * @param at where the term is written
 * @param gate its own gate or that of the group that it names
 * @param members none if it is a leaf or is folded
 */
record Part(String id, Term term, Address at, Optional<Term.Gate> gate, List<Part> members) {
    /** Groups beyond this many parts start folded, since nested blocks can multiply without bound. */
    private static final int MOST_UNFOLDED = 3000;

    private static final int DEEPEST = 150;

    /** The key of a formula, and the indices of the members that lead into it. */
    record Address(String formula, List<Integer> indices) {
        Address member(int index) {
            return new Address(
                    formula, Stream.concat(indices.stream(), Stream.of(index)).toList());
        }

        boolean holds(Address other) {
            return formula.equals(other.formula)
                    && other.indices.size() >= indices.size()
                    && other.indices.subList(0, indices.size()).equals(indices);
        }
    }

    /** All parts by their ids, each before its members. */
    static Map<String, Part> all(Map<String, Term> formulas, boolean tree, Set<String> folded) {
        Unfolding unfolding = new Unfolding(formulas, tree, folded, new HashSet<>(), new LinkedHashMap<>());
        List<String> roots = formulas.keySet().stream()
                .filter(Structure::isRoot)
                .sorted(Comparator.comparing(key -> !key.isEmpty()))
                .toList();
        for (int i = 0; i < roots.size(); i++) {
            unfolding.add(Integer.toString(i), formulas.get(roots.get(i)), new Address(roots.get(i), List.of()), 0);
        }
        return unfolding.parts;
    }

    /** Empty for a gate without one. */
    String name() {
        return term instanceof Term.Name name ? name.name() : "";
    }

    int count() {
        return term instanceof Term.Name name ? name.count() : 1;
    }

    /** Where its gate is written. */
    Address body() {
        return term instanceof Term.Name ? new Address(name(), List.of()) : at;
    }

    /** Empty for a root. */
    String parentId() {
        return id.substring(0, Math.max(0, id.lastIndexOf('.')));
    }

    int index() {
        return at.indices.isEmpty() ? 0 : at.indices.getLast();
    }

    /** What it is folded by; empty for a leaf. */
    String foldKey() {
        return gate.isEmpty() ? "" : name().isEmpty() ? "#" + id : name();
    }

    /** @param open the groups being unfolded; in a tree, where a name is one and the same gate, all that ever were */
    private record Unfolding(
            Map<String, Term> formulas, boolean tree, Set<String> folded, Set<String> open, Map<String, Part> parts) {
        Part add(String id, Term term, Address at, int depth) {
            Term body = term instanceof Term.Name name ? formulas.get(name.name()) : term;
            Part part = new Part(
                    id,
                    term,
                    at,
                    body instanceof Term.Gate gate ? Optional.of(gate) : Optional.empty(),
                    new ArrayList<>());
            parts.put(id, part);
            boolean hidden = folded.contains(part.foldKey()) ^ parts.size() > MOST_UNFOLDED
                    || depth > DEEPEST
                    || parts.size() > 2 * MOST_UNFOLDED;
            if (body instanceof Term.Gate gate && !hidden && open.add(part.foldKey())) {
                for (int i = 0; i < gate.members().size(); i++) {
                    part.members.add(
                            add(id + "." + i, gate.members().get(i), part.body().member(i), depth + 1));
                }
                if (!tree) {
                    open.remove(part.foldKey());
                }
            }
            return part;
        }
    }
}
