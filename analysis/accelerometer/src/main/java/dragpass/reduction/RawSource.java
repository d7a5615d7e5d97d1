package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.bias.Proposal;
import dragpass.bias.Signal;
import dragpass.density.Corrections;
import dragpass.density.DragLaw;
import dragpass.density.Profile;
import dragpass.energy.TrackedPass;
import dragpass.geometry.Geometry;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Aerodynamics;
import dragpass.telemetry.RawPass;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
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

    static RawSource of(RawPass read, Settings settings, @Nullable Aerodynamics chosen) {
        Corrected corrected = Corrected.of(read, settings.removals()); // Odyssey eq. 2
        Survey survey = Survey.of(corrected); // faults, and the automatic windows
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
        Profile profile = new Profile(
                kept.timeS(),
                kept.intervalS(),
                dragMS2.times(perMS2),
                Samples.generate(
                                perMS2.size(),
                                i -> Math.sqrt(Math.pow(noiseMS2.get(i), 2)
                                        + Math.pow(corrected.thrustErrorMS2(signal, i), 2)))
                        .times(perMS2),
                bias.correlationSamples(kept),
                Stream.concat(
                                bias.dragErrors(kept).stream(),
                                proposal().airError(kept.timeS(), bias.windows()).map(noiseMS2::times).stream())
                        .map(perMS2::times)
                        .toList());
        return new Density(
                profile, coefficient, Samples.generate(perMS2.size(), i -> airframe.dragPerSignal(i) / perMS2.get(i)));
    }

    @Override
    public Corrections corrections() {
        return corrected.corrections();
    }

    @Override
    public List<Integer> jumps() {
        return survey.jumps();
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
