package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.markov.explore.Successors;
import org.sojourn.model.prism.internal.check.Program;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.check.Undefined;
import org.sojourn.model.prism.internal.check.Variable;
import org.sojourn.model.prism.internal.syntax.Operator;
import org.sojourn.model.prism.internal.syntax.Place;

/** One move, or several that are made together, compiled for packed states. */
final class Rule {
    /** A factor of the rate that depends on the state. */
    record Factor(TabledTerm value, Place place) {}

    /** An assignment that must be evaluated and checked in each state. */
    record Assignment(Variable variable, TabledTerm value, Place place) {}

    private final StatePacking packing;
    private final TabledTerm[] conditions;
    private final double constantRate;
    private final Factor[] factors;
    private final long[] keep;
    private final long[] add;
    private final Assignment[] assignments;
    /** The rate, which is 0 where a condition fails, and what is added to each word that has been kept. */
    private final Memo effects;
    /** Whether it has one word, and does the same to it in every state that the index allows. */
    private final boolean plain;

    private final long plainKeep;
    private final long plainAdd;

    /** Compiles the moves, and hands to the index all the conditions that it can test. */
    Rule(int number, List<Program.Move> moves, TabledTerms tables, GuardIndex index) {
        packing = tables.packing();
        keep = new long[packing.words()];
        add = new long[packing.words()];
        Arrays.fill(keep, -1L);
        List<Term> guards = new ArrayList<>();
        List<Factor> varying = new ArrayList<>();
        BitSet read = new BitSet();
        double product = 1;
        for (Program.Move move : moves) {
            addConjuncts(move.guard(), guards);
            Term rate = move.rate().value();
            if (rate instanceof Term.Constant c && isRate(c.value()) && isRate(product * c.value())) {
                product *= c.value();
            } else {
                varying.add(new Factor(tables.of(rate), move.rate().place()));
                read.or(rate.variables());
            }
        }
        constantRate = product;
        factors = varying.toArray(new Factor[0]);
        List<TabledTerm> unindexed = new ArrayList<>();
        for (Term guard : guards) {
            if (!index.add(number, guard)) {
                unindexed.add(tables.of(guard));
                read.or(guard.variables());
            }
        }
        conditions = unindexed.toArray(new TabledTerm[0]);
        List<Assignment> general = new ArrayList<>();
        for (Program.Move move : moves) {
            for (Program.Change change : move.changes()) {
                if (!compileAsConstant(change) && !compileAsStep(change, guards)) {
                    general.add(new Assignment(change.variable(), tables.of(change.value()), change.place()));
                    read.or(change.value().variables());
                    read.set(change.variable().index());
                }
            }
        }
        assignments = general.toArray(new Assignment[0]);
        effects = new Memo(read, true, packing, 1 + keep.length);
        plain = keep.length == 1 && constantRate > 0 && conditions.length + factors.length + assignments.length == 0;
        plainKeep = keep[0];
        plainAdd = add[0];
    }

    private static void addConjuncts(Term guard, List<Term> conjuncts) {
        if (guard.is(Operator.AND)) {
            for (Term operand : guard.operands()) {
                addConjuncts(operand, conjuncts);
            }
        } else if (!(guard instanceof Term.Constant c && c.value() != 0)) {
            conjuncts.add(guard);
        }
    }

    /** {@code x'=c} clears the field and adds c. */
    private boolean compileAsConstant(Program.Change change) {
        Variable variable = change.variable();
        if (!(change.value() instanceof Term.Constant constant && variable.admits(constant.value()))) {
            return false;
        }
        StatePacking.Field field = packing.field(variable.index());
        keep[field.word()] &= ~(field.mask() << field.shift());
        add[field.word()] += (long) constant.value() - variable.low() << field.shift();
        return true;
    }

    /** {@code x'=x+c} adds c to the packed word, provided that the guard rules out leaving the range. */
    private boolean compileAsStep(Program.Change change, List<Term> guards) {
        Variable variable = change.variable();
        List<Term> parts = change.value().operands();
        if (!(change.value().is(Operator.SUM)
                && parts.size() == 2
                && parts.get(0) instanceof Term.Read read
                && read.variable() == variable.index()
                && parts.get(1) instanceof Term.Constant constant
                && Math.abs(constant.value()) <= Math.min(16, (long) variable.high() - variable.low()))) {
            return false;
        }
        int step = (int) constant.value();
        for (int i = 0; i < Math.abs(step); i++) {
            if (!rulesOut(guards, variable, step > 0 ? variable.high() - i : variable.low() + i)) {
                return false;
            }
        }
        StatePacking.Field field = packing.field(variable.index());
        add[field.word()] += (long) step << field.shift();
        return true;
    }

    private boolean rulesOut(List<Term> guards, Variable variable, int value) {
        for (Term guard : guards) {
            BitSet read = guard.variables();
            if (read.get(variable.index()) && read.cardinality() == 1 && !guard.mayFail()) {
                State state = new State(packing);
                packing.write(variable.index(), value, state.words, 0);
                if (!guard.holds(state)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds its transition, if it has one in a state that the index allows. For a rule that needs no partner. */
    void fire(State state, Successors out) {
        if (plain) {
            out.add((state.words[0] & plainKeep) + plainAdd, constantRate);
        } else {
            recall(state, out);
        }
    }

    private void recall(State state, Successors out) {
        long[] words = state.words;
        int at = effects.find(words);
        if (at == Memo.UNKNOWN) {
            at = workOut(state);
        }
        long rate = effects.get(at);
        if (rate != 0) {
            int offset = out.append(Double.longBitsToDouble(rate));
            long[] targets = out.targets();
            targets[offset] = (words[0] & keep[0]) + effects.get(at + 1);
            for (int w = 1; w < words.length; w++) {
                targets[offset + w] = (words[w] & keep[w]) + effects.get(at + 1 + w);
            }
        }
    }

    private int workOut(State state) {
        double rate = holds(state) ? rate(state) : 0;
        long[] target = new long[keep.length];
        if (rate > 0) {
            apply(state, state.words, target, 0);
        }
        int at = effects.claim(state.words);
        effects.set(at, rate > 0 ? Double.doubleToRawLongBits(rate) : 0);
        for (int w = 0; w < target.length; w++) {
            effects.set(at + 1 + w, target[w] - (state.words[w] & keep[w]));
        }
        return at;
    }

    /** Whether the conditions hold that the index does not test. */
    boolean holds(State state) {
        for (TabledTerm condition : conditions) {
            if (!condition.holds(state)) {
                return false;
            }
        }
        return true;
    }

    double rate(State state) {
        double rate = constantRate;
        for (Factor factor : factors) {
            double value = factor.value().value(state);
            rate *= value;
            if (!(value >= 0 && isRate(rate))) {
                throw badRate(value < 0 ? value : rate, factor.place());
            }
        }
        return rate;
    }

    private static boolean isRate(double x) {
        return x >= 0 && x < Double.POSITIVE_INFINITY;
    }

    private static Undefined badRate(double rate, Place place) {
        if (rate < 0) {
            return new Undefined(
                    place, "The rate is " + Numbers.exact(rate), "Rates cannot be negative: tighten the guard.");
        }
        return new Undefined(
                place,
                Double.isNaN(rate) ? "The rate has no value" : "The rate is infinite",
                "Look for a division by 0, and rule it out in the guard.");
    }

    /**
     * Writes the changed {@code base} (the state, or what other parties made of it) to {@code out}. New values are
     * computed from {@code state}.
     */
    void apply(State state, long[] base, long[] out, int offset) {
        out[offset] = (base[0] & keep[0]) + add[0];
        for (int w = 1; w < keep.length; w++) {
            out[offset + w] = (base[w] & keep[w]) + add[w];
        }
        for (Assignment assignment : assignments) {
            double value = assignment.value().value(state);
            if (!assignment.variable().admits(value)) {
                throw outOfRange(assignment, value);
            }
            packing.write(assignment.variable().index(), (int) value, out, offset);
        }
    }

    private static Undefined outOfRange(Assignment assignment, double value) {
        Variable variable = assignment.variable();
        return new Undefined(
                assignment.place(),
                "The update sets " + Words.quote(variable.name()) + " to "
                        + (Double.isNaN(value) ? "no number" : Numbers.exact(value)) + ", outside its range "
                        + variable.range() + ",",
                "Tighten the guard or widen the range.");
    }
}
