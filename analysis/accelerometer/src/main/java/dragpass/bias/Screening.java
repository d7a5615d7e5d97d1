package dragpass.bias;

import dragpass.api.Internal;
import dragpass.telemetry.Gaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A signal with its faults marked.
 *
 * @param jumps the samples at which the main channel jumps, other than across a gap
 */
@Internal
public record Screening(Signal signal, List<Integer> jumps) {

    public static Screening of(Signal read) {
        List<Signal.Mark> marks = new ArrayList<>(read.marks());
        List<Integer> jumps = List.of();
        for (int channel = 0; channel < read.channels().size(); channel++) {
            if (read.channels().get(channel).counts() || channel == read.mainChannel()) {
                Spikes search = new Spikes(read.channels().get(channel).values());
                search.spikes()
                        .filter(i -> marks.get(i) == Signal.Mark.CLEAN)
                        .forEach(i -> marks.set(i, Signal.Mark.SPIKE));
                if (channel == read.mainChannel()) {
                    jumps = Arrays.stream(search.jumps())
                            .filter(i -> !Gaps.before(read.timeS(), read.intervalS(), i))
                            .boxed()
                            .toList();
                }
            }
        }
        return new Screening(
                new Signal(read.timeS(), read.intervalS(), read.channels(), read.mainChannel(), marks), jumps);
    }
}
