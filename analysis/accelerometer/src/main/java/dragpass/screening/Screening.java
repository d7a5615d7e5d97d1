package dragpass.screening;

import dragpass.api.Internal;
import dragpass.bias.BiasPrior;
import dragpass.bias.Signal;
import dragpass.bias.Spikes;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Gaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * A signal with its faults marked.
 *
 * @param jumps the samples at which the main channel jumps, where no fault explains it
 * @param floors the saturated samples whose drag is at least what they read
 */
@Internal
public record Screening(Signal signal, List<Step> steps, List<Integer> jumps, Set<Integer> floors) {
    /** A reading in a firing is a spike only if it stands out by this many errors of the thrust. */
    private static final double THRUST_SIGMAS = 5;
    /** An axis that takes less of the drag than this says nothing of it by saturating. */
    private static final double FLOOR_WEIGHT = 0.5;
    /** Air changes over some seconds at the least, so it gives no step this much larger than the two beside it. */
    private static final double LONE_JUMP = 4;

    /**
     * What the screening needs beside the readings.
     *
     * @param thrustErrors on each channel and sample; infinite in a firing whose thrust is not removed
     */
    public record Context(Samples altitudeKm, List<BiasPrior> priors, List<Samples> thrustErrors) {}

    /** Adds to the marks of a signal, which so far are those of its firings. */
    public static Screening of(Signal read, List<Frozen> frozen, Context context, Overrules overrules) {
        Samples timeS = read.timeS();
        List<Signal.Mark> marks = new ArrayList<>(read.marks());
        Set<Integer> floors = new HashSet<>();
        BitSet unsound = new BitSet();
        for (Frozen fault : frozen) {
            Signal.Channel channel = read.channels().get(fault.axis());
            boolean counts = channel.counts();
            for (int i : Samples.filter(fault.samples(timeS, read.intervalS()), k -> !overrules.trusts(timeS.get(k)))) {
                unsound.set(i);
                if (counts) {
                    marks.set(i, fault.kind());
                }
                if (fault.side() * channel.dragWeight().get(i) > FLOOR_WEIGHT) {
                    floors.add(i);
                }
            }
        }

        List<Integer> jumps = List.of();
        for (int channel = 0; channel < read.channels().size(); channel++) {
            if (read.channels().get(channel).counts() || channel == read.mainChannel()) {
                Samples values = read.channels()
                        .get(channel)
                        .values()
                        .where(i -> marks.get(i).givesDensity());
                Samples thrustError = context.thrustErrors().get(channel);
                Spikes search = new Spikes(values);
                search.spikes()
                        .filter(i -> !overrules.trusts(timeS.get(i))
                                && (marks.get(i) == Signal.Mark.CLEAN
                                        || (marks.get(i) == Signal.Mark.FIRING
                                                && exceedsThrust(values, thrustError, i))))
                        .forEach(i -> marks.set(i, Signal.Mark.SPIKE));
                if (channel == read.mainChannel()) {
                    jumps = Arrays.stream(search.jumps())
                            .filter(i -> !Gaps.before(timeS, read.intervalS(), i)
                                    && isLone(values, i)
                                    && !overrules.trusts(timeS.get(i)))
                            .boxed()
                            .toList();
                }
            }
        }

        Signal levelled = read.less(context.priors());
        List<Step> steps = StepSearch.in(
                levelled,
                sound(levelled, i -> !unsound.get(i) && marks.get(i).givesDensity(), context),
                context,
                overrules);
        for (Step step : steps) {
            Range spanS = new Range(
                    step.spanS().from() - read.intervalS() / 2, step.spanS().to() + read.intervalS() / 2);
            for (int i : step.isLocated() ? timeS.indicesWithin(spanS) : new int[0]) {
                marks.set(i, marks.get(i).givesDensity() ? Signal.Mark.STEP : marks.get(i));
            }
        }
        return new Screening(read.withMarks(marks), steps, jumps, floors);
    }

    /** What is known of each channel's bias, with the steps added. */
    public List<BiasPrior> withSteps(List<BiasPrior> priors) {
        List<BiasPrior> stepped = new ArrayList<>(priors);
        for (Step step : steps) {
            for (int channel = 0; channel < stepped.size(); channel++) {
                stepped.set(channel, step.addTo(stepped.get(channel), channel, signal.timeS()));
            }
        }
        return stepped;
    }

    /** The samples that every recorded channel has, apart from those in which the error of the thrust could pass for a step. */
    private static int[] sound(Signal signal, IntPredicate unmarked, Context context) {
        int[] sound = signal.timeS().indices(unmarked);
        for (int channel = 0; channel < signal.channels().size(); channel++) {
            Samples values = signal.channels().get(channel).values();
            Samples thrustError = context.thrustErrors().get(channel);
            if (!Double.isNaN(values.max())) {
                double limit = thrustError.isZero() ? 0 : LocalFit.noise(values) / 2;
                double[] readings = values.view();
                double[] errors = thrustError.view();
                sound = Samples.filter(sound, i -> !Double.isNaN(readings[i]) && !(errors[i] > limit));
            }
        }
        return sound;
    }

    /** A valve's tail and a stamp's rounding move thrust into the next sample. */
    private static boolean exceedsThrust(Samples values, Samples thrustError, int index) {
        int[] near = values.indicesFrom(index - 2, index + 2);
        double allowed = THRUST_SIGMAS
                * Arrays.stream(near).mapToDouble(thrustError::get).max().orElseThrow();
        return Math.abs(values.get(index) - values.select(near).median()) > allowed;
    }

    private static boolean isLone(Samples values, int index) {
        double before = values.get(index - 1) - values.get(Math.max(0, index - 2));
        double after = values.get(Math.min(values.size() - 1, index + 1)) - values.get(index);
        double jump = values.get(index) - values.get(index - 1);
        return !(Math.abs(jump) < LONE_JUMP * Math.max(Math.signum(jump) * before, Math.signum(jump) * after));
    }
}
