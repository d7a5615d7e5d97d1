package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.bias.Proposal;
import dragpass.bias.Signal;
import dragpass.density.DragLaw;
import dragpass.density.Profile;
import dragpass.geometry.Geometry;
import dragpass.numeric.Samples;
import dragpass.telemetry.ProfilePass;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An archived profile, which joins the chain at density. Its wings show the noise, and any bias that was left in. */
record ArchiveSource(ProfilePass pass, Settings settings, Geometry geometry, Signal signal, Proposal proposal)
        implements Source {

    static ArchiveSource of(ProfilePass pass, Settings settings) {
        int size = pass.timeS().size();
        Signal signal = new Signal(
                pass.timeS(),
                pass.intervalS(),
                List.of(new Signal.Channel("density", pass.density().densityKgKm3(), Samples.constant(size, 1))),
                0,
                Collections.nCopies(size, Signal.Mark.CLEAN));
        return new ArchiveSource(
                pass,
                settings,
                Geometry.archived(pass),
                signal,
                Proposal.of(signal, pass.track().altitudeKm()));
    }

    @Override
    public boolean removesBias() {
        return settings.residualBias();
    }

    @Override
    public Set<Flag> flags() {
        return pass.density().widthS() > 1.5 * pass.intervalS() ? Set.of(Flag.PRESMOOTHED) : Set.of();
    }

    @Override
    public Density density(Signal kept, Bias bias) {
        ProfilePass.Column column = pass.density();
        int size = kept.timeS().size();
        double wingNoise = bias.lines().get(0).noise();
        Profile profile = new Profile(
                kept.timeS(),
                kept.intervalS(),
                removesBias()
                        ? bias.drag(kept)
                        : column.densityKgKm3().where(i -> kept.marks().get(i).givesDensity()),
                column.sigmaKgKm3().map(sigma -> sigma > 0 ? sigma : wingNoise),
                Math.max(bias.correlationSamples(kept), column.widthS() / pass.intervalS()),
                removesBias() ? bias.dragErrors(kept) : List.of());
        return new Density(profile, Samples.constant(size, Double.NaN), dragPerDensity());
    }

    private @Nullable Samples dragPerDensity() {
        Settings.Vehicle vehicle = settings.vehicle();
        double massKg = Objects.requireNonNullElse(vehicle.massKg(), pass.massKg());
        if (vehicle.areaM2() == null || vehicle.coefficient() == null || Double.isNaN(massKg)) {
            return null;
        }
        double coefficient = vehicle.coefficient();
        return DragLaw.densityCoefficientPerMS2(massKg, vehicle.areaM2(), geometry.speedKmS())
                .map(perMS2 -> coefficient / perMS2);
    }
}
