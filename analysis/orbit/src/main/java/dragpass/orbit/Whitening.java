package dragpass.orbit;

import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Real residuals run together for many minutes, so that their slow part says far less than its number of points promises.
 * This takes them as a first-order autoregression, and leaves of each row what the one before does not foretell.
 */
final class Whitening {
    /** Rows further apart than this many times their usual spacing are independent. */
    private static final double GAP = 1.5;

    /** Nearer to 1, rounding and the shortest errors of the model would rule the result. */
    private static final double GREATEST_CORRELATION = 0.98;

    /** A row, with what the fit leaves of it in its sigmas. */
    private record Point(Row row, double left) {
        double tdbS() {
            return row.residual().tdbS();
        }
    }

    private Whitening() {}

    /** Of the rows that a fit used, given its residuals. Each measure has one correlation, and each source its own runs. */
    static List<Row> of(List<Row> rows, List<Residual> left) {
        Map<Measure, Map<String, List<Point>>> points = IntStream.range(0, rows.size())
                .filter(k -> left.get(k).used())
                .mapToObj(k -> new Point(rows.get(k), left.get(k).inSigmas()))
                .collect(Collectors.groupingBy(
                        point -> point.row().residual().measure(),
                        TreeMap::new,
                        Collectors.groupingBy(
                                point -> point.row().residual().source(), TreeMap::new, Collectors.toList())));
        List<Row> whitened = new ArrayList<>();
        points.values().forEach(bySource -> {
            List<List<Point>> runs = bySource.values().stream()
                    .flatMap(series -> runs(series).stream())
                    .toList();
            double correlation = correlation(runs);
            for (List<Point> run : runs) {
                for (int k = 0; k < run.size(); k++) {
                    whitened.add(innovation(
                            run.get(k).row(), run.get(Math.max(0, k - 1)).row(), k == 0 ? 0 : correlation));
                }
            }
        });
        return whitened;
    }

    private static List<List<Point>> runs(List<Point> series) {
        Samples stepsS = Samples.generate(
                series.size() - 1, k -> series.get(k + 1).tdbS() - series.get(k).tdbS());
        double longestS = GAP * stepsS.median();
        List<List<Point>> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= series.size(); next++) {
            if (next == series.size() || stepsS.get(next - 1) > longestS) {
                runs.add(series.subList(first, next));
                first = next;
            }
        }
        return runs;
    }

    private static double correlation(List<List<Point>> runs) {
        double product = 0;
        double square = 0;
        for (List<Point> run : runs) {
            for (int k = 1; k < run.size(); k++) {
                product += run.get(k).left() * run.get(k - 1).left();
                square += (Math.pow(run.get(k).left(), 2)
                                + Math.pow(run.get(k - 1).left(), 2))
                        / 2;
            }
        }
        return product > 0 ? Math.min(GREATEST_CORRELATION, product / square) : 0;
    }

    private static Row innovation(Row row, Row before, double correlation) {
        Residual own = row.residual();
        double share = correlation * own.sigma() / before.residual().sigma();
        return new Row(
                new Residual(
                        own.measure(),
                        own.source(),
                        own.tdbS(),
                        own.value() - share * before.residual().value(),
                        own.sigma() * Math.sqrt(1 - correlation * correlation),
                        true),
                Samples.generate(
                        row.partials().size(),
                        k -> row.partials().get(k) - share * before.partials().get(k)));
    }
}
