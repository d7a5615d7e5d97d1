package dragpass.plots;

import dragpass.figure.Ink;
import dragpass.numeric.Samples;
import dragpass.study.Subject;
import java.util.List;
import java.util.stream.Stream;

/**
 * A density from another source, at each sample of the selected pass, to be drawn beside the measured one.
 *
 * @param byAltitudeAlone whether its two legs coincide against altitude
 */
record Companion(String label, Ink ink, Samples densityKgKm3, boolean byAltitudeAlone) {

    static List<Companion> of(Subject subject) {
        return Stream.concat(ReferenceCurve.of(subject).stream(), ArchiveComparison.curve(subject).stream())
                .toList();
    }
}
