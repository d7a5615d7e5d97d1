package dragpass.fit;

import static dragpass.fit.Solver.dot;

import dragpass.density.Profile;
import dragpass.numeric.Correlation;
import dragpass.numeric.Samples;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The least-squares solution of ρ = exp(Σ c x): linear in ln ρ (MAVEN paper, eq. 8), or non-linear in ρ itself, which
 * can keep negative values. Both are unweighted.
 *
 * @param formalSigmas as if the residuals were independent (MAVEN paper, eq. 9)
 * @param sigmas allowing for the waves, and for every error of the profile
 */
record ExponentialFit(Samples coefficients, Samples formalSigmas, Samples sigmas) {

    /**
     * Fits the chosen samples, or gives nothing if they do not determine the coefficients.
     *
     * @param terms a row of x for each chosen sample, starting with 1
     * @param start where the non-linear search begins; null for the linear fit
     * @param waves those of the whole pass; null to judge them by the residuals of this fit alone
     */
    static Optional<ExponentialFit> solve(
            Profile profile, int[] chosen, double[][] terms, double @Nullable [] start, @Nullable Waviness waves) {
        double[] density = profile.densityKgKm3().select(chosen).toArray();
        boolean linear = start == null;
        Solver.Model model = (coefficients, k, gradient) -> {
            double value = linear ? dot(terms[k], coefficients) : Math.exp(dot(terms[k], coefficients));
            for (int j = 0; j < gradient.length; j++) {
                gradient[j] = (linear ? 1 : value) * terms[k][j];
            }
            return value;
        };
        double[] observed = linear ? Samples.of(density).map(Math::log).toArray() : density;
        return Solver.solve(model, observed, start == null ? new double[terms[0].length] : start)
                .flatMap(coefficients -> Solver.unscaledCovariance(model, observed, coefficients)
                        .map(unscaled -> {
                            double[][] jacobian = new double[chosen.length][coefficients.length];
                            double[] residuals = Samples.generate(
                                            chosen.length, k -> observed[k] - model.value(coefficients, k, jacobian[k]))
                                    .toArray();
                            return withErrors(
                                    profile,
                                    chosen,
                                    coefficients,
                                    unscaled,
                                    jacobian,
                                    residuals,
                                    k -> linear ? 1 / density[k] : 1,
                                    waves);
                        }));
    }

    /** This fit with the errors of one that has further terms, widened by how far the two differ. */
    ExponentialFit withErrorsAgainst(ExponentialFit richer) {
        return new ExponentialFit(
                coefficients,
                formalSigmas,
                Samples.generate(
                        sigmas.size(),
                        j -> Math.hypot(richer.sigmas.get(j), coefficients.get(j) - richer.coefficients.get(j))));
    }

    private static ExponentialFit withErrors(
            Profile profile,
            int[] chosen,
            double[] coefficients,
            double[][] unscaled,
            double[][] jacobian,
            double[] residuals,
            IntToDoubleFunction fittedPerDensity,
            @Nullable Waviness waves) {
        int count = coefficients.length;

        double variance = dot(residuals, residuals) / (chosen.length - count);
        double inflation = Correlation.varianceFactor(
                Math.max(waves == null ? Correlation.length(residuals) : 1, profile.correlationSamples()),
                chosen.length,
                count);
        Samples formal = Samples.generate(count, j -> Math.sqrt(variance * unscaled[j][j]));
        Samples sigmas = Samples.generate(count, j -> {
            double[] perDensity = new double[chosen.length];
            double[] perLog = new double[chosen.length];
            for (int k = 0; k < chosen.length; k++) {
                double response = dot(unscaled[j], jacobian[k]);
                perDensity[k] = response * fittedPerDensity.applyAsDouble(k);
                perLog[k] = response * jacobian[k][0];
            }
            double beyondNoise = inflation * variance * unscaled[j][j]
                    - MeasurementError.scatterVariance(profile, chosen, perDensity);
            return Math.sqrt(MeasurementError.variance(profile, chosen, perDensity)
                    + Math.max(beyondNoise, waves == null ? 0 : waves.variance(chosen, perLog)));
        });
        return new ExponentialFit(Samples.of(coefficients), formal, sigmas);
    }
}
