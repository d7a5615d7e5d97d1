package dragpass.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 5000).boxed().toList();

    @Test
    void eachItemIsWorkedOnceAndKeepsItsPlace() {
        AtomicInteger calls = new AtomicInteger();
        assertThat(Parallel.map(ITEMS, item -> {
                    calls.incrementAndGet();
                    return item;
                }))
                .isEqualTo(ITEMS);
        assertThat(calls).hasValue(ITEMS.size());
        assertThat(Parallel.map(List.<Integer>of(), item -> item)).isEmpty();
    }

    @Test
    void aCancellationReachesTheCaller() {
        assertThatThrownBy(() -> Parallel.map(ITEMS, item -> {
                    if (item == 2500) {
                        throw new CancellationException();
                    }
                    return item;
                }))
                .isInstanceOf(CancellationException.class);
    }
}
