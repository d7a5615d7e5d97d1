package dragpass.orbit;

import dragpass.numeric.Correlation;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.tracking.Link;
import dragpass.tracking.Ranging;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The records of one kind that a link made in one sitting, which share a bias and, if they are one-way, a drift.
 *
 * @param points empty if it is of range
 */
record StationPass(Link link, List<Parameter> biases, List<DopplerPoint> points, List<Ranging> ranges) {
    /** A median deviation in sigmas of normal noise. */
    private static final double MEDIAN_DEVIATION = 0.6745;

    /** A point this many times the scatter from the rest of its pass starts as an outlier. */
    private static final double WILD = 30;

    /** Whether it rests on the spacecraft's oscillator or on a second station's ranging, whose quality no file states. */
    boolean isOfUnknownQuality() {
        return link.isOneWay() || (link.isThreeWay() && points.isEmpty());
    }

    /** Takes off the biases, which start at a column, and adds their partials. */
    Row biased(Row row, double[] values, int column) {
        double hours =
                link.isOneWay() ? (row.residual().tdbS() - points.get(0).spanS().from()) / 3600 : 0;
        double[] partials = row.partials().toArray();
        double left = row.residual().value();
        for (int power = 0; power < biases.size(); power++) {
            partials[column + power] = Math.pow(hours, power);
            left -= partials[column + power] * values[column + power];
        }
        return new Row(row.residual().after(left, true), Samples.of(partials));
    }

    /**
     * Marks the wild points of a pass, which editing by the RMS cannot find among a few. A pass of unknown quality is also
     * weighed by its own scatter about a line, so that a poor oscillator cannot pull the orbit. No sigma is lessened.
     */
    static List<Row> screened(List<Row> rows, boolean reweigh) {
        int half = rows.size() / 2;
        List<Residual> all = rows.stream().map(Row::residual).toList();
        double slope = rows.size() < 4
                ? 0
                : Samples.generate(
                                rows.size() - half,
                                k -> (all.get(k + half).value() - all.get(k).value())
                                        / (all.get(k + half).tdbS() - all.get(k).tdbS()))
                        .median();
        Samples level = Samples.from(
                all, one -> one.value() - slope * (one.tdbS() - all.get(0).tdbS()));
        double median = level.median();
        Samples off = level.map(value -> value - median);
        double scatter = off.map(Math::abs).median() / MEDIAN_DEVIATION;
        Range usual = new Range(-3 * scatter, 3 * scatter);
        double sigma =
                scatter * Math.sqrt(Correlation.length(off.map(usual::clamp).toArray()));
        return IntStream.range(0, rows.size())
                .mapToObj(k -> {
                    Residual one = all.get(k);
                    double widened = sigma > one.sigma() ? sigma : one.sigma();
                    return new Row(
                            new Residual(
                                    one.measure(),
                                    one.source(),
                                    one.tdbS(),
                                    one.value(),
                                    reweigh ? widened : one.sigma(),
                                    !(Math.abs(off.get(k)) > WILD * widened)),
                            rows.get(k).partials());
                })
                .toList();
    }
}
