package dragpass.fieldplots;

import dragpass.api.Internal;
import dragpass.figure.Axis;
import dragpass.figure.Shading;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A colour bar with round contours. */
@Internal
public record Colours(Axis axis, boolean diverging, Samples levels) {
    /** Densities that differ by more than this factor get a logarithmic bar. */
    private static final double WIDEST_LINEAR = 12;

    private static final int MOST_BANDS = 18;

    /**
     * That which suits all of some shadings; empty if none has a colour.
     *
     * @param limit the top of the bar; null to fit the values
     */
    public static Optional<Colours> fitting(
            Shade shade, String quantity, List<Shading> shadings, @Nullable Double limit) {
        Samples values = Samples.of(shadings.stream()
                .flatMapToDouble(each -> each.values().select(each.shown()).finite())
                .toArray());
        if (values.size() == 0) {
            return Optional.empty();
        }
        boolean diverging = shade == Shade.DEPARTURE;
        double top = limit != null
                ? limit
                : diverging
                        ? Math.max(1, values.map(Math::abs).quantile(0.995))
                        : values.quantile(shade == Shade.SIGMA ? 0.9 : 0.995);
        double least = values.quantile(0.005);
        double bottom = diverging
                ? -top
                : shade == Shade.SIGMA || shade == Shade.RIPPLES || least > top ? 0 : Math.min(least, 0.98 * top);
        boolean log = shade == Shade.DENSITY && bottom > 0 && top > WIDEST_LINEAR * bottom;
        Samples round = log ? logarithmic(bottom, top) : linear(bottom, top);
        Samples levels =
                limit == null ? round : round.map(level -> Math.max(diverging ? -limit : 0, Math.min(limit, level)));
        Axis axis = log ? Axis.log(quantity, shade.unit()) : Axis.linear(quantity, shade.unit());
        return Optional.of(new Colours(axis.over(new Range(levels.first(), levels.last())), diverging, levels));
    }

    private static Samples linear(double bottom, double top) {
        double least = (top - bottom) / MOST_BANDS;
        int decade = (int) Math.floor(Math.log10(least));
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(factor -> BigDecimal.valueOf(factor).scaleByPowerOfTen(decade))
                .filter(each -> each.doubleValue() >= least)
                .findFirst()
                .orElseThrow();
        long first = (long) Math.floor(bottom / step.doubleValue() + 1e-9);
        long last = (long) Math.ceil(top / step.doubleValue() - 1e-9);
        return Samples.generate(
                (int) (last - first + 1),
                k -> step.multiply(BigDecimal.valueOf(first + k)).doubleValue());
    }

    private static Samples logarithmic(double bottom, double top) {
        double decades = Math.log10(top / bottom);
        List<String> factors = decades < 2.5
                ? List.of("1", "1.5", "2", "3", "5", "7")
                : decades < 6 ? List.of("1", "2", "5") : List.of("1");
        Samples all = Samples.of(IntStream.rangeClosed(
                        (int) Math.floor(Math.log10(bottom)) - 1, (int) Math.ceil(Math.log10(top)) + 1)
                .boxed()
                .flatMap(decade -> factors.stream().map(factor -> new BigDecimal(factor).scaleByPowerOfTen(decade)))
                .mapToDouble(BigDecimal::doubleValue)
                .toArray());
        return all.select(
                all.indices(k -> k > 0 && k + 1 < all.size() && all.get(k + 1) > bottom && all.get(k - 1) < top));
    }

    public Shading contoured(Shading plain) {
        return new Shading(plain.x(), plain.y(), plain.values(), plain.sigmas(), plain.trust(), levels);
    }
}
