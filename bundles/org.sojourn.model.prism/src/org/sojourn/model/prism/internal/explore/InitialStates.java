package org.sojourn.model.prism.internal.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.model.prism.internal.check.Bounds;
import org.sojourn.model.prism.internal.check.Program;
import org.sojourn.model.prism.internal.check.Term;
import org.sojourn.model.prism.internal.check.Undefined;

/**
 * Finds the states of {@code init … endinit}. The widest range of a variable is halved again and again, and a part is dropped as
 * soon as interval arithmetic shows that the condition fails in all of it.
 */
final class InitialStates {
    private static final int MAX_STATES = 10_000_000;

    private final Program.Initial initial;
    private final StatePacking packing;
    private final Progress progress;
    private final List<long[]> found = new ArrayList<>();

    private InitialStates(Program.Initial initial, StatePacking packing, Progress progress) {
        this.initial = initial;
        this.packing = packing;
        this.progress = progress;
    }

    static List<long[]> of(Program program, StatePacking packing, Progress progress) {
        return program.initial()
                .map(initial -> new InitialStates(initial, packing, progress).search())
                .orElseGet(() -> List.of(new State(packing).words));
    }

    /** A box holds each variable's lowest value, followed by its highest. */
    private List<long[]> search() {
        Deque<int[]> boxes = new ArrayDeque<>();
        boxes.push(packing.variables().stream()
                .flatMapToInt(v -> IntStream.of(v.low(), v.high()))
                .toArray());
        for (long tried = 0; !boxes.isEmpty(); tried++) {
            progress.check();
            if (tried > MAX_STATES + 100L * found.size()) {
                throw new LimitException(
                        "The condition of 'init ... endinit' is too hard to solve: 10 million guesses have failed.",
                        "Bound each variable tightly, or give its value directly, as in x=0.");
            }
            int[] box = boxes.pop();
            int at = widest(box);
            if (at < 0) {
                test(box);
            } else if (mayHold(box)) {
                int[] upper = box.clone();
                box[at + 1] = (int) ((long) box[at] + box[at + 1] >> 1);
                upper[at] = box[at + 1] + 1;
                boxes.push(upper);
                boxes.push(box);
            }
        }
        if (found.isEmpty()) {
            throw initial.place().fault("No state meets this condition.", "Check it against the variables' ranges.");
        }
        return found;
    }

    /** Where the widest range stands; −1 if each is a single value. */
    private static int widest(int[] box) {
        int widest = -1;
        long width = 0;
        for (int at = 0; at < box.length; at += 2) {
            if ((long) box[at + 1] - box[at] > width) {
                width = (long) box[at + 1] - box[at];
                widest = at;
            }
        }
        return widest;
    }

    private boolean mayHold(int[] box) {
        try {
            return Bounds.of(initial.condition(), term -> switch (term) {
                                case Term.Constant constant -> Bounds.exactly(constant.value());
                                case Term.Read read ->
                                    new Bounds(
                                            box[2 * read.variable()],
                                            box[2 * read.variable()],
                                            box[2 * read.variable() + 1]);
                                default -> null;
                            })
                            .high()
                    != 0;
        } catch (Undefined e) {
            return true;
        }
    }

    private void test(int[] point) {
        State state = new State(packing);
        for (int v = 0; v < point.length / 2; v++) {
            packing.write(v, point[2 * v], state.words, 0);
        }
        try {
            if (initial.condition().holds(state)) {
                found.add(state.words);
            }
        } catch (Undefined e) {
            throw e.in(state.toString());
        }
        if (found.size() > MAX_STATES) {
            throw new LimitException(
                    "'init ... endinit' allows more than the limit of 10 million initial states.",
                    "A variable that it does not name may start with any value: name them all.");
        }
    }
}
