package dragpass.simulate;

import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** What a misbehaving sensor adds to each sample of a pass, beyond a line and white noise. */
record Wander(List<Vector3D> errorsMS2, Samples temperatureC) {
    private static final Vector3D SHARES = new Vector3D(0.6, 1, -0.8);
    private static final double WARM_UP_NOISE_LEVELS = 8;
    private static final double WARM_UP_S = 300;
    private static final double NOISE_LEVELS_PER_K = 1.5;
    private static final double RINGING_PERIOD_S = 7;
    private static final int OCTAVES = 9;

    /** The warm-up and the thermal bias are in units of the usual noise, and so the same on every pass. */
    static Wander of(Set<Sensor> sensor, Flown flown, double usualNoiseMS2, Dice dice) {
        Samples timeS = flown.timeS();
        double swingS = dice.between(900, 1500);
        double phaseRad = dice.phaseRad();
        Samples temperatureC = timeS.map(t ->
                sensor.contains(Sensor.THERMAL) ? 20 + 2 * Math.sin(2 * Math.PI * t / swingS + phaseRad) : Double.NaN);
        double[][] flicker = new double[3][timeS.size()];
        if (sensor.contains(Sensor.FLICKER)) {
            Arrays.stream(flicker).forEach(axis -> addFlicker(axis, usualNoiseMS2, dice));
        }
        return new Wander(
                IntStream.range(0, timeS.size())
                        .mapToObj(i -> {
                            double t = timeS.get(i);
                            double levels = (sensor.contains(Sensor.WARM_UP)
                                            ? WARM_UP_NOISE_LEVELS * Math.exp(-(t - timeS.first()) / WARM_UP_S)
                                            : 0)
                                    + (sensor.contains(Sensor.THERMAL)
                                            ? NOISE_LEVELS_PER_K * (temperatureC.get(i) - 20)
                                            : 0);
                            double ringingMS2 = sensor.contains(Sensor.VIBRATION)
                                    ? 0.03
                                            * flown.dragMS2().get(i)
                                            * Math.sin(2 * Math.PI * t / RINGING_PERIOD_S + phaseRad)
                                    : 0;
                            return new Vector3D(flicker[0][i], flicker[1][i], flicker[2][i])
                                    .add(levels * usualNoiseMS2 + ringingMS2, SHARES);
                        })
                        .toList(),
                temperatureC);
    }

    /** A sum of relaxations, one an octave, has a spectrum of nearly 1/f. */
    private static void addFlicker(double[] valuesMS2, double sigmaMS2, Dice dice) {
        double eachMS2 = sigmaMS2 / Math.sqrt(OCTAVES);
        for (int octave = 0; octave < OCTAVES; octave++) {
            double kept = Math.exp(-1.0 / (1 << octave));
            double state = dice.normal(eachMS2);
            for (int i = 0; i < valuesMS2.length; i++) {
                state = kept * state + dice.normal(eachMS2 * Math.sqrt(1 - kept * kept));
                valuesMS2[i] += state;
            }
        }
    }
}
