package dragpass.ephemeris;

import dragpass.files.InputException;
import dragpass.numeric.Range;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The one spacecraft of an SPK kernel, while it orbits Mars. */
final class KernelTrajectory implements Trajectory {
    private static final double STEP_S = 60;
    private static final int MOST_STATES = 50_000;

    private final Path file;
    private final Spk spk;
    private final List<SpkSegment> segments;

    KernelTrajectory(Path file) {
        this.file = file;
        spk = new Spk(file);
        // Mars lies within 0.3 m of its system's barycentre, so either serves as the centre.
        segments = spk.segments().stream()
                .filter(segment -> segment.body() < 0 && (segment.centre() == 4 || segment.centre() == 499))
                .toList();
        long craft = segments.stream().mapToInt(SpkSegment::body).distinct().count();
        if (craft != 1) {
            throw new InputException(file, "must hold one spacecraft centred on Mars, but holds " + craft);
        }
    }

    @Override
    public List<TimedState> within(Range spanS) {
        double fromS = Math.max(
                spanS.from(),
                segments.stream()
                        .mapToDouble(segment -> segment.spanS().from())
                        .min()
                        .orElseThrow());
        double toS = Math.min(
                spanS.to(),
                segments.stream()
                        .mapToDouble(segment -> segment.spanS().to())
                        .max()
                        .orElseThrow());
        if (toS - fromS > MOST_STATES * STEP_S) {
            throw new InputException(file, "is too long for one arc; give start_tdb and end_tdb in the arc file");
        }
        return IntStream.iterate(0, k -> fromS + k * STEP_S <= toS, k -> k + 1)
                .mapToObj(k -> fromS + k * STEP_S)
                .filter(tdbS ->
                        segments.stream().anyMatch(segment -> segment.spanS().contains(tdbS)))
                .map(this::near)
                .toList();
    }

    @Override
    public TimedState near(double tdbS) {
        SpkSegment nearest = Collections.min(
                segments,
                Comparator.comparingDouble(segment -> Math.abs(segment.spanS().clamp(tdbS) - tdbS)));
        double atS = nearest.spanS().clamp(tdbS);
        TimedState state = TimedState.of(atS, spk.state(nearest, atS, 0));
        state.fault().ifPresent(fault -> {
            throw new InputException(file, "the state at " + Tdb.calendar(atS) + " TDB " + fault);
        });
        return state;
    }
}
