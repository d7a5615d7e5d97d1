package dragpass.field;

import dragpass.fit.Fitter;
import dragpass.mars.Place;
import dragpass.numeric.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The temperature from the weight of the air above: T = m / (k ρ) ∫ ρ g dz. The integral runs to infinity by
 * Gauss-Laguerre quadrature, so it needs no assumed temperature at the top: above the data the field carries on, less
 * and less sure, and the sigma takes that in.
 */
final class Hydrostatic {
    private static final double[] NODES = {0.3225476896, 1.7457611012, 4.5366202969, 9.3950709123};
    private static final double[] WEIGHTS = {0.6031541043, 0.3574186924, 0.0388879085, 0.0005392947};

    /** Outside these, the field does not fall with altitude as air does. */
    private static final Range SCALE_HEIGHTS_KM = new Range(2, 150);

    private final Posterior.Column column;
    private final List<Posterior.Sum> levels = new ArrayList<>();
    private final double[] kelvinPerRatio = new double[NODES.length];

    Hydrostatic(Posterior.Column column, double molecularMassDa) {
        this.column = column;
        double altitudeKm = column.node.altitudeKm;
        double[] zonalMean = column.node.harmonics(Double.NaN);
        double stepKm = Baseline.usualScaleHeightKm(altitudeKm);
        Posterior.Sum base = column.at(altitudeKm);
        double scaleHeightKm =
                stepKm / (base.mean(zonalMean) - column.at(altitudeKm + stepKm).mean(zonalMean));
        boolean falls = SCALE_HEIGHTS_KM.contains(scaleHeightKm);
        levels.add(base);
        for (int k = 0; k < NODES.length; k++) {
            Place place =
                    new Place(altitudeKm + NODES[k] * (falls ? scaleHeightKm : stepKm), column.node.latitudeDeg, 0);
            levels.add(column.at(place.altitudeKm()));
            kelvinPerRatio[k] = falls
                    ? WEIGHTS[k] * Math.exp(NODES[k]) * scaleHeightKm * Fitter.kelvinPerKm(place, molecularMassDa)
                    : Double.NaN;
        }
    }

    double kelvin(double[] harmonics) {
        return Arrays.stream(shares(harmonics)).sum();
    }

    /** How the temperature moves with the field, linearised about its value at one longitude. */
    Posterior.Sum response(double[] harmonics) {
        double[] shares = shares(harmonics);
        return column.sum(
                levels,
                DoubleStream.concat(DoubleStream.of(-Arrays.stream(shares).sum()), Arrays.stream(shares))
                        .toArray());
    }

    private double[] shares(double[] harmonics) {
        double base = levels.get(0).mean(harmonics);
        double[] shares = new double[NODES.length];
        for (int k = 0; k < shares.length; k++) {
            shares[k] = kelvinPerRatio[k] * Math.exp(levels.get(k + 1).mean(harmonics) - base);
        }
        return shares;
    }
}
