package dragpass.fit;

import dragpass.density.Profile;
import dragpass.numeric.Correlation;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The least-squares solution of ρ = exp(Σ c x): linear in ln ρ (MAVEN paper, eq. 8), or non-linear in ρ itself, which
 * can keep negative values. Both are unweighted.
 *
 * @param formalSigmas as if the residuals were independent (MAVEN paper, eq. 9)
 * @param sigmas allowing for their correlation, and for the bias error
 */
record ExponentialFit(Samples coefficients, Samples formalSigmas, Samples sigmas) {

    /**
     * Fits the chosen samples, or gives nothing if they do not determine the coefficients.
     *
     * @param terms a row of x for each chosen sample, starting with 1
     * @param start where the non-linear search begins; null for the linear fit
     */
    static Optional<ExponentialFit> solve(Profile profile, int[] chosen, double[][] terms, double @Nullable [] start) {
        double[] density = profile.densityKgKm3().select(chosen).toArray();
        try {
            if (start == null) {
                double[] logs = Arrays.stream(density).map(Math::log).toArray();
                double[] coefficients = new QRDecomposition(MatrixUtils.createRealMatrix(terms), 1e-9)
                        .getSolver()
                        .solve(MatrixUtils.createRealVector(logs))
                        .toArray();
                double[] residuals = IntStream.range(0, logs.length)
                        .mapToDouble(k -> logs[k] - dot(terms[k], coefficients))
                        .toArray();
                return Optional.of(withErrors(profile, chosen, coefficients, terms, residuals, k -> 1 / density[k]));
            }
            Solver.Model model = (coefficients, k, gradient) -> {
                double value = Math.exp(dot(terms[k], coefficients));
                Arrays.setAll(gradient, j -> value * terms[k][j]);
                return value;
            };
            double[] coefficients = Solver.solve(model, density, start);
            double[][] jacobian = new double[chosen.length][start.length];
            double[] residuals = IntStream.range(0, chosen.length)
                    .mapToDouble(k -> density[k] - model.value(coefficients, k, jacobian[k]))
                    .toArray();
            return Optional.of(withErrors(profile, chosen, coefficients, jacobian, residuals, k -> 1));
        } catch (MathIllegalArgumentException | MathIllegalStateException singularOrUnconverged) {
            return Optional.empty();
        }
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
            double[][] jacobian,
            double[] residuals,
            IntToDoubleFunction fittedPerDensity) {
        int count = coefficients.length;
        RealMatrix design = MatrixUtils.createRealMatrix(jacobian);
        double[][] unscaled =
                MatrixUtils.inverse(design.transpose().multiply(design)).getData();
        double variance = dot(residuals, residuals) / (chosen.length - count);
        double inflation = Correlation.varianceFactor(
                Math.max(Correlation.length(residuals), profile.correlationSamples()), chosen.length, count);
        Samples formal = Samples.generate(count, j -> Math.sqrt(variance * unscaled[j][j]));
        Samples sigmas = Samples.generate(count, j -> {
            double noiseVariance = 0;
            double[] shifts = new double[profile.commonErrorsKgKm3().size()];
            for (int k = 0; k < chosen.length; k++) {
                double response = dot(unscaled[j], jacobian[k]) * fittedPerDensity.applyAsDouble(k);
                double noise = response * profile.noiseKgKm3().get(chosen[k]);
                noiseVariance += Double.isNaN(noise) ? 0 : noise * noise;
                for (int source = 0; source < shifts.length; source++) {
                    shifts[source] +=
                            response * profile.commonErrorsKgKm3().get(source).get(chosen[k]);
                }
            }
            // A few smooth residuals can be small by luck; the known noise sets a floor under them.
            return Math.sqrt(
                    Math.max(inflation * variance * unscaled[j][j], profile.correlationSamples() * noiseVariance)
                            + dot(shifts, shifts));
        });
        return new ExponentialFit(Samples.of(coefficients), formal, sigmas);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
