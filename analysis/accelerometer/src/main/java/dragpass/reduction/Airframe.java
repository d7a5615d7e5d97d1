package dragpass.reduction;

import dragpass.density.DragLaw;
import dragpass.energy.DragPath;
import dragpass.energy.TrackedPass;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.RawPass;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;

/** The vehicle in this pass's wind, with the analyst's values in place of those that were read. */
record Airframe(RawPass pass, double massKg, double areaM2, Aerodynamics aerodynamics, Vectors wind) {

    static Airframe of(RawPass pass, Settings.Vehicle vehicle, @Nullable Aerodynamics chosen, Vectors wind) {
        return new Airframe(
                pass,
                Objects.requireNonNullElse(vehicle.massKg(), pass.massKg()),
                Objects.requireNonNullElse(vehicle.areaM2(), pass.spacecraft().referenceAreaM2()),
                Objects.requireNonNullElse(chosen, pass.spacecraft().aerodynamics()),
                wind);
    }

    DragLaw dragLaw(Samples speedKmS) {
        return new DragLaw(massKg, areaM2, aerodynamics, speedKmS, wind);
    }

    boolean leavesItsTable() {
        return pass.timeS().indices(i -> !wind.get(i).isNaN() && !aerodynamics.covers(wind.get(i))).length > 0;
    }

    /** One axis sees only its share of a force that lies along the wind. */
    double dragPerSignal(int index) {
        Spacecraft craft = pass.spacecraft();
        return craft.method() == Spacecraft.Method.DRAG
                ? 1
                : 1 / Math.max(0.5, Vectors.dot(wind.get(index), craft.ramAxis().direction()));
    }

    /** Across a gap and beyond the record, the attitude is that of the nearest sample. */
    Optional<TrackedPass> tracked() {
        int[] known = pass.timeS().indices(i -> !wind.get(i).isNaN());
        if (known.length == 0) {
            return Optional.empty();
        }
        Samples knownS = pass.timeS().select(known);
        Map<Integer, DoubleUnaryOperator> bySample = new HashMap<>();
        Rotation toEquator = pass.orbit().frame().toMarsEquator(pass.periapsis());
        return TrackedPass.of(
                pass.orbit(),
                toEquator,
                () -> DragPath.of(
                        pass.orbit().elements(),
                        toEquator,
                        massKg,
                        areaM2,
                        timeS -> bySample.computeIfAbsent(known[knownS.nearestIndex(timeS)], this::dragCoefficient)));
    }

    private DoubleUnaryOperator dragCoefficient(int index) {
        double perSignal = dragPerSignal(index);
        DoubleUnaryOperator coefficient = aerodynamics.along(wind.get(index));
        return densityKgKm3 -> coefficient.applyAsDouble(densityKgKm3) * perSignal;
    }
}
