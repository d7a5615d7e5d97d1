package dragpass.simulate;

import dragpass.arcfile.Craft;
import dragpass.arcfile.Variant;
import dragpass.atmosphere.ExponentialAtmosphere;
import dragpass.ephemeris.EarthOrientation;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.forces.Attitude;
import dragpass.forces.Forces;
import dragpass.forces.GravityField;
import dragpass.forces.MarsRotation;
import dragpass.forces.Scales;
import dragpass.forces.Stretch;
import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.mars.Sun;
import dragpass.time.Epoch;
import dragpass.tracking.Link;
import dragpass.tracking.Radio;
import dragpass.tracking.Stations;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Half a day of an orbiter like Mars Global Surveyor, flown through known air and tracked by the Deep Space Network. */
final class MappingArc {
    static final double ALTITUDE_KM = 380;
    private static final double MODEL_KG_KM3 = 1.5e-5;
    private static final double SCALE_HEIGHT_KM = 45;
    private static final double LENGTH_S = 12 * 3600;
    private static final double COUNT_S = 60;
    private static final double DOPPLER_NOISE_M_S = 1e-4;
    private static final double RANGE_NOISE_M = 1;
    private static final List<String> STATIONS = List.of("DSS-14", "DSS-43", "DSS-63");
    private static final Craft CRAFT = new Craft(720, 2.13, Double.NaN, Craft.MGS, 0, null);

    final int number;
    final Epoch middle;
    final Scales truth;
    final String json;
    final String tdm;

    private final Dice dice;

    MappingArc(int number, double startS, long seed) {
        this.number = number;
        dice = new Dice(seed, number, Dice.Purpose.NAVIGATION);
        middle = Tdb.epoch(startS + LENGTH_S / 2);
        // From 0.7e-17 g/cm³ at aphelion to 3.0e-17 at perihelion, as Lemoine found.
        double densityKgKm3 = 0.7e-5 * Math.pow(1.666 / Sun.at(middle).distanceAu(), 7.75) * Math.exp(dice.normal(0.1));
        truth = new Scales(
                densityKgKm3 / MODEL_KG_KM3,
                1.04 + dice.normal(0.05),
                PlantedMars.C20.at(startS + LENGTH_S / 2),
                PlantedMars.C30.at(startS + LENGTH_S / 2),
                PlantedMars.K2);
        Forces forces = new Forces(
                GravityField.builtIn(Integer.MAX_VALUE).withGm(1e9 * PlantedMars.GM_KM3_S2),
                Planets.MEAN,
                new ExponentialAtmosphere(MODEL_KG_KM3, ALTITUDE_KM, SCALE_HEIGHT_KM),
                CRAFT,
                Attitude.nadir(0),
                0.25,
                Variant.SIMULATED.termsOn());
        TimedState start = start(startS);
        double desaturationS = startS + LENGTH_S / 2;
        boolean desaturates = number % 4 == 0;
        Stretch first = new Stretch(forces, start, desaturationS, truth, reached -> {}, false);
        TimedState reached = TimedState.of(desaturationS, first.lastState());
        Stretch second = new Stretch(
                forces,
                new TimedState(
                        desaturationS,
                        reached.positionM(),
                        reached.velocityMS().add(dice.normalVector(desaturates ? 5e-4 : 0))),
                startS + LENGTH_S,
                truth,
                tdbS -> {},
                false);
        tdm = track(
                startS,
                (originS, afterS) -> (originS + afterS < desaturationS ? first : second).positionM(originS, afterS));
        json = json(
                new TimedState(
                        startS,
                        start.positionM().add(dice.normalVector(2)),
                        start.velocityMS().add(dice.normalVector(0.002))),
                desaturates
                        ? "\n  \"impulses\": [{\"epoch_tdb\": \"" + Tdb.calendar(desaturationS)
                                + "\", \"sigma_m_s\": 0.001}],"
                        : "");
    }

    String name() {
        return String.format(Locale.ROOT, "arc-%03d", number);
    }

    double densityKgKm3() {
        return truth.drag() * MODEL_KG_KM3;
    }

    /** Sun-synchronous at two in the afternoon, with periapsis near the south pole. */
    private TimedState start(double startS) {
        Rotation toBody = MarsRotation.at(startS);
        double nodeDeg = Math.toDegrees(toBody.applyTo(Planets.MEAN.fromMarsM(Planets.Body.SUN, startS))
                        .getAlpha())
                + 30;
        State state = new Elements(3790, 0.008, 92.9, nodeDeg, 270 + dice.normal(3))
                .periapsisState()
                .rotated(toBody.revert());
        return new TimedState(
                startS,
                state.positionKm().scalarMultiply(1000),
                state.velocityKmS().scalarMultiply(1000));
    }

    private String track(double startS, Radio.Orbiter orbiter) {
        Radio radio = new Radio(
                Planets.MEAN,
                EarthOrientation.STEADY,
                Stations.at(startS, Map.of()),
                startS,
                Variant.SIMULATED.termsOn());
        Vector3D earthM = Planets.MEAN.fromMarsM(Planets.Body.EARTH, startS);
        Epoch begins = Epoch.parse(
                Tdb.epoch(startS + earthM.getNorm() / Planets.LIGHT_M_S + 3 * COUNT_S)
                                .toString()
                                .substring(0, 17) + "00Z");
        Map<String, StringBuilder> rows = new TreeMap<>();
        double rangeBiasM = dice.normal(5);
        for (int k = 0; (k + 5) * COUNT_S < LENGTH_S; k++) {
            Epoch tag = begins.plusSeconds(k * COUNT_S);
            double ttS = Tdb.ttS(tag);
            Link link = Collections.max(
                    STATIONS.stream()
                            .map(station -> new Link(station, station, 0, 0, 0))
                            .toList(),
                    Comparator.comparingDouble(
                            way -> radio.trip(way, ttS, 0, orbiter).elevationDeg()));
            Radio.Trip trip = radio.trip(link, ttS, 0, orbiter);
            Vector3D positionM = orbiter.positionM(trip.bounceS(), 0);
            boolean hidden = positionM.dotProduct(earthM) < 0
                    && positionM.crossProduct(earthM.normalize()).getNorm() < 1000 * Mars.EQUATORIAL_RADIUS_KM;
            if (trip.elevationDeg() > 12 && !hidden) {
                double rateMS = Radio.rateMS(
                                radio.trip(link, ttS, -COUNT_S / 2, orbiter),
                                radio.trip(link, ttS, COUNT_S / 2, orbiter))
                        + dice.normal(dice.whole(1, 150) == 1 ? 100 * DOPPLER_NOISE_M_S : DOPPLER_NOISE_M_S);
                StringBuilder text = rows.computeIfAbsent(link.receiver(), station -> new StringBuilder());
                String utc = tag.toString().substring(0, 19);
                text.append(String.format(Locale.ROOT, "DOPPLER_INTEGRATED = %s %.9f\n", utc, rateMS / 1000));
                if (k % 20 == 0) {
                    text.append(String.format(
                            Locale.ROOT,
                            "RANGE = %s %.4f\n",
                            utc,
                            (trip.lengthS() * Planets.LIGHT_M_S / 2 + rangeBiasM + dice.normal(RANGE_NOISE_M)) / 1000));
                }
            }
        }
        return """
            CCSDS_TDM_VERS = 2.0
            COMMENT Simulated by DragPass, not flight data
            CREATION_DATE = %s
            ORIGINATOR = DRAGPASS
            """.formatted(begins.plusSeconds(LENGTH_S).toString().substring(0, 19))
                + rows.entrySet().stream()
                        .map(pass -> """
            META_START
            TIME_SYSTEM = UTC
            PARTICIPANT_1 = %s
            PARTICIPANT_2 = SIMULATED-ORBITER
            MODE = SEQUENTIAL
            PATH = 1,2,1
            INTEGRATION_INTERVAL = 60
            INTEGRATION_REF = MIDDLE
            RANGE_UNITS = km
            META_STOP
            DATA_START
            %sDATA_STOP
            """.formatted(pass.getKey(), pass.getValue()))
                        .collect(Collectors.joining());
    }

    private String json(TimedState guess, String impulses) {
        double[] state = guess.toArray();
        return String.format(
                Locale.ROOT,
                """
            {
              "simulated": true,
              "spacecraft": {"name": "Simulated orbiter", "mass_kg": %s, "drag_coefficient": %s, "plates": "mgs"},
              "atmosphere": {"model": "exponential", "density_kg_km3": %s, "altitude_km": %s, "scale_height_km": %s},
              "tracking": ["%s.tdm"],
              "doppler_sigma_mm_s": %s,
              "range_sigma_m": %s,
              "estimate": {"c30": true},%s
              "a_priori": {
                "epoch_tdb": "%s",
                "position_m": [%.1f, %.1f, %.1f],
                "velocity_m_s": [%.4f, %.4f, %.4f]
              }
            }
            """,
                CRAFT.massKg(),
                CRAFT.dragCoefficient(),
                MODEL_KG_KM3,
                ALTITUDE_KM,
                SCALE_HEIGHT_KM,
                name(),
                1000 * DOPPLER_NOISE_M_S,
                RANGE_NOISE_M,
                impulses,
                Tdb.calendar(guess.tdbS()),
                state[0],
                state[1],
                state[2],
                state[3],
                state[4],
                state[5]);
    }
}
