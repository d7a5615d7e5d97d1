package dragpass.reduction;

import dragpass.aero.BuiltIn;
import dragpass.api.Internal;
import dragpass.bias.Bias;
import dragpass.bias.BiasLine;
import dragpass.bias.Signal;
import dragpass.bias.Windows;
import dragpass.calibration.Calibration;
import dragpass.density.Corrections;
import dragpass.density.Profile;
import dragpass.density.Timing;
import dragpass.fit.Fitter;
import dragpass.geometry.Geometry;
import dragpass.input.Inputs;
import dragpass.screening.Overrules;
import dragpass.screening.Step;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reduces one pass under one set of settings. Making it does all that the windows cannot change, so that
 * {@link #reduce} is quick enough to follow a drag. It is immutable, and safe to share between threads.
 */
public final class Reducer {
    private final Pass pass;
    private final Settings settings;
    private final Calibration calibration;
    private final Overrules overrules;
    private final Function<Overrules, Source> sources;
    private final Source source;
    /** The last reducer that other overrules called for, since a drag asks for the same one again and again. */
    private final AtomicReference<@Nullable Reducer> overruled = new AtomicReference<>();

    private Reducer(
            Pass pass,
            Settings settings,
            Calibration calibration,
            Overrules overrules,
            Function<Overrules, Source> sources) {
        this.pass = pass;
        this.settings = settings;
        this.calibration = calibration;
        this.overrules = overrules;
        this.sources = sources;
        this.source = sources.apply(overrules);
    }

    /** For a pass on its own, with nothing that a campaign would show of the instrument. */
    public static Reducer of(Pass pass, Settings settings) {
        return of(pass, settings, Inputs::readAeroTable);
    }

    /** As the other, with a source of aerodynamic tables that can remember them from pass to pass. */
    public static Reducer of(Pass pass, Settings settings, Function<Path, Aerodynamics> tables) {
        return of(pass, settings, tables, Calibration.NONE);
    }

    @Internal
    public static Reducer of(
            Pass pass, Settings settings, Function<Path, Aerodynamics> tables, Calibration calibration) {
        if (pass instanceof ProfilePass profile) {
            return new Reducer(
                    pass, settings, calibration, Overrules.NONE, unused -> ArchiveSource.of(profile, settings));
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
        return new Reducer(
                pass,
                settings,
                calibration,
                Overrules.NONE,
                overrules -> RawSource.of((RawPass) pass, settings, chosen, calibration, overrules));
    }

    /** With the analyst's word on the faults, which can move the automatic windows and the trajectory. */
    @Internal
    public Reducer under(Overrules wanted) {
        if (wanted.equals(overrules)) {
            return this;
        }
        return Objects.requireNonNull(overruled.updateAndGet(last -> last != null && last.overrules.equals(wanted)
                ? last
                : new Reducer(pass, settings, calibration, wanted, sources)));
    }

    @Internal
    public Calibration calibration() {
        return calibration;
    }

    /** The steps in the bias, found or placed. */
    @Internal
    public List<Step> steps() {
        return source.steps();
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
        return under(choices.overrules()).reduceScreened(choices);
    }

    private Reduction reduceScreened(Choices choices) {
        Signal signal = source.signal().excluding(choices.excludedS());
        Bias bias = bias(signal, choices); // Odyssey eq. 2
        Source.Density density = density(signal, bias); // Odyssey eq. 1, MAVEN eq. 6
        Densities densities =
                Densities.of(density, settings.smoothings(), source.flags().contains(Flag.PRESMOOTHED));
        Optional<Source.Density> floors = source.withFloors(signal).map(saturated -> density(saturated, bias));
        Fits fits = Fits.of(densities, floors, geometry(), settings, choices); // Odyssey eq. 3, MAVEN eq. 7
        return packed(choices, signal, bias, densities, fits);
    }

    private Bias bias(Signal signal, Choices choices) {
        return Bias.fit(signal, choices.windows(automaticWindows()), settings.biasModel(), source.priors());
    }

    private Source.Density density(Signal signal, Bias bias) {
        Source.Density density = source.density(signal, bias);
        return new Source.Density(
                Timing.addError(density.profile(), settings.clock().sigmaS()),
                density.coefficient(),
                density.dragPerDensity());
    }

    /** Only as far as the unsmoothed density, under this reducer's own overrules. */
    @Internal
    public Profile profile(Choices choices) {
        Signal signal = source.signal().excluding(choices.excludedS());
        return density(signal, bias(signal, choices)).profile();
    }

    /** Only as far as the fits, for trying many windows in a row. */
    Fitter fitter(Choices choices) {
        Profile profile = profile(choices);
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
                .ofFaults(signal, source.steps(), source.jumps())
                .ofTiming(pass, fits.gradients())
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
