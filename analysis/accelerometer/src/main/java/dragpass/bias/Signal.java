package dragpass.bias;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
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
        boolean counts() {
            int i = 0;
            while (i < dragWeight.size() && !(Math.abs(dragWeight.get(i)) > 0)) {
                i++;
            }
            return i < dragWeight.size();
        }
    }

    /** What is known against a sample. Only clean ones enter the bias. */
    public enum Mark {
        CLEAN,
        /** A thruster fired in it or next to it. */
        FIRING,
        SPIKE,
        /** By the analyst. */
        EXCLUDED;

        /** Whether the sample still gives a density. */
        public boolean givesDensity() {
            return this == CLEAN || this == FIRING;
        }
    }

    int[] countingChannels() {
        return IntStream.range(0, channels.size())
                .filter(channel -> channels.get(channel).counts())
                .toArray();
    }

    /** This signal with its isolated spikes marked. */
    public Signal withSpikesMarked() {
        return Screening.of(this).signal();
    }

    /** The samples at which the main channel jumps, other than across a gap. */
    public int[] jumps() {
        return Screening.of(this).jumps().stream().mapToInt(Integer::intValue).toArray();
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
        return new Signal(timeS, intervalS, channels, mainChannel, marked);
    }

    /** The samples inside a window that may enter one channel's bias. */
    public int[] usable(int channel, @Nullable Range windowS) {
        Samples values = channels.get(channel).values();
        return windowS == null
                ? new int[0]
                : Samples.filter(
                        timeS.indicesWithin(windowS),
                        i -> marks.get(i) == Mark.CLEAN && Double.isFinite(values.get(i)));
    }
}
