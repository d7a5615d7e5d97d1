package dragpass.bias;

import dragpass.api.Internal;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Gaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The series that a bias is fitted to: the corrected accelerations of raw telemetry, or an archive's densities.
 *
 * @param mainChannel the one whose bias is reported: the ram axis
 */
public record Signal(Samples timeS, double intervalS, List<Channel> channels, int mainChannel, List<Mark> marks) {

    public Signal {
        channels = List.copyOf(channels);
        marks = List.copyOf(marks);
    }

    /**
     * One axis.
     *
     * @param dragWeight what a unit of it adds to the drag
     */
    public record Channel(String name, Samples values, Samples dragWeight) {
        /** Whether it adds to the drag at all. */
        @Internal
        public boolean counts() {
            return !dragWeight.isZero();
        }
    }

    /** What is known against a sample. Only clean ones enter the bias. */
    public enum Mark {
        CLEAN,
        /** A thruster fired in it or next to it. */
        FIRING,
        SPIKE,
        /** By the analyst. */
        EXCLUDED,
        /** At the limit of the sensor's range. */
        SATURATED,
        /** Zeros were written in place of readings. */
        DROPOUT,
        /** An earlier reading was repeated. */
        STALE,
        /** The bias steps here. */
        STEP;

        /** Whether the sample still gives a density. */
        public boolean givesDensity() {
            return this == CLEAN || this == FIRING;
        }
    }

    int[] countingChannels() {
        int[] counting = new int[channels.size()];
        int count = 0;
        for (int channel = 0; channel < counting.length; channel++) {
            if (channels.get(channel).counts()) {
                counting[count++] = channel;
            }
        }
        return Arrays.copyOf(counting, count);
    }

    /** This signal with its isolated spikes marked. */
    public Signal withSpikesMarked() {
        List<Mark> marked = new ArrayList<>(marks);
        IntStream.concat(IntStream.of(countingChannels()), IntStream.of(mainChannel))
                .distinct()
                .flatMap(channel -> new Spikes(channels.get(channel).values()).spikes())
                .filter(i -> marks.get(i) == Mark.CLEAN)
                .forEach(i -> marked.set(i, Mark.SPIKE));
        return withMarks(marked);
    }

    /** The samples at which the main channel jumps, other than across a gap. */
    public int[] jumps() {
        return Samples.filter(
                new Spikes(channels.get(mainChannel).values()).jumps(), i -> !Gaps.before(timeS, intervalS, i));
    }

    @Internal
    public Signal withMarks(List<Mark> others) {
        return new Signal(timeS, intervalS, channels, mainChannel, others);
    }

    /** With what is known of each channel's bias taken out. */
    @Internal
    public Signal less(List<BiasPrior> priors) {
        return new Signal(
                timeS,
                intervalS,
                IntStream.range(0, channels.size())
                        .mapToObj(k -> new Channel(
                                channels.get(k).name(),
                                priors.get(k).removeFrom(channels.get(k).values()),
                                channels.get(k).dragWeight()))
                        .toList(),
                mainChannel,
                marks);
    }

    /** The unbroken stretches that carry one mark, each from its first sample's start to its last one's end. */
    @Internal
    public List<Range> stretchesS(Mark mark) {
        List<Range> found = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= marks.size(); i++) {
            if (i == marks.size() || marks.get(i) != marks.get(first)) {
                if (marks.get(first) == mark) {
                    found.add(new Range(timeS.get(first) - intervalS / 2, timeS.get(i - 1) + intervalS / 2));
                }
                first = i;
            }
        }
        return found;
    }

    public Signal excluding(List<Range> stretchesS) {
        if (stretchesS.isEmpty()) {
            return this;
        }
        List<Mark> marked = IntStream.range(0, marks.size())
                .mapToObj(i -> stretchesS.stream().anyMatch(range -> range.contains(timeS.get(i)))
                        ? Mark.EXCLUDED
                        : marks.get(i))
                .toList();
        return withMarks(marked);
    }

    /** The samples inside a window that may enter one channel's bias. */
    public int[] usable(int channel, @Nullable Range windowS) {
        int[] usable = windowS == null ? new int[0] : timeS.indicesWithin(windowS);
        double[] values = channels.get(channel).values().view();
        int count = 0;
        for (int k = 0; k < usable.length; k++) {
            int i = usable[k];
            if (marks.get(i) == Mark.CLEAN && Double.isFinite(values[i])) {
                usable[count++] = i;
            }
        }
        return Arrays.copyOf(usable, count);
    }
}
