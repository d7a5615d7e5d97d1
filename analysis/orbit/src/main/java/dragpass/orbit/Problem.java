package dragpass.orbit;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Term;
import dragpass.arcfile.Unknown;
import dragpass.arcfile.Variant;
import dragpass.atmosphere.Atmosphere;
import dragpass.atmosphere.ExponentialAtmosphere;
import dragpass.atmosphere.SolarFlux;
import dragpass.atmosphere.StewartAtmosphere;
import dragpass.atmosphere.TableAtmosphere;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.ephemeris.Trajectory;
import dragpass.files.InputException;
import dragpass.forces.Attitude;
import dragpass.forces.Forces;
import dragpass.forces.GravityField;
import dragpass.forces.LostOrbitException;
import dragpass.forces.MarsGlow;
import dragpass.forces.Scales;
import dragpass.forces.Stretch;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An arc with all its files read, ready to be fitted. */
record Problem(ArcFile arc, Variant variant, Forces forces, Observations observations, Plan plan) {
    private static final double LONGEST_S = 15 * Epoch.DAY_S;

    private static final double SHORTEST_S = 300;

    static Problem of(
            ArcFile arc, Variant variant, Consumer<String> notes, Consumer<String> warnings, Runnable stillWanted) {
        Planets planets = arc.ephemeris() == null ? Planets.MEAN : Planets.read(arc.ephemeris());
        Range allowedS = new Range(
                Double.isNaN(arc.startS()) ? -Double.MAX_VALUE : arc.startS(),
                Double.isNaN(arc.endS()) ? Double.MAX_VALUE : arc.endS());
        Path statesFile = arc.data().states();
        List<TimedState> states = statesFile == null
                ? List.of()
                : Trajectory.read(statesFile, notes).within(allowedS);
        if (statesFile != null && states.size() < 4) {
            throw new InputException(
                    statesFile,
                    "has " + Words.count(states.size(), "state", "states")
                            + " within the arc, and at least 4 are needed");
        }
        Observations observations = statesFile == null
                ? new RadioData(arc, variant, planets, allowedS, notes)
                : new Positions(states, arc.data().positionSigmaM());
        Range dataS = observations.spanS();
        TimedState given = aPriori(arc.aPriori(), states, dataS.from(), notes);
        // The state is estimated where it was given, unless data come before that or it lies outside the arc.
        boolean starts = given.tdbS() <= dataS.from()
                && allowedS.contains(given.tdbS())
                && dataS.from() - given.tdbS() < Epoch.DAY_S / 4;
        Range spanS = new Range(starts ? given.tdbS() : dataS.from(), dataS.to());
        Range flownS = new Range(Math.min(given.tdbS(), spanS.from()), Math.max(given.tdbS(), spanS.to()));
        if (spanS.length() < SHORTEST_S || flownS.length() > LONGEST_S) {
            throw new InputException(
                    arc.file(),
                    "its data run from " + Tdb.calendar(Math.rint(dataS.from())) + " to "
                            + Tdb.calendar(Math.rint(dataS.to())) + " TDB and its a priori state is at "
                            + Tdb.calendar(given.tdbS()) + ", but an arc must last from 5 minutes to 15 days");
        }
        Path attitude = arc.craft().attitudeFile();
        Path glow = arc.further().marsRadiation();
        Forces forces = new Forces(
                field(variant, notes, warnings),
                planets,
                atmosphere(arc, variant, warnings),
                arc.craft(),
                attitude == null ? Attitude.nadir(arc.craft().pitchDeg()) : Attitude.read(attitude, spanS, warnings),
                arc.albedo(),
                variant.termsOn(),
                glow == null || !variant.uses(Term.RADIATION_MAP) ? null : MarsGlow.read(glow),
                List.of());
        return new Problem(
                arc,
                variant,
                forces,
                observations,
                Plan.of(
                        arc,
                        variant,
                        starts ? given : carried(arc, forces, given, spanS.from(), variant, stillWanted),
                        spanS.to(),
                        Stream.concat(ModelParameters.of(forces, variant).stream(), observations.biases().stream())
                                .toList(),
                        warnings));
    }

    Problem with(UnaryOperator<Parameter> change) {
        return new Problem(arc, variant, forces, observations, plan.with(change));
    }

    double editSigmas() {
        return variant.uses(Term.EDITING) ? arc.data().editSigmas() : Double.POSITIVE_INFINITY;
    }

    private static TimedState aPriori(
            ArcFile.APriori given, List<TimedState> states, double firstS, Consumer<String> notes) {
        if (given.trajectory() != null) {
            return Trajectory.read(given.trajectory(), notes)
                    .near(Double.isNaN(given.epochS()) ? firstS : given.epochS());
        }
        return given.state() == null ? states.get(0) : given.state();
    }

    private static TimedState carried(
            ArcFile arc, Forces forces, TimedState given, double toS, Variant variant, Runnable stillWanted) {
        ToDoubleFunction<Unknown> value =
                kind -> Parameter.usual(kind.code(), "", variant).aPriori().value();
        try {
            return Stretch.carry(
                    forces,
                    given,
                    toS,
                    new Scales(
                            value.applyAsDouble(Unknown.DRAG_SCALE),
                            value.applyAsDouble(Unknown.RADIATION_SCALE),
                            0,
                            0,
                            value.applyAsDouble(Unknown.K2)),
                    stillWanted);
        } catch (LostOrbitException lost) {
            throw new InputException(
                    arc.file(), "its a priori state cannot be carried to the start of the data: " + lost.getMessage());
        }
    }

    private static GravityField field(Variant variant, Consumer<String> notes, Consumer<String> warnings) {
        int degree = Objects.requireNonNullElse(variant.degree(), 120);
        GravityField field = variant.gravityFile() == null
                ? GravityField.builtIn(degree)
                : GravityField.read(variant.gravityFile(), degree, notes);
        if (variant.degree() != null && field.degree() < degree) {
            warnings.accept("The gravity field stops at degree " + field.degree() + ", short of the " + degree
                    + " that was asked for.");
        }
        return field;
    }

    private static Atmosphere atmosphere(ArcFile arc, Variant variant, Consumer<String> warnings) {
        ArcFile.Air air = arc.air();
        if (air.model() != ArcFile.Model.EXPONENTIAL && variant.scaleHeightKm() != null) {
            warnings.accept("The atmosphere is not exponential, so the scale height that was chosen has no effect.");
        }
        return switch (air.model()) {
            case EXPONENTIAL ->
                new ExponentialAtmosphere(
                        air.densityKgKm3(), air.altitudeKm(), Objects.requireNonNull(variant.scaleHeightKm()));
            case TABLE -> TableAtmosphere.read(Objects.requireNonNull(air.file()));
            case STEWART -> new StewartAtmosphere(SolarFlux.read(Objects.requireNonNull(air.file())));
        };
    }
}
