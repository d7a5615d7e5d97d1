package dragpass.numeric;

import dragpass.api.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.OutOfRangeException;
import org.apache.commons.math3.util.KthSelector;
import org.jspecify.annotations.Nullable;

/** An immutable run of doubles, one for each sample. NaN means "no value". */
public final class Samples {
    private static final double[] NO_DOUBLES = {};
    private static final float[] NO_FLOATS = {};
    private static final KthSelector SELECTOR = new KthSelector();

    /** One of the two is empty. */
    private final double[] doubles;

    private final float[] floats;

    private Samples(double[] doubles) {
        this.doubles = doubles;
        this.floats = NO_FLOATS;
    }

    private Samples(float[] floats) {
        this.doubles = NO_DOUBLES;
        this.floats = floats;
    }

    public static Samples of(double... values) {
        return new Samples(copy(values));
    }

    /** Takes over an array, which nothing may change from now on. */
    @Internal
    public static Samples adopt(double[] values) {
        return new Samples(values);
    }

    /** Under Java's quick compiler, this is several times quicker than a clone. */
    private static double[] copy(double[] values) {
        return Arrays.copyOf(values, values.length);
    }

    public static Samples generate(int size, IntToDoubleFunction valueAt) {
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = valueAt.applyAsDouble(i);
        }
        return new Samples(values);
    }

    public static <T> Samples from(List<T> items, ToDoubleFunction<? super T> value) {
        return generate(items.size(), i -> value.applyAsDouble(items.get(i)));
    }

    /** One after another. */
    @Internal
    public static Samples joined(List<Samples> parts) {
        double[] values = new double[parts.stream().mapToInt(Samples::size).sum()];
        int filled = 0;
        for (Samples part : parts) {
            System.arraycopy(part.view(), 0, values, filled, part.size());
            filled += part.size();
        }
        return new Samples(values);
    }

    public static Samples constant(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return new Samples(values);
    }

    public int size() {
        return doubles.length + floats.length;
    }

    public double get(int index) {
        return index < doubles.length ? doubles[index] : floats[index];
    }

    public double first() {
        return get(0);
    }

    public double last() {
        return get(size() - 1);
    }

    public double[] toArray() {
        return floats.length == 0 ? copy(doubles) : view();
    }

    /** Rounded to seven digits and held in half the memory, for series that are kept for thousands of passes. */
    public Samples compact() {
        float[] rounded = new float[size()];
        for (int i = 0; i < rounded.length; i++) {
            rounded[i] = (float) get(i);
        }
        return new Samples(rounded);
    }

    /** For inner loops: it may be the array itself, which must not be changed. */
    @Internal
    public double[] view() {
        if (floats.length == 0) {
            return doubles;
        }
        double[] widened = new double[floats.length];
        for (int i = 0; i < widened.length; i++) {
            widened[i] = floats[i];
        }
        return widened;
    }

    public Samples map(DoubleUnaryOperator function) {
        double[] values = view();
        double[] mapped = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return new Samples(mapped);
    }

    public Samples times(Samples factors) {
        double[] products = toArray();
        double[] others = factors.view();
        for (int i = 0; i < products.length; i++) {
            products[i] *= others[i];
        }
        return new Samples(products);
    }

    @Internal
    public Samples scaled(double factor) {
        double[] products = toArray();
        for (int i = 0; i < products.length; i++) {
            products[i] *= factor;
        }
        return new Samples(products);
    }

    /** These plus a multiple of others. */
    @Internal
    public Samples plus(double factor, Samples others) {
        double[] sums = toArray();
        double[] terms = others.view();
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * terms[i];
        }
        return new Samples(sums);
    }

    /** The values at these indices, in their order. */
    public Samples select(int[] indices) {
        double[] selected = new double[indices.length];
        if (floats.length == 0) {
            double[] values = doubles;
            for (int i = 0; i < indices.length; i++) {
                selected[i] = values[indices[i]];
            }
        } else {
            for (int i = 0; i < indices.length; i++) {
                selected[i] = floats[indices[i]];
            }
        }
        return new Samples(selected);
    }

    /** The same length, with NaN wherever the index fails the test. */
    public Samples where(IntPredicate keep) {
        double[] kept = toArray();
        for (int i = 0; i < kept.length; i++) {
            if (!keep.test(i)) {
                kept[i] = Double.NaN;
            }
        }
        return new Samples(kept);
    }

    public int[] indices(IntPredicate keep) {
        int[] kept = new int[size()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            if (keep.test(i)) {
                kept[count++] = i;
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    @Internal
    public int[] finiteIndices() {
        double[] values = view();
        int[] kept = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                kept[count++] = i;
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    @Internal
    public int[] indicesOf(double wanted) {
        double[] values = view();
        int[] found = new int[values.length];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] == wanted) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Those of some indices that pass a test, in their order. */
    public static int[] filter(int[] indices, IntPredicate keep) {
        int[] kept = new int[indices.length];
        int count = 0;
        for (int index : indices) {
            if (keep.test(index)) {
                kept[count++] = index;
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    /** The indices from one to another, as far as there are such. */
    @Internal
    public int[] indicesFrom(int first, int last) {
        int start = Math.max(0, first);
        int[] run = new int[Math.max(0, Math.min(size() - 1, last) - start + 1)];
        for (int k = 0; k < run.length; k++) {
            run[k] = start + k;
        }
        return run;
    }

    /** For ascending values: the indices of those within a range. */
    public int[] indicesWithin(Range range) {
        if (size() == 0) {
            return new int[0];
        }
        int below = indexBelow(range.from());
        int first = get(below) < range.from() ? below + 1 : below;
        int last = indexBelow(range.to());
        return indicesFrom(first, get(last) > range.to() ? -1 : last);
    }

    public DoubleStream finite() {
        return Arrays.stream(view()).filter(Double::isFinite);
    }

    /** Whether there is nothing but zeros and NaN. */
    @Internal
    public boolean isZero() {
        for (double value : view()) {
            if (Math.abs(value) > 0) {
                return false;
            }
        }
        return true;
    }

    /** The least finite value, or NaN if there is none. */
    public double min() {
        return -extreme(-1);
    }

    /** The greatest finite value, or NaN if there is none. */
    public double max() {
        return extreme(1);
    }

    private double extreme(double sign) {
        double most = Double.NEGATIVE_INFINITY;
        for (double value : view()) {
            double signed = sign * value;
            if (signed > most && signed < Double.POSITIVE_INFINITY) {
                most = signed;
            }
        }
        return most == Double.NEGATIVE_INFINITY ? Double.NaN : most;
    }

    /** The mean of the finite values, or NaN if there is none. */
    public double mean() {
        double sum = 0;
        int count = 0;
        for (double value : view()) {
            if (Double.isFinite(value)) {
                sum += value;
                count++;
            }
        }
        return sum / count;
    }

    /** The median of the finite values, or NaN if there is none. */
    public double median() {
        return quantile(0.5);
    }

    /** The value below which this fraction of the finite values lies, or NaN if there is none. */
    public double quantile(double fraction) {
        if (!(fraction > 0 && fraction <= 1)) {
            throw new OutOfRangeException(100 * fraction, 0, 100);
        }
        double[] work = select(finiteIndices()).doubles;
        if (work.length == 0) {
            return Double.NaN;
        }
        // Hyndman and Fan's seventh definition. Selection leaves the greater values after the one that it finds.
        double rank = fraction * (work.length - 1);
        double below = SELECTOR.select(work, null, (int) rank);
        double above = rank == (int) rank ? below : Double.POSITIVE_INFINITY;
        for (int i = (int) rank + 1; i < work.length; i++) {
            above = work[i] < above ? work[i] : above;
        }
        return below + (rank - (int) rank) * (above - below);
    }

    /** For ascending values: the index of the one nearest to the target. */
    public int nearestIndex(double target) {
        int below = indexBelow(target);
        int above = Math.min(below + 1, size() - 1);
        return target - get(below) <= get(above) - target ? below : above;
    }

    /** {@link #nearestIndex} of each of some targets, which ascend too. */
    @Internal
    public int[] nearestIndices(Samples targets) {
        double[] values = view();
        int[] nearest = new int[targets.size()];
        for (int k = 0, i = 0; k < nearest.length; k++) {
            double target = targets.get(k);
            while (i + 1 < values.length && target - values[i] > values[i + 1] - target) {
                i++;
            }
            nearest[k] = i;
        }
        return nearest;
    }

    /** For ascending values: {@code y} interpolated linearly at the target, or NaN outside the values. */
    public double interpolate(Samples y, double target) {
        if (!(target >= first() && target <= last())) {
            return Double.NaN;
        }
        int below = indexBelow(target);
        if (get(below) == target) {
            return y.get(below);
        }
        double weight = (target - get(below)) / (get(below + 1) - get(below));
        return y.get(below) + weight * (y.get(below + 1) - y.get(below));
    }

    /** For ascending values: the index of the last one that is not above the target, or 0. */
    public int indexBelow(double target) {
        int low = 0;
        int high = size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (get(middle) > target) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Samples samples && Arrays.equals(view(), samples.view());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(view());
    }

    @Override
    public String toString() {
        return Arrays.toString(view());
    }
}
