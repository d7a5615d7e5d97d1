package dragpass.exosphere;

import dragpass.atmosphere.SolarFlux;
import dragpass.atmosphere.StewartAtmosphere;
import dragpass.mars.Place;
import dragpass.mars.Sun;
import dragpass.numeric.Estimate;
import dragpass.session.ExosphereChoices;
import dragpass.telemetry.DensityPoint;
import dragpass.time.Epoch;
import java.util.Objects;

/** Makes soundings from the rows of a series, under one set of choices. */
final class Sounder {
    private static final double GAS_CONSTANT_J_KMOL_K = 8314.462618;

    private final ExosphereChoices choices;
    private final SolarFlux flux;
    private final StewartAtmosphere stewart;
    private final double referenceKm;

    Sounder(ExosphereChoices choices, SolarFlux flux, double referenceKm) {
        this.choices = choices;
        this.flux = flux;
        this.stewart = new StewartAtmosphere(flux);
        this.referenceKm = referenceKm;
    }

    /** The logarithm of density at the reference altitude over that at the point; NaN if nothing gives it. */
    Estimate folds(DensityPoint point) {
        double aboveKm = point.place().altitudeKm() - referenceKm;
        Estimate own = point.scaleHeightKm();
        Double chosenKm = choices.level().scaleHeightKm();
        if (aboveKm == 0) {
            return new Estimate(0, 0);
        }
        if (own.value() > 0) {
            return new Estimate(
                    aboveKm / own.value(),
                    Double.isNaN(own.sigma()) ? 0 : Math.abs(aboveKm) * own.sigma() / (own.value() * own.value()));
        }
        if (chosenKm != null) {
            return new Estimate(aboveKm / chosenKm, 0);
        }
        return new Estimate(
                Math.log(modelKgKm3(point, referenceKm)
                        / modelKgKm3(point, point.place().altitudeKm())),
                0);
    }

    Sounding sound(DensityPoint point, Sounding.Heights heights) {
        Epoch epoch = point.epoch();
        Place place = placeAt(point, point.place().altitudeKm());
        boolean modelled = flux.covers(epoch);
        boolean within = modelled && !isBelowModel(point, place.altitudeKm());
        Estimate folds = folds(point);
        Estimate density = point.densityKgKm3().times(Math.exp(folds.value()));
        Estimate scaleHeightKm = switch (choices.heights().source()) {
            case MEASURED -> Double.isFinite(heights.ownKm().value()) ? heights.ownKm() : heights.gradientKm();
            case GRADIENT -> heights.gradientKm();
            case CROSSING -> heights.crossingKm();
        };
        double massDa = Objects.requireNonNullElseGet(
                choices.heights().molecularMassDa(), () -> modelled ? stewart.molecularMass(epoch, place) : Double.NaN);
        return new Sounding(
                point,
                Sun.at(epoch).lsDeg(),
                new Estimate(density.value(), Math.hypot(density.sigma(), density.value() * folds.sigma())),
                heights,
                scaleHeightKm,
                massDa,
                scaleHeightKm.times(1000 * massDa * place.gravityMS2() / GAS_CONSTANT_J_KMOL_K),
                choices.flux().file() == null ? Double.NaN : flux.atMarsSfu(epoch),
                new Sounding.Model(
                        isBelowModel(point, referenceKm) ? Double.NaN : modelKgKm3(point, referenceKm),
                        within ? stewart.localScaleHeightKm(epoch, place) : Double.NaN,
                        within ? stewart.exosphericTemperatureK(epoch) : Double.NaN));
    }

    static boolean isBelowModel(DensityPoint point, double altitudeKm) {
        return altitudeKm < StewartAtmosphere.baseKm(Sun.at(point.epoch()));
    }

    private double modelKgKm3(DensityPoint point, double altitudeKm) {
        return flux.covers(point.epoch())
                ? stewart.densityKgKm3(point.epoch(), placeAt(point, altitudeKm))
                : Double.NaN;
    }

    /** A row that says nothing of its place is put at noon on the equator, where the model's oxygen has its mean. */
    private static Place placeAt(DensityPoint point, double altitudeKm) {
        Place place = point.place();
        double localTimeH = Double.isNaN(point.localTimeH()) ? 12 : point.localTimeH();
        return new Place(
                altitudeKm,
                Double.isNaN(place.latitudeDeg()) ? 0 : place.latitudeDeg(),
                Double.isNaN(place.longitudeDeg())
                        ? 15 * (localTimeH - Sun.at(point.epoch()).primeMeridianTimeH())
                        : place.longitudeDeg());
    }
}
