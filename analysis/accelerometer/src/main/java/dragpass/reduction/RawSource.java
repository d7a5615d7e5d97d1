package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.bias.BiasModel;
import dragpass.bias.Proposal;
import dragpass.bias.Signal;
import dragpass.density.Corrections;
import dragpass.density.DragLaw;
import dragpass.density.Profile;
import dragpass.energy.DragPath;
import dragpass.energy.TrackedPass;
import dragpass.files.InputException;
import dragpass.geometry.Geometry;
import dragpass.geometry.Sketch;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.jspecify.annotations.Nullable;

/** From telemetry to density: corrections, trajectory, drag and the aerodynamic table. */
final class RawSource implements Source {
    /** The nominal thrust is good to about this fraction (Odyssey paper). */
    private static final double THRUST_ERROR = 0.5;

    private final RawPass pass;
    private final Corrections corrections;
    private final Vectors correctedMS2;
    private final Proposal proposal;
    private final Geometry geometry;
    private final Vectors wind;
    private final boolean offTheWind;
    private final Signal signal;
    private final Aerodynamics aerodynamics;
    private final DragLaw law;
    private final @Nullable TrackedPass tracked;

    RawSource(RawPass read, Settings settings, @Nullable Aerodynamics chosenAerodynamics) {
        pass = OneSecond.average(MotionGaps.bridged(read));
        Settings.Removals removals = settings.removals();
        corrections = Corrections.of(pass.telemetry(), pass.spacecraft())
                .only(removals.centripetal(), removals.angular(), removals.thruster());
        correctedMS2 = corrections.removeFrom(pass.telemetry().accelerationMS2());

        // The trajectory needs the drag, and the drag needs windows; a flight without drag is close enough to choose
        // those.
        Sketch undisturbed = Sketch.of(pass);
        Signal first = signal(pass, correctedMS2, undisturbed.wind(), firings(pass.telemetry()))
                .withSpikesMarked();
        if (first.usable(
                                first.mainChannel(),
                                new Range(first.timeS().first(), first.timeS().last()))
                        .length
                < Bias.FEWEST_SAMPLES) {
            throw new InputException(
                    pass.name() + ": fewer than " + Bias.FEWEST_SAMPLES + " samples have a usable acceleration");
        }
        proposal = Proposal.of(first, undisturbed.altitudeKm());
        Bias bias = Bias.fit(first, proposal.windows(), BiasModel.LINEAR);
        Vectors forceMS2 = Vectors.byAxis(axis -> Samples.generate(
                first.timeS().size(),
                i -> first.marks().get(i).givesDensity()
                        ? correctedMS2.axis(axis).get(i)
                                - bias.lines().get(axis).valueAt(first.timeS().get(i))
                        : Double.NaN));
        geometry = Geometry.flown(pass, forceMS2);
        wind = Objects.requireNonNull(geometry.wind());
        offTheWind =
                pass.telemetry().attitude() != null && ForceDirection.isOffTheWind(pass.timeS(), forceMS2, wind, bias);
        signal = signal(pass, correctedMS2, wind, first.marks());

        Settings.Vehicle vehicle = settings.vehicle();
        aerodynamics =
                Objects.requireNonNullElse(chosenAerodynamics, pass.spacecraft().aerodynamics());
        double massKg = Objects.requireNonNullElse(vehicle.massKg(), pass.massKg());
        double areaM2 =
                Objects.requireNonNullElse(vehicle.areaM2(), pass.spacecraft().referenceAreaM2());
        law = new DragLaw(massKg, areaM2, aerodynamics, geometry.speedKmS(), wind);
        tracked = track(massKg, areaM2).orElse(null);
    }

    /** Across a gap and beyond the record, the attitude is that of the nearest sample. */
    private Optional<TrackedPass> track(double massKg, double areaM2) {
        int[] known = pass.timeS().indices(i -> !wind.get(i).isNaN());
        if (known.length == 0) {
            return Optional.empty();
        }
        Samples knownS = pass.timeS().select(known);
        Map<Integer, DoubleUnaryOperator> bySample = new HashMap<>();
        Rotation toEquator = pass.orbit().frame().toMarsEquator(pass.periapsis());
        return TrackedPass.of(
                pass.orbit(),
                toEquator,
                () -> DragPath.of(
                        pass.orbit().elements(),
                        toEquator,
                        massKg,
                        areaM2,
                        timeS -> bySample.computeIfAbsent(known[knownS.nearestIndex(timeS)], this::dragCoefficient)));
    }

    private DoubleUnaryOperator dragCoefficient(int index) {
        double perSignal = dragPerSignal(index);
        DoubleUnaryOperator coefficient = aerodynamics.along(wind.get(index));
        return densityKgKm3 -> coefficient.applyAsDouble(densityKgKm3) * perSignal;
    }

    @Override
    public @Nullable TrackedPass tracked() {
        return tracked;
    }

    /** A valve's tail and a stamp's rounding reach into the next sample, so its neighbours count as firing too. */
    private static List<Signal.Mark> firings(Telemetry telemetry) {
        int last = telemetry.timeS().size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> telemetry.firesAt(Math.max(0, i - 1))
                                || telemetry.firesAt(i)
                                || telemetry.firesAt(Math.min(last, i + 1))
                        ? Signal.Mark.FIRING
                        : Signal.Mark.CLEAN)
                .toList();
    }

    private static Signal signal(RawPass pass, Vectors correctedMS2, Vectors wind, List<Signal.Mark> marks) {
        RamAxis ram = pass.spacecraft().ramAxis();
        List<Signal.Channel> channels = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Samples weight = pass.spacecraft().method() == Spacecraft.Method.DRAG
                    ? wind.axis(axis).map(component -> -component)
                    : Samples.constant(marks.size(), axis == ram.index() ? -ram.sign() : 0);
            channels.add(new Signal.Channel("xyz".substring(axis, axis + 1), correctedMS2.axis(axis), weight));
        }
        return new Signal(pass.timeS(), pass.telemetry().intervalS(), channels, ram.index(), marks);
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
                                i -> Math.sqrt(
                                        Math.pow(noiseMS2.get(i), 2) + Math.pow(THRUST_ERROR * thrustDragMS2(i), 2)))
                        .times(perMS2),
                bias.correlationSamples(kept),
                Stream.concat(
                                bias.dragErrors(kept).stream(),
                                proposal.airError(kept.timeS(), bias.windows()).map(noiseMS2::times).stream())
                        .map(perMS2::times)
                        .toList());
        return new Density(
                profile, coefficient, Samples.generate(perMS2.size(), i -> dragPerSignal(i) / perMS2.get(i)));
    }

    private double thrustDragMS2(int index) {
        Vectors thrust = corrections.thruster();
        return thrust == null || !pass.telemetry().firesAt(index)
                ? 0
                : IntStream.range(0, 3)
                        .mapToDouble(axis -> thrust.axis(axis).get(index)
                                * signal.channels().get(axis).dragWeight().get(index))
                        .sum();
    }

    /** One axis sees only its share of a force that lies along the wind. */
    private double dragPerSignal(int index) {
        return pass.spacecraft().method() == Spacecraft.Method.DRAG
                ? 1
                : 1
                        / Math.max(
                                0.5,
                                Vectors.dot(
                                        wind.get(index),
                                        pass.spacecraft().ramAxis().direction()));
    }

    @Override
    public Set<Flag> flags() {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        Telemetry telemetry = pass.telemetry();
        if (telemetry.attitude() == null) {
            flags.add(Flag.NO_ATTITUDE);
        }
        if (telemetry.ratesRadS() == null && pass.spacecraft().sensorOffsetM().getNorm() > 0) {
            flags.add(Flag.NO_RATES);
        }
        if (MotionGaps.remainIn(telemetry)) {
            flags.add(Flag.MOTION_GAP);
        }
        if (offTheWind) {
            flags.add(Flag.DRAG_OFF_THE_WIND);
        }
        Samples timeS = pass.timeS();
        if (corrections.thruster() == null
                && timeS.indices(i -> telemetry.firesAt(i)
                                        && !proposal.windows().contains(timeS.get(i)))
                                .length
                        > 0) {
            flags.add(Flag.UNCORRECTED_THRUSTERS);
        }
        if (timeS.indices(i -> !wind.get(i).isNaN() && !aerodynamics.covers(wind.get(i))).length > 0) {
            flags.add(Flag.OUTSIDE_AERO_TABLE);
        }
        return flags;
    }

    Corrections corrections() {
        return corrections;
    }

    @Override
    public RawPass pass() {
        return pass;
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public Proposal proposal() {
        return proposal;
    }

    @Override
    public boolean removesBias() {
        return true;
    }
}
