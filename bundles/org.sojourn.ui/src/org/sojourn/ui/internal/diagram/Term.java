package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.text.Numbers;

/** A formula of a block diagram or a fault tree. */
sealed interface Term {
    String SERIES = "*";
    String PARALLEL = "+";
    String AT_LEAST = "atleast";
    String STANDBY = "standby";

    /** Up to this many alike are drawn one by one, and more as a stack. */
    int MOST_UNSTACKED = 6;

    /** A leaf or a named group, {@code count} times over. */
    record Name(String name, int count) implements Term {}

    /** @param number what stands before the members, such as the k of {@code atleast}; or empty */
    record Gate(String operator, String number, List<Term> members) implements Term {
        boolean isInfix() {
            return operator.equals(SERIES) || operator.equals(PARALLEL);
        }

        /** Whether its number says how many of its members it needs. */
        boolean counts() {
            return operator.equals(AT_LEAST) || operator.equals(STANDBY);
        }

        long size() {
            return members.stream()
                    .mapToLong(member -> member instanceof Name name ? name.count : 1)
                    .sum();
        }

        long needed() {
            return operator.equals(SERIES)
                    ? size()
                    : counts() ? (long) Numbers.parse(number).orElse(1) : 1;
        }

        Gate with(List<Term> others) {
            return new Gate(operator, number, others);
        }
    }

    default Stream<Name> names() {
        return this instanceof Gate gate ? gate.members.stream().flatMap(Term::names) : Stream.of((Name) this);
    }

    default Term map(UnaryOperator<Name> change) {
        return this instanceof Gate gate
                ? gate.with(
                        gate.members.stream().map(member -> member.map(change)).toList())
                : change.apply((Name) this);
    }

    /** In the one form that reading its text gives: without idle parentheses, and with stacks only where they may stand. */
    default Term tidy() {
        if (!(this instanceof Gate gate)) {
            return this;
        }
        List<Term> members = new ArrayList<>();
        for (Term written : gate.members) {
            Term member = written.tidy();
            if (member instanceof Gate inner && gate.isInfix() && inner.operator.equals(gate.operator)) {
                members.addAll(inner.members);
            } else if (member instanceof Name name
                    && name.count > 1
                    && (name.count <= MOST_UNSTACKED || gate.isInfix())) {
                IntStream.range(0, name.count).forEach(copy -> members.add(new Name(name.name, 1)));
            } else {
                members.add(member);
            }
        }
        return gate.isInfix() && members.size() == 1 ? members.getFirst() : gate.with(members);
    }
}
