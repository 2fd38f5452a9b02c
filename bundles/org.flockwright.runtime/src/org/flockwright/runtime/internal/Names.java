package org.flockwright.runtime.internal;

import java.util.List;
import java.util.function.Function;

/** Finds what game code asks for by id or by name. */
public final class Names {
    private Names() {}

    /** The place of the item with that id, or else of the first with that name. It allocates nothing if there is one. */
    public static <T> int indexOf(
            String kind, String wanted, List<T> items, Function<T, String> id, Function<T, String> name) {
        int named = -1;
        for (int index = items.size() - 1; index >= 0; index--) {
            if (id.apply(items.get(index)).equals(wanted)) {
                return index;
            }
            named = name.apply(items.get(index)).equals(wanted) ? index : named;
        }
        if (named < 0) {
            throw new IllegalArgumentException("there is no " + kind + " \"" + wanted + "\" among "
                    + items.stream().map(name).toList());
        }
        return named;
    }
}
