package org.sojourn.model.prism.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.syntax.Operator;

/**
 * A few neighbouring variables, with the conditions that read nothing else. The rules that a value of theirs allows
 * are worked out when that value first occurs.
 */
final class GuardSlice {
    /** A wider variable is not indexed. */
    static final int MAX_BITS = 20;

    /** The sets that are remembered take no more longs than this. */
    private static final int MAX_REMEMBERED = 1 << 20;

    private static final int MAX_SINGLE = 1 << 14;

    /**
     * The rules that ask for one value of a variable. A model that is written out state by state has thousands of such
     * conditions, which must not each be tested in each state.
     */
    private static final class Pins {
        private final BitSet rules = new BitSet();
        private final Map<Double, List<Integer>> rulesByValue = new HashMap<>();
    }

    private final int word;
    private final int shift;
    private final int mask;
    private final long[][] remembered;
    private final long[] single;
    private final Map<Integer, Pins> pinsByVariable = new HashMap<>();
    private final Map<Term, List<Integer>> rulesByCondition = new HashMap<>();
    private int room = MAX_REMEMBERED;

    GuardSlice(StatePacking.Field field) {
        word = field.word();
        shift = field.shift();
        mask = (int) field.mask();
        remembered = new long[mask + 1][];
        single = new long[Math.min(mask + 1, MAX_SINGLE)];
    }

    void add(int rule, Term condition) {
        if (condition.is(Operator.EQUAL)
                && condition.operands().get(0) instanceof Term.Read read
                && condition.operands().get(1) instanceof Term.Constant constant) {
            Pins pins = pinsByVariable.computeIfAbsent(read.variable(), key -> new Pins());
            if (!pins.rules.get(rule)) {
                pins.rules.set(rule);
                enter(pins.rulesByValue, constant.value(), rule);
                return;
            }
        }
        enter(rulesByCondition, condition, rule);
    }

    private static <K> void enter(Map<K, List<Integer>> lists, K key, int rule) {
        lists.computeIfAbsent(key, absent -> new ArrayList<>()).add(rule);
    }

    /** As {@link #allowed(State, int)} for at most 64 rules, with one load less. */
    long allowed(State state) {
        int value = (int) (state.words[word] >>> shift) & mask;
        if (value >= single.length) {
            return allowed(state, 1)[0];
        }
        if (single[value] == 0) {
            single[value] = allowed(state, 1)[0];
        }
        return single[value];
    }

    /** The rules whose conditions on this slice hold in the state, as a bit set of that many words. */
    long[] allowed(State state, int words) {
        int value = (int) (state.words[word] >>> shift) & mask;
        long[] allowed = remembered[value];
        return allowed != null ? allowed : workOut(state, value, words);
    }

    private long[] workOut(State state, int value, int words) {
        BitSet barred = new BitSet();
        for (Map.Entry<Integer, Pins> pins : pinsByVariable.entrySet()) {
            BitSet others = (BitSet) pins.getValue().rules.clone();
            double actual = state.value(pins.getKey());
            for (int rule : pins.getValue().rulesByValue.getOrDefault(actual, List.of())) {
                others.clear(rule);
            }
            barred.or(others);
        }
        for (Map.Entry<Term, List<Integer>> condition : rulesByCondition.entrySet()) {
            if (!condition.getKey().holds(state)) {
                for (int rule : condition.getValue()) {
                    barred.set(rule);
                }
            }
        }
        barred.flip(0, words * Long.SIZE);
        long[] allowed = Arrays.copyOf(barred.toLongArray(), words);
        if (room >= words) {
            room -= words;
            remembered[value] = allowed;
        }
        return allowed;
    }
}
