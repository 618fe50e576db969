package org.sojourn.bdd;

import java.util.Arrays;

/** Remembers results for pairs of edges, of which the first is not 0. A newer result may displace an older one. */
final class PairCache {
    static final int MISSING = -1;
    private static final int MOST_ENTRIES = 1 << 23;

    private int[] entries = new int[3 * 256];
    private int mask = 255;

    int get(int f, int g) {
        int at = place(f, g);
        return entries[at] == f && entries[at + 1] == g ? entries[at + 2] : MISSING;
    }

    void put(int f, int g, int result) {
        int at = place(f, g);
        entries[at] = f;
        entries[at + 1] = g;
        entries[at + 2] = result;
    }

    /** Grows to about this many entries, and keeps those that it has. */
    void reserve(long wanted) {
        while (mask < wanted / 2 && mask < MOST_ENTRIES - 1) {
            int[] old = entries;
            entries = new int[2 * old.length];
            mask = 2 * mask + 1;
            for (int at = 0; at < old.length; at += 3) {
                if (old[at] != 0) {
                    put(old[at], old[at + 1], old[at + 2]);
                }
            }
        }
    }

    void clear() {
        Arrays.fill(entries, 0);
    }

    private int place(int f, int g) {
        return 3 * ((int) (f * 0x9E3779B97F4A7C15L + g * 0xC2B2AE3D27D4EB4FL >>> 36) & mask);
    }
}
