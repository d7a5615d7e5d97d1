package dragpass.comparison;

import dragpass.api.Internal;
import dragpass.fit.Fit;
import dragpass.numeric.Estimate;
import dragpass.reduction.PassResult;
import dragpass.study.Subject;
import dragpass.telemetry.ArchivedLevel;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Track;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * An archive's value at one altitude, beside ours there.
 *
 * @param leg null at periapsis, and where it cannot be told
 */
@Internal
public record LevelComparison(
        ArchivedLevel archived, @Nullable Leg leg, Estimate densityKgKm3, Estimate scaleHeightKm) {

    /** Half the step between our levels, each of which is fitted over that much on either side. */
    private static final double REACH_KM = 5;

    /** For each archived row of a reduced pass. */
    public static List<LevelComparison> of(Subject subject) {
        return subject.workbook().dataset().extras().levels().stream()
                .flatMap(level -> subject.study().outcome(level.pass()).stream()
                        .flatMap(outcome -> Stream.ofNullable(outcome.result()))
                        .map(result -> of(level, result)))
                .toList();
    }

    private static LevelComparison of(ArchivedLevel level, PassResult result) {
        if (level.atPeriapsis()) {
            return new LevelComparison(
                    level,
                    null,
                    result.periapsisFit().densityKgKm3(),
                    result.periapsisFit().scaleHeightKm());
        }
        Leg leg = level.leg() == null ? nearest(level, result.mapping().track()) : level.leg();
        double altitudeKm = level.place().altitudeKm();
        return (leg == null ? Stream.<Fit>empty() : result.levelsReached(leg).stream())
                .filter(fit -> Math.abs(fit.altitudeKm() - altitudeKm) <= REACH_KM)
                .min(Comparator.comparingDouble(fit -> Math.abs(fit.altitudeKm() - altitudeKm)))
                .map(fit -> new LevelComparison(level, leg, carried(fit, altitudeKm), fit.scaleHeightKm()))
                .orElse(new LevelComparison(level, leg, Estimate.UNKNOWN, Estimate.UNKNOWN));
    }

    /** Along the fit's own scale height, whose error adds to the density's. */
    private static Estimate carried(Fit fit, double altitudeKm) {
        if (altitudeKm == fit.altitudeKm()) {
            return fit.densityKgKm3();
        }
        Estimate scaleKm = fit.scaleHeightKm();
        double heights = (altitudeKm - fit.altitudeKm()) / scaleKm.value();
        Estimate density = fit.densityKgKm3().times(Math.exp(-heights));
        return new Estimate(
                density.value(),
                Math.hypot(density.sigma(), density.value() * heights * scaleKm.sigma() / scaleKm.value()));
    }

    /** The leg that passes nearest to the row's latitude and longitude. */
    private static @Nullable Leg nearest(ArchivedLevel level, Track track) {
        Vector3D there = level.place().positionKm(0);
        if (there.isNaN() || track.size() == 0) {
            return null;
        }
        int nearest = IntStream.range(0, track.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Vector3D.angle(there, track.place(i).positionKm(0))))
                .orElseThrow();
        return track.timeS().get(nearest) < 0 ? Leg.INBOUND : Leg.OUTBOUND;
    }

    public String where() {
        return archived.atPeriapsis() ? "periapsis" : leg == null ? "" : leg.label();
    }

    /** Ours over the archive's. */
    public double densityRatio() {
        return densityKgKm3.value() / archived.densityKgKm3().value();
    }
}
