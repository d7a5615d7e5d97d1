package dragpass.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** An immutable run of doubles, one for each sample. NaN means "no value". */
public final class Samples {
    private final double[] values;

    private Samples(double[] values) {
        this.values = values;
    }

    public static Samples of(double... values) {
        return new Samples(values.clone());
    }

    public static Samples generate(int size, IntToDoubleFunction valueAt) {
        double[] values = new double[size];
        Arrays.setAll(values, valueAt);
        return new Samples(values);
    }

    public static <T> Samples from(List<T> items, ToDoubleFunction<? super T> value) {
        return generate(items.size(), i -> value.applyAsDouble(items.get(i)));
    }

    public static Samples constant(int size, double value) {
        return generate(size, i -> value);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double first() {
        return values[0];
    }

    public double last() {
        return values[values.length - 1];
    }

    public double[] toArray() {
        return values.clone();
    }

    public Samples map(DoubleUnaryOperator function) {
        return generate(values.length, i -> function.applyAsDouble(values[i]));
    }

    public Samples times(Samples factors) {
        return generate(values.length, i -> values[i] * factors.values[i]);
    }

    /** The values at these indices, in their order. */
    public Samples select(int[] indices) {
        return generate(indices.length, i -> values[indices[i]]);
    }

    /** The same length, with NaN wherever the index fails the test. */
    public Samples where(IntPredicate keep) {
        return generate(values.length, i -> keep.test(i) ? values[i] : Double.NaN);
    }

    public int[] indices(IntPredicate keep) {
        int[] kept = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (keep.test(i)) {
                kept[count++] = i;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    public DoubleStream finite() {
        return Arrays.stream(values).filter(Double::isFinite);
    }

    /** The least finite value, or NaN if there is none. */
    public double min() {
        return finite().min().orElse(Double.NaN);
    }

    /** The greatest finite value, or NaN if there is none. */
    public double max() {
        return finite().max().orElse(Double.NaN);
    }

    /** The median of the finite values, or NaN if there is none. */
    public double median() {
        return quantile(0.5);
    }

    /** The value below which this fraction of the finite values lies, or NaN if there is none. */
    public double quantile(double fraction) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(finite().toArray(), 100 * fraction);
    }

    /** For ascending values: the index of the one nearest to the target. */
    public int nearestIndex(double target) {
        int below = indexBelow(target);
        int above = Math.min(below + 1, values.length - 1);
        return target - values[below] <= values[above] - target ? below : above;
    }

    /** For ascending values: {@code y} interpolated linearly at the target, or NaN outside the values. */
    public double interpolate(Samples y, double target) {
        if (!(target >= first() && target <= last())) {
            return Double.NaN;
        }
        int below = indexBelow(target);
        if (values[below] == target) {
            return y.get(below);
        }
        double weight = (target - values[below]) / (values[below + 1] - values[below]);
        return y.get(below) + weight * (y.get(below + 1) - y.get(below));
    }

    private int indexBelow(double target) {
        int found = Arrays.binarySearch(values, target);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Samples samples && Arrays.equals(values, samples.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
