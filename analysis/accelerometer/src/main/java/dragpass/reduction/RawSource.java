package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.bias.BiasPrior;
import dragpass.bias.Proposal;
import dragpass.bias.Signal;
import dragpass.calibration.Calibration;
import dragpass.calibration.PassThrust;
import dragpass.density.Cause;
import dragpass.density.Corrections;
import dragpass.density.DragLaw;
import dragpass.density.Profile;
import dragpass.energy.TrackedPass;
import dragpass.geometry.Geometry;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.screening.Overrules;
import dragpass.screening.Step;
import dragpass.spacecraft.Aerodynamics;
import dragpass.telemetry.RawPass;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** From telemetry to density. */
record RawSource(
        Corrected corrected,
        Survey survey,
        Geometry geometry,
        Signal signal,
        Airframe airframe,
        DragLaw law,
        @Nullable TrackedPass tracked,
        Set<Flag> flags)
        implements Source {

    static RawSource of(
            RawPass read,
            Settings settings,
            @Nullable Aerodynamics chosen,
            Calibration calibration,
            Overrules overrules) {
        Corrected corrected = Corrected.of(read, settings, calibration); // Odyssey eq. 2
        Survey survey = Survey.of(corrected, calibration, overrules); // faults, and the automatic windows
        Vectors forceMS2 = survey.forceMS2();
        Geometry geometry = Geometry.flown(corrected.pass(), forceMS2); // J2 and the measured drag
        Vectors wind = Objects.requireNonNull(geometry.wind());
        Signal signal = corrected.signal(wind, survey.signal().marks()); // MAVEN eqs. 4-5
        Airframe airframe = Airframe.of(corrected.pass(), settings.vehicle(), chosen, wind);
        DragLaw law = airframe.dragLaw(geometry.speedKmS()); // Odyssey eq. 1, MAVEN eq. 6
        return new RawSource(
                corrected,
                survey,
                geometry,
                signal,
                airframe,
                law,
                airframe.tracked().orElse(null),
                Flags.ofTelemetry(corrected, survey, forceMS2, airframe));
    }

    @Override
    public Density density(Signal kept, Bias bias) {
        Samples dragMS2 = bias.drag(kept);
        Samples noiseMS2 = bias.dragNoise(kept);
        Samples coefficient = law.coefficients(dragMS2, noiseMS2).where(i -> Double.isFinite(dragMS2.get(i)));
        Samples perMS2 = law.densityPerMS2(coefficient);
        UnaryOperator<List<Samples>> inDensity =
                errorsMS2 -> errorsMS2.stream().map(perMS2::times).toList();
        PassThrust thrust = corrected.thrust();
        Profile profile = new Profile(
                        kept.timeS(),
                        kept.intervalS(),
                        dragMS2.times(perMS2),
                        noiseMS2.times(perMS2),
                        bias.correlationSamples(kept),
                        inDensity.apply(bias.dragErrors(kept)))
                .with(
                        Cause.BIAS,
                        inDensity.apply(proposal().airError(kept.timeS(), bias.windows()).map(noiseMS2::times).stream()
                                .toList()))
                .with(Cause.SLOW_NOISE, inDensity.apply(bias.slowNoiseErrors(kept)))
                .with(Cause.THRUST, inDensity.apply(thrust == null ? List.of() : thrust.dragErrorsMS2(kept)));
        return new Density(
                profile, coefficient, Samples.generate(perMS2.size(), i -> airframe.dragPerSignal(i) / perMS2.get(i)));
    }

    @Override
    public Optional<Signal> withFloors(Signal kept) {
        Set<Integer> floors = survey.screening().floors();
        return floors.isEmpty()
                ? Optional.empty()
                : Optional.of(kept.withMarks(IntStream.range(0, kept.marks().size())
                        .mapToObj(i -> floors.contains(i) && kept.marks().get(i) == Signal.Mark.SATURATED
                                ? Signal.Mark.CLEAN
                                : kept.marks().get(i))
                        .toList()));
    }

    @Override
    public List<BiasPrior> priors() {
        return survey.priors();
    }

    @Override
    public List<Step> steps() {
        return survey.screening().steps();
    }

    @Override
    public Corrections corrections() {
        return corrected.corrections();
    }

    @Override
    public List<Integer> jumps() {
        return survey.screening().jumps();
    }

    @Override
    public RawPass pass() {
        return corrected.pass();
    }

    @Override
    public Proposal proposal() {
        return survey.proposal();
    }

    @Override
    public boolean removesBias() {
        return true;
    }
}
