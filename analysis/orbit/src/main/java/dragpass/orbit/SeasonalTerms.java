package dragpass.orbit;

import dragpass.arcfile.Unknown;
import dragpass.numeric.Angles;
import dragpass.numeric.Estimate;
import dragpass.time.Epoch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * Lemoine's eqs. 4 and 5, fitted to the arcs' corrections to a zonal harmonic. A constant is added, since the field's
 * own value need not be the mean of these years.
 *
 * @param terms in the order of {@link #NAMES}
 */
public record SeasonalTerms(List<Estimate> terms) {
    public static final List<String> NAMES =
            List.of("constant", "annual_cosine", "annual_sine", "semiannual_cosine", "semiannual_sine");
    public static final String NEEDS =
            "Seasonal terms need at least 6 arcs that leave no gap of a third of the Mars year in season.";
    public static final double YEAR_S = 686.98 * Epoch.DAY_S;

    /** 2000 January 1.0. */
    private static final double REFERENCE_S = -Epoch.DAY_S / 2;

    /** The converged arcs that estimated this harmonic. */
    public static List<Solution> arcsWith(Unknown zonal, List<Solution> solutions) {
        return solutions.stream()
                .filter(arc -> arc.converged() && arc.estimate(zonal.code()).sigma() > 0)
                .toList();
    }

    public static Optional<SeasonalTerms> fit(Unknown zonal, List<Solution> solutions) {
        List<Solution> arcs = arcsWith(zonal, solutions);
        double[] phases = arcs.stream()
                .mapToDouble(arc -> Angles.wrap(arc.spanS().middle(), YEAR_S) / YEAR_S)
                .sorted()
                .toArray();
        if (arcs.size() <= NAMES.size()
                || IntStream.range(0, phases.length)
                        .anyMatch(k -> (k + 1 < phases.length ? phases[k + 1] : 1 + phases[0]) - phases[k] > 1 / 3.0)) {
            return Optional.empty();
        }
        double[] values = new double[arcs.size()];
        double[][] design = new double[arcs.size()][];
        for (int k = 0; k < values.length; k++) {
            Estimate found = arcs.get(k).estimate(zonal.code());
            values[k] = found.value() / found.sigma();
            design[k] = Arrays.stream(basis(arcs.get(k).spanS().middle()))
                    .map(term -> term / found.sigma())
                    .toArray();
        }
        // The threshold refuses arcs that fall in only four seasons, whose terms cannot be told apart.
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression(1e-4 * design[0][0]);
        fit.setNoIntercept(true);
        fit.newSampleData(values, design);
        try {
            double[] terms = fit.estimateRegressionParameters();
            double[][] covariance = fit.estimateRegressionParametersVariance();
            double variance = Math.max(1, fit.estimateErrorVariance());
            return Optional.of(new SeasonalTerms(IntStream.range(0, terms.length)
                    .mapToObj(k -> new Estimate(terms[k], Math.sqrt(variance * covariance[k][k])))
                    .toList()));
        } catch (SingularMatrixException inseparable) {
            return Optional.empty();
        }
    }

    static double[] basis(double tdbS) {
        double angle = 2 * Math.PI * (tdbS - REFERENCE_S) / YEAR_S;
        return new double[] {1, Math.cos(angle), Math.sin(angle), Math.cos(2 * angle), Math.sin(2 * angle)};
    }

    public double at(double tdbS) {
        double[] basis = basis(tdbS);
        return IntStream.range(0, basis.length)
                .mapToDouble(k -> basis[k] * terms.get(k).value())
                .sum();
    }
}
