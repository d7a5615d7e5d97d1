package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.bias.BiasLine;
import dragpass.bias.Signal;
import dragpass.bias.Windows;
import dragpass.density.Corrections;
import dragpass.density.Profile;
import dragpass.density.Smoothing;
import dragpass.fit.Fit;
import dragpass.fit.Fitter;
import dragpass.fit.Loads;
import dragpass.fit.Mapping;
import dragpass.geometry.Geometry;
import dragpass.input.Inputs;
import dragpass.numeric.Range;
import dragpass.spacecraft.Aerodynamics;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reduces one pass under one set of settings. Making it does all that the windows cannot change, so that
 * {@link #reduce} is quick enough to follow a drag. It is immutable, and safe to share between threads.
 */
public final class Reducer {
    private final Pass pass;
    private final Settings settings;
    private final Source source;
    private final Set<Flag> standingFlags;
    private final int[] jumps;

    private Reducer(Pass pass, Settings settings, Source source) {
        this.pass = pass;
        this.settings = settings;
        this.source = source;
        this.standingFlags = source.flags();
        this.jumps = source instanceof RawSource ? source.signal().jumps() : new int[0];
    }

    public static Reducer of(Pass pass, Settings settings) {
        return of(pass, settings, Inputs::readAeroTable);
    }

    /** As the other, with a source of aerodynamic tables that can remember them from pass to pass. */
    public static Reducer of(Pass pass, Settings settings, Function<Path, Aerodynamics> tables) {
        if (pass instanceof ProfilePass profile) {
            return new Reducer(pass, settings, ArchiveSource.of(profile, settings));
        }
        Path table = settings.vehicle().aeroTable();
        Double coefficient = settings.vehicle().coefficient();
        Aerodynamics chosen = table != null
                ? tables.apply(table)
                : coefficient != null ? new Aerodynamics.Constant(coefficient) : null;
        return new Reducer(pass, settings, new RawSource((RawPass) pass, settings, chosen));
    }

    /** The pass on the reduction's time grid: as it was read, unless it was sampled faster than once a second. */
    public Pass pass() {
        return source.pass();
    }

    public Settings settings() {
        return settings;
    }

    public Geometry geometry() {
        return source.geometry();
    }

    public Windows automaticWindows() {
        return source.proposal().windows();
    }

    /** The corrections that are applied; none for an archived profile. */
    public Corrections corrections() {
        return source instanceof RawSource raw ? raw.corrections() : new Corrections(null, null, null);
    }

    public Reduction reduce(Choices choices) {
        Signal signal = source.signal().excluding(choices.excludedS());
        Windows wanted = choices.windows(automaticWindows());
        Bias bias = Bias.fit(signal, wanted, settings.biasModel());
        Source.Density density = source.density(signal, bias);
        Profile profile = density.profile();
        Settings.Smoothings smoothings = settings.smoothings();
        Profile shorter = smoothings.shorter().applyTo(profile);
        Profile longer = smoothings.longer().applyTo(profile);
        Profile sevenSecond = standingFlags.contains(Flag.PRESMOOTHED)
                ? profile
                : smoothings.shorter().equals(Smoothing.MEAN_7_S) ? shorter : Smoothing.MEAN_7_S.applyTo(profile);

        Fitter fitter = fitter(profile, () -> shorter, () -> longer);
        Fit periapsisFit = fitter.atPeriapsis();
        Mapping mapping = Mapping.fit(profile, sevenSecond, geometry(), settings.mapping());
        List<WindowWarning> warnings =
                source.removesBias() ? WindowWarning.of(signal, wanted, source.proposal()) : List.of();
        BiasLine line = bias.lines().get(signal.mainChannel());
        boolean measured = bias.windows().count() > 0;

        Loads loads = Loads.of(profile, sevenSecond, geometry().speedKmS(), density.dragPerDensity());
        Flags flags = new Flags(standingFlags)
                .ofLoads(pass, loads)
                .ofSamples(signal, profile, sevenSecond)
                .ofJumps(signal, jumps)
                .ofChoices(choices, warnings)
                .ofFits(fitter, periapsisFit, mapping);
        PassResult result = new PassResult(
                pass,
                geometry().periapsis(),
                bias.windows(),
                measured && source.removesBias() ? line : null,
                measured ? line.noise() : Double.NaN,
                periapsisFit,
                fitter.withGradients(),
                legFits(fitter, Leg.INBOUND, choices),
                legFits(fitter, Leg.OUTBOUND, choices),
                loads,
                mapping,
                source.tracked(),
                (source.removesBias() ? flags.ofWindows(bias.windows()) : flags).toList());
        return new Reduction(
                this, choices, signal, bias, density.coefficient(), profile, shorter, longer, warnings, result);
    }

    /** Only as far as the fits, for trying many windows in a row. */
    Fitter fitter(Choices choices) {
        Signal signal = source.signal().excluding(choices.excludedS());
        Profile profile = source.density(
                        signal, Bias.fit(signal, choices.windows(automaticWindows()), settings.biasModel()))
                .profile();
        return fitter(
                profile,
                () -> settings.smoothings().shorter().applyTo(profile),
                () -> settings.smoothings().longer().applyTo(profile));
    }

    private Fitter fitter(Profile unsmoothed, Supplier<Profile> shorter, Supplier<Profile> longer) {
        Profile fitted = switch (settings.smoothings().fitted()) {
            case UNSMOOTHED -> unsmoothed;
            case SHORTER -> shorter.get();
            case LONGER -> longer.get();
        };
        return new Fitter(fitted, geometry(), settings.molecularMassDa());
    }

    private static PassResult.LegFits legFits(Fitter fitter, Leg leg, Choices choices) {
        Range rangeKm = Objects.requireNonNullElseGet(choices.on(leg).fitRangeKm(), fitter::usualRangeKm);
        return new PassResult.LegFits(rangeKm, fitter.over(leg, rangeKm), fitter.atLevels(leg));
    }
}
