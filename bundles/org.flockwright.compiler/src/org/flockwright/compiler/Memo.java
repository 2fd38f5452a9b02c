package org.flockwright.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers results from one round of compiling to the next, and forgets those that a round did not ask for. */
public final class Memo<K, V> {
    private Map<K, V> last = new HashMap<>();
    private Map<K, V> current = new HashMap<>();

    public void nextRound() {
        if (!current.isEmpty()) {
            last = current;
            current = new HashMap<>();
        }
    }

    public V get(K key, Function<K, V> compute) {
        V value = current.containsKey(key)
                ? current.get(key)
                : last.containsKey(key) ? last.get(key) : compute.apply(key);
        current.put(key, value);
        return value;
    }
}
