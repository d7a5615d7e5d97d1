package dragpass.field;

import dragpass.api.Internal;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The field on a plane, with x running fastest. A sigma costs ten times as much as a value and changes smoothly, so it is
 * worked out on a coarser grid and interpolated.
 *
 * @param values NaN far from the data
 * @param nearness as {@link Field#nearness}
 */
@Internal
public record Slice(Samples x, Samples y, Samples values, Samples sigmas, Samples nearness) {
    /** Where a node of a slice lies. */
    public interface Sites {
        Site at(double x, double y);
    }

    /** Longitude along x, and a circle of latitude for each y. */
    public static Slice ofRings(
            Field field,
            Field.Measure measure,
            Samples longitudesDeg,
            Samples y,
            DoubleFunction<Site> siteAt,
            int sigmaEvery) {
        List<Site> sites = y.finite().mapToObj(siteAt).toList();
        Samples nearness = Samples.from(sites, field::nearness);
        Samples blank = Samples.constant(longitudesDeg.size(), Double.NaN);
        Coarse rows = new Coarse(y.size(), sigmaEvery);
        List<Field.Ring> rings = IntStream.range(0, y.size())
                .parallel()
                .mapToObj(row -> {
                    if (rows.holds(row) && rows.round(row, sigmaEvery).anyMatch(near -> nearness.get(near) > 0)) {
                        return field.ring(measure, sites.get(row), longitudesDeg);
                    }
                    // One row beyond the data, so that the colours fade out and are not cut off.
                    return new Field.Ring(
                            rows.round(row, 1).anyMatch(near -> nearness.get(near) > 0)
                                    ? field.values(measure, sites.get(row), longitudesDeg)
                                    : blank,
                            blank);
                })
                .toList();
        List<Samples> sides =
                sites.stream().map(site -> field.sides(site, longitudesDeg)).toList();
        int width = longitudesDeg.size();
        int nodes = width * y.size();
        return new Slice(
                longitudesDeg,
                y,
                Samples.generate(nodes, node -> rings.get(node / width).values().get(node % width)),
                Samples.generate(
                        nodes,
                        node -> rows.between(
                                node / width, row -> rings.get(row).sigmas().get(node % width))),
                Samples.generate(
                        nodes,
                        node -> nearness.get(node / width)
                                * sides.get(node / width).get(node % width)));
    }

    /** The zonal mean. */
    public static Slice ofZonalMeans(
            Field field, Field.Measure measure, Samples x, Samples y, Sites sites, int sigmaEvery) {
        int width = x.size();
        List<Site> nodes = IntStream.range(0, width * y.size())
                .mapToObj(node -> sites.at(x.get(node % width), y.get(node / width)))
                .toList();
        Samples nearness = Samples.from(nodes, field::nearness);
        Coarse columns = new Coarse(width, sigmaEvery);
        Coarse rows = new Coarse(y.size(), sigmaEvery);
        BiPredicate<Integer, Integer> near = (node, reach) -> rows.round(node / width, reach)
                .anyMatch(row ->
                        columns.round(node % width, reach).anyMatch(column -> nearness.get(row * width + column) > 0));
        List<Estimate> read = IntStream.range(0, nodes.size())
                .parallel()
                .mapToObj(node -> {
                    if (rows.holds(node / width) && columns.holds(node % width) && near.test(node, sigmaEvery)) {
                        return field.at(measure, nodes.get(node), Double.NaN);
                    }
                    return near.test(node, 1)
                            ? Estimate.withoutSigma(field.values(measure, nodes.get(node), Field.ZONAL_MEAN)
                                    .first())
                            : Estimate.UNKNOWN;
                })
                .toList();
        return new Slice(
                x,
                y,
                Samples.from(read, Estimate::value),
                Samples.generate(
                        nodes.size(),
                        node -> rows.between(
                                node / width,
                                row -> columns.between(
                                        node % width,
                                        column -> read.get(row * width + column).sigma()))),
                nearness);
    }

    /**
     * Latitude along y against a cycle along x, such as local time. An orbit sees each part of that plane on other dates,
     * so a node is the mean of the zonal-mean field at the visits near it, and its sigma includes how they differ.
     *
     * @param x from the start of the cycle to its end
     */
    public static Slice ofVisits(
            Field field,
            Field.Measure measure,
            Samples x,
            Samples latitudesDeg,
            List<Site> visits,
            ToDoubleFunction<Site> phase) {
        List<Estimate> read = visits.parallelStream()
                .map(site -> field.at(measure, site, Double.NaN))
                .toList();
        Samples phases = Samples.from(visits, phase);
        Samples trust = Samples.generate(
                visits.size(),
                k -> field.nearness(visits.get(k)) * measure.trust(read.get(k).sigma()));
        int[] usable = trust.indices(
                k -> trust.get(k) > 0 && Double.isFinite(read.get(k).value() + phases.get(k)));
        double period = x.last() - x.first();
        int nodes = x.size() * latitudesDeg.size();
        double[] values = new double[nodes];
        double[] sigmas = new double[nodes];
        double[] nearness = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            double weights = 0;
            double sum = 0;
            double squares = 0;
            for (int k : usable) {
                double turns = (phases.get(k) - x.get(node % x.size())) / period;
                double along = 24 * (turns - Math.rint(turns));
                double north = (visits.get(k).latitudeDeg() - latitudesDeg.get(node / x.size())) / Coverage.NEAR_DEG;
                double apart = along * along + north * north;
                if (apart < 4) {
                    Estimate each = read.get(k);
                    double weight = trust.get(k) * Math.exp(-3 * apart);
                    weights += weight;
                    sum += weight * each.value();
                    squares += weight * (each.value() * each.value() + each.sigma() * each.sigma());
                    nearness[node] = Math.max(nearness[node], Math.min(trust.get(k), 2.5 * (1 - Math.sqrt(apart))));
                }
            }
            values[node] = sum / weights;
            sigmas[node] = Math.sqrt(squares / weights - values[node] * values[node]);
        }
        return new Slice(x, latitudesDeg, Samples.of(values), Samples.of(sigmas), Samples.of(nearness));
    }

    public Slice transposed() {
        int[] order = IntStream.range(0, values.size())
                .map(node -> node % y.size() * x.size() + node / y.size())
                .toArray();
        return new Slice(y, x, values.select(order), sigmas.select(order), nearness.select(order));
    }

    /** Every so many of some indices, and the last. */
    private record Coarse(int size, int every) {
        boolean holds(int index) {
            return index % every == 0 || index == size - 1;
        }

        IntStream round(int index, int reach) {
            return IntStream.rangeClosed(Math.max(0, index - reach), Math.min(size - 1, index + reach));
        }

        double between(int index, IntToDoubleFunction known) {
            if (holds(index)) {
                return known.applyAsDouble(index);
            }
            int below = index - index % every;
            int above = Math.min(size - 1, below + every);
            return ((above - index) * known.applyAsDouble(below) + (index - below) * known.applyAsDouble(above))
                    / (above - below);
        }
    }
}
