package dragpass.energy;

import dragpass.geometry.Flight;
import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.mars.State;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * One revolution of a spacecraft over the flattened planet and through rotating air, ready to give the energy that any
 * exponential atmosphere would take from it (Mazarico, aerobraking paper, eqs. 2-4). Every density is that at the
 * altitude of periapsis.
 */
public final class DragPath {
    /** The scale heights for which the path is fine enough and long enough. */
    public static final Range SCALE_HEIGHTS_KM = new Range(1, 100);

    private static final double STEP_S = 8;
    private static final double REACH_KM = 1200;
    private static final double NEGLIGIBLE_FOLDS = 18;
    private static final double TOLERANCE = 1e-9;
    private static final double LOG_STEP = 0.01;
    private static final int MOST_ROUNDS = 40;

    private final Elements elements;
    private final double altitudeKm;
    private final double areaPerMassKm2Kg;
    private final double speedAlongDragKmS;
    private final Samples heightsKm;
    /** The loss in each step, for a density and a coefficient of 1. */
    private final Samples weights;

    private final List<DoubleUnaryOperator> coefficients;

    private DragPath(
            Elements elements,
            State periapsis,
            double areaPerMassKm2Kg,
            DoubleFunction<DoubleUnaryOperator> coefficientAt) {
        this.elements = elements;
        this.areaPerMassKm2Kg = areaPerMassKm2Kg;
        double reachS = reachS(elements);
        int eachWay = (int) Math.ceil(reachS / STEP_S);
        double stepS = reachS / eachWay;
        Samples timeS = Samples.generate(2 * eachWay + 1, i -> (i - eachWay) * stepS);
        // Drag raises the inbound leg as much as it lowers the outbound one, so the flight can do without it.
        List<State> states = Flight.states(periapsis, timeS, (t, state) -> Vector3D.ZERO, STEP_S);
        double periapsisKm = Place.of(periapsis.positionKm(), 0).altitudeKm();
        altitudeKm = periapsisKm;
        heightsKm =
                Samples.from(states, state -> Place.of(state.positionKm(), 0).altitudeKm() - periapsisKm);
        weights = Samples.generate(states.size(), i -> {
            Vector3D airKmS = airKmS(states.get(i));
            double share = i == 0 || i == 2 * eachWay ? 0.5 : 1;
            return share
                    * stepS
                    * areaPerMassKm2Kg
                    / 2
                    * airKmS.getNorm()
                    * Vectors.dot(airKmS, states.get(i).velocityKmS());
        });
        speedAlongDragKmS = airKmS(periapsis).normalize().dotProduct(periapsis.velocityKmS());
        coefficients = timeS.finite().mapToObj(coefficientAt).toList();
    }

    /**
     * For a spacecraft with one drag coefficient.
     *
     * @param elements osculating at periapsis, in the {@code mars-equator} frame
     */
    public static DragPath of(Elements elements, double massKg, double areaM2, double dragCoefficient) {
        return of(elements, Rotation.IDENTITY, massKg, areaM2, timeS -> densityKgKm3 -> dragCoefficient);
    }

    /**
     * For a coefficient that changes along the pass.
     *
     * @param toEquator from the axes of the elements to the {@code mars-equator} frame
     * @param coefficientAt for a time from periapsis, the drag coefficient against density in kg/km³
     */
    public static DragPath of(
            Elements elements,
            Rotation toEquator,
            double massKg,
            double areaM2,
            DoubleFunction<DoubleUnaryOperator> coefficientAt) {
        if (!(elements.eccentricity() >= 0
                && elements.eccentricity() < 1
                && elements.semiMajorAxisKm() > 0
                && massKg > 0
                && areaM2 > 0)) {
            throw new IllegalArgumentException("the energy method needs an ellipse, and a mass and an area above zero");
        }
        return new DragPath(
                elements, elements.periapsisState().rotated(toEquator), 1e-6 * areaM2 / massKg, coefficientAt);
    }

    public double periapsisAltitudeKm() {
        return altitudeKm;
    }

    /** The energy that an exponential atmosphere takes from each kilogram. */
    public double lossKm2S2(double densityKgKm3, double scaleHeightKm) {
        double sum = 0;
        for (int i = 0; i < weights.size(); i++) {
            double folds = heightsKm.get(i) / scaleHeightKm;
            if (folds < NEGLIGIBLE_FOLDS) {
                double density = densityKgKm3 * Math.exp(-folds);
                sum += weights.get(i) * density * coefficients.get(i).applyAsDouble(density);
            }
        }
        return sum;
    }

    /** The density that gives this loss along the path, if the scale height is as assumed; unknown unless energy was lost. */
    public Estimate densityKgKm3(EnergyLoss loss, double scaleHeightKm) {
        return density(loss, density -> lossKm2S2(density, scaleHeightKm));
    }

    /** The same by King-Hele's formula, with the coefficient that holds half a scale height above periapsis. */
    Estimate kingHeleDensityKgKm3(EnergyLoss loss, double scaleHeightKm) {
        double perDensity = Mars.GM_KM3_S2
                / 2
                * areaPerMassKm2Kg
                * KingHele.decayFactor(elements.semiMajorAxisKm(), elements.eccentricity(), scaleHeightKm);
        DoubleUnaryOperator coefficient = coefficients.get(coefficients.size() / 2);
        return density(loss, density -> perDensity * density * coefficient.applyAsDouble(density * Math.exp(-0.5)));
    }

    /** The scale height that gives this loss with a density known otherwise (eq. 4); unknown if none in range does. */
    public Estimate effectiveScaleHeightKm(EnergyLoss loss, Estimate densityKgKm3) {
        double density = densityKgKm3.value();
        DoubleUnaryOperator byScaleHeight = scaleHeightKm -> lossKm2S2(density, scaleHeightKm);
        double scaleHeightKm = solve(byScaleHeight, loss.km2S2().value(), 10);
        if (!SCALE_HEIGHTS_KM.contains(scaleHeightKm)) {
            return Estimate.UNKNOWN;
        }
        double fromDensity = power(other -> lossKm2S2(other, scaleHeightKm), density) * densityKgKm3.sigma() / density;
        return new Estimate(
                scaleHeightKm,
                scaleHeightKm
                        * Math.hypot(loss.relativeSigma(), fromDensity)
                        / Math.abs(power(byScaleHeight, scaleHeightKm)));
    }

    /** The loss that goes with an integrated drag, with the usual sigma. */
    EnergyLoss lossOfDeltaV(double deltaVMS) {
        return new EnergyLoss(Estimate.withoutSigma(deltaVMS / 1000 * speedAlongDragKmS))
                .withSigmaPercent(EnergyLoss.USUAL_SIGMA_PERCENT);
    }

    private static Estimate density(EnergyLoss loss, DoubleUnaryOperator lossAt) {
        double density = solve(lossAt, loss.km2S2().value(), 1);
        return new Estimate(density, density * loss.relativeSigma() / power(lossAt, density));
    }

    /** The secant method in logarithms, where each of these laws is nearly a straight line. NaN if it finds no root. */
    private static double solve(DoubleUnaryOperator law, double target, double guess) {
        double x = Math.log(guess);
        double miss = Math.log(law.applyAsDouble(guess) / target);
        double slope = 1;
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(miss); round++) {
            if (Math.abs(miss) < TOLERANCE) {
                return Math.exp(x);
            }
            double step = -miss / slope;
            x += step;
            double next = Math.log(law.applyAsDouble(Math.exp(x)) / target);
            slope = (next - miss) / step;
            miss = next;
        }
        return Double.NaN;
    }

    /** The power of x that the law follows near x. */
    private static double power(DoubleUnaryOperator law, double x) {
        return Math.log(law.applyAsDouble(x * Math.exp(LOG_STEP)) / law.applyAsDouble(x * Math.exp(-LOG_STEP)))
                / (2 * LOG_STEP);
    }

    private static Vector3D airKmS(State state) {
        return Mars.airVelocityKmS(state.positionKm(), state.velocityKmS());
    }

    /** The time from periapsis to where the air no longer counts, or to apoapsis. */
    private static double reachS(Elements elements) {
        double e = elements.eccentricity();
        double anomaly = Math.acos(Math.max(-1, 1 - REACH_KM / (elements.semiMajorAxisKm() * e)));
        return elements.periodS() * (anomaly - e * Math.sin(anomaly)) / (2 * Math.PI);
    }

    /** Two paths are equal if they take the same energy from thin air and from dense, so that results compare by value. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof DragPath path
                        && elements.equals(path.elements)
                        && weights.equals(path.weights)
                        && probes().equals(path.probes()));
    }

    private Samples probes() {
        return Samples.of(1e-3, 1, 100).map(density -> lossKm2S2(density, 10));
    }

    @Override
    public int hashCode() {
        return elements.hashCode();
    }
}
