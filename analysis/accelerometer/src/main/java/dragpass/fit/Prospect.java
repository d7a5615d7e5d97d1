package dragpass.fit;

import dragpass.numeric.Columns;
import dragpass.numeric.Estimate;
import dragpass.numeric.LocalFit;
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
     * @param terms of ln density, a column each, starting with ones and the height
     */
    static Optional<Prospect> of(Air air, int[] chosen, double[][] terms) {
        double[] expected = expectedCoefficients(air, chosen, terms);
        double[] varying = Arrays.copyOf(expected, expected.length);
        varying[0] = 0;
        double[] shape =
                Samples.adopt(Columns.combined(terms, varying)).map(Math::exp).view();
        LinearFit linear = LinearFit.unweighted(Columns.times(terms, shape)).orElse(null);
        return linear == null ? Optional.empty() : Optional.of(new Prospect(air, chosen, expected, shape, linear));
    }

    private static double[] expectedCoefficients(Air air, int[] chosen, double[][] terms) {
        Background background = air.background();
        if (background != null) {
            double[] logs = background.logDensities(chosen);
            // The background is all but straight over one fit, and matters most where it is densest.
            double[] weights = new double[logs.length];
            for (int k = 0; k < logs.length; k++) {
                weights[k] = Math.exp(logs[k] - logs[logs.length / 2]);
            }
            LinearFit fit = LinearFit.of(terms, weights).orElse(null);
            if (fit != null) {
                return fit.coefficients(logs);
            }
        }
        double[] usual = new double[terms.length];
        usual[0] = Double.NEGATIVE_INFINITY;
        usual[1] = -1 / Background.USUAL_SCALE_HEIGHT_KM;
        return usual;
    }

    /** The coefficients of the expected curve. */
    double[] expected() {
        return Arrays.copyOf(expected, expected.length);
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
    double faintestSigmas(Samples sigmaKgKm3) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < chosen.length; k++) {
            least = Math.min(least, shape[k] / sigmaKgKm3.get(chosen[k]));
        }
        return Math.exp(expected[0]) * least;
    }

    /** The linear fit's density, with the instrument's sigma. */
    Estimate measuredKgKm3() {
        return new Estimate(
                LocalFit.dot(
                        densityResponse,
                        air.profile().densityKgKm3().select(chosen).view()),
                densitySigmaKgKm3);
    }

    /** The sigma that the waves give that density. */
    double waveSigmaKgKm3() {
        return Math.exp(expected[0]) * Math.sqrt(air.waveVariance(chosen, perLog(densityResponse)));
    }

    private double[] perLog(double[] response) {
        return Samples.adopt(response).times(Samples.adopt(shape)).view();
    }
}
