package dragpass.archive;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.mars.Frame;
import dragpass.mars.Place;
import dragpass.mars.State;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.Quaternions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** What raw archives leave unsaid, settled once for a whole volume: by the analyst, or else by physics. */
public final class Conventions {
    /** Aerobraking spacecraft swing some 20° about the flow. */
    private static final double WIDEST_WIND_DEG = 30;

    /** MGS, Odyssey and MRO all aerobraked within a degree or so of this. */
    private static final double INCLINATION_DEG = 93;

    private static final double PLACE_TOLERANCE_DEG = 3;

    private final Path input;
    private final List<RawFolder> passes;
    private final RawChoices choices;
    private final Function<RawFolder, Optional<Place>> knownPlace;
    private final List<String> findings = new ArrayList<>();
    private final Spacecraft spacecraft;
    private final VolumeCalibration calibration;
    private final boolean simulated;
    private final Frame elementsFrame;
    private final @Nullable AttitudeReading attitude;

    /**
     * Settles them.
     *
     * @param described a spacecraft to use in place of the built-in one
     * @param knownPlace where another source puts a pass's periapsis
     * @throws UnansweredException if the data cannot
     */
    public Conventions(
            Path input,
            List<RawFolder> passes,
            RawChoices choices,
            @Nullable Spacecraft described,
            boolean simulated,
            Function<RawFolder, Optional<Place>> knownPlace) {
        this(input, passes, choices, described, VolumeCalibration.NONE, simulated, knownPlace);
    }

    /** As the other, with what the volume itself says of the spacecraft, which stands between the analyst's word and the built-in values. */
    @Internal
    public Conventions(
            Path input,
            List<RawFolder> passes,
            RawChoices choices,
            @Nullable Spacecraft described,
            VolumeCalibration calibration,
            boolean simulated,
            Function<RawFolder, Optional<Place>> knownPlace) {
        this.calibration = calibration;
        this.input = input;
        this.passes = List.copyOf(passes);
        this.choices = choices;
        this.knownPlace = knownPlace;
        this.simulated = simulated;
        Mission mission = passes.get(0).mission;
        passes.stream().filter(pass -> pass.mission != mission).findFirst().ifPresent(other -> {
            throw new InputException(
                    input,
                    "holds passes of both " + mission.label() + " and " + other.mission.label()
                            + "; open the folder of one");
        });
        Spacecraft base = described == null ? mission.spacecraft() : described;
        boolean archivedArea = !Double.isNaN(calibration.areaM2());
        double areaM2 = Objects.requireNonNullElse(
                choices.areaM2(), archivedArea ? calibration.areaM2() : base.referenceAreaM2());
        requireVehicle(mission, areaM2);
        Optional<Aerodynamics> archived = calibration.coefficients().apply(base.ramAxis());
        if (described == null) {
            findings.add(mission.approximations(archived.isPresent()));
        }
        findings.add("The reference area is " + Digits.significant(areaM2, 4) + " m²"
                + (choices.areaM2() != null ? ", as you gave it." : archivedArea ? ", from SC_DATA.TAB." : "."));
        if (choices.massKg() == null && passes.stream().anyMatch(pass -> Double.isNaN(pass.orbit.massKg()))) {
            findings.add("Where the elements give no mass, it is " + Digits.significant(calibration.massKg(), 5)
                    + " kg, from SC_DATA.TAB.");
        }
        spacecraft = new Spacecraft(
                base.name(),
                base.method(),
                ramAxis(base.ramAxis(), described != null),
                areaM2,
                base.sensorOffsetM(),
                base.countMS(),
                base.thrusterAccelMS2(),
                archived.orElse(base.aerodynamics()),
                base.uncertainties());
        elementsFrame = settleFrame();
        attitude = settleAttitude();
    }

    private void requireVehicle(Mission mission, double areaM2) {
        boolean noMass = passes.stream().anyMatch(pass -> Double.isNaN(massKg(pass)));
        boolean noArea = Double.isNaN(areaM2);
        if (noMass || noArea) {
            throw new UnansweredException(
                    input,
                    !noArea
                            ? UnansweredException.Topic.MASS
                            : noMass ? UnansweredException.Topic.MASS_AND_AREA : UnansweredException.Topic.AREA,
                    "the files do not give " + mission.label() + "'s "
                            + (!noArea ? "mass" : noMass ? "mass or reference area" : "reference area")
                            + (noMass && mission == Mission.ODYSSEY ? " (about 461 kg during aerobraking)" : ""));
        }
    }

    /** Drag pushes against the velocity, so the reading at periapsis shows which way the axis points. */
    private RamAxis ramAxis(RamAxis nominal, boolean described) {
        double pushMS2 = (choices.reversed() ? -1 : 1)
                * Samples.from(passes, pass -> push(pass, nominal.index())).median();
        int fitting = pushMS2 > 0 ? -1 : 1;
        int sign = choices.ramSign() != null
                ? (choices.ramSign() == RawChoices.Sign.PLUS ? 1 : -1)
                : described ? nominal.sign() : fitting;
        RamAxis ram = Arrays.stream(RamAxis.values())
                .filter(axis -> axis.index() == nominal.index() && axis.sign() == sign)
                .findFirst()
                .orElseThrow();
        findings.add("The ram axis is " + ram.label()
                + (choices.ramSign() != null || described ? ", as you gave it" : "")
                + (choices.reversed() ? ", with the accelerometer reversed" : "")
                + (!(Math.abs(pushMS2) > 0)
                        ? "; there is no drag to check it by."
                        : sign == fitting ? ", which makes the drag positive." : ", which makes the drag NEGATIVE."));
        return ram;
    }

    private static double push(RawFolder pass, int axis) {
        Samples timeS = pass.timeS;
        DoubleUnaryOperator near = centreS -> pass.accelerationMS2
                .axis(axis)
                .where(i -> Math.abs(timeS.get(i) - centreS) < 20)
                .finite()
                .average()
                .orElse(Double.NaN);
        return near.applyAsDouble(0) - (near.applyAsDouble(timeS.first()) + near.applyAsDouble(timeS.last())) / 2;
    }

    private Frame settleFrame() {
        List<RawFolder> open =
                passes.stream().filter(pass -> !pass.orbit.framed()).toList();
        Frame chosen = choices.elementsFrame();
        if (chosen != null) {
            findings.add("The elements are in " + RawChoices.word(chosen) + ", as you gave it.");
            return chosen;
        }
        if (open.isEmpty()) {
            return Frame.MARS_EQUATOR;
        }
        boolean placed = open.stream().anyMatch(pass -> !Double.isNaN(placeErrorDeg(pass, Frame.MARS_EQUATOR)));
        ToDoubleFunction<Frame> errorDeg = frame -> Samples.from(
                        open,
                        pass -> placed
                                ? placeErrorDeg(pass, frame)
                                : Math.abs(inclinationDeg(pass, frame) - INCLINATION_DEG))
                .median();
        List<Frame> fitting = Arrays.stream(Frame.values())
                .filter(frame -> errorDeg.applyAsDouble(frame) <= PLACE_TOLERANCE_DEG)
                .toList();
        String test = placed
                ? "periapsis where the archive's profile or navigation has it"
                : "the orbit near the mission's inclination of 93°";
        if (fitting.size() != 1) {
            throw new UnansweredException(
                    input,
                    UnansweredException.Topic.ELEMENTS_FRAME,
                    "the frame of the orbital elements is unknown: "
                            + (fitting.isEmpty()
                                    ? "neither mars-equator nor EME2000 puts "
                                    : "both mars-equator and EME2000 put ")
                            + test);
        }
        findings.add("The elements were taken to be in " + RawChoices.word(fitting.get(0))
                + ", the only frame that puts " + test + ".");
        return fitting.get(0);
    }

    private static double inclinationDeg(RawFolder pass, Frame frame) {
        State state = pass.orbit.state(frame);
        return Math.toDegrees(Vector3D.angle(state.positionKm().crossProduct(state.velocityKmS()), Vector3D.PLUS_K));
    }

    private double placeErrorDeg(RawFolder pass, Frame frame) {
        return knownPlace
                .apply(pass)
                .map(place -> Math.toDegrees(Vector3D.angle(
                        place.positionKm(pass.periapsis().ttDays()),
                        pass.orbit.state(frame).positionKm())))
                .orElse(Double.NaN);
    }

    private @Nullable AttitudeReading settleAttitude() {
        Map<AttitudeReading, Double> angles = new LinkedHashMap<>();
        AttitudeReading.allowed(choices)
                .forEach(way -> angles.put(
                        way,
                        Samples.from(passes, pass -> way.windAngleDeg(pass, frame(pass), spacecraft.ramAxis()))
                                .median()));
        List<Map.Entry<AttitudeReading, Double>> ranked =
                angles.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
        double bestDeg = ranked.get(0).getValue();
        if (choices.ignoreAttitude() || Double.isNaN(bestDeg)) {
            findings.add((choices.ignoreAttitude()
                            ? "The attitude is ignored, as you asked"
                            : "There is no attitude near periapsis")
                    + ", so the wind is taken along the ram axis.");
            return null;
        }
        String best = ranked.get(0).getKey().words();
        String angle = Digits.fixed(bestDeg, 0) + "° from the ram axis";
        if (bestDeg > WIDEST_WIND_DEG && ranked.size() > 1) {
            boolean opposite = ranked.get(ranked.size() - 1).getValue() > 180 - WIDEST_WIND_DEG;
            throw new UnansweredException(
                    input,
                    UnansweredException.Topic.ATTITUDE,
                    "no reading of the quaternions puts the wind near the ram axis "
                            + spacecraft.ramAxis().label() + ": the best (" + best + ") leaves it " + angle
                            + (opposite ? ". One would fit if the accelerometer's sign were reversed" : ""));
        }
        findings.add("The quaternions "
                + (ranked.size() == 1 ? "are " + best + ", as you gave them" : "were taken to be " + best)
                + ", which puts the wind " + angle
                + (ranked.size() == 1
                        ? (bestDeg > WIDEST_WIND_DEG ? ": that does NOT fit." : ".")
                        : "; the next best reading (" + ranked.get(1).getKey().words() + ") gives "
                                + Digits.fixed(ranked.get(1).getValue(), 0) + "°"
                                + (ranked.get(1).getValue() <= WIDEST_WIND_DEG
                                        ? ", so the choice is uncertain."
                                        : ".")));
        return ranked.get(0).getKey();
    }

    /** What was chosen and why, a sentence each. */
    public List<String> findings() {
        return List.copyOf(findings);
    }

    public String mission() {
        return passes.get(0).mission.label();
    }

    Spacecraft spacecraft() {
        return spacecraft;
    }

    boolean simulated() {
        return simulated;
    }

    boolean reversed() {
        return choices.reversed();
    }

    double massKg(RawFolder pass) {
        return Objects.requireNonNullElse(
                choices.massKg(), Double.isNaN(pass.orbit.massKg()) ? calibration.massKg() : pass.orbit.massKg());
    }

    Frame frame(RawFolder pass) {
        return pass.orbit.framed() && choices.elementsFrame() == null
                ? pass.orbit.orbit().frame()
                : elementsFrame;
    }

    @Nullable
    Quaternions attitude(RawFolder pass) {
        return attitude == null || pass.quaternion.isEmpty() ? null : attitude.of(pass, frame(pass));
    }

    /** How one pass goes against what fits the others. */
    Optional<String> misfit(RawFolder pass) {
        if (placeErrorDeg(pass, frame(pass)) > PLACE_TOLERANCE_DEG) {
            return Optional.of(
                    "its elements put periapsis more than 3° from where the archive's profile or navigation has it");
        }
        return attitude != null && attitude.windAngleDeg(pass, frame(pass), spacecraft.ramAxis()) > WIDEST_WIND_DEG
                ? Optional.of("near periapsis the wind is more than 30° from the ram axis")
                : Optional.empty();
    }
}
