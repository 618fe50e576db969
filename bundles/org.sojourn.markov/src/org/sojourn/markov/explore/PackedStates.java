package org.sojourn.markov.explore;

import java.util.Arrays;

/** The packed states in the order of their numbers. They lie in pages, so that growing never copies much. */
final class PackedStates {
    private static final int PAGE_BITS = 14;
    private static final int PAGE = 1 << PAGE_BITS;

    private final int width;
    private long[][] pages = new long[1][];
    private int size;

    PackedStates(int width) {
        this.width = width;
        pages[0] = new long[16 * width];
    }

    /** The number of longs in a state. */
    int width() {
        return width;
    }

    int size() {
        return size;
    }

    /** Appends the state that starts at {@code offset}. */
    void add(long[] states, int offset) {
        int page = size >> PAGE_BITS;
        int at = (size & PAGE - 1) * width;
        if (page == pages.length || pages[page] == null || at == pages[page].length) {
            grow(page);
        }
        copy(states, offset, pages[page], at, width);
        size++;
    }

    private void grow(int page) {
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        pages[page] = page == 0 ? Arrays.copyOf(pages[0], 2 * pages[0].length) : new long[PAGE * width];
    }

    /** Copies the state with that number to {@code offset}. */
    void load(int number, long[] states, int offset) {
        copy(pages[number >> PAGE_BITS], (number & PAGE - 1) * width, states, offset, width);
    }

    /** Frees the memory. */
    void clear() {
        Arrays.fill(pages, null);
        size = 0;
    }

    /** Whether the state with that number is the one that starts at {@code offset}. */
    boolean matches(int number, long[] states, int offset) {
        long[] page = pages[number >> PAGE_BITS];
        int at = (number & PAGE - 1) * width;
        long difference = page[at] ^ states[offset];
        for (int w = 1; w < width; w++) {
            difference |= page[at + w] ^ states[offset + w];
        }
        return difference == 0;
    }

    /** Most states are one word, for which a loop or {@code arraycopy} would cost more than the copy. */
    static void copy(long[] from, int fromOffset, long[] to, int toOffset, int width) {
        to[toOffset] = from[fromOffset];
        for (int w = 1; w < width; w++) {
            to[toOffset + w] = from[fromOffset + w];
        }
    }
}
