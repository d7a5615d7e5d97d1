package dragpass.desk;

import dragpass.figure.Pick;
import dragpass.fit.Mapping;
import dragpass.mars.Place;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.reduction.Reduction;
import dragpass.session.DensityUnit;
import dragpass.study.ResultUnit;
import dragpass.study.Study;
import dragpass.telemetry.DensityPoint;
import dragpass.telemetry.Pass;
import dragpass.telemetry.Track;
import org.jspecify.annotations.Nullable;

/** The line of numbers for the sample under the pointer. */
public final class CursorReadout {
    private CursorReadout() {}

    /** Empty if there is nothing to say of that point. */
    public static String of(Study study, @Nullable Reduction selected, Pick pick) {
        DensityUnit unit = study.session().views().densityUnit();
        if (selected != null && selected.pass().number() == pick.pass() && !Double.isNaN(pick.timeS())) {
            int i = selected.track().timeS().nearestIndex(pick.timeS());
            return along(
                    unit,
                    pick.pass(),
                    selected.track(),
                    i,
                    new Estimate(
                            selected.density().densityKgKm3().get(i),
                            selected.density().sigmaAt(i)));
        }
        return study.outcome(pick.pass())
                .map(outcome -> {
                    if (outcome.result() == null || Double.isNaN(pick.timeS())) {
                        DensityPoint point = outcome.point();
                        return line(
                                unit,
                                pick.pass(),
                                point.epoch().toSeconds(),
                                point.place(),
                                point.localTimeH(),
                                point.densityKgKm3());
                    }
                    Mapping mapping = outcome.result().mapping();
                    int i = mapping.track().timeS().nearestIndex(pick.timeS());
                    return along(
                            unit,
                            pick.pass(),
                            mapping.track(),
                            i,
                            Estimate.withoutSigma(mapping.unsmoothedKgKm3().get(i)));
                })
                .orElse("");
    }

    private static String along(DensityUnit unit, int pass, Track track, int index, Estimate densityKgKm3) {
        return line(
                unit,
                pass,
                Digits.signed(track.timeS().get(index), 1) + " s",
                track.place(index),
                track.localTimeH().get(index),
                densityKgKm3);
    }

    private static String line(
            DensityUnit unit, int pass, String when, Place place, double localTimeH, Estimate densityKgKm3) {
        return String.join(
                "    ",
                Pass.name(pass),
                when,
                Digits.fixed(place.altitudeKm(), 2) + " km",
                position(place, localTimeH),
                "ρ " + ResultUnit.KG_KM3.describe(densityKgKm3, unit));
    }

    public static String position(Place place, double localTimeH) {
        return Digits.fixed(Math.abs(place.latitudeDeg()), 2) + (place.latitudeDeg() < 0 ? "° S  " : "° N  ")
                + Digits.fixed(place.longitudeDeg(), 2) + "° E  " + Digits.fixed(localTimeH, 2) + " h";
    }
}
