package dragpass.ephemeris;

import dragpass.numeric.Range;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** A spacecraft's trajectory as someone else reconstructed it: an SPK kernel, a CCSDS OEM or a table. */
public interface Trajectory {
    /** The states within a span of TDB, in order. A kernel is sampled every minute. */
    List<TimedState> within(Range spanS);

    /** The state at this TDB, or else the nearest that there is. */
    TimedState near(double tdbS);

    static Trajectory read(Path file, Consumer<String> notices) {
        if (Spk.isOne(file)) {
            return new KernelTrajectory(file);
        }
        List<TimedState> states = StateFiles.read(file, notices);
        return new Trajectory() {
            @Override
            public List<TimedState> within(Range spanS) {
                return states.stream()
                        .filter(state -> spanS.contains(state.tdbS()))
                        .toList();
            }

            @Override
            public TimedState near(double tdbS) {
                return Collections.min(states, Comparator.comparingDouble(state -> Math.abs(state.tdbS() - tdbS)));
            }
        };
    }
}
