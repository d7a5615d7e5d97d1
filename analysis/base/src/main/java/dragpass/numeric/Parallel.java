package dragpass.numeric;

import dragpass.api.Internal;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Each core takes the next item as it falls free. A parallel stream deals out a few large shares, and a core then waits for the last. */
@Internal
public final class Parallel {
    private Parallel() {}

    /** In the order of the items. After a failure, no further item is begun. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(items.size(), ForkJoinPool.getCommonPoolParallelism() + 1))
                .parallel()
                .forEach(core -> {
                    try {
                        for (int k = next.getAndIncrement(); k < items.size(); k = next.getAndIncrement()) {
                            results.set(k, work.apply(items.get(k)));
                        }
                    } finally {
                        next.set(items.size());
                    }
                });
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }
}
