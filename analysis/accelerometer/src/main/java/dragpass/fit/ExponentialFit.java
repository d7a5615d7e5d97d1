package dragpass.fit;

import static dragpass.numeric.LocalFit.dot;

import dragpass.density.Profile;
import dragpass.numeric.Columns;
import dragpass.numeric.Correlation;
import dragpass.numeric.Samples;
import java.util.Optional;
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
     * @param terms a column of the chosen samples for each x, starting with ones
     * @param start where the non-linear search begins; null for the linear fit
     * @param waves those of the whole pass; null to judge them by the residuals of this fit alone
     */
    static Optional<ExponentialFit> solve(
            Profile profile, int[] chosen, double[][] terms, double @Nullable [] start, @Nullable Waviness waves) {
        Samples density = profile.densityKgKm3().select(chosen);
        if (start == null) {
            Samples logs = density.map(Math::log);
            return LinearFit.unweighted(terms)
                    .filter(fit -> Double.isFinite(dot(logs.view(), logs.view())))
                    .map(fit -> withErrors(
                            profile,
                            chosen,
                            fit.coefficients(logs.view()),
                            fit,
                            fit.residuals(logs.view()),
                            density.map(value -> 1 / value),
                            Samples.adopt(terms[0]),
                            waves));
        }
        Solver.Model model = (coefficients, gradients) -> {
            double[] values = Samples.adopt(Columns.combined(terms, coefficients))
                    .map(Math::exp)
                    .view();
            System.arraycopy(Columns.times(terms, values), 0, gradients, 0, terms.length);
            return values;
        };
        return Solver.solve(model, density.view(), start).flatMap(coefficients -> {
            double[][] jacobian = new double[terms.length][];
            Samples fitted = Samples.adopt(model.values(coefficients, jacobian));
            return LinearFit.unweighted(jacobian)
                    .map(tangent -> withErrors(
                            profile,
                            chosen,
                            coefficients,
                            tangent,
                            density.plus(-1, fitted).view(),
                            Samples.adopt(terms[0]),
                            fitted,
                            waves));
        });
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

    /** {@code fittedPerDensity} is how what is fitted moves with a sample's density, and {@code fittedPerLog} with its logarithm. */
    private static ExponentialFit withErrors(
            Profile profile,
            int[] chosen,
            double[] coefficients,
            LinearFit tangent,
            double[] residuals,
            Samples fittedPerDensity,
            Samples fittedPerLog,
            @Nullable Waviness waves) {
        int count = coefficients.length;

        double variance = dot(residuals, residuals) / (chosen.length - count);
        double inflation = Correlation.varianceFactor(
                Math.max(waves == null ? Correlation.length(residuals) : 1, profile.correlationSamples()),
                chosen.length,
                count);
        Samples formal = Samples.generate(count, j -> Math.sqrt(variance * tangent.covariance(j, j)));
        Samples sigmas = Samples.generate(count, j -> {
            Samples response = Samples.adopt(tangent.response(j));
            double[] perDensity = response.times(fittedPerDensity).view();
            double beyondNoise = inflation * variance * tangent.covariance(j, j)
                    - MeasurementError.scatterVariance(profile, chosen, perDensity);
            return Math.sqrt(MeasurementError.variance(profile, chosen, perDensity)
                    + Math.max(
                            beyondNoise,
                            waves == null
                                    ? 0
                                    : waves.variance(
                                            chosen, response.times(fittedPerLog).view())));
        });
        return new ExponentialFit(Samples.of(coefficients), formal, sigmas);
    }
}
