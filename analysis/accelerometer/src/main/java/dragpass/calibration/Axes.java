package dragpass.calibration;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lists that hold one item for each of x, y and z. */
final class Axes {
    private Axes() {}

    static <T> List<T> three(List<T> items) {
        if (items.size() != 3) {
            throw new IllegalArgumentException(
                    "there must be one entry for each of the three axes, not " + items.size());
        }
        return List.copyOf(items);
    }

    static <T> List<T> threeOrNone(List<T> items) {
        return items.isEmpty() ? List.of() : three(items);
    }

    static <T> List<T> each(IntFunction<T> item) {
        return IntStream.range(0, 3).mapToObj(item).toList();
    }
}
