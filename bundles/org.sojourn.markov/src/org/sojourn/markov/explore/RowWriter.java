package org.sojourn.markov.explore;

import java.util.Arrays;
import java.util.BitSet;
import org.sojourn.markov.Chain;

/** Writes the rows of the chain. It fills one block of them while an idle processor writes the one before. */
final class RowWriter {
    /** A block is written once its rows and transitions come to this many. */
    private static final int BLOCK = 1 << 15;

    private static final class Block {
        private int[] ends = {};
        private int[] targets = {};
        private double[] rates = {};
        private int rows;
        private int size;
    }

    private final Chain.RowBuilder builder = Chain.byRows();
    private final BitSet selfLoops = new BitSet();
    private int written;
    private Block filling = new Block();
    private Block writing = new Block();
    private OfferedTask task;

    void add(Batch batch) {
        Block block = filling;
        int count = batch.successors.size;
        if (block.rows + batch.size > block.ends.length) {
            block.ends = Arrays.copyOf(block.ends, 2 * (block.rows + batch.size));
        }
        if (block.size + count > block.targets.length) {
            block.targets = Arrays.copyOf(block.targets, 2 * block.size + count);
            block.rates = Arrays.copyOf(block.rates, block.targets.length);
        }
        for (int i = 0; i < batch.size; i++) {
            block.ends[block.rows++] = block.size + batch.ends[i];
        }
        System.arraycopy(batch.targets, 0, block.targets, block.size, count);
        System.arraycopy(batch.successors.rates, 0, block.rates, block.size, count);
        block.size += count;
        if (block.rows + block.size >= BLOCK) {
            swap().offer();
        }
    }

    Chain finish() {
        swap().finish();
        return builder.build();
    }

    BitSet selfLoops() {
        return selfLoops;
    }

    private OfferedTask swap() {
        if (task != null) {
            task.finish();
        }
        Block full = filling;
        filling = writing;
        writing = full;
        task = new OfferedTask() {
            @Override
            void work() {
                for (int i = 0; i < full.rows; i++) {
                    writeRow(full, i == 0 ? 0 : full.ends[i - 1], full.ends[i], written + i);
                }
                written += full.rows;
                full.rows = 0;
                full.size = 0;
            }
        };
        return task;
    }

    private void writeRow(Block block, int begin, int end, int state) {
        for (int k = begin; k < end; k++) {
            if (block.targets[k] == state) {
                selfLoops.set(state);
            }
            builder.add(block.targets[k], block.rates[k]);
        }
        builder.endRow();
    }
}
