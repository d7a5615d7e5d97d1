package dragpass.numeric;

import dragpass.api.Internal;
import java.util.AbstractList;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An unchanging list of series, each worked out when it is first read. Any thread may use it: at worst, two work out the same one. */
@Internal
public final class Deferred extends AbstractList<Samples> {
    private final @Nullable Samples[] made;
    private final IntFunction<Samples> maker;

    public Deferred(int size, IntFunction<Samples> maker) {
        this.made = new Samples[size];
        this.maker = maker;
    }

    @Override
    public Samples get(int index) {
        Samples series = made[index];
        if (series == null) {
            series = maker.apply(index);
            made[index] = series;
        }
        return series;
    }

    @Override
    public int size() {
        return made.length;
    }
}
