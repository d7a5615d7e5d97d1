package dragpass.energy;

/** King-Hele's (1987) decay of an orbit in one revolution, about a round planet with still, exponential air. */
final class KingHele {
    /** From this value of ae/H, the terms that the closed form leaves out are under 0.01%. */
    private static final double ECCENTRIC = 30;

    private static final int STEPS = 64;

    private KingHele() {}

    /** The f in Δa = −(C A/m) a² ρ f, with ρ at periapsis. The aerobraking paper's eq. 8 is the same to 0.1%. */
    static double decayFactor(double semiMajorAxisKm, double e, double scaleHeightKm) {
        double z = semiMajorAxisKm * e / scaleHeightKm;
        if (z >= ECCENTRIC) {
            return Math.sqrt(2 * Math.PI / z * Math.pow(1 + e, 3) / (1 - e))
                    * (1 + (1 - 8 * e + 3 * e * e) / (8 * z * (1 - e * e)));
        }
        // For a rounder orbit he expands this integral over eccentric anomaly in Bessel functions.
        double sum = 0;
        for (int step = 0; step < STEPS; step++) {
            double cos = Math.cos(2 * Math.PI * step / STEPS);
            sum += Math.sqrt(Math.pow(1 + e * cos, 3) / (1 - e * cos)) * Math.exp(z * (cos - 1));
        }
        return 2 * Math.PI * sum / STEPS;
    }
}
