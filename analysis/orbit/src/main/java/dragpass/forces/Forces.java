package dragpass.forces;

import dragpass.api.Internal;
import dragpass.arcfile.Craft;
import dragpass.arcfile.Term;
import dragpass.arcfile.Unknown;
import dragpass.atmosphere.Atmosphere;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.ThirdBody;
import dragpass.ephemeris.TimedState;
import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.mars.Sun;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Everything that acts on a spacecraft at Mars.
 *
 * @param glow in place of the uniform albedo and heat
 * @param sensitivities the partials that are wanted beyond those of the {@link Scales}
 */
public record Forces(
        GravityField field,
        Planets planets,
        Atmosphere atmosphere,
        Craft craft,
        Attitude attitude,
        double albedo,
        Set<Term> terms,
        @Nullable MarsGlow glow,
        List<Sensitivity> sensitivities) {
    public Forces(
            GravityField field,
            Planets planets,
            Atmosphere atmosphere,
            Craft craft,
            Attitude attitude,
            double albedo,
            Set<Term> terms) {
        this(field, planets, atmosphere, craft, attitude, albedo, terms, null, List.of());
    }

    @Internal
    public Forces with(GravityField otherField, Craft otherCraft, List<Sensitivity> wanted) {
        return new Forces(otherField, planets, atmosphere, otherCraft, attitude, albedo, terms, glow, wanted);
    }

    @Internal
    public Forces without(Term... off) {
        Set<Term> on = EnumSet.noneOf(Term.class);
        on.addAll(terms);
        on.removeAll(List.of(off));
        return new Forces(field, planets, atmosphere, craft, attitude, albedo, on, glow, sensitivities);
    }

    /** With a radiation scale of 1. */
    @Internal
    public Vector3D radiationMS2(TimedState state) {
        return at(state).perUnit().get(1);
    }

    /**
     * The forces other than the static field, at one state.
     *
     * @param perUnit the acceleration for a unit of each of the {@link Scales}, in their order, and then of each sensitivity
     * @param thinningPerM how fast the logarithm of the density falls with height
     */
    record Sample(Vector3D thirdBodiesMS2, List<Vector3D> perUnit, Vector3D airspeedMS, double thinningPerM) {
        Vector3D totalMS2(double[] scales) {
            Vector3D sum = thirdBodiesMS2;
            for (int k = 0; k < scales.length; k++) {
                sum = sum.add(perUnit.get(k).scalarMultiply(scales[k]));
            }
            return sum;
        }
    }

    /** With a drag scale of 1. */
    public Vector3D dragMS2(TimedState state) {
        return at(state).perUnit().get(0);
    }

    Sample at(TimedState state) {
        Vector3D positionM = state.positionM();
        Rotation toBody = MarsRotation.at(state.tdbS());
        Vector3D pole = toBody.applyInverseTo(Vector3D.PLUS_K);
        Vector3D sunM = planets.fromMarsM(Planets.Body.SUN, state.tdbS());
        Vector3D toSunM = sunM.subtract(positionM);
        Surface surface = new Surface(craft, attitude, planets, state, toSunM.normalize());
        Vector3D airspeedMS = state.velocityMS().subtract(Mars.SPIN_RAD_S, pole.crossProduct(positionM));
        Place place = MarsRotation.place(toBody, positionM);
        if (!(place.altitudeKm() > 0)) {
            throw new LostOrbitException("the orbit strikes Mars");
        }
        Vector3D dragMS2 = Vector3D.ZERO;
        double thinningPerM = 0;
        if (terms.contains(Term.DRAG)) {
            Epoch epoch = Epoch.ofTtSeconds(state.tdbS());
            double densityKgKm3 = atmosphere.densityKgKm3(epoch, place);
            double aboveKgKm3 = atmosphere.densityKgKm3(
                    epoch, new Place(place.altitudeKm() + 0.1, place.latitudeDeg(), place.longitudeDeg()));
            thinningPerM = aboveKgKm3 > 0 ? Math.log(densityKgKm3 / aboveKgKm3) / 100 : 0;
            // Lemoine's eq. 3, with the drag coefficient apart from the scale.
            dragMS2 = airspeedMS.scalarMultiply(-0.5e-9
                    * densityKgKm3
                    * airspeedMS.getNorm()
                    * craft.dragCoefficient()
                    * surface.areaM2(airspeedMS.normalize())
                    / craft.massKg());
        }
        double tide =
                on(Term.TIDE) * Planets.SUN_GM_M3_S2 / field.gmM3S2() * Math.pow(field.radiusM() / sunM.getNorm(), 3);
        Radiation.Ground ground = ground(state.tdbS(), pole, sunM);
        List<Vector3D> perUnit = new ArrayList<>(List.of(
                dragMS2,
                lightMS2(surface, state, sunM, ground),
                zonalMS2(2, Math.sqrt(5), pole, positionM),
                zonalMS2(3, Math.sqrt(7), pole, positionM),
                zonalMS2(2, tide, sunM.normalize(), positionM)));
        for (Sensitivity wanted : sensitivities) {
            perUnit.add(
                    wanted.kind() == Unknown.GM
                            ? positionM.scalarMultiply(-1e9 * Math.pow(positionM.getNorm(), -3))
                            : lightMS2(surface.by(wanted), state, sunM, ground));
        }
        return new Sample(thirdBodiesMS2(state, sunM), perUnit, airspeedMS, thinningPerM);
    }

    private Vector3D thirdBodiesMS2(TimedState state, Vector3D sunM) {
        Vector3D sum = pullMS2(on(Term.SUN) * Planets.SUN_GM_M3_S2, sunM, state);
        if (terms.contains(Term.PLANETS)) {
            for (ThirdBody planet : ThirdBody.PLANETS) {
                sum = sum.add(pullMS2(planet.gmM3S2(), sunM.add(planet.fromPrimaryM(state.tdbS())), state));
            }
        }
        if (terms.contains(Term.MOONS)) {
            for (ThirdBody moon : ThirdBody.MOONS) {
                sum = sum.add(pullMS2(moon.gmM3S2(), moon.fromPrimaryM(state.tdbS()), state));
            }
        }
        return sum;
    }

    /** A body's pull on the spacecraft, less its pull on Mars. */
    private static Vector3D pullMS2(double gmM3S2, Vector3D bodyM, TimedState state) {
        Vector3D toBodyM = bodyM.subtract(state.positionM());
        return toBodyM.scalarMultiply(Math.pow(toBodyM.getNorm(), -3))
                .subtract(Math.pow(bodyM.getNorm(), -3), bodyM)
                .scalarMultiply(gmM3S2);
    }

    private Radiation.Ground ground(double tdbS, Vector3D pole, Vector3D sunM) {
        return glow == null
                ? Radiation.Ground.uniform(on(Term.ALBEDO) * albedo, on(Term.HEAT) * (1 - albedo) / 4)
                : glow.ground(
                        Sun.at(Epoch.ofTtSeconds(tdbS)).lsDeg(),
                        pole,
                        Radiation.fluxWM2(sunM),
                        on(Term.ALBEDO),
                        on(Term.HEAT));
    }

    private double on(Term term) {
        return terms.contains(term) ? 1 : 0;
    }

    private Vector3D lightMS2(Surface surface, TimedState state, Vector3D sunM, Radiation.Ground ground) {
        Vector3D toSunM = sunM.subtract(state.positionM());
        return surface.pushMS2(
                        on(Term.SOLAR_RADIATION)
                                * Radiation.fluxWM2(toSunM)
                                * Radiation.sunlitFraction(state.positionM(), sunM),
                        toSunM.normalize())
                .add(Radiation.fromMarsMS2(surface, state, sunM, ground));
    }

    /** The pull of an unnormalised zonal harmonic of degree 2 or 3. The tide is one, about the line to the Sun. */
    private Vector3D zonalMS2(int degree, double coefficient, Vector3D axis, Vector3D positionM) {
        Vector3D up = positionM.normalize();
        double x = Surface.cosine(up, axis);
        double legendre = degree == 2 ? 1.5 * x * x - 0.5 : (2.5 * x * x - 1.5) * x;
        double slope = degree == 2 ? 3 * x : 7.5 * x * x - 1.5;
        return axis.scalarMultiply(slope)
                .subtract((degree + 1) * legendre + x * slope, up)
                .scalarMultiply(coefficient
                        * field.gmM3S2()
                        / positionM.getNormSq()
                        * Math.pow(field.radiusM() / positionM.getNorm(), degree));
    }
}
