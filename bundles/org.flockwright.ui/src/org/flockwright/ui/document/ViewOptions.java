package org.flockwright.ui.document;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.ui.Listeners;

/** The switches of one open scene. */
public final class ViewOptions {
    private final Set<ViewOption> on = Stream.of(ViewOption.values())
            .filter(ViewOption::isUsuallyOn)
            .collect(Collectors.toCollection(HashSet::new));
    private final Listeners changes = new Listeners();

    public boolean isOn(ViewOption option) {
        return on.contains(option);
    }

    public void toggle(ViewOption option) {
        if (!on.remove(option)) {
            on.add(option);
        }
        changes.fire();
    }

    public Listeners changes() {
        return changes;
    }
}
