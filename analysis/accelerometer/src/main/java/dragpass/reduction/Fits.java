package dragpass.reduction;

import dragpass.fit.Fit;
import dragpass.fit.Fitter;
import dragpass.fit.Loads;
import dragpass.fit.Mapping;
import dragpass.geometry.Geometry;
import dragpass.numeric.Range;
import dragpass.telemetry.Leg;
import java.util.Objects;

/** All that is fitted to one pass's densities. */
record Fits(
        boolean strong,
        Fit periapsis,
        Fit gradients,
        PassResult.LegFits inbound,
        PassResult.LegFits outbound,
        Mapping mapping,
        Loads loads) {

    static Fits of(Densities densities, Geometry geometry, Settings settings, Choices choices) {
        Fitter fitter =
                new Fitter(densities.series(settings.smoothings().fitted()), geometry, settings.molecularMassDa());
        return new Fits(
                fitter.isStrong(),
                fitter.atPeriapsis(), // Odyssey eq. 3
                fitter.withGradients(), // MAVEN eq. 7
                onLeg(fitter, Leg.INBOUND, choices),
                onLeg(fitter, Leg.OUTBOUND, choices),
                fitter.mapping(densities.profile(), densities.sevenSecond(), settings.mapping()),
                Loads.of(
                        densities.profile(),
                        densities.sevenSecond(),
                        geometry.speedKmS(),
                        densities.unsmoothed().dragPerDensity()));
    }

    private static PassResult.LegFits onLeg(Fitter fitter, Leg leg, Choices choices) {
        Range rangeKm = Objects.requireNonNullElseGet(choices.on(leg).fitRangeKm(), fitter::usualRangeKm);
        return new PassResult.LegFits(rangeKm, fitter.over(leg, rangeKm), fitter.atLevels(leg));
    }
}
