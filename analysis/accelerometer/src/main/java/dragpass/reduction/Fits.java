package dragpass.reduction;

import dragpass.density.Profile;
import dragpass.density.Smoothing;
import dragpass.fit.Fit;
import dragpass.fit.Fitter;
import dragpass.fit.Loads;
import dragpass.fit.Mapping;
import dragpass.geometry.Geometry;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.UnaryOperator;

/** All that is fitted to one pass's densities. */
record Fits(
        boolean strong,
        Fit periapsis,
        Fit gradients,
        PassResult.LegFits inbound,
        PassResult.LegFits outbound,
        Mapping mapping,
        Loads loads) {

    /** The floors are the densities with saturated readings taken at their word, if there are any. */
    static Fits of(
            Densities densities,
            Optional<Source.Density> floors,
            Geometry geometry,
            Settings settings,
            Choices choices) {
        Profile profile = densities.profile();
        Samples saturatedS = floors.map(floor -> profile.timeS()
                        .select(profile.timeS().indices(i -> floor.profile().isClear(i) && !profile.has(i))))
                .orElse(Samples.of());
        // In a drag another core is free for these two. In a run through a campaign none is, and this thread takes them
        // back.
        ForkJoinTask<Loads> loads = ForkJoinTask.adapt(() -> floors.filter(floor -> saturatedS.size() > 0)
                        .map(floor -> bounds(floor, geometry, settings))
                        .orElseGet(() -> Loads.of(
                                profile,
                                densities.sevenSecond(),
                                geometry.speedKmS(),
                                densities.unsmoothed().dragPerDensity())))
                .fork();
        Fitter fitter =
                new Fitter(densities.series(settings.smoothings().fitted()), geometry, settings.molecularMassDa());
        ForkJoinTask<Mapping> mapping = ForkJoinTask.adapt(
                        () -> fitter.mapping(profile, densities.sevenSecond(), settings.mapping()))
                .fork();
        UnaryOperator<Fit> whole = fit -> unlessSaturated(fit, saturatedS, profile.intervalS());
        return new Fits(
                fitter.isStrong(),
                whole.apply(fitter.atPeriapsis()), // Odyssey eq. 3
                whole.apply(fitter.withGradients()), // MAVEN eq. 7
                onLeg(fitter, Leg.INBOUND, choices, whole),
                onLeg(fitter, Leg.OUTBOUND, choices, whole),
                mapping.join(),
                loads.join());
    }

    private static Loads bounds(Source.Density floor, Geometry geometry, Settings settings) {
        Profile asRead = floor.profile();
        return Loads.of(asRead, Smoothing.MEAN_7_S.applyTo(asRead), geometry.speedKmS(), floor.dragPerDensity())
                .saturated(new Fitter(asRead, geometry, settings.molecularMassDa())
                        .atPeriapsis()
                        .densityKgKm3());
    }

    private static PassResult.LegFits onLeg(Fitter fitter, Leg leg, Choices choices, UnaryOperator<Fit> whole) {
        Range rangeKm = Objects.requireNonNullElseGet(choices.on(leg).fitRangeKm(), fitter::usualRangeKm);
        return new PassResult.LegFits(
                rangeKm,
                whole.apply(fitter.over(leg, rangeKm)),
                fitter.atLevels(leg).stream().map(whole).toList());
    }

    /** Saturation takes the densest samples, so a fit to the rest would be too low. */
    private static Fit unlessSaturated(Fit fit, Samples saturatedS, double intervalS) {
        Fit.Curve curve = fit.curve();
        return curve != null
                        && saturatedS.indicesWithin(new Range(
                                                curve.spanS().from() - 1.5 * intervalS,
                                                curve.spanS().to() + 1.5 * intervalS))
                                        .length
                                > 0
                ? new Fit(
                        fit.altitudeKm(),
                        Estimate.UNKNOWN,
                        Estimate.UNKNOWN,
                        Estimate.UNKNOWN,
                        null,
                        "the sensor saturated here")
                : fit;
    }
}
