package dragpass.study;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Remembers the last result of each named piece of work, with what it was made from. Any thread may use it. */
public final class Memo {
    private record Entry(Object key, Object value) {}

    private final Map<String, Entry> entries = new ConcurrentHashMap<>();

    /**
     * The remembered result if the key equals the last one, and otherwise a new one.
     *
     * @param slot always used for results of one type
     * @param key everything that the result depends on
     */
    public <T> T get(String slot, Object key, Supplier<T> work) {
        Entry entry = entries.get(slot);
        if (entry == null || !entry.key().equals(key)) {
            entry = new Entry(key, work.get());
            entries.put(slot, entry);
        }
        @SuppressWarnings("unchecked")
        T value = (T) entry.value();
        return value;
    }
}
