package org.sojourn.model.resort.internal.simulation;

import java.util.Arrays;
import org.sojourn.model.resort.internal.structure.Policy;
import org.sojourn.model.resort.internal.structure.Rules;
import org.sojourn.model.resort.internal.structure.TimeLaw;
import org.sojourn.numerics.RandomStream;

/** The failed units in the order of their failures, and the share of a crew that the policy gives each. */
final class RepairQueue {
    private static final int WAITS_FOR_RESCUERS = 1 << 30;
    private static final int UNRANKED = Integer.MAX_VALUE;

    /** One failed unit. */
    static final class Job {
        int slot;
        /** Its place among the {@link AgeClocks}, or −1. */
        int clock;
        /** μ if the repair is exponential, and else 0. */
        double rate;
        /** The crew's time that it still needs; infinite if that is exponential or never ends. */
        double work;
        /** The mean of that time. */
        double mean;

        double speed;
        /** By how much more often than in truth a {@link Guide} tries its failure as the first one, and tried it as it came. */
        double firstBoost;

        double boost;
        private int rank;

        private void copyFrom(Job other) {
            slot = other.slot;
            clock = other.clock;
            rate = other.rate;
            work = other.work;
            mean = other.mean;
            speed = other.speed;
            firstBoost = other.firstBoost;
            boost = other.boost;
        }
    }

    private final Wiring wiring;
    private final Rules rules;
    private final int[] ranks;
    private Job[] jobs = new Job[0];
    private int size;
    private double totalRate;

    RepairQueue(Wiring wiring) {
        this.wiring = wiring;
        rules = wiring.system.rules();
        ranks = rules.policy().goesByOrder() ? new int[0] : rules.policy().ranks(wiring.system.types());
    }

    void copyFrom(RepairQueue other) {
        size = 0;
        for (int i = 0; i < other.size; i++) {
            append().copyFrom(other.jobs[i]);
        }
        totalRate = other.totalRate;
    }

    int size() {
        return size;
    }

    Job job(int index) {
        return jobs[index];
    }

    /** The rate at which exponential repairs end. */
    double totalRate() {
        return totalRate;
    }

    Job add(int slot, int clock, RandomStream random) {
        TimeLaw repair = wiring.typeOf(slot).repair();
        Job job = append();
        job.slot = slot;
        job.clock = clock;
        job.rate = repair.isExponential() ? repair.rate() : 0;
        job.work = repair.isExponential()
                ? Double.POSITIVE_INFINITY
                : repair.distribution().orElseThrow().sample(random);
        job.mean = 1 / repair.rate();
        return job;
    }

    void remove(int index) {
        Job done = jobs[index];
        size--;
        for (int i = index; i < size; i++) {
            jobs[i] = jobs[i + 1];
        }
        jobs[size] = done;
    }

    void pass(double time) {
        for (int i = 0; i < size; i++) {
            jobs[i].work -= jobs[i].speed * time;
        }
    }

    /** The job of known length that ends first, or −1. */
    int nextTimed() {
        int next = -1;
        double soonest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            if (jobs[i].speed > 0 && jobs[i].work < soonest * jobs[i].speed) {
                soonest = jobs[i].work / jobs[i].speed;
                next = i;
            }
        }
        return next;
    }

    /** The exponential job whose rate covers a point between 0 and the total. */
    int find(double point) {
        int last = -1;
        double rest = point;
        for (int i = 0; i < size && rest >= 0; i++) {
            double rate = jobs[i].rate * jobs[i].speed;
            last = rate > 0 ? i : last;
            rest -= rate;
        }
        return last;
    }

    /** Assigns the crews afresh. Units of one type that tie share the free crews equally. */
    void assign(GateStates gates) {
        boolean rescuersFirst = rules.policy() != Policy.FIFO && size > rules.crews() && !gates.isUp();
        boolean ranked = size > rules.crews() && (rescuersFirst || ranks.length > 0);
        int free = rules.crews();
        for (int i = 0; i < size; i++) {
            Job job = jobs[i];
            boolean repairable = job.mean < Double.POSITIVE_INFINITY;
            job.speed = repairable && !ranked && free-- > 0 ? 1 : 0;
            job.rank = UNRANKED;
            if (repairable && ranked) {
                job.rank = (ranks.length == 0 ? i : ranks[wiring.slots[job.slot].type()])
                        | (rescuersFirst && !gates.isUpAfterRepair(job.slot) ? WAITS_FOR_RESCUERS : 0);
            }
        }
        while (ranked && free > 0) {
            free -= serveBest(free);
        }
        totalRate = 0;
        for (int i = 0; i < size; i++) {
            totalRate += jobs[i].speed * jobs[i].rate;
        }
    }

    /** Gives the number of crews that are no longer free. */
    private int serveBest(int free) {
        int best = UNRANKED;
        int tied = 0;
        for (int i = 0; i < size; i++) {
            tied = jobs[i].rank < best ? 1 : jobs[i].rank == best ? tied + 1 : tied;
            best = Math.min(best, jobs[i].rank);
        }
        if (best == UNRANKED) {
            return free;
        }
        int busy = Math.min(free, tied);
        for (int i = 0; i < size; i++) {
            if (jobs[i].rank == best) {
                jobs[i].speed = (double) busy / tied;
                jobs[i].rank = UNRANKED;
            }
        }
        return busy;
    }

    private Job append() {
        if (size == jobs.length) {
            jobs = Arrays.copyOf(jobs, 2 * size + 4);
            for (int i = size; i < jobs.length; i++) {
                jobs[i] = new Job();
            }
        }
        return jobs[size++];
    }
}
