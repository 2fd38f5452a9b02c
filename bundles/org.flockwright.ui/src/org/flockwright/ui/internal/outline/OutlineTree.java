package org.flockwright.ui.internal.outline;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.flockwright.files.OneLine;
import org.flockwright.model.Element;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Meta;

/** The tree of a scene: the world, then a group for each kind of element that it has. */
record OutlineTree(SceneModel model) implements ITreeContentProvider {
    /** All the elements of one kind, or with a page from 0 on, a slice of them. */
    record Group(EReference list, int page) {}

    /** A tree with thousands of rows open is slow, and no use to read. */
    private static final int PAGE = 100;

    private static final int WHOLE = -1;

    @Override
    public Object[] getElements(Object input) {
        Stream<Group> groups = model.eClass().getEAllContainments().stream()
                .filter(list -> list.isMany() && model.eIsSet(list))
                .map(list -> new Group(list, WHOLE));
        return Stream.concat(Stream.of(model.getWorld()), groups).toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        if (node instanceof Group group) {
            List<Element> members = membersOf(group);
            return members.size() <= PAGE
                    ? members.toArray()
                    : IntStream.rangeClosed(0, (members.size() - 1) / PAGE)
                            .mapToObj(page -> new Group(group.list(), page))
                            .toArray();
        }
        return ((EObject) node)
                .eContents().stream().filter(Element.class::isInstance).toArray();
    }

    @Override
    public Object getParent(Object node) {
        if (node instanceof Group group) {
            return group.page() == WHOLE ? null : new Group(group.list(), WHOLE);
        } else if (node instanceof Element element && element.eContainer() == model) {
            List<Object> siblings = Elements.list(model, element.eContainmentFeature());
            return new Group(
                    element.eContainmentFeature(), siblings.size() <= PAGE ? WHOLE : siblings.indexOf(element) / PAGE);
        }
        return node instanceof Element element ? element.eContainer() : null;
    }

    @Override
    public boolean hasChildren(Object node) {
        return node instanceof Group || getChildren(node).length > 0;
    }

    /** The elements that a node stands for. */
    List<Element> membersOf(Object node) {
        if (node instanceof Group group) {
            List<Object> all = Elements.list(model, group.list());
            int from = Math.min(all.size(), Math.max(0, group.page()) * PAGE);
            int to = group.page() == WHOLE ? all.size() : Math.min(all.size(), from + PAGE);
            return IntStream.range(from, to)
                    .mapToObj(all::get)
                    .map(Element.class::cast)
                    .toList();
        }
        return node instanceof Element element ? List.of(element) : List.of();
    }

    String labelOf(Object node) {
        if (node instanceof Group group) {
            int size = membersOf(group).size();
            return group.page() == WHOLE
                    ? Meta.label(group.list()) + " (" + size + ")"
                    : (group.page() * PAGE + 1) + " to " + (group.page() * PAGE + size);
        }
        return node instanceof Element element ? OneLine.of(Elements.nameOf(element)) : "World";
    }
}
