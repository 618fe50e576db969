package org.sojourn.model.resort.internal.simulation;

import org.sojourn.numerics.RandomStream;

/**
 * A rough chance that the system goes down before its failed units are repaired, and how each further failure would
 * raise it. The members of a gate are taken as independent. A change costs the depth of the structure.
 */
final class Nearness {
    /** A gate that needs more failures than this counts as safe. */
    private static final int FARTHEST = 64;

    private final Guide guide;
    private final Wiring wiring;
    private final int crews;
    /** For each node, the chance that one of its working members goes down. */
    private final double[] chance;
    /** For each node, the rate of failures within it, each weighted by how much it raises the node's chance. */
    private final double[] flux;
    /** For each node, its parent's chance if one more of its members went down. */
    private final double[] slope;

    private double[] scratch = new double[0];

    Nearness(Guide guide) {
        this.guide = guide;
        wiring = guide.wiring;
        crews = wiring.system.rules().crews();
        chance = new double[wiring.nodes.length];
        flux = new double[chance.length];
        slope = new double[chance.length];
    }

    void copyFrom(Nearness other) {
        System.arraycopy(other.chance, 0, chance, 0, chance.length);
        System.arraycopy(other.flux, 0, flux, 0, flux.length);
        System.arraycopy(other.slope, 0, slope, 0, slope.length);
    }

    double chance() {
        return chance[0];
    }

    /** The sum over the slots of their assumed rate times their {@link #rise}. */
    double flux() {
        return flux[0];
    }

    /** The assumed rate of a slot's failures now. */
    double rate(int slot) {
        return flux[wiring.slots[slot].nodes()[0]];
    }

    double rise(int slot) {
        double sum = 0;
        for (int leaf : wiring.slots[slot].nodes()) {
            double product = 1;
            for (int node = leaf; node > 0; node = wiring.nodes[node].parent()) {
                product *= slope[node];
            }
            sum += product;
        }
        return sum;
    }

    /** A slot, drawn by its share of the flux. */
    int draw(RandomStream random) {
        int node = 0;
        while (wiring.nodes[node].slot() < 0) {
            double rest = random.uniform() * flux[node];
            int[] children = wiring.nodes[node].children();
            for (int i = 0; i < children.length && rest >= 0; i++) {
                double share = slope[children[i]] * flux[children[i]];
                node = share > 0 ? children[i] : node;
                rest -= share;
            }
        }
        return wiring.nodes[node].slot();
    }

    void updateAll(SystemState state) {
        for (int node = chance.length - 1; node >= 0; node--) {
            if (wiring.nodes[node].slot() < 0) {
                updateGate(node, state.gates);
            } else {
                updateLeaf(node, state);
            }
        }
    }

    void update(int slot, SystemState state) {
        for (int leaf : wiring.slots[slot].nodes()) {
            updateLeaf(leaf, state);
            for (int gate = wiring.nodes[leaf].parent(); gate >= 0; gate = wiring.nodes[gate].parent()) {
                updateGate(gate, state.gates);
            }
        }
    }

    private void updateLeaf(int leaf, SystemState state) {
        int slot = wiring.nodes[leaf].slot();
        int type = wiring.slots[slot].type();
        double toStart =
                state.isInUse(slot) ? 0 : wiring.types[type].redundancy().startFailure();
        chance[leaf] = guide.chances[type] + (1 - guide.chances[type]) * toStart;
        flux[leaf] = state.gates.working(slot) * state.pace(slot) * guide.rates[type];
    }

    private void updateGate(int index, GateStates gates) {
        Wiring.Node gate = wiring.nodes[index];
        int lost = gates.lost(index);
        int needed = gate.tolerance() + 1 - lost;
        boolean down = gates.membersDown(index) > 0;
        double sum = 0;
        if (down || gate.pool() != null || needed > FARTHEST) {
            for (int child : gate.children()) {
                slope[child] = 0;
            }
            chance[index] = down ? 1 : 0;
        } else if (needed == 1) {
            double members = 0;
            for (int child : gate.children()) {
                int working = wiring.nodes[child].members() - gates.membersDown(child);
                members += working * chance[child];
                slope[child] = working > 0 ? 1 : 0;
                sum += slope[child] * flux[child];
            }
            chance[index] = members / (members + Math.min(lost + 1, crews));
        } else {
            sum = updateVote(index, lost, needed, gates);
        }
        flux[index] = sum;
    }

    /** By the elementary symmetric polynomials of the members' chances. Gives the flux. */
    private double updateVote(int index, int lost, int needed, GateStates gates) {
        int[] children = wiring.nodes[index].children();
        int width = needed + 1;
        int front = (children.length + 1) * width;
        if (scratch.length < front + width) {
            scratch = new double[front + width];
        }
        // Row i is the polynomial of the children from i on, and the last row that of the children so far.
        for (int k = 0; k < width; k++) {
            scratch[front - width + k] = k == 0 ? 1 : 0;
            scratch[front + k] = k == 0 ? 1 : 0;
        }
        for (int i = children.length - 1; i >= 0; i--) {
            for (int k = 0; k < width; k++) {
                scratch[i * width + k] = scratch[(i + 1) * width + k];
            }
            multiply(
                    i * width,
                    needed,
                    wiring.nodes[children[i]].members() - gates.membersDown(children[i]),
                    chance[children[i]]);
        }
        // With k failed, the race is against min(k, crews) repairs, and the failures may come in any order.
        double orders = 1;
        for (int k = 1; k < needed; k++) {
            orders *= k / (double) Math.min(lost + 1 + k, crews);
        }
        double odds = scratch[needed] * orders * needed / Math.min(lost + 1, crews);
        chance[index] = Math.min(odds, 1);
        double sum = 0;
        for (int i = 0; i < children.length; i++) {
            int child = children[i];
            int working = wiring.nodes[child].members() - gates.membersDown(child);
            double others = 0;
            if (working > 0) {
                multiply(front, needed, working - 1, chance[child]);
                for (int k = 0; k < needed; k++) {
                    others += scratch[front + k] * scratch[(i + 1) * width + needed - 1 - k];
                }
                multiply(front, needed, 1, chance[child]);
            }
            slope[child] = Math.min(others * orders, 1);
            sum += slope[child] * flux[child];
        }
        return sum;
    }

    /** Multiplies a row of the scratch by (1 + px)^n, up to a degree. */
    private void multiply(int row, int degree, int n, double p) {
        for (int k = degree; k > 0 && n > 0; k--) {
            double term = n * p;
            double sum = scratch[row + k] + term * scratch[row + k - 1];
            for (int j = 2; j <= k && j <= n; j++) {
                term *= p * (n - j + 1) / j;
                sum += term * scratch[row + k - j];
            }
            scratch[row + k] = sum;
        }
    }
}
