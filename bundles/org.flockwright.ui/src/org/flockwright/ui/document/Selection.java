package org.flockwright.ui.document;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.flockwright.model.Element;
import org.flockwright.ui.Listeners;

/** The selected elements of a scene, which all of its editors and views share. */
public final class Selection {
    private final Listeners changes = new Listeners();
    private final Listeners reveals = new Listeners();
    private List<Element> elements = List.of();

    public List<Element> elements() {
        return elements;
    }

    public <T> List<T> ofKind(Class<T> kind) {
        return elements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public void set(Collection<? extends Element> chosen) {
        List<Element> next = List.copyOf(new LinkedHashSet<>(chosen));
        if (!next.equals(elements)) {
            elements = next;
            changes.fire();
        }
    }

    public void toggle(Element element) {
        set(
                elements.contains(element)
                        ? elements.stream().filter(other -> other != element).toList()
                        : Stream.concat(elements.stream(), Stream.of(element)).toList());
    }

    /** Asks the editors to bring the selection into view. */
    public void reveal() {
        reveals.fire();
    }

    public Listeners changes() {
        return changes;
    }

    public Listeners reveals() {
        return reveals;
    }
}
