package dragpass.field;

import dragpass.numeric.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses which soundings are fitted together. An exact fit costs the cube of their number, so a long campaign is cut
 * into windows in time, each with a thinned sample of all the rest. Leaving data out only widens the sigmas.
 */
final class Subsets {
    private static final int ONE_WINDOW = 1300;
    private static final int CORE = 520;
    private static final int OVERLAP = 110;
    private static final int DISTANT = 200;

    /** The sample of distant soundings is half as dense this many soundings further out. */
    private static final int THINNING = 300;

    private static final int SAMPLE = 420;
    private static final int MOST_SAMPLES = 4;

    private final List<Sounding> soundings;
    private final int windows;

    /** Of soundings in order of time. */
    Subsets(List<Sounding> soundings) {
        this.soundings = soundings;
        windows = soundings.size() <= ONE_WINDOW ? 1 : (soundings.size() + CORE - 1) / CORE;
    }

    int windows() {
        return windows;
    }

    List<Sounding> window(int index) {
        return around(start(index) - OVERLAP, start(index + 1) + OVERLAP, DISTANT);
    }

    /** The days over which the window before this one gives way to it. */
    Range handover(int index) {
        return new Range(
                soundings.get(start(index) - OVERLAP / 2).site().day(),
                soundings.get(start(index) + OVERLAP / 2).site().day());
    }

    private int start(int window) {
        return (int) ((long) window * soundings.size() / windows);
    }

    /**
     * What the scales are learned from: a few samples spread over the campaign. Profiles are thinned at random, so that
     * a sample holds many passes and still some neighbours along each track.
     */
    List<List<Sounding>> samples(boolean profiles) {
        int size = soundings.size();
        if (size <= SAMPLE * 5 / 4) {
            return List.of(soundings);
        }
        int count = Math.min(profiles ? 2 : MOST_SAMPLES, (size + SAMPLE - 1) / SAMPLE);
        int reach = profiles ? 3 * SAMPLE : SAMPLE * 5 / 6;
        List<List<Sounding>> samples = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int from = Math.max(0, Math.min(size - reach, (int) ((k + 0.5) * size / count) - reach / 2));
            List<Sounding> pool = new ArrayList<>(around(from, from + reach, reach / 5));
            Collections.shuffle(pool, new Random(0));
            // Where the pools are the same, the samples take opposite ends of it.
            int taken = Math.min(SAMPLE, pool.size());
            samples.add(k % 2 == 0 ? pool.subList(0, taken) : pool.subList(pool.size() - taken, pool.size()));
        }
        return samples;
    }

    /** All from one index to another, and about so many of the rest, more of the nearer ones. */
    private List<Sounding> around(int from, int to, int distant) {
        IntToDoubleFunction weight = i -> i >= from && i < to ? 0 : 1.0 / (THINNING + Math.max(from - i, i - to));
        double total = IntStream.range(0, soundings.size()).mapToDouble(weight).sum();
        List<Sounding> chosen = new ArrayList<>();
        double due = 0.5;
        for (int i = 0; i < soundings.size(); i++) {
            due += i >= from && i < to ? 1 : Math.min(1, distant * weight.applyAsDouble(i) / total);
            if (due >= 1) {
                chosen.add(soundings.get(i));
                due -= 1;
            }
        }
        return chosen;
    }
}
