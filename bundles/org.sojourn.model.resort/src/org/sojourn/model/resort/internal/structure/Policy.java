package org.sojourn.model.resort.internal.structure;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Which failed units the crews work on. All but {@link #FIFO} take first those whose repair ends an outage. */
public enum Policy {
    FIFO(type -> 0),
    FIRST_FAILED(type -> 0),
    HIGHEST_FAILURE_RATE(type -> -type.failureRate()),
    LOWEST_FAILURE_RATE(UnitType::failureRate),
    HIGHEST_REPAIR_RATE(type -> -type.repairRate()),
    LOWEST_REPAIR_RATE(UnitType::repairRate);

    private final transient ToDoubleFunction<UnitType> key;

    Policy(ToDoubleFunction<UnitType> key) {
        this.key = key;
    }

    /** Whether it ranks by the order of the failures, and not by a rate. */
    public boolean goesByOrder() {
        return this == FIFO || this == FIRST_FAILED;
    }

    /** The place of each type in the queue, from 0. Types that tie keep their order. */
    public int[] ranks(List<UnitType> types) {
        List<Integer> queue = IntStream.range(0, types.size())
                .boxed()
                .sorted(Comparator.comparingDouble(t -> key.applyAsDouble(types.get(t))))
                .toList();
        int[] ranks = new int[types.size()];
        for (int place = 0; place < ranks.length; place++) {
            ranks[queue.get(place)] = place;
        }
        return ranks;
    }
}
