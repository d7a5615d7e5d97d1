package dragpass.budget;

import dragpass.aero.Bridge;
import dragpass.api.Internal;
import dragpass.fit.Fit;
import dragpass.fit.Loads;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.Uncertainties;
import dragpass.spacecraft.Uncertainties.Term;
import org.jspecify.annotations.Nullable;

/**
 * The errors of one pass that no residual can show. Each method gives a result with its total sigma.
 *
 * <p>They follow from ρ = 2 m a / (V² C A). The pressure ½ρV² is therefore free of the wind, the heat flux ½ρV³ has half
 * of its effect, and ΔV = ∫ a dt knows only the sensor's scale factor.
 *
 * @param areaM2 sets the Knudsen number
 * @param speedKmS through the air, at periapsis
 * @param archived whether the pass began as density, so that its ΔV rests on the coefficient too
 */
public record Systematics(Uncertainties sigmas, double areaM2, double speedKmS, boolean archived) {
    /** Every total is NaN. */
    public static final Systematics UNKNOWN = new Systematics(Uncertainties.UNSTATED, Double.NaN, Double.NaN, false);

    /** Odyssey's, for an archive that gives none. The fall depends only on its fourth root. */
    private static final double USUAL_AREA_M2 = 11;

    private static final double USUAL_SCALE_HEIGHT_KM = 9;

    /** What is not stated depends on the coefficients in use: those that ignore the fall are wrong by all of it. */
    @Internal
    public static Systematics ofTelemetry(
            Uncertainties stated, Aerodynamics aerodynamics, double areaM2, double speedKmS) {
        Uncertainties implied = Uncertainties.UNSTATED.with(Term.TRANSITION, 100.0);
        if (aerodynamics instanceof AeroTable table) {
            implied = (table.changesWithDensity() ? Uncertainties.UNSTATED : implied)
                    .with(
                            Term.COEFFICIENT,
                            table.approximation()
                                    .map(AeroTable.Approximation::sigmaPercent)
                                    .orElse(null));
        }
        return new Systematics(stated.or(implied), areaM2, speedKmS, false);
    }

    @Internal
    public static Systematics ofArchive(Uncertainties stated, @Nullable Double areaM2, double speedKmS) {
        return new Systematics(stated, areaM2 == null ? USUAL_AREA_M2 : areaM2, speedKmS, true);
    }

    /** A fitted density, as the density at the altitude that is stated for it. */
    public Estimate densityKgKm3(Fit fit) {
        double density = fit.densityKgKm3().value();
        return widened(fit.densityKgKm3(), Math.hypot(vehicle(density), trajectory(fit)));
    }

    /** The total sigma of each sample of a profile, whose error of altitude takes the scale height of this fit. */
    public Samples sigmaKgKm3(Samples densityKgKm3, Samples sigmaKgKm3, Fit periapsis) {
        double steady = square(factor()) + square(trajectory(periapsis));
        return Samples.generate(densityKgKm3.size(), i -> {
            double density = densityKgKm3.get(i);
            return Math.sqrt(square(sigmaKgKm3.get(i)) + density * density * (steady + square(fall(density))));
        });
    }

    public Estimate scaleHeightKm(Fit fit) {
        return widened(fit.scaleHeightKm(), tilt(fit.densityKgKm3().value()));
    }

    public Estimate temperatureK(Fit fit) {
        return widened(fit.temperatureK(), tilt(fit.densityKgKm3().value()));
    }

    /** The peak that was met, wherever that was: the altitude does not enter. */
    public Estimate maxDensityKgKm3(Loads loads) {
        return atPeak(loads.maxDensityKgKm3(), loads, 2);
    }

    public Estimate dynamicPressurePa(Loads loads) {
        return atPeak(loads.dynamicPressurePa(), loads, 0);
    }

    public Estimate heatFluxWCm2(Loads loads) {
        return atPeak(loads.heatFluxWCm2(), loads, 1);
    }

    public Estimate deltaVMS(Loads loads) {
        // An archive's density is turned back into drag with one coefficient, which leaves out the whole fall.
        return widened(
                loads.deltaVMS(),
                archived
                        ? Math.hypot(
                                factor(), Bridge.fall(loads.maxDensityKgKm3().value(), areaM2))
                        : share(Term.SCALE_FACTOR));
    }

    private Estimate atPeak(Estimate load, Loads loads, int powerOfSpeed) {
        return widened(load, Math.hypot(vehicle(loads.maxDensityKgKm3().value()), powerOfSpeed * wind()));
    }

    /** The relative error from the coefficient with its fall, the area, the mass and the scale factor. */
    double vehicle(double densityKgKm3) {
        return Math.hypot(factor(), fall(densityKgKm3));
    }

    /** The relative error from the speed through the air, and from the altitude. */
    double trajectory(Fit fit) {
        double scaleHeightKm = fit.scaleHeightKm().value();
        return Math.hypot(
                2 * wind(), sigmas.get(Term.ALTITUDE) / (scaleHeightKm > 0 ? scaleHeightKm : USUAL_SCALE_HEIGHT_KM));
    }

    private double factor() {
        return Math.sqrt(square(share(Term.COEFFICIENT))
                + square(share(Term.AREA))
                + square(share(Term.MASS))
                + square(share(Term.SCALE_FACTOR)));
    }

    private double fall(double densityKgKm3) {
        double lost = Bridge.fall(densityKgKm3, areaM2);
        return share(Term.TRANSITION) * lost / (1 - lost);
    }

    /** An error that grows with ln density changes the slope of ln density by its own slope. */
    private double tilt(double densityKgKm3) {
        return fall(densityKgKm3 * Math.exp(0.5)) - fall(densityKgKm3 * Math.exp(-0.5));
    }

    private double wind() {
        return sigmas.get(Term.WIND) / (1000 * speedKmS);
    }

    private double share(Term term) {
        return sigmas.get(term) / 100;
    }

    private Estimate widened(Estimate estimate, double relative) {
        return new Estimate(
                estimate.value(),
                Double.isNaN(areaM2) ? Double.NaN : Math.hypot(estimate.sigma(), relative * estimate.value()));
    }

    private static double square(double value) {
        return value * value;
    }
}
