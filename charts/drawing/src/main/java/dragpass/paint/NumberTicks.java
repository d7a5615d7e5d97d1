package dragpass.paint;

import dragpass.figure.Axis;
import dragpass.numeric.Range;
import dragpass.paint.Ticks.Tick;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to mark a numeric axis, from fine to coarse. Decimal arithmetic keeps every label exact. */
final class NumberTicks {
    private static final int[] ROUND = {1, 2, 5};

    private NumberTicks() {}

    static Stream<Ticks> linear(Axis axis, Range range, double most) {
        double least = Math.max(range.length() / most, axis.scale() == Axis.Scale.INTEGER ? 1 : 0);
        int decade = (int) Math.floor(Math.log10(least));
        boolean angle = (axis.unit().startsWith("°") || axis.unit().startsWith("deg"))
                && range.length() > 100
                && range.length() < 800;
        Stream<BigDecimal> steps = angle
                ? Stream.of(10, 15, 30, 60, 90, 180, 360, 720).map(BigDecimal::valueOf)
                : IntStream.range(0, 15)
                        .mapToObj(i -> BigDecimal.valueOf(ROUND[i % 3]).scaleByPowerOfTen(decade + i / 3));
        return steps.filter(step -> step.doubleValue() >= least).map(step -> multiples(axis, range, step));
    }

    static Stream<Ticks> logarithmic(Axis axis, Range range, double most) {
        if (range.to() < 10 * range.from()) {
            // Over most of a decade, even steps would leave the stretched lower end without a label.
            Stream<Ticks> uneven = Stream.of(List.of(1, 2, 3, 4, 6, 8), List.of(1, 2, 3, 5, 7), List.of(1, 2, 5))
                    .map(digits -> decades(axis, range, 1, digits))
                    .filter(ticks ->
                            range.to() >= 4 * range.from() && ticks.major().size() >= 3);
            return Stream.concat(uneven, linear(axis, range, most));
        }
        Stream<Ticks> withinDecades = Stream.of(List.of(1, 2, 5), List.of(1, 3))
                .filter(digits -> range.to() < (plain(range) ? 1000 : 100) * range.from())
                .map(digits -> decades(axis, range, 1, digits));
        return Stream.concat(
                withinDecades,
                Stream.of(1, 2, 3, 5, 10, 20, 50, 100, 200).map(stride -> decades(axis, range, stride, List.of(1))));
    }

    private static Ticks multiples(Axis axis, Range range, BigDecimal step) {
        double largest = Math.max(Math.abs(range.from()), Math.abs(range.to()));
        boolean plain = axis.scale() == Axis.Scale.INTEGER || (largest >= 0.01 && largest < 1e6);
        int exponent = plain ? 0 : (int) Math.floor(Math.log10(largest));
        List<Tick> ticks = new ArrayList<>();
        long last = (long) Math.floor(range.to() / step.doubleValue() + 1e-9);
        for (long n = (long) Math.ceil(range.from() / step.doubleValue() - 1e-9); n <= last; n++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(n));
            ticks.add(new Tick(
                    value.doubleValue(),
                    n == 0
                            ? "0"
                            : value.scaleByPowerOfTen(-exponent).toPlainString().replace('-', '−')));
        }
        String unit = exponent == 0 ? axis.unit() : ("×" + Lettering.power(exponent) + " " + axis.unit()).strip();
        return new Ticks(ticks, List.of(), Axis.linear(axis.quantity(), unit).label());
    }

    /** Whether a logarithmic axis is short enough to write its values out in full. */
    private static boolean plain(Range range) {
        return range.from() > 1e-4 && range.to() < 1e5;
    }

    private static Ticks decades(Axis axis, Range range, int stride, List<Integer> digits) {
        boolean plain = plain(range);
        List<Tick> major = new ArrayList<>();
        List<Double> minor = new ArrayList<>();
        for (int decade = (int) Math.floor(Math.log10(range.from()));
                decade <= Math.log10(range.to()) + 1e-9;
                decade++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                BigDecimal exact = BigDecimal.valueOf(digit).scaleByPowerOfTen(decade);
                double value = exact.doubleValue();
                if (value < range.from() * (1 - 1e-9) || value > range.to() * (1 + 1e-9)) {
                    continue;
                }
                if (decade % stride == 0 && digits.contains(digit)) {
                    major.add(new Tick(
                            value,
                            plain ? exact.toPlainString() : (digit == 1 ? "" : digit + "×") + Lettering.power(decade)));
                } else {
                    minor.add(value);
                }
            }
        }
        return new Ticks(major, minor, axis.label());
    }
}
