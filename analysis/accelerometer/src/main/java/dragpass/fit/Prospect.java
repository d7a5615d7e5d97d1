package dragpass.fit;

import dragpass.density.Profile;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a fit to some samples can be expected to show, known before their own values are used. It also holds the fit
 * that is linear about the expected curve, which has no bias however faint the signal.
 */
final class Prospect {
    private final Air air;
    private final int[] chosen;
    private final double[] expected;
    /** The expected curve over its value at the reference altitude. */
    private final double[] shape;

    private final LinearFit linear;
    private final double[] densityResponse;
    private final double densitySigmaKgKm3;

    private Prospect(Air air, int[] chosen, double[] expected, double[] shape, LinearFit linear) {
        this.air = air;
        this.chosen = chosen;
        this.expected = expected;
        this.shape = shape;
        this.linear = linear;
        densityResponse = linear.response(0);
        densitySigmaKgKm3 = Math.sqrt(MeasurementError.variance(air.profile(), chosen, densityResponse));
    }

    /**
     * Nothing if the terms cannot be told apart.
     *
     * @param terms of ln density for each chosen sample, starting with 1 and the height
     */
    static Optional<Prospect> of(Air air, int[] chosen, double[][] terms) {
        double[] expected = expectedCoefficients(air, chosen, terms);
        double[] shape = new double[chosen.length];
        double[][] scaled = new double[chosen.length][expected.length];
        for (int k = 0; k < chosen.length; k++) {
            double log = 0;
            for (int j = 1; j < expected.length; j++) {
                log += expected[j] * terms[k][j];
            }
            shape[k] = Math.exp(log);
            for (int j = 0; j < expected.length; j++) {
                scaled[k][j] = shape[k] * terms[k][j];
            }
        }
        return LinearFit.of(scaled, Samples.constant(chosen.length, 1).toArray())
                .map(linear -> new Prospect(air, chosen, expected, shape, linear));
    }

    private static double[] expectedCoefficients(Air air, int[] chosen, double[][] terms) {
        double[] coefficients = new double[terms[0].length];
        coefficients[0] = Double.NEGATIVE_INFINITY;
        coefficients[1] = -1 / Background.USUAL_SCALE_HEIGHT_KM;
        Background background = air.background();
        if (background != null) {
            double[] logs =
                    Arrays.stream(chosen).mapToDouble(background::logDensityAt).toArray();
            // The background is all but straight over one fit, and matters most where it is densest.
            double[] weights = Samples.of(logs)
                    .map(log -> Math.exp(log - logs[logs.length / 2]))
                    .toArray();
            coefficients = LinearFit.of(terms, weights)
                    .map(fit -> fit.coefficients(logs))
                    .orElse(coefficients);
        }
        return coefficients;
    }

    /** The coefficients of the expected curve. */
    double[] expected() {
        return expected.clone();
    }

    /** The expected density over the sigma that the instrument gives it. */
    double densitySigmas() {
        return Math.exp(expected[0]) / densitySigmaKgKm3;
    }

    /** The expected fall of density with height over its sigma: the instrument's, with or without that of the waves. */
    double slopeSigmas(boolean withWaves) {
        double[] response = linear.response(1);
        double variance = MeasurementError.variance(air.profile(), chosen, response) / Math.exp(2 * expected[0]);
        return -expected[1] / Math.sqrt(variance + (withWaves ? air.waveVariance(chosen, perLog(response)) : 0));
    }

    /** The least of the samples' expected densities, each over its sigma. */
    double faintestSigmas() {
        Profile profile = air.profile();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < chosen.length; k++) {
            least = Math.min(least, shape[k] / profile.sigmaAt(chosen[k]));
        }
        return Math.exp(expected[0]) * least;
    }

    /** The linear fit's density, with the instrument's sigma. */
    Estimate measuredKgKm3() {
        return new Estimate(
                Solver.dot(
                        densityResponse,
                        air.profile().densityKgKm3().select(chosen).toArray()),
                densitySigmaKgKm3);
    }

    /** The sigma that the waves give that density. */
    double waveSigmaKgKm3() {
        return Math.exp(expected[0]) * Math.sqrt(air.waveVariance(chosen, perLog(densityResponse)));
    }

    private double[] perLog(double[] response) {
        double[] weights = new double[response.length];
        Arrays.setAll(weights, k -> response[k] * shape[k]);
        return weights;
    }
}
