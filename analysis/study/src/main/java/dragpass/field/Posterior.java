package dragpass.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exact Gaussian process through one window of soundings (Rasmussen and Williams 2006, algorithm 2.1). */
final class Posterior {
    final Covariance covariance;
    private final Covariance.Datum[] data;
    private final Cholesky factor;
    private final double[] innovations;
    private final double[] weights;

    /** Of soundings in order of time. */
    Posterior(Covariance covariance, List<Sounding> soundings) {
        this.covariance = covariance;
        data = covariance.prepare(soundings);
        factor = new Cholesky(covariance.matrix(data));
        innovations =
                Arrays.stream(data).mapToDouble(Covariance.Datum::residual).toArray();
        factor.whiten(innovations);
        weights = factor.solveWhitened(innovations);
    }

    /** What was expected of a sounding from those before it alone. */
    double expected(int index) {
        return covariance.shape.baseline().at(data[index].node.altitudeKm) + factor.fromEarlier(index, innovations);
    }

    /** The RMS by which one more measurement at a site would differ from the true field. */
    double scatter(Site site) {
        double sum = 0;
        double count = 0;
        double reachKm = Baseline.usualScaleHeightKm(site.altitudeKm());
        for (Covariance.Datum datum : data) {
            double apart = Math.pow((datum.node.altitudeKm - site.altitudeKm()) / reachKm, 2)
                    + Math.pow((datum.node.day - site.day()) / 5, 2)
                    + (Double.isNaN(site.latitudeDeg())
                            ? 0
                            : Math.pow((datum.node.latitudeDeg - site.latitudeDeg()) / 5, 2));
            double weight = 1 / ((1 + apart) * (1 + apart));
            sum += weight * covariance.scatterVariance(datum.sounding);
            count += weight;
        }
        return Math.sqrt(sum / count);
    }

    /** The field over a circle of latitude. What does not depend on altitude or longitude is worked out once. */
    final class Column {
        final Covariance.Node node;
        private final double[] zonal = new double[data.length];
        private final double[] warmth = new double[data.length];
        private final double[] waves = new double[data.length];

        Column(Site site) {
            node = covariance.new Node(site);
            for (int i = 0; i < data.length; i++) {
                zonal[i] = covariance.zonal(node, data[i].node);
                warmth[i] = covariance.warmth(node, data[i].node);
                waves[i] = covariance.waves(node, data[i].node);
            }
        }

        Sum at(double altitudeKm) {
            Baseline baseline = covariance.shape.baseline();
            Sum sum = new Sum(this, new double[] {altitudeKm}, new double[] {1});
            sum.level = 1;
            sum.slopeError = baseline.slopeError(altitudeKm);
            sum.bendError = baseline.bendError(altitudeKm);
            sum.lapse = baseline.lapse(altitudeKm);
            sum.zonalMean = baseline.at(altitudeKm);
            for (int i = 0; i < data.length; i++) {
                Covariance.Node other = data[i].node;
                double km = altitudeKm - other.altitudeKm;
                sum.zonal[i] = zonal[i] * covariance.zonalAcross(km)
                        + warmth[i]
                                * covariance.warmthAcross(sum.slopeError * other.slopeError, sum.lapse * other.lapse)
                        + Covariance.baseline(1, sum.slopeError * other.slopeError, sum.bendError * other.bendError);
                sum.waves[i] = waves[i] * covariance.wavesAcross(km);
                sum.zonalMean += weights[i] * sum.zonal[i];
                double share = weights[i] * sum.waves[i];
                for (int k = 0; k < Covariance.HARMONICS; k++) {
                    sum.harmonicMeans[k] += share * data[i].harmonics[k];
                }
            }
            return sum;
        }

        /** For its sigma only: a weighted sum of the field at several altitudes. */
        Sum sum(List<Sum> levels, double[] factors) {
            Sum sum = new Sum(
                    this,
                    levels.stream().mapToDouble(level -> level.altitudesKm[0]).toArray(),
                    factors);
            for (int k = 0; k < factors.length; k++) {
                Sum level = levels.get(k);
                sum.level += factors[k];
                sum.slopeError += factors[k] * level.slopeError;
                sum.bendError += factors[k] * level.bendError;
                sum.lapse += factors[k] * level.lapse;
                for (int i = 0; i < data.length; i++) {
                    sum.zonal[i] += factors[k] * level.zonal[i];
                    sum.waves[i] += factors[k] * level.waves[i];
                }
            }
            return sum;
        }
    }

    /** A linear function of the field in one column, still open as to longitude. */
    final class Sum {
        private final Column column;
        private final double[] altitudesKm;
        private final double[] factors;
        private final double[] zonal = new double[data.length];
        private final double[] waves = new double[data.length];
        private final double[] harmonicMeans = new double[Covariance.HARMONICS];
        private double zonalMean;
        private double level;
        private double slopeError;
        private double bendError;
        private double lapse;

        private Sum(Column column, double[] altitudesKm, double[] factors) {
            this.column = column;
            this.altitudesKm = altitudesKm;
            this.factors = factors;
        }

        /** At the longitude that has these {@link Covariance.Node#harmonics}. */
        double mean(double[] harmonics) {
            return zonalMean + Cholesky.dot(harmonics, harmonicMeans);
        }

        /** Its covariance with each sounding, with or without the zonal part. */
        private double[] withData(double zonalShare, double[] harmonics) {
            double[] with = new double[data.length];
            for (int i = 0; i < with.length; i++) {
                with[i] = zonalShare * zonal[i] + waves[i] * Cholesky.dot(harmonics, data[i].harmonics);
            }
            return with;
        }

        private double prior(Sum other, double zonalShare, double harmonicProduct) {
            double zonalPart = 0;
            double wavePart = 0;
            for (int j = 0; j < factors.length; j++) {
                for (int k = 0; k < other.factors.length; k++) {
                    double km = altitudesKm[j] - other.altitudesKm[k];
                    zonalPart += factors[j] * other.factors[k] * covariance.zonalAcross(km);
                    wavePart += factors[j] * other.factors[k] * covariance.wavesAcross(km);
                }
            }
            return zonalShare
                            * (Covariance.baseline(
                                            level * other.level,
                                            slopeError * other.slopeError,
                                            bendError * other.bendError)
                                    + covariance.warmthAcross(slopeError * other.slopeError, lapse * other.lapse)
                                            * covariance.warmth(column.node, other.column.node)
                                    + zonalPart * covariance.zonal(column.node, other.column.node))
                    + harmonicProduct * wavePart * covariance.waves(column.node, other.column.node);
        }

        /**
         * Its sigma at each of some longitudes. For more of them than there are harmonics, the harmonics are solved for
         * and then combined.
         *
         * @param whole false for its departure from the zonal mean
         */
        double[] sigmas(double[][] harmonics, boolean whole) {
            double zonalShare = whole ? 1 : 0;
            double[][] sizes = Arrays.stream(harmonics).map(double[]::clone).toArray(double[][]::new);
            Arrays.stream(sizes).forEach(each -> each[0] *= zonalShare);
            double[] explained = sizes.length > Covariance.HARMONICS
                    ? explainedRound(zonalShare, sizes)
                    : Arrays.stream(whitened(Arrays.stream(sizes).map(each -> withData(zonalShare, each))))
                            .mapToDouble(each -> Cholesky.dot(each, each))
                            .toArray();
            double zonalPrior = prior(this, zonalShare, 0);
            double wavePrior = prior(this, 0, 1);

            return IntStream.range(0, sizes.length)
                    .mapToDouble(k -> Math.sqrt(
                            Math.max(0, zonalPrior + wavePrior * Cholesky.dot(sizes[k], sizes[k]) - explained[k])))
                    .toArray();
        }

        private double[] explainedRound(double zonalShare, double[][] sizes) {
            int count = Covariance.HARMONICS;
            double[][] parts = whitened(IntStream.range(0, count).mapToObj(k -> {
                double[] unit = new double[count];
                unit[k] = k == 0 ? sizes[0][0] : 1;
                return withData(k == 0 ? zonalShare : 0, unit);
            }));
            double[] explained = new double[sizes.length];
            for (int j = 0; j < count; j++) {
                for (int k = 0; k <= j; k++) {
                    double product = (j == k ? 1 : 2) * Cholesky.dot(parts[j], parts[k]);
                    for (int at = 0; at < sizes.length; at++) {
                        explained[at] += product * (j == 0 ? 1 : sizes[at][j]) * (k == 0 ? 1 : sizes[at][k]);
                    }
                }
            }
            return explained;
        }

        /** The sigma of the difference between its zonal mean and another's. */
        double sigmaOfDifference(Sum other) {
            double[] zonalMean = column.node.harmonics(Double.NaN);
            double product = Cholesky.dot(zonalMean, zonalMean);
            double[][] both = whitened(Stream.of(withData(1, zonalMean), other.withData(1, zonalMean)));
            double variance = prior(this, 1, product) + other.prior(other, 1, product) - 2 * prior(other, 1, product);
            for (int i = 0; i < data.length; i++) {
                variance -= Math.pow(both[0][i] - both[1][i], 2);
            }
            return Math.sqrt(Math.max(0, variance));
        }

        private double[][] whitened(Stream<double[]> vectors) {
            double[][] all = vectors.toArray(double[][]::new);
            factor.whiten(all);
            return all;
        }
    }
}
