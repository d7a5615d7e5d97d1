package dragpass.trends;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Means over equal parts of the horizontal axis, each at the mean place of its points. */
record Bins(Samples x, Samples mean, Samples standardError) {
    /** Negative values count. An empty bin is NaN, and one of a single point has no error. */
    static Bins of(Samples x, Samples y, Range span, int count) {
        List<SummaryStatistics> places =
                Stream.generate(SummaryStatistics::new).limit(count).toList();
        List<SummaryStatistics> values =
                Stream.generate(SummaryStatistics::new).limit(count).toList();
        for (int i : x.indices(k -> Double.isFinite(x.get(k) + y.get(k)))) {
            int bin = Math.min(count - 1, (int) (count * (x.get(i) - span.from()) / span.length()));
            places.get(bin).addValue(x.get(i));
            values.get(bin).addValue(y.get(i));
        }
        return new Bins(
                Samples.from(places, SummaryStatistics::getMean),
                Samples.from(values, SummaryStatistics::getMean),
                Samples.from(
                        values,
                        each -> each.getN() < 2
                                ? Double.NaN
                                : each.getStandardDeviation() / Math.sqrt((double) each.getN())));
    }
}
