package dragpass.orbit;

import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.forces.MarsRotation;
import dragpass.mars.Place;
import dragpass.mars.Sun;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.time.Epoch;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The air over the span of one drag scale.
 *
 * @param spanS in TDB
 * @param lowest the lowest point of the orbit, whose local time this also has
 * @param altitudeKm that the density is referred to
 * @param scaleHeightKm the model's there, which is assumed and not measured
 * @param trials the density under each variant of the model
 */
public record DragInterval(
        Range spanS,
        Place lowest,
        double localTimeH,
        double altitudeKm,
        double scaleHeightKm,
        Estimate scale,
        Estimate densityKgKm3,
        double meanDragMS2,
        List<Trial> trials) {
    private static final double STEP_S = 10;

    public DragInterval(
            Range spanS,
            Place lowest,
            double localTimeH,
            double altitudeKm,
            double scaleHeightKm,
            Estimate scale,
            Estimate densityKgKm3,
            double meanDragMS2) {
        this(spanS, lowest, localTimeH, altitudeKm, scaleHeightKm, scale, densityKgKm3, meanDragMS2, List.of());
    }

    /** How far the choice of model moves the density, beside its formal sigma; NaN if no variant was tried. */
    public double modelSigmaKgKm3() {
        return Trial.sigmaKgKm3(trials);
    }

    /** With both sigmas in quadrature. */
    public Estimate overallKgKm3() {
        return new Estimate(
                densityKgKm3.value(), Math.hypot(densityKgKm3.sigma(), trials.isEmpty() ? 0 : modelSigmaKgKm3()));
    }

    public Epoch middle() {
        return Tdb.epoch(spanS.middle());
    }

    /** A model that varies with time and place is averaged where the drag is felt. */
    static DragInterval of(
            Problem problem, Course course, Range spanS, Estimate scale, DoubleFunction<List<Trial>> trialsPerScale) {
        int steps = (int) Math.ceil(spanS.length() / STEP_S);
        double altitudeKm = problem.arc().air().altitudeKm();
        double dragSum = 0;
        double densitySum = 0;
        double aboveSum = 0;
        Place lowest = new Place(Double.POSITIVE_INFINITY, 0, 0);
        Epoch lowestAt = Tdb.epoch(spanS.from());
        for (int k = 0; k < steps; k++) {
            TimedState state = course.state(spanS.from() + (k + 0.5) * spanS.length() / steps);
            Place place = MarsRotation.place(state);
            Epoch epoch = Tdb.epoch(state.tdbS());
            double dragMS2 = problem.forces().dragMS2(state).getNorm();
            DoubleUnaryOperator density = km -> problem.forces()
                    .atmosphere()
                    .densityKgKm3(epoch, new Place(km, place.latitudeDeg(), place.longitudeDeg()));
            dragSum += dragMS2;
            densitySum += dragMS2 * density.applyAsDouble(altitudeKm);
            aboveSum += dragMS2 * density.applyAsDouble(altitudeKm + 1);
            if (place.altitudeKm() < lowest.altitudeKm()) {
                lowest = place;
                lowestAt = epoch;
            }
        }
        return new DragInterval(
                spanS,
                lowest,
                Sun.at(lowestAt).localTimeH(lowest.longitudeDeg()),
                altitudeKm,
                1 / Math.log(densitySum / aboveSum),
                scale,
                scale.times(densitySum / dragSum),
                scale.value() * dragSum / steps,
                trialsPerScale.apply(densitySum / dragSum));
    }
}
