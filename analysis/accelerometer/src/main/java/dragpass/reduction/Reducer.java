package dragpass.reduction;

import dragpass.aero.BuiltIn;
import dragpass.bias.Bias;
import dragpass.bias.BiasLine;
import dragpass.bias.Signal;
import dragpass.bias.Windows;
import dragpass.density.Corrections;
import dragpass.density.Profile;
import dragpass.fit.Fitter;
import dragpass.geometry.Geometry;
import dragpass.input.Inputs;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reduces one pass under one set of settings. Making it does all that the windows cannot change, so that
 * {@link #reduce} is quick enough to follow a drag. It is immutable, and safe to share between threads.
 */
public final class Reducer {
    private final Pass pass;
    private final Settings settings;
    private final Source source;

    private Reducer(Pass pass, Settings settings, Source source) {
        this.pass = pass;
        this.settings = settings;
        this.source = source;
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
        BuiltIn builtIn = settings.vehicle().builtIn();
        Spacecraft craft = ((RawPass) pass).spacecraft();
        Aerodynamics chosen = table != null
                ? tables.apply(table)
                : coefficient != null
                        ? new Aerodynamics.Constant(coefficient)
                        : builtIn != null ? builtIn.table(craft.method(), craft.ramAxis()) : null;
        return new Reducer(pass, settings, RawSource.of((RawPass) pass, settings, chosen));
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

    /** The coefficients that are used; none for an archived profile. */
    public Optional<Aerodynamics> aerodynamics() {
        return source instanceof RawSource raw ? Optional.of(raw.airframe().aerodynamics()) : Optional.empty();
    }

    public Windows automaticWindows() {
        return source.proposal().windows();
    }

    /** The corrections that are applied; none for an archived profile. */
    public Corrections corrections() {
        return source.corrections();
    }

    public Reduction reduce(Choices choices) {
        Signal signal = source.signal().excluding(choices.excludedS());
        Bias bias = Bias.fit(signal, choices.windows(automaticWindows()), settings.biasModel()); // Odyssey eq. 2
        Source.Density density = source.density(signal, bias); // Odyssey eq. 1, MAVEN eq. 6
        Densities densities =
                Densities.of(density, settings.smoothings(), source.flags().contains(Flag.PRESMOOTHED));
        Fits fits = Fits.of(densities, geometry(), settings, choices); // Odyssey eq. 3, MAVEN eq. 7
        return packed(choices, signal, bias, densities, fits);
    }

    /** Only as far as the fits, for trying many windows in a row. */
    Fitter fitter(Choices choices) {
        Signal signal = source.signal().excluding(choices.excludedS());
        Profile profile = source.density(
                        signal, Bias.fit(signal, choices.windows(automaticWindows()), settings.biasModel()))
                .profile();
        Settings.Smoothings smoothings = settings.smoothings();
        Profile fitted = switch (smoothings.fitted()) {
            case UNSMOOTHED -> profile;
            case SHORTER -> smoothings.shorter().applyTo(profile);
            case LONGER -> smoothings.longer().applyTo(profile);
        };
        return new Fitter(fitted, geometry(), settings.molecularMassDa());
    }

    private Reduction packed(Choices choices, Signal signal, Bias bias, Densities densities, Fits fits) {
        List<WindowWarning> warnings = source.removesBias()
                ? WindowWarning.of(signal, choices.windows(automaticWindows()), source.proposal())
                : List.of();
        Flags flags = new Flags(source.flags())
                .ofLoads(pass, fits.loads())
                .ofSamples(signal, densities.profile(), densities.sevenSecond())
                .ofJumps(signal, source.jumps())
                .ofChoices(choices, warnings)
                .ofFits(fits);
        BiasLine line = bias.lines().get(signal.mainChannel());
        boolean measured = bias.windows().count() > 0;
        PassResult result = new PassResult(
                pass,
                geometry().periapsis(),
                bias.windows(),
                measured && source.removesBias() ? line : null,
                measured ? line.noise() : Double.NaN,
                fits.periapsis(),
                fits.gradients(),
                fits.inbound(),
                fits.outbound(),
                fits.loads(),
                fits.mapping(),
                source.tracked(),
                (source.removesBias() ? flags.ofWindows(bias.windows()) : flags).toList(),
                Budgets.systematics(source, settings.vehicle()));
        return new Reduction(
                this,
                choices,
                signal,
                bias,
                densities.unsmoothed().coefficient(),
                densities.profile(),
                densities.shorter(),
                densities.longer(),
                warnings,
                result);
    }
}
