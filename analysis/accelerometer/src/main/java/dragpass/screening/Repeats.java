package dragpass.screening;

import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;

/** The runs of equal readings on one axis, and how likely they are by chance. Coarse counts repeat of themselves. */
final class Repeats {
    /** The chance, in one pass, of a run that is taken for a fault. */
    private static final double FALSE_ALARM = 1e-5;
    /** Readings that repeat more often than this have less noise than about two thirds of a count. */
    private static final double COARSE_CHANCE = 0.35;

    private static final int SHORTEST_RUN = 3;
    private static final int SHORTEST_RUN_BEFORE_A_JUMP = 8;
    private static final double JUMP_STEPS = 8;
    private static final int NEIGHBOURS = 40;

    record Run(int first, int last) {
        int repeats() {
            return last - first;
        }
    }

    private final Samples values;
    private final List<Run> runs = new ArrayList<>();
    private final double usualChance;

    Repeats(Samples values) {
        this.values = values;
        int size = values.size();
        // Counted by runs, so that a fault counts once however long it is, and by quarters, since quiet air repeats
        // most.
        int[] all = new int[4];
        int[] repeated = new int[4];
        int first = 0;
        for (int i = 1; i <= size; i++) {
            if (i == size || values.get(i) != values.get(first)) {
                int quarter = 4 * first / size;
                all[quarter]++;
                repeated[quarter] += i - first > 1 ? 1 : 0;
                if (i - first >= SHORTEST_RUN) {
                    runs.add(new Run(first, i - 1));
                }
                first = i;
            }
        }
        usualChance = Math.max((repeated[0] + 1.0) / (all[0] + 2), (repeated[3] + 1.0) / (all[3] + 2));
    }

    Samples values() {
        return values;
    }

    List<Run> runs() {
        return runs;
    }

    boolean isCoarse() {
        return usualChance > COARSE_CHANCE;
    }

    boolean isExtreme(Run run) {
        double value = values.get((run.first() + run.last()) / 2);
        return value == values.max() || value == values.min();
    }

    /** The run may have begun or ended by chance on its own axis alone. */
    boolean repeatsThrough(Run run) {
        return repeatsIn(run.first(), run.last()) >= Math.max(2, run.repeats() - 2);
    }

    /** Axes that repeat together do so far more seldom than one. A run of zeros must also begin on that one value. */
    boolean isBeyondChance(Run run, List<Repeats> others, boolean zeros) {
        double logChance = Math.log(values.size()) + logChance(run, zeros);
        for (Repeats other : others) {
            logChance += other.repeatsThrough(run) ? other.logChance(run, false) : 0;
        }
        return logChance < Math.log(FALSE_ALARM);
    }

    private double logChance(Run run, boolean zeros) {
        double chance = Math.max(
                usualChance,
                Math.min(
                        shareIn(run.first() - NEIGHBOURS, run.first() - 1),
                        shareIn(run.last() + 1, run.last() + NEIGHBOURS)));
        // The coarser the counts, the more the chance depends on where the signal lies between two of them.
        return (repeatsIn(run.first(), run.last()) + (zeros ? 1 : 0))
                * Math.log(Math.min(1, chance * (1 + chance) * (1 + chance)));
    }

    /** The only sign of a fault in coarse counts: a true run ends by a count, and a false one by all that it missed. */
    boolean endsInAJump(Run run) {
        int after = run.last() + 1;
        int count = Math.min(SHORTEST_RUN_BEFORE_A_JUMP, values.size() - after - 1);
        if (run.repeats() + 1 < SHORTEST_RUN_BEFORE_A_JUMP || count < 2) {
            return false;
        }
        Samples steps = Samples.generate(values.size() - 1, i -> Math.abs(values.get(i + 1) - values.get(i)));
        double least = steps.where(i -> steps.get(i) > 0).min();
        return steps.get(run.last()) > JUMP_STEPS * least
                && steps.get(run.last())
                        > 2 * Samples.generate(count, k -> steps.get(after + k)).max();
    }

    private double shareIn(int from, int to) {
        int first = Math.max(0, from);
        int last = Math.min(values.size() - 1, to);
        return last - first < NEIGHBOURS / 4 ? 1 : (double) repeatsIn(first, last) / (last - first);
    }

    private int repeatsIn(int first, int last) {
        int count = 0;
        for (int i = first; i < last; i++) {
            count += values.get(i + 1) == values.get(i) ? 1 : 0;
        }
        return count;
    }
}
