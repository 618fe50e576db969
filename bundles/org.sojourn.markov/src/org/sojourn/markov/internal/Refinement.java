package org.sojourn.markov.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Splits blocks of states until the states of each have the same rates into all others. A state's signature is
 * Σ rate × (a hash of the target's block less one of its own), taken exactly modulo a prime, so that the order of the
 * sum does not matter. Only the states next to one that has changed its block are looked at again.
 */
final class Refinement {
    private static final long PRIME = (1L << 61) - 1;
    private static final int TASK = 2048;

    private final Rates rates;
    private final Rates incoming;
    private final long[] residues;
    private final int[] block;
    /** For each block, the number and the signature of its states that are not in doubt. */
    private final int[] settled;

    private final long[] signatures;
    private final BitSet doubted = new BitSet();
    private int count = 1;

    /** The states of a block that have one signature. */
    private static final class Parts {
        private int[] blocks;
        private long[] signatures;
        private int[] sizes;
        private int[] slots;
        private int count;

        Parts(int states) {
            int room = Integer.highestOneBit(Math.clamp(states / 2, 16, 1 << 14));
            blocks = new int[room];
            signatures = new long[room];
            sizes = new int[room];
            slots = new int[2 * room];
        }

        int add(int block, long signature) {
            int slot = slot(block, signature);
            if (slots[slot] == 0) {
                if (count == sizes.length) {
                    grow();
                    slot = slot(block, signature);
                }
                blocks[count] = block;
                signatures[count] = signature;
                slots[slot] = ++count;
            }
            sizes[slots[slot] - 1]++;
            return slots[slot] - 1;
        }

        private int slot(int block, long signature) {
            int at = (int) mix(signature + block) & slots.length - 1;
            while (slots[at] != 0 && (signatures[slots[at] - 1] != signature || blocks[slots[at] - 1] != block)) {
                at = at + 1 & slots.length - 1;
            }
            return at;
        }

        private void grow() {
            blocks = Arrays.copyOf(blocks, 2 * count);
            signatures = Arrays.copyOf(signatures, 2 * count);
            sizes = Arrays.copyOf(sizes, 2 * count);
            slots = new int[4 * count];
            for (int part = 0; part < count; part++) {
                slots[slot(blocks[part], signatures[part])] = part + 1;
            }
        }
    }

    private Refinement(Rates rates, int maxBlocks) {
        this.rates = rates;
        incoming = rates.transposed();
        residues = Arrays.stream(rates.table()).mapToLong(Refinement::residue).toArray();
        block = new int[rates.size()];
        settled = new int[maxBlocks];
        signatures = new long[maxBlocks];
        settled[0] = rates.size();
    }

    /** Each state's block, or nothing once the blocks exceed that share of the states, or the work the budget. */
    static Optional<int[]> blocks(Rates rates, List<double[]> weights, double share, Budget budget) {
        int n = rates.size();
        double perState = 6 * Budget.SPARSE_ENTRY * (3 + (double) rates.entries() / n);
        if (budget.left() < 3 * n * perState) {
            return Optional.empty();
        }
        Refinement refinement = new Refinement(rates, (int) (share * n) + 1);
        int[] states = IntStream.range(0, n).toArray();
        boolean few = refinement.split(states, s -> weightSignature(weights, s));
        while (few && states.length > 0 && budget.spend(perState * (states.length + n / 2000.0))) {
            refinement.doubted.clear();
            few = refinement.split(states, refinement::signature);
            states = refinement.doubted.stream().toArray();
        }
        return few && states.length == 0 ? Optional.of(refinement.block) : Optional.empty();
    }

    private static long weightSignature(List<double[]> weights, int state) {
        long signature = 0;
        for (double[] vector : weights) {
            signature = mix(signature + Double.doubleToLongBits(vector[state] + 0.0));
        }
        return signature;
    }

    private long signature(int state) {
        long away = PRIME - mix(block[state]);
        long sum = 0;
        for (int k = rates.begin(state), end = rates.end(state); k < end; k++) {
            sum = reduce(sum + times(mix(block[rates.target(k)]) + away, residues[rates.rateIndex(k)]));
        }
        return sum >= PRIME ? sum - PRIME : sum;
    }

    /** Tells whether there was room for the new blocks. */
    private boolean split(int[] states, IntToLongFunction signature) {
        long[] found = new long[states.length];
        Parallel.run(0, Math.ceilDiv(states.length, TASK), 2e-8 * states.length, task -> {
            for (int i = task * TASK, end = Math.min(states.length, i + TASK); i < end; i++) {
                found[i] = signature.applyAsLong(states[i]);
            }
        });
        Parts parts = new Parts(states.length);
        int[] partOf = new int[states.length];
        for (int i = 0; i < states.length; i++) {
            partOf[i] = parts.add(block[states[i]], found[i]);
            settled[block[states[i]]]--;
        }
        if (!giveBlocks(parts)) {
            return false;
        }
        for (int i = 0; i < states.length; i++) {
            move(states[i], parts.blocks[partOf[i]]);
        }
        return true;
    }

    private boolean giveBlocks(Parts parts) {
        // A block with no settled state goes to its largest part, which spares that part's neighbours another look.
        for (int part = 0; part < parts.count; part++) {
            int b = parts.blocks[part];
            if (settled[b] <= 0 && parts.sizes[part] > -settled[b]) {
                settled[b] = -parts.sizes[part];
                signatures[b] = parts.signatures[part];
            }
        }
        for (int part = 0; part < parts.count; part++) {
            if (parts.signatures[part] != signatures[parts.blocks[part]]) {
                if (count == settled.length) {
                    return false;
                }
                parts.blocks[part] = count++;
            }
            settled[parts.blocks[part]] = Math.max(0, settled[parts.blocks[part]]) + parts.sizes[part];
        }
        return true;
    }

    private void move(int state, int to) {
        if (block[state] != to) {
            block[state] = to;
            doubted.set(state);
            for (int k = incoming.begin(state), end = incoming.end(state); k < end; k++) {
                doubted.set(incoming.target(k));
            }
        }
    }

    /** A double is a whole number times a power of 2, and 2^61 is 1. */
    private static long residue(double rate) {
        int exponent = Math.getExponent(rate) - 52;
        return reduce(times((long) Math.scalb(rate, -exponent), 1L << Math.floorMod(exponent, 61)));
    }

    /** A number below 2^63 with the residue of the product of two below 2^62 and 2^61. */
    private static long times(long a, long b) {
        long low = a * b;
        return (low & PRIME) + (low >>> 61) + (Math.multiplyHigh(a, b) << 3);
    }

    private static long reduce(long x) {
        return (x & PRIME) + (x >>> 61);
    }

    private static long mix(long x) {
        long y = (x ^ x >>> 31) * 0x9E3779B97F4A7C15L + 1;
        y = (y ^ y >>> 29) * 0xBF58476D1CE4E5B9L;
        return (y ^ y >>> 32) >>> 4;
    }
}
