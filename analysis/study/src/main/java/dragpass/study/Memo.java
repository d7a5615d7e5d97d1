package dragpass.study;

import dragpass.api.Internal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Remembers the last result of each named piece of work, with what it was made from. Any thread may use it. */
public final class Memo {
    private record Entry(Object key, Object value) {}

    private final Map<String, Entry> entries = new ConcurrentHashMap<>();
    private final Set<String> lasting = ConcurrentHashMap.newKeySet();

    /** As {@link #get}, for a result that does not depend on the passes, and so is kept when they are read again. */
    @Internal
    public <T> T lasting(String slot, Object key, Supplier<T> work) {
        lasting.add(slot);
        return get(slot, key, work);
    }

    void inherit(Memo earlier) {
        earlier.lasting.forEach(
                slot -> Optional.ofNullable(earlier.entries.get(slot)).ifPresent(entry -> {
                    lasting.add(slot);
                    entries.put(slot, entry);
                }));
    }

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
